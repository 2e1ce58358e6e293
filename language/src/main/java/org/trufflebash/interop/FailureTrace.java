package org.trufflebash.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trufflebash.nodes.ShellRootNode;
import org.trufflebash.state.Facet;
import org.trufflebash.state.Shell;
import org.trufflebash.state.call.CallFrame;
import org.trufflebash.state.command.ShellFunction;
import org.trufflebash.syntax.Command;
import org.trufflebash.text.Text;

/** The call stack at the last command of a failing function, kept while the functions that called it fail in turn. */
final class FailureTrace implements Facet {
    private static final int MOST_SITES = 100;

    /** A line of a function or of a sourced file. */
    record Site(
            String name, String file, int line, @Nullable SourceSection section) {}

    private @Nullable CallFrame innermost;
    private @Nullable CallFrame returnedTo;
    private @Nullable Command command;
    private int line;

    /** Notes that the running function is about to fail. */
    @TruffleBoundary
    @SuppressWarnings("ReferenceEquality")
    static void noteReturn(Shell shell) {
        FailureTrace trace = shell.facets().get(FailureTrace.class, FailureTrace::new);
        CallFrame frame = Objects.requireNonNull(shell.frame());
        if (trace.returnedTo != frame || trace.command != shell.command()) {
            trace.innermost = frame;
            trace.command = shell.command();
            trace.line = shell.line();
        }
        trace.returnedTo = frame.caller();
    }

    /** Returns the stack of the call that has just failed, innermost first. */
    @SuppressWarnings("ReferenceEquality")
    static List<Site> take(Shell shell) {
        FailureTrace trace = shell.facets().get(FailureTrace.class, FailureTrace::new);
        List<Site> sites = new ArrayList<>();
        CallFrame frame = trace.innermost;
        int line = trace.line;
        while (frame != null && frame != shell.frame() && sites.size() < MOST_SITES) {
            sites.add(new Site(
                    Text.toUnicode(frame.name()), Text.toUnicode(frame.source()), line, section(shell, frame, line)));
            line = frame.callLine();
            frame = frame.caller();
        }
        trace.innermost = null;
        return sites;
    }

    private static @Nullable SourceSection section(Shell shell, CallFrame frame, int line) {
        ShellFunction function = frame.kind() == CallFrame.Kind.FUNCTION ? shell.function(frame.name()) : null;
        return function != null && FunctionValue.rootOf(function) instanceof ShellRootNode root
                ? root.sectionOfLine(line)
                : null;
    }

    @Override
    public @Nullable Facet forSubshell() {
        return null;
    }
}
