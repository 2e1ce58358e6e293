package org.trufflebash.exec;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.Errno;
import org.trufflebash.os.Limits;
import org.trufflebash.os.OsException;
import org.trufflebash.os.file.FileStatus;
import org.trufflebash.os.file.OpenFile;
import org.trufflebash.os.file.OpenMode;
import org.trufflebash.os.process.FileView;
import org.trufflebash.state.Script;
import org.trufflebash.state.ScriptChanges;
import org.trufflebash.state.Shell;
import org.trufflebash.state.call.CallFrame;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.error.ExitException;
import org.trufflebash.state.option.Option;
import org.trufflebash.syntax.ScriptDecoder;

/** A script in a file, which runs as the whole of a shell's input. A failure to read it ends the shell. */
public final class ScriptFile implements ScriptChanges {
    /** A larger script is not read ahead and kept, as most of it is likely to be the payload of an installer. */
    private static final int LARGEST_TEXT = 4 << 20;

    /** How far bash reads ahead. It reads the rest again whenever it has forked. */
    private static final int BUFFER_BYTES = 8172;

    private static final int DESCRIPTOR = 255;
    private static final int NOT_EXECUTABLE = 126;
    private static final int NOT_FOUND = 127;

    private final Shell shell;
    private final FileView files;
    private final String program;
    private final List<String> words;
    private final String name;
    private final String path;

    private @Nullable OpenFile file;
    private @Nullable FileStatus original;
    private int length;
    private int checkedOffset;

    /** The first of the words is looked for in the working directory, and then in {@code PATH}. */
    public ScriptFile(Shell shell, String program, List<String> words) {
        this.shell = shell;
        this.files = shell.process().files();
        this.program = program;
        this.words = words;
        this.name = words.getFirst();
        String found = files.stat(name) == null ? CommandSearch.find(shell, name) : null;
        this.path = found != null ? found : name;
    }

    public String path() {
        return path;
    }

    public void run() {
        OpenFile opened = open();
        long limit = shell.process().limits().soft(Limits.OPEN_FILES);
        shell.process().descriptors().setScript(Math.clamp(limit - 1, 0, DESCRIPTOR), opened);
        FileStatus status = opened.status();
        // Commands from a pipe or a terminal run as they come, as in `bash <(generate)`.
        boolean streamed = status.isRegular() ? isLarge(opened, status) : !status.isDirectory();
        String content = streamed ? "" : read(opened, Integer.MAX_VALUE);
        String text = decode(content);

        shell.setFrame(new CallFrame(null, CallFrame.Kind.MAIN, "main", path, 0, words.toArray()));
        if (streamed) {
            new ScriptStream(shell, opened).run();
            return;
        }
        // Offsets in the text mean nothing in a file that had to be decoded.
        file = text.equals(content) ? opened : null;
        original = status;
        length = text.length();
        shell.evaluator().run(shell, new Script(text, Script.Kind.MAIN, "", 1, path), this);
    }

    private boolean isLarge(OpenFile opened, FileStatus status) {
        if (status.size() <= LARGEST_TEXT || !opened.seek(0)) {
            return false;
        }
        String start = read(opened, BUFFER_BYTES);
        decode(start);
        return opened.seek(0) && !ScriptDecoder.isUtf16(start);
    }

    @Override
    public boolean runRestIfChanged(int offset, int line) {
        boolean rereads = shell.process().takeForked() || offset >= length || offset - checkedOffset >= BUFFER_BYTES;
        if (!rereads || file == null || original == null) {
            return false;
        }
        checkedOffset = offset;
        FileStatus now = file.status();
        if ((now.size() == original.size() && now.modified() == original.modified())
                || !(file.seek(offset) || offset >= length)) {
            return false;
        }
        new ScriptStream(shell, file).run(line);
        return true;
    }

    public String text() {
        OpenFile opened = open();
        try {
            return decode(read(opened, Integer.MAX_VALUE));
        } finally {
            opened.release();
        }
    }

    private OpenFile open() {
        try {
            return files.open(path, OpenMode.READ);
        } catch (OsException e) {
            throw unreadable(e);
        }
    }

    private String read(OpenFile opened, int limit) {
        StringBuilder content = new StringBuilder();
        try {
            shell.process().read(opened, -1, limit, Deadline.NEVER, content);
        } catch (OsException e) {
            throw unreadable(e);
        }
        return content.toString();
    }

    private String decode(String content) {
        String text = ScriptDecoder.decode(content, shell.isOn(Option.POSIX));
        if (ScriptDecoder.isBinary(text)) {
            Diagnostics.print(shell, path + ": " + path + ": cannot execute binary file\n");
            throw new ExitException(NOT_EXECUTABLE);
        }
        // A backslash at the very end joins nothing, whereas that of -c and eval is literal.
        return text.endsWith("\\") ? text + "\n" : text;
    }

    private ExitException unreadable(OsException failure) {
        String speaker = failure.errno() == Errno.EISDIR ? name : program;
        Diagnostics.print(shell, speaker + ": " + name + ": " + failure.getMessage() + "\n");
        return new ExitException(failure.errno() == Errno.ENOENT ? NOT_FOUND : NOT_EXECUTABLE);
    }
}
