package org.trufflebash.interop;

import com.oracle.truffle.api.TruffleLanguage.Env;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.trufflebash.api.Call;
import org.trufflebash.limits.Checkpoint;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.OsException;
import org.trufflebash.os.ProcessKilled;
import org.trufflebash.os.file.ReadResult;
import org.trufflebash.os.process.VirtualProcess;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.AssociativeArray;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Environment;
import org.trufflebash.text.Text;

/** A command as the host's code sees it, with the streams and surroundings of the shell that runs it. */
final class CommandCall implements Call {
    private static final int CHUNK_BYTES = 1 << 16;

    private final Shell shell;
    private final List<String> words;

    /** The right to use the shell, which code in another language has to take for each step. */
    private final ShellAccess access;

    private final Thread thread = Thread.currentThread();
    private volatile boolean over;

    CommandCall(Shell shell, List<String> words, ShellAccess access) {
        this.shell = shell;
        this.words = words;
        this.access = access;
    }

    void end() {
        over = true;
    }

    @Override
    public String name() {
        return Text.toUnicode(words.getFirst());
    }

    @Override
    public List<String> arguments() {
        return words.stream().skip(1).map(Text::toUnicode).toList();
    }

    @Override
    public String directory() {
        return Text.toUnicode(shell.directory());
    }

    @Override
    public Map<String, String> environment() {
        Map<String, String> environment = new TreeMap<>();
        for (String entry : Environment.export(shell)) {
            int equals = entry.indexOf('=');
            environment.put(Text.toUnicode(entry.substring(0, equals)), Text.toUnicode(entry.substring(equals + 1)));
        }
        return environment;
    }

    @Override
    public InputStream input() {
        return new InputStream() {
            @Override
            public int read() throws IOException {
                String text = readSome(1);
                return text.isEmpty() ? -1 : text.charAt(0);
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                Objects.checkFromIndexSize(offset, length, bytes.length);
                byte[] read = Text.toBytes(length == 0 ? "" : readSome(length));
                System.arraycopy(read, 0, bytes, offset, read.length);
                return length > 0 && read.length == 0 ? -1 : read.length;
            }
        };
    }

    @Override
    public OutputStream output() {
        return new Output(Shell.STDOUT);
    }

    @Override
    public OutputStream errors() {
        return new Output(Shell.STDERR);
    }

    /** Returns the call as an object for other languages. */
    Object asObject(Env env) {
        Object none = env.asGuestValue(null);
        return new Members("bash command")
                .value("name", this::name)
                .value("arguments", () -> new FixedList(arguments().toArray()))
                .value("directory", this::directory)
                .value("environment", this::environmentView)
                .method(
                        "read",
                        0,
                        0,
                        _ -> unchecked(() -> Text.toUnicode(Objects.requireNonNullElse(readUpTo(-1), ""))))
                .method(
                        "readLine",
                        0,
                        0,
                        _ -> unchecked(() -> {
                            String line = readUpTo('\n');
                            return line == null ? none : Text.toUnicode(line);
                        }))
                .method(
                        "readBytes",
                        0,
                        0,
                        _ -> unchecked(() -> {
                            String text = readSome(CHUNK_BYTES);
                            return text.isEmpty() ? none : new Bytes(text);
                        }))
                .method("write", 1, 1, given -> print(Shell.STDOUT, Bytes.text(env, given[0]), none))
                .method("writeError", 1, 1, given -> print(Shell.STDERR, Bytes.text(env, given[0]), none));
    }

    private Object environmentView() {
        AssociativeArray table = new AssociativeArray();
        environment().forEach((name, value) -> table.set(Text.fromUnicode(name), Text.fromUnicode(value)));
        return Elements.copy(table, false).view(true);
    }

    private Object print(int fd, String text, Object result) {
        return unchecked(() -> {
            write(fd, text);
            return result;
        });
    }

    /** Returns null at the end of the input. */
    private @Nullable String readUpTo(int delimiter) throws IOException {
        StringBuilder text = new StringBuilder();
        ReadResult result =
                transfer(process -> process.read(Shell.STDIN, delimiter, Integer.MAX_VALUE, Deadline.NEVER, text));
        return result == ReadResult.END_OF_FILE && text.isEmpty() ? null : text.toString();
    }

    /** Waits for one byte, and takes those after it that are there already. */
    private String readSome(int most) throws IOException {
        return transfer(process -> {
            StringBuilder text = new StringBuilder();
            if (process.read(Shell.STDIN, -1, 1, Deadline.NEVER, text) == ReadResult.LIMIT && most > 1) {
                process.read(Shell.STDIN, -1, most - 1, Deadline.after(0), text);
            }
            return text.toString();
        });
    }

    private void write(int fd, String text) throws IOException {
        transfer(process -> {
            process.write(fd, text);
            return text;
        });
    }

    /** What kills the process must not unwind the host's code, so it waits until that has returned. */
    private <T> T transfer(Function<VirtualProcess, T> action) throws IOException {
        if (over || !Thread.currentThread().equals(thread)) {
            throw new IOException("the streams of a command serve only its own thread, while it runs");
        }
        VirtualProcess process = shell.process();
        try {
            return access.apply(_ -> {
                Checkpoint.pass();
                process.signals().takeDefaultActions();
                return action.apply(process);
            });
        } catch (OsException e) {
            throw new IOException(e.getMessage(), e);
        } catch (ProcessKilled killed) {
            process.signals().post(killed.signal());
            throw new IOException("the command has been killed by signal " + killed.signal(), killed);
        }
    }

    private static Object unchecked(Transfer transfer) {
        try {
            return transfer.run();
        } catch (IOException e) {
            throw new Refusal(String.valueOf(e.getMessage()));
        }
    }

    private interface Transfer {
        Object run() throws IOException;
    }

    private final class Output extends OutputStream {
        private final int fd;

        Output(int fd) {
            this.fd = fd;
        }

        @Override
        public void write(int value) throws IOException {
            CommandCall.this.write(fd, Values.ofByte((char) value));
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            Objects.checkFromIndexSize(offset, length, bytes.length);
            CommandCall.this.write(fd, Text.fromBytes(bytes, offset, length));
        }
    }
}
