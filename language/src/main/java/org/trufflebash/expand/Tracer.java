package org.trufflebash.expand;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.List;
import org.trufflebash.os.OsException;
import org.trufflebash.state.Shell;
import org.trufflebash.state.TraceDescriptor;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.option.Options;
import org.trufflebash.state.value.ArrayElements;
import org.trufflebash.state.value.Values;
import org.trufflebash.text.Quoting;

/** Writes the lines of {@code set -x}. */
public final class Tracer {
    private Tracer() {}

    /** Traces a simple command. */
    @TruffleBoundary
    public static void words(Shell shell, Object[] words) {
        List<String> quoted = new ArrayList<>();
        for (Object word : words) {
            if (word instanceof AssignmentWord assignment && assignment.value() instanceof ArrayElements elements) {
                line(shell, assignment.target() + literal(elements));
                quoted.add(assignment.symbol().name());
            } else {
                quoted.add(Quoting.traced(Values.text(word), shell.encoding()));
            }
        }
        line(shell, String.join(" ", quoted));
    }

    /** Traces an assignment; {@code target} ends with the equals sign. */
    @TruffleBoundary
    public static void assignment(Shell shell, String target, Object value) {
        line(shell, Values.isEmpty(value) ? target : target + Quoting.traced(Values.text(value), shell.encoding()));
    }

    /** Writes one line, made of the given pieces, after {@code PS4}. */
    @TruffleBoundary
    public static void line(Shell shell, String... pieces) {
        String line = prefix(shell) + String.join("", pieces) + "\n";
        if (!shell.process().isOpen(TraceDescriptor.of(shell))) {
            TraceDescriptor.release(shell);
        }
        try {
            shell.process().write(TraceDescriptor.of(shell), line);
        } catch (OsException unwritable) {
            // A trace that cannot be written does not fail its command.
        }
    }

    private static String literal(ArrayElements elements) {
        List<String> quoted = new ArrayList<>();
        for (Object item : elements.items()) {
            quoted.add(
                    item instanceof ArrayElements.Keyed keyed
                            ? "[" + Quoting.single(Values.text(keyed.subscript())) + (keyed.append() ? "]+=" : "]=")
                                    + Quoting.single(Values.text(keyed.value()))
                            : Quoting.single(Values.text(item)));
        }
        return "(" + String.join(" ", quoted) + ")";
    }

    private static String prefix(Shell shell) {
        String prompt = shell.variables().get("PS4");
        if (prompt == null || prompt.isEmpty()) {
            return "";
        }
        String prefix = expandUntraced(shell, prompt);
        return prefix.substring(0, shell.encoding().advance(prefix, 0, 1)).repeat(shell.traceDepth()) + prefix;
    }

    private static String expandUntraced(Shell shell, String prompt) {
        Options options = shell.options();
        shell.setOptions(options.with(Option.XTRACE, false));
        try {
            return Prompt.expand(shell, prompt);
        } finally {
            shell.setOptions(options);
        }
    }
}
