package org.trufflebash.nodes.command;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.Tracer;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.pattern.PatternNode;
import org.trufflebash.state.Option;
import org.trufflebash.state.Shell;
import org.trufflebash.state.ShellError;
import org.trufflebash.syntax.Command;
import org.trufflebash.syntax.Command.Case.Terminator;

/** {@code case subject in clauses esac}. Among many clauses of plain words, a table finds the one that matches. */
public final class CaseNode extends StepNode {
    private static final int FEWEST_WORDS_FOR_TABLE = 6;
    private static final int NO_TABLE = -2;
    private static final int NO_CLAUSE = -1;

    private final String rawSubject;

    /** For each word of the clauses that have nothing else, the first of those with it. */
    private final @Nullable Map<String, Integer> table;

    @Child
    private ValueNode subject;

    @Children
    private final Clause[] clauses;

    public CaseNode(Command.Case command, ValueNode subject, Clause[] clauses) {
        super(command);
        this.subject = subject;
        this.clauses = clauses;
        rawSubject = command.subject().raw();
        table = tableOf(clauses);
    }

    private static @Nullable Map<String, Integer> tableOf(Clause[] clauses) {
        int words = 0;
        for (Clause clause : clauses) {
            if (clause.terminator == Terminator.TEST_NEXT) {
                return null;
            }
            words += clause.plain ? clause.patterns.length : 0;
        }
        if (words < FEWEST_WORDS_FOR_TABLE) {
            return null;
        }
        Map<String, Integer> table = new HashMap<>();
        for (int i = 0; i < clauses.length; i++) {
            for (int j = 0; clauses[i].plain && j < clauses[i].patterns.length; j++) {
                table.putIfAbsent(clauses[i].patterns[j].literal(), i);
            }
        }
        return table;
    }

    @Override
    public int execute(VirtualFrame frame, Shell shell) {
        Mode mode = begin(shell);
        if (mode == Mode.TRACED) {
            Tracer.line(shell, "case ", rawSubject, " in");
        }
        int status;
        try {
            status = mode == Mode.SKIPPED ? 0 : select(frame, shell, subject.executeText(shell));
        } catch (ShellError e) {
            throw abandon(shell, e);
        }
        shell.setStatus(status);
        return status;
    }

    @ExplodeLoop
    private int select(VirtualFrame frame, Shell shell, String text) {
        int listed = table == null || shell.isOn(Option.NOCASEMATCH) ? NO_TABLE : lookUp(table, text);
        int status = 0;
        boolean fallingThrough = false;
        for (int i = 0; i < clauses.length; i++) {
            Clause clause = clauses[i];
            if (fallingThrough
                    || clause.chosen.profile(
                            (clause.plain && listed != NO_TABLE) ? listed == i : clause.matches(shell, text))) {
                status = clause.execute(frame, shell);
                if (clause.terminator == Terminator.BREAK) {
                    return status;
                }
                fallingThrough = clause.terminator == Terminator.FALL_THROUGH;
            }
        }
        return status;
    }

    @TruffleBoundary
    private static int lookUp(Map<String, Integer> table, String text) {
        Integer clause = table.get(text);
        return clause == null ? NO_CLAUSE : clause;
    }

    /** {@code patterns) body ;;}. */
    public static final class Clause extends BranchingNode {
        private final Terminator terminator;

        /** Whether all patterns are plain words. */
        private final boolean plain;

        private final CountingConditionProfile chosen = CountingConditionProfile.create();

        @Children
        private final PatternNode[] patterns;

        public Clause(PatternNode[] patterns, CommandNode body, Terminator terminator) {
            super(new CommandNode[] {body});
            this.patterns = patterns;
            this.terminator = terminator;
            boolean allPlain = true;
            for (PatternNode pattern : patterns) {
                allPlain &= pattern.literal() != null;
            }
            plain = allPlain;
        }

        @Override
        public int execute(VirtualFrame frame, Shell shell) {
            return executePart(frame, shell, 0);
        }

        @ExplodeLoop
        private boolean matches(Shell shell, String text) {
            boolean matches = false;
            for (PatternNode pattern : patterns) {
                matches = matches || pattern.matches(shell, text);
            }
            return matches;
        }
    }
}
