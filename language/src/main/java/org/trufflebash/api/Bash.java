package org.trufflebash.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.io.FileSystem;
import org.graalvm.polyglot.io.IOAccess;
import org.jspecify.annotations.Nullable;

/**
 * A shell that lasts until it is closed. Unless its builder grants more, it is a sandbox: it has no files, programs,
 * sockets or environment, and limited memory, output and threads. Calls from several threads take turns.
 *
 * <p>An argument or a value can be a string, number, boolean, path, collection, array or map. A collection gives a word
 * for each element. A map or a {@link Filter} gives a name that stands for it during the call.
 */
public final class Bash implements AutoCloseable {
    static final String LANGUAGE = "bash";

    /** The source whose value runs scripts, calls functions and takes commands for a host in any language. */
    public static final Source HOST = Source.newBuilder(LANGUAGE, "", "<host>")
            .mimeType("application/x-bash-host")
            .buildLiteral();

    /** Scripts never get hold of Java objects, so this only lets the shell read what it is given. */
    static final HostAccess COLLECTIONS = HostAccess.newBuilder(HostAccess.NONE)
            .allowArrayAccess(true)
            .allowListAccess(true)
            .allowMapAccess(true)
            .allowIterableAccess(true)
            .allowIteratorAccess(true)
            .allowBigIntegerNumberAccess(true)
            .build();

    private final Context context;
    private final Value shell;
    private final @Nullable Duration timeout;
    private final Lock turn = new ReentrantLock();
    private final AtomicBoolean closed = new AtomicBoolean();

    private Bash(Context context, @Nullable Duration timeout) {
        this.context = context;
        this.timeout = timeout;
        shell = context.eval(HOST);
    }

    /** Starts the description of a sandbox. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Runs a script with empty input. The arguments are its {@code $1}, {@code $2} and so on.
     *
     * @throws LimitException if it passes a limit
     */
    public Result run(String script, @Nullable Object... arguments) {
        return withInput("").run(script, arguments);
    }

    /**
     * Calls a function, or any other command, with empty input. No argument is ever expanded.
     *
     * @throws LimitException if it passes a limit
     */
    public Result call(String name, @Nullable Object... arguments) {
        return withInput("").call(name, arguments);
    }

    /** Prepares a call whose standard input is the text, as UTF-8. */
    public Input withInput(String text) {
        return new Input(text.getBytes(UTF_8));
    }

    /** Prepares a call whose standard input is the bytes. */
    public Input withInput(byte[] bytes) {
        return new Input(bytes.clone());
    }

    /** Sets a variable, or with null unsets it. A {@link Filter} becomes a command. */
    public void set(String name, @Nullable Object value) {
        limited(() -> {
            context.getBindings(LANGUAGE).putMember(name, value);
            return name;
        });
    }

    /** Returns the text of a variable, if it is set and is no array. */
    public Optional<String> get(String name) {
        return limited(() -> Optional.ofNullable(context.getBindings(LANGUAGE).getMember(name))
                .filter(value -> value.isString() || value.isNumber())
                .map(value -> value.isString() ? value.asString() : Long.toString(value.asLong())));
    }

    /** Returns the polyglot context, for all that this class leaves out. */
    public Context context() {
        return context;
    }

    /** Runs the EXIT trap, within the time limit, and ends whatever still runs. */
    @Override
    public void close() {
        if (closed.getAndSet(true)) {
            return;
        }
        try {
            limited(() -> shell.invokeMember("end"));
        } finally {
            context.close(true);
        }
    }

    private Result invoke(String action, String subject, byte[] input, @Nullable Object[] arguments) {
        Object[] all = Stream.concat(Stream.of(subject, input), Arrays.stream(arguments))
                .toArray();
        return limited(() -> {
            Value result = shell.invokeMember(action, all);
            return new Result(
                    result.getMember("status").asInt(),
                    bytes(result.getMember("outputBytes")),
                    bytes(result.getMember("errorBytes")));
        });
    }

    private <T> T limited(Supplier<T> action) {
        if (!turn.tryLock()) {
            refuseOwnCommand();
            turn.lock();
        }
        try {
            return watched(action);
        } finally {
            turn.unlock();
        }
    }

    /** A command of this very shell would wait for its turn for ever. The shell knows those, and throws. */
    private void refuseOwnCommand() {
        try {
            Context.getCurrent();
        } catch (IllegalStateException outsideAnyContext) {
            return;
        }
        context.getBindings(LANGUAGE).hasMember("_");
    }

