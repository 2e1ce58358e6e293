package org.trufflebash.interop;

import java.util.List;
import java.util.function.Supplier;
import org.trufflebash.nodes.ShellLanguage;
import org.trufflebash.nodes.StatementWrapper;
import org.trufflebash.nodes.run.Interpreter;
import org.trufflebash.session.BashBuiltins;
import org.trufflebash.state.command.FunctionBody;

/** The code that the hosted shells of one engine share. It is apart from the launcher's, which pays for none of this. */
public final class HostedCode {
    private final ShellLanguage<?> language;
    private final Interpreter interpreter;
    private final HostFunctionBody hostFunction;

    /**
     * Makes the code for one kind of shell.
     *
     * @param current gives the hosted shell that the calling thread works for
     * @param interop whether the {@code interop} builtin exists
     */
    public HostedCode(ShellLanguage<?> language, Supplier<HostedShell> current, boolean interop) {
        this.language = language;
        interpreter = new Interpreter(
                language,
                new BashBuiltins(interop ? List.of(new InteropBuiltin(current)) : List.of()),
                body -> new HostedFunctionNode(current, body));
        hostFunction = new HostFunctionBody(language, current);
    }

    /** Returns how many names the scripts have used, none of which is ever forgotten. */
    public int nameCount() {
        return interpreter.symbols().count();
    }

    boolean areStatementsWatched() {
        return language.areStatementsWatched();
    }

    void deferStatements(StatementWrapper.Creditor creditor, Runnable task) {
        StatementWrapper.defer(language, creditor, task);
    }

    Interpreter interpreter() {
        return interpreter;
    }

    FunctionBody hostFunction() {
        return hostFunction;
    }
}
