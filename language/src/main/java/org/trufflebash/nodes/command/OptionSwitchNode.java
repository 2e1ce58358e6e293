package org.trufflebash.nodes.command;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.trufflebash.nodes.Code;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;

/** A command that is read differently while an option is on. That reading is built when it is first needed. */
public final class OptionSwitchNode extends CommandNode {
    private final Option option;
    private final Code whenOn;

    @Child
    private CommandNode whenOff;

    private final BranchProfile on = BranchProfile.create();

    public OptionSwitchNode(Option option, CommandNode whenOff, Code whenOn) {
        this.option = option;
        this.whenOff = whenOff;
        this.whenOn = whenOn;
    }

    @Override
    public int execute(VirtualFrame frame, Shell shell) {
        if (shell.isOn(option)) {
            on.enter();
            return whenOn.run(shell);
        }
        return whenOff.execute(frame, shell);
    }
}
