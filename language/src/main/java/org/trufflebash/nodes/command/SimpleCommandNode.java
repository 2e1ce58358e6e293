package org.trufflebash.nodes.command;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.trufflebash.exec.ExternalCommand;
import org.trufflebash.exec.Lifecycle;
import org.trufflebash.expand.Tracer;
import org.trufflebash.nodes.FieldsNode;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.assign.PrefixNode;
import org.trufflebash.nodes.call.CallNode;
import org.trufflebash.nodes.call.Dispatcher;
import org.trufflebash.nodes.redirect.RedirectionsNode;
import org.trufflebash.nodes.word.LazyNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.AbortException;
import org.trufflebash.state.error.FailureException;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.option.Option;
import org.trufflebash.syntax.Command;

/** A command with words: it expands them, sets up its redirections and assignments, and calls what they name. */
public final class SimpleCommandNode extends LeafNode {

    private final boolean lastAct;

    @Child
    private FieldsNode words;

    @Child
    private CallNode call;

    @Child
    private @Nullable PrefixNode prefix;

    @Child
    private @Nullable RedirectionsNode redirections;

    /** What runs if the words expand to nothing, which they cannot if the name is fixed. */
    @Child
    private @Nullable ValueNode withoutWords;

    /** The parts of a simple command, as nodes. {@code withoutWords} gives a status. */
    public record Children(
            FieldsNode words,
            CallNode call,
            @Nullable PrefixNode prefix,
            @Nullable RedirectionsNode redirections,
            Supplier<ValueNode> withoutWords) {}

    public SimpleCommandNode(Command.Simple command, StatusUse position, Children parts) {
        super(command, position);
        lastAct = position.isLastAct();
        words = parts.words();
        call = parts.call();
        prefix = parts.prefix();
        redirections = parts.redirections();
        withoutWords = call.hasDynamicName() ? new LazyNode(parts.withoutWords()) : null;
    }

    @Override
    public int execute(VirtualFrame frame, Shell shell) {
        return step(shell);
    }

    @Override
    int run(Shell shell, boolean traced) {
        if (withoutWords != null) {
            shell.setSubstitutionStatus(0);
        }
        Object[] fields = words.execute(shell);
        if (withoutWords != null && fields.length == 0) {

            return (int) withoutWords.execute(shell);
        }
        int status;
        if (prefix != null) {
            status = runWithPrefix(shell, prefix, fields, traced);
        } else {
            if (traced) {
                Tracer.words(shell, fields);
            }
            status = redirections == null
                    ? call.execute(shell, fields, lastAct)
                    : runRedirected(shell, redirections, fields, null);
        }
        shell.setLastArgument(fields[fields.length - 1]);
        return status;
    }

    private int runWithPrefix(Shell shell, PrefixNode assignments, Object[] fields, boolean traced) {
        @Nullable Object[] values;
        int mark = shell.bindings().open();
        try {
            values = bind(shell, assignments, fields[0], traced);
            if (traced) {
                Tracer.words(shell, fields);
            }
            if (redirections == null) {
                return callWithPrefix(shell, assignments, fields);
            }
        } finally {
            shell.bindings().close(shell, mark);
        }
        // In x=1 cmd >$x, the redirection sees the old x.
        return runRedirected(shell, redirections, fields, values);
    }

    private @Nullable Object[] bind(Shell shell, PrefixNode assignments, Object name, boolean traced) {
        try {
            return assignments.bind(shell, traced);
        } catch (ShellError e) {
            CompilerDirectives.transferToInterpreter();
            // In POSIX mode a readonly variable ends the shell before a special builtin, and otherwise the line.
            if (e.kind() != ShellError.Kind.ASSIGNMENT || call.dispatcher().isSpecialBuiltin(name)) {
                throw e;
            }
            shell.reportAndCheck(e);
            shell.finish(1);
            throw new AbortException(false);
        }
    }

    private int runRedirected(
            Shell shell, RedirectionsNode redirect, Object[] fields, @Nullable Object @Nullable [] values) {
        return redirect.isAssigning() && call.dispatcher().isExternal(shell, fields[0])
                ? redirectInChild(shell, redirect, fields, values)
                : redirectAndCheck(shell, redirect, fields, values);
    }

    private int redirectAndCheck(
            Shell shell, RedirectionsNode redirect, Object[] fields, @Nullable Object @Nullable [] values) {
        int calls = shell.redirectedCalls();
        shell.setRedirectedCalls(calls + 1);
        try {
            return redirectAndCall(shell, redirect, fields, values);
        } catch (FailureException failure) {
            CompilerDirectives.transferToInterpreter();
            throw Lifecycle.fail(shell, failure.status());
        } finally {
            shell.setRedirectedCalls(calls);
        }
    }

    /** After {@code cat >$((i++))} the shell's {@code i} is as before. */
    @TruffleBoundary(transferToInterpreterOnException = false)
    private int redirectInChild(
            Shell shell, RedirectionsNode redirect, Object[] fields, @Nullable Object @Nullable [] values) {
        return ExternalCommand.inChild(shell, child -> redirectAndCall(child, redirect, fields, values));
    }

    private int redirectAndCall(
            Shell shell, RedirectionsNode redirect, Object[] fields, @Nullable Object @Nullable [] values) {
        Object saved;
        try {
            saved = redirect.apply(shell);
        } catch (ShellError e) {
            return redirectionFailed(shell, fields, e);
        }
        if (saved == null) {
            return redirectionFailed(shell, fields, null);
        }
        try {
            return prefix == null || values == null
                    ? call.execute(shell, fields, lastAct)
                    : rebindAndCall(shell, prefix, fields, values);
        } catch (ShellError e) {
            throw abandon(shell, e);
        } finally {
            if (Dispatcher.isExec(shell, fields)) {
                RedirectionsNode.keep(shell, saved);
            } else {
                RedirectionsNode.undo(shell, saved);
            }
        }
    }

    private int rebindAndCall(Shell shell, PrefixNode assignments, Object[] fields, @Nullable Object[] values) {
        int mark = shell.bindings().open();
        try {
            assignments.bindAgain(shell, values);
            return callWithPrefix(shell, assignments, fields);
        } finally {
            shell.bindings().close(shell, mark);
        }
    }

    private int callWithPrefix(Shell shell, PrefixNode assignments, Object[] fields) {
        if (shell.isOn(Option.POSIX) && call.dispatcher().isSpecialBuiltin(fields[0])) {
            assignments.persist(shell);
        }
        assignments.prepareFor(shell, fields);
        return call.execute(shell, fields, lastAct);
    }

    /** Bash redirects for an external command after it has forked, so errors there cannot hurt the shell. */
    @TruffleBoundary
    private int redirectionFailed(Shell shell, Object[] fields, @Nullable ShellError error) {
        if (error != null) {
            if (!call.dispatcher().isExternal(shell, fields[0])) {
                throw error;
            }
            shell.report(error.message());
        }
        if (shell.isPosixScript() && call.dispatcher().isSpecialBuiltin(fields[0])) {
            throw Lifecycle.exit(shell, 1);
        }
        return 1;
    }
}
