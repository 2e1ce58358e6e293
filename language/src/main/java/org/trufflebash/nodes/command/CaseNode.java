package org.trufflebash.nodes.command;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.Tracer;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.parameter.VariableValueNode;
import org.trufflebash.nodes.pattern.PatternNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.syntax.Command;
import org.trufflebash.syntax.Command.Case.Terminator;

/** {@code case subject in clauses esac}.  Of many clauses, compiled code has only the bodies that have run. */
public final class CaseNode extends StepNode {

    private final String rawSubject;

    private final @Nullable CaseTable table;
    private final BranchProfile unmatched = BranchProfile.create();

    @Child
    private ValueNode subject;

    @Children
    private final Clause[] clauses;

    public CaseNode(Command.Case command, ValueNode subject, Clause[] clauses) {
        super(command);
        this.subject = areDecidedByHead(clauses) ? VariableValueNode.head(subject, false) : subject;
        this.clauses = clauses;
        rawSubject = command.subject().raw();
        table = CaseTable.of(clauses);
    }

    private static boolean areDecidedByHead(Clause[] clauses) {
        for (Clause clause : clauses) {
            for (PatternNode pattern : clause.patterns) {
                if (!pattern.isDecidedByHead()) {
                    return false;
                }
            }
        }
        return true;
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
        if (!Jump.isJump(status)) {
            shell.setStatus(status);
        }
        return status;
    }

    private int select(VirtualFrame frame, Shell shell, String text) {
        if (table == null) {
            return tryEach(frame, shell, text);
        }
        int found = table.find(shell, text);
        if (found == CaseTable.NO_CLAUSE) {
            unmatched.enter();
            return 0;
        }
        return CompilerDirectives.inInterpreter()
                ? clauses[found].execute(frame, shell)
                : executeFound(frame, shell, found);
    }

    @ExplodeLoop(kind = ExplodeLoop.LoopExplosionKind.FULL_UNROLL_UNTIL_RETURN)
    private int executeFound(VirtualFrame frame, Shell shell, int found) {
        double later = 0;
        for (Clause clause : clauses) {
            later += clause.runs;
        }
        for (int i = 0; i < clauses.length; i++) {
            int runs = clauses[i].runs;
            if (runs > 0 && CompilerDirectives.injectBranchProbability(runs / Math.max(runs, later), i == found)) {
                return clauses[i].execute(frame, shell);
            }
            later -= runs;
        }
        CompilerDirectives.transferToInterpreterAndInvalidate();
        return clauses[found].execute(frame, shell);
    }

    @ExplodeLoop
    private int tryEach(VirtualFrame frame, Shell shell, String text) {
        int status = 0;
        boolean fallingThrough = false;
        for (Clause clause : clauses) {
            if (fallingThrough || clause.chosen.profile(clause.matches(shell, text))) {
                status = clause.execute(frame, shell);
                if (clause.terminator == Terminator.BREAK || Jump.isJump(status)) {
                    return status;
                }
                fallingThrough = clause.terminator == Terminator.FALL_THROUGH;
            }
        }
        return status;
    }

    /** {@code patterns) body ;;}. */
    public static final class Clause extends BranchingNode {
        private final Terminator terminator;

        /** How often the body has run in the interpreter. A race only loses a count. */
        @CompilationFinal
        private int runs;

        private final CountingConditionProfile chosen = CountingConditionProfile.create();

        @Children
        private final PatternNode[] patterns;

        public Clause(PatternNode[] patterns, CommandNode body, Terminator terminator) {
            super(new CommandNode[] {body});
            this.patterns = patterns;
            this.terminator = terminator;
        }

        Terminator terminator() {
            return terminator;
        }

        PatternNode[] patterns() {
            return patterns;
        }

        boolean mayStartWith(char first) {
            for (PatternNode pattern : patterns) {
                if (pattern.mayStartWith(first)) {
                    return true;
                }
            }
            return false;
        }

        /** Tells whether all patterns are plain words. */
        boolean isPlain() {
            for (PatternNode pattern : patterns) {
                if (pattern.literal() == null) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public int execute(VirtualFrame frame, Shell shell) {
            if (CompilerDirectives.inInterpreter() && runs < Integer.MAX_VALUE / 2) {
                runs++;
            }
            return executePart(frame, shell, 0);
        }

        @ExplodeLoop
        boolean matches(Shell shell, String text) {
            boolean matches = false;
            for (PatternNode pattern : patterns) {
                matches = matches || pattern.matches(shell, text);
            }
            return matches;
        }
    }
}