    private <T> T watched(Supplier<T> action) {
        Watchdog watchdog = timeout == null ? null : new Watchdog(context, timeout);
        try (watchdog) {
            return action.get();
        } catch (PolyglotException e) {
            if (e.isInterrupted() && watchdog != null && watchdog.hasFired()) {
                throw new LimitException(
                        LimitException.Limit.TIME, "bash: the time limit of " + timeout + " was exceeded", e);
            }
            Value thrown = e.isInterrupted() || e.isCancelled() ? null : e.getGuestObject();
            if (thrown != null && thrown.hasMember("limit")) {
                String limit = thrown.getMember("limit").asString().toUpperCase(Locale.ROOT);
                throw new LimitException(LimitException.Limit.valueOf(limit), e.getMessage(), e);
            }
            throw e;
        }
    }

    private static byte[] bytes(Value buffer) {
        byte[] bytes = new byte[(int) buffer.getBufferSize()];
        buffer.readBuffer(0, bytes, 0, bytes.length);
        return bytes;
    }

    /** The standard input of a call that is about to be made. */
    public final class Input {
        private final byte[] bytes;

        private Input(byte[] bytes) {
            this.bytes = bytes;
        }

        /** Is {@link Bash#run} with this input. */
        public Result run(String script, @Nullable Object... arguments) {
            return invoke("run", script, bytes, arguments);
        }

        /** Is {@link Bash#call} with this input. */
        public Result call(String name, @Nullable Object... arguments) {
            return invoke("call", name, bytes, arguments);
        }
    }

    /** What a shell may do and use. */
    public static final class Builder {
        private final Context.Builder context = Context.newBuilder(LANGUAGE)
                .allowHostAccess(COLLECTIONS)
                .in(InputStream.nullInputStream())
                .out(OutputStream.nullOutputStream())
                .err(OutputStream.nullOutputStream())
                .option("bash.MaxOutput", "16MB");
        private final Map<String, Filter> commands = new LinkedHashMap<>();
        private @Nullable Hook hook;
        private @Nullable Duration timeout;

        private Builder() {}

        /** Gives scripts the whole file system that a directory belongs to, and starts them in that directory. */
        public Builder files(Path directory) {
            FileSystem files = FileSystem.newFileSystem(directory.getFileSystem());
            context.allowIO(IOAccess.newBuilder().fileSystem(files).build())
                    .currentWorkingDirectory(directory.toAbsolutePath());
            return this;
        }

        /** Exports a variable. */
        public Builder environment(String name, String value) {
            context.environment(name, value);
            return this;
        }

        /** Limits the bytes that the shell and its subshells hold. The default is a quarter of the heap. */
        public Builder maxMemory(long bytes) {
            return configure(builder -> builder.option("bash.MaxMemory", Long.toString(bytes)));
        }

        /** Limits the bytes that one call writes to its output, its errors and files. The default is 16 MB. */
        public Builder maxOutput(long bytes) {
            return configure(builder -> builder.option("bash.MaxOutput", Long.toString(bytes)));
        }

        /** Limits the threads that pipelines and jobs have at once. The default is 256. */
        public Builder maxThreads(int count) {
            return configure(builder -> builder.option("bash.MaxThreads", Integer.toString(count)));
        }

        /** Limits the time of one call. By default there is no limit. */
        public Builder timeout(Duration limit) {
            if (!limit.isPositive()) {
                throw new IllegalArgumentException("the time limit must be positive: " + limit);
            }
            timeout = limit;
            return this;
        }

        /** Adds a command. */
        public Builder command(String name, Filter filter) {
            commands.put(name, filter);
            return this;
        }

        /** Sets the hook. */
        public Builder hook(Hook given) {
            hook = given;
            return this;
        }

        /** Changes the polyglot context, to share an engine or to grant more. */
        public Builder configure(Consumer<Context.Builder> change) {
            change.accept(context);
            return this;
        }

        /** Makes the shell. */
        public Bash build() {
            Bash bash = new Bash(context.build(), timeout);
            commands.forEach((name, filter) -> bash.shell.invokeMember("define", name, filter));
            if (hook != null) {
                bash.shell.invokeMember("intercept", hook);
            }
            return bash;
        }
    }
}
