package org.trufflebash.exec;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.exec.job.JobTable;
import org.trufflebash.exec.job.SubshellOrigin;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.file.OpenFile;
import org.trufflebash.os.file.Pipe;
import org.trufflebash.os.file.ReadResult;
import org.trufflebash.os.process.ChildProcess;
import org.trufflebash.os.process.DescriptorTable;
import org.trufflebash.state.Facet;
import org.trufflebash.state.Shell;

/** The descriptors behind the {@code <( )} and {@code >( )} of the commands that are running. */
public final class ProcessSubstitutions implements Facet {
    private static final int HIGHEST = 63;
    private static final int LOWEST = 4;
    private static final int CHUNK_BYTES = 8192;

    private record End(int fd, OpenFile file) {}

    private final List<End> open = new ArrayList<>();

    private static ProcessSubstitutions of(Shell shell) {
        return shell.facets().get(ProcessSubstitutions.class, ProcessSubstitutions::new);
    }

    /** Starts the body, and returns the name of the pipe to it or from it. */
    @TruffleBoundary(transferToInterpreterOnException = false)
    public static String start(Shell shell, SubshellBody body, boolean output) {
        Subshell.refuseIfRunaway(shell);
        Pipe pipe = Pipe.open();
        Subshell subshell = Subshell.concurrent(shell, SubshellOrigin.Construct.PROCESS_SUBSTITUTION, null);
        Pipelines.connect(subshell, body, output ? pipe.reader() : null, output ? null : pipe.writer());
        ChildProcess process = subshell.startDetached(body);
        DescriptorTable descriptors = shell.process().descriptors();
        End end = new End(highDescriptor(descriptors, 0), output ? pipe.writer() : pipe.reader());
        descriptors.put(end.fd, end.file);
        of(shell).open.add(end);
        shell.setLastBackground(process.pid());
        JobTable.of(shell).addSubstitution(process);
        return "/dev/fd/" + end.fd;
    }

    /** Runs the rest of {@code <(< file)} once the redirection has been made. */
    public static void copyInput(Shell shell) {
        ReadResult result = ReadResult.LIMIT;
        while (result == ReadResult.LIMIT) {
            StringBuilder chunk = new StringBuilder();
            result = shell.process().read(Shell.STDIN, -1, CHUNK_BYTES, Deadline.NEVER, chunk);
            shell.process().write(Shell.STDOUT, chunk.toString());
        }
    }

    /** Returns a free descriptor from 63 downwards, after skipping some. */
    static int highDescriptor(DescriptorTable descriptors, int skipped) {
        int left = skipped;
        for (int fd = HIGHEST; fd >= LOWEST; fd--) {
            if (descriptors.find(fd) == null && left-- == 0) {
                return fd;
            }
        }
        int fd = descriptors.lowestFree(HIGHEST);
        for (; left > 0; left--) {
            fd = descriptors.lowestFree(fd + 1);
        }
        return fd;
    }

    @TruffleBoundary
    public static int mark(Shell shell) {
        return of(shell).open.size();
    }

    /** Closes the pipes opened since the mark, except where the script has taken over the number. */
    @TruffleBoundary
    public static void close(Shell shell, int mark) {
        List<End> open = of(shell).open;
        DescriptorTable descriptors = shell.process().descriptors();
        while (open.size() > mark) {
            End end = open.removeLast();
            if (end.file.equals(descriptors.find(end.fd))) {
                descriptors.close(end.fd);
            }
        }
    }

    @Override
    public @Nullable Facet forSubshell() {
        return null;
    }
}
