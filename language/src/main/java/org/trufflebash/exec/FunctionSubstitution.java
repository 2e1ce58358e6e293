package org.trufflebash.exec;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.process.Capture;
import org.trufflebash.os.process.DescriptorTable;
import org.trufflebash.state.Shell;

/** One run of <code>${ body; }</code> or <code>${| body; }</code>. The caller runs the body in the current shell. */
public final class FunctionSubstitution {
    private final Shell shell;
    private final @Nullable Capture capture;
    private final int mark;
    private final @Nullable String outerReply;
    private String reply = "";

    private FunctionSubstitution(Shell shell, boolean replies) {
        this.shell = shell;
        DescriptorTable descriptors = shell.process().descriptors();
        mark = descriptors.mark();
        outerReply = shell.variables().get("REPLY");
        capture = replies ? null : new Capture(shell.process());
        if (capture == null) {
            shell.variables().unset("REPLY");
        } else {
            descriptors.save(Shell.STDOUT);
            descriptors.put(Shell.STDOUT, capture);
        }
    }

    @TruffleBoundary
    public static FunctionSubstitution begin(Shell shell, boolean replies) {
        return new FunctionSubstitution(shell, replies);
    }

    /** Puts back standard output, or {@code REPLY}. */
    @TruffleBoundary
    public void end() {
        shell.process().descriptors().restore(mark);
        if (capture == null) {
            reply = Objects.requireNonNullElse(shell.variables().get("REPLY"), "");
            shell.variables().unset("REPLY");
            if (outerReply != null) {
                shell.variables().set("REPLY", outerReply);
            }
        }
    }

    @TruffleBoundary(transferToInterpreterOnException = false)
    public String value() {
        shell.setSubstitutionStatus(shell.status());
        return capture == null ? reply : CommandSubstitution.result(shell, capture.awaitText(), shell.status());
    }
}
