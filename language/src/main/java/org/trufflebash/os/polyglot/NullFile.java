package org.trufflebash.os.polyglot;

import org.trufflebash.os.Blocker;
import org.trufflebash.os.FileStatus;
import org.trufflebash.os.OpenFile;
import org.trufflebash.os.ReadResult;

/** {@code /dev/null}, which every script may use since it shows and changes nothing. */
final class NullFile extends OpenFile {
    static final String PATH = "/dev/null";
    static final FileStatus STATUS = FileStatus.synthetic(FileStatus.CHARACTER_DEVICE, PATH);

    @Override
    public ReadResult read(Blocker blocker, int delimiter, int limit, long deadline, StringBuilder into) {
        return limit == 0 ? ReadResult.LIMIT : ReadResult.END_OF_FILE;
    }

    @Override
    public int write(Blocker blocker, String text, int offset) {
        return text.length();
    }

    @Override
    public FileStatus status() {
        return STATUS;
    }

    @Override
    protected void free() {}
}
