package org.trufflebash.os.process;

import org.trufflebash.os.Blocker;
import org.trufflebash.os.backend.RealProcess;
import org.trufflebash.os.file.FileStatus;
import org.trufflebash.os.file.OpenFile;

/** {@code /proc/self/comm}, opened for writing. The kernel lets only the process itself do that. */
final class ProcessName extends OpenFile {
    private final RealProcess real;

    ProcessName(RealProcess real) {
        this.real = real;
    }

    @Override
    public int write(Blocker blocker, String text, int offset) {
        real.rename(text.substring(offset));
        return text.length();
    }

    @Override
    public FileStatus status() {
        return FileStatus.synthetic(FileStatus.REGULAR, this);
    }

    @Override
    protected void free() {}
}
