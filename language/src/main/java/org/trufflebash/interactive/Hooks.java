package org.trufflebash.interactive;

import org.trufflebash.state.Script;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.AbortException;
import org.trufflebash.state.error.ShellError;

/** Runs code between the user's commands, such as {@code PROMPT_COMMAND}, so that the next command cannot tell. */
public final class Hooks {
    private Hooks() {}

    /** Returns the status of the commands. */
    public static int run(Shell shell, String commands, String origin) {
        int[] status = {1};
        run(
                shell,
                () -> shell.tracedDeeper(
                        _ -> status[0] = shell.evaluator().run(shell, Script.nested(shell, commands, origin))));
        return status[0];
    }

    /** Runs an action, reports its errors, and restores {@code $?}, {@code $_} and {@code PIPESTATUS}. */
    public static void run(Shell shell, Runnable action) {
        int status = shell.status();
        int[] pipeStatus = shell.pipeStatus();
        Object lastArgument = shell.lastArgument();
        try {
            action.run();
        } catch (ShellError error) {
            shell.report(error.message());
        } catch (AbortException reported) {
            // The prompt must come whatever this code does.
        } finally {
            shell.setStatus(status);
            shell.setPipeStatus(pipeStatus);
            shell.setLastArgument(lastArgument);
        }
    }
}
