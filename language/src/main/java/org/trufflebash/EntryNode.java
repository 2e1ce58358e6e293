package org.trufflebash;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trufflebash.interop.Caller;
import org.trufflebash.interop.HostedShell;
import org.trufflebash.interop.Outline;
import org.trufflebash.interop.ProgramExit;
import org.trufflebash.state.command.ShellFunction;

/** What a host's {@code eval} runs. */
final class EntryNode extends RootNode {
    private final @Nullable Outline outline;

    /** Without the outline of a source, this runs a whole invocation. */
    EntryNode(BashLanguage language, @Nullable Outline outline) {
        super(language);
        this.outline = outline;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        BashContext context = BashContext.get(this);
        return outline == null ? context.runMain() : evaluate(context, outline);
    }

    @Override
    public boolean isInternal() {
        return true;
    }

    @TruffleBoundary
    private static Object evaluate(BashContext context, Outline outline) {
        boolean program = context.runsPrograms() && !outline.source().isInteractive() && Caller.language() == null;
        if (!program) {
            outline.check();
        }
        HostedShell shell = context.hosted();
        List<ShellFunction> before = outline.sources() && !program ? shell.functions() : null;
        boolean prompt = context.runsPrograms() && outline.source().isInteractive();
        int status = shell.evaluate(outline.source(), program, prompt);
        if (program && status != 0) {
            throw new ProgramExit(status);
        }
        List<String> functions = outline.functions();
        if (before != null) {
            functions = Stream.concat(shell.definedSince(before).stream(), functions.stream())
                    .toList();
        }
        return functions.isEmpty() ? (Object) status : shell.definitions(status, functions);
    }
}
