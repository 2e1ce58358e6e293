package org.trufflebash.interactive;

import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.file.Access;
import org.trufflebash.os.file.OpenFile;
import org.trufflebash.os.file.OpenMode;
import org.trufflebash.os.process.FileView;
import org.trufflebash.state.Script;
import org.trufflebash.state.Shell;
import org.trufflebash.text.Quoting;

/** Lets the user change commands in a text editor. */
public final class ExternalEditor {
    private static final int OWNER_ONLY = 0b110_000_000;

    private ExternalEditor() {}

    /** Runs the shell text {@code editor} on a file that holds the commands. Returns its new text, or null on failure. */
    public static @Nullable String edit(Shell shell, String editor, String commands) {
        FileView files = shell.process().files();
        String folder = shell.variables().get("TMPDIR");
        String name = "bash-fc." + Long.toHexString(ThreadLocalRandom.current().nextLong());
        String path = (folder != null && files.access(folder, Access.WRITE) ? folder : "/tmp") + "/" + name;
        OpenFile file = files.open(path, OpenMode.CREATE_NEW, OWNER_ONLY);
        try {
            shell.process().write(file, commands);
            int status = shell.evaluator().run(shell, Script.nested(shell, editor + " " + Quoting.single(path), "fc"));
            return status == 0 ? files.read(path) : null;
        } finally {
            file.release();
            if (files.lstat(path) != null) {
                files.delete(path);
            }
        }
    }
}
