package org.trufflebash.nodes.process;

import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.List;
import org.trufflebash.exec.Pipelines;
import org.trufflebash.exec.SubshellBody;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.state.Shell;

/** {@code pipeline &}. */
final class BackgroundNode extends CommandNode {
    private final List<SubshellBody> stages;

    BackgroundNode(List<SubshellBody> stages) {
        this.stages = stages;
    }

    @Override
    public int execute(VirtualFrame frame, Shell shell) {
        return Pipelines.startInBackground(shell, stages);
    }
}
