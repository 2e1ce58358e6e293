package org.trufflebash.nodes.command;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import org.trufflebash.expand.Tracer;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.nodes.ShellNode;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.word.GlobNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.ShellError;
import org.trufflebash.syntax.Command;
import org.trufflebash.syntax.Command.Case.Terminator;

/** {@code case subject in clauses esac}. */
public final class CaseNode extends StepNode {
    private final String rawSubject;

    @Child
    private ValueNode subject;

    @Children
    private final Clause[] clauses;

    public CaseNode(Command.Case command, ValueNode subject, Clause[] clauses) {
        super(command);
        this.subject = subject;
        this.clauses = clauses;
        rawSubject = command.subject().raw();
    }

    @Override
    public int execute(VirtualFrame frame) {
        Shell shell = shell(frame);
        Mode mode = begin(shell);
        if (mode == Mode.TRACED) {
            Tracer.line(shell, "case ", rawSubject, " in");
        }
        int status;
        try {
            status = mode == Mode.SKIPPED ? 0 : select(frame, subject.executeText(frame));
        } catch (ShellError e) {
            throw abandon(shell, e);
        }
        shell.setStatus(status);
        return status;
    }

    @ExplodeLoop
    private int select(VirtualFrame frame, String text) {
        int status = 0;
        boolean fallingThrough = false;
        for (Clause clause : clauses) {
            if (fallingThrough || clause.chosen.profile(clause.matches(frame, text))) {
                status = clause.body.execute(frame);
                if (clause.terminator == Terminator.BREAK) {
                    return status;
                }
                fallingThrough = clause.terminator == Terminator.FALL_THROUGH;
            }
        }
        return status;
    }

    /** {@code patterns) body ;;}. */
    public static final class Clause extends ShellNode {
        private final Terminator terminator;
        private final CountingConditionProfile chosen = CountingConditionProfile.create();

        @Children
        private final ValueNode[] patterns;

        @Children
        private final GlobNode[] globs;

        @Child
        private CommandNode body;

        public Clause(ValueNode[] patterns, CommandNode body, Terminator terminator) {
            this.patterns = patterns;
            this.body = body;
            this.terminator = terminator;
            globs = new GlobNode[patterns.length];
            for (int i = 0; i < globs.length; i++) {
                globs[i] = GlobNode.forMatching();
            }
        }

        @ExplodeLoop
        private boolean matches(VirtualFrame frame, String text) {
            boolean matches = false;
            for (int i = 0; i < patterns.length; i++) {
                matches = matches || globs[i].matches(shell(frame), patterns[i].executeText(frame), text);
            }
            return matches;
        }
    }
}
