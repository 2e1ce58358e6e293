package org.trufflebash.interop;

import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.source.Source;
import java.util.List;
import java.util.function.ToIntBiFunction;
import org.trufflebash.limits.Quota;
import org.trufflebash.os.file.CountedOutput;
import org.trufflebash.os.file.OpenFile;
import org.trufflebash.os.file.Pipe;
import org.trufflebash.os.process.Capture;
import org.trufflebash.os.process.DescriptorTable;
import org.trufflebash.os.process.VirtualProcess;
import org.trufflebash.state.Shell;
import org.trufflebash.state.call.Parameters;
import org.trufflebash.state.command.ShellFunction;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.text.Text;

/** The value of a source of type {@code application/x-bash-host}: all that a host can do besides {@code eval}. */
public final class ShellObject {
    private static final int FIRST_ARGUMENT = 2;

    private final HostedShell host;
    private final Object none;

    private ShellObject(HostedShell host) {
        this.host = host;
        none = host.env().asGuestValue(null);
    }

    public static Object of(HostedShell host) {
        ShellObject shell = new ShellObject(host);
        return new Members("bash")
                .value("bindings", host::bindings)
                .method("run", 1, -1, shell::run)
                .method("call", 1, -1, shell::call)
                .method("define", 2, 2, shell::define)
                .method("intercept", 1, 1, shell::intercept)
                .method("end", 0, 0, shell::end);
    }

    private Object run(Object[] given) throws UnsupportedTypeException {
        Source source = Source.newBuilder("bash", string(given[0]), "script").build();
        return capture(given, "", (shell, words) -> {
            Parameters outer = shell.parameters();
            shell.setParameters(new Parameters(words, 1));
            try {
                return host.run(shell, source);
            } finally {
                shell.setParameters(outer);
            }
        });
    }

    private Object call(Object[] given) throws UnsupportedTypeException {
        return capture(
                given,
                Text.fromUnicode(string(given[0])),
                (shell, words) ->
                        host.thread().runCode(shell, () -> shell.evaluator().dispatch(shell, words, true)));
    }

    private Object define(Object[] given) throws UnsupportedTypeException {
        String name = Foreign.key(given[0]);
        HostFunction function = HostFunction.of(host.env(), given[1], true);
        boolean defined = host.apply(shell -> {
            ShellFunction old = shell.function(name);
            boolean free = old == null || !old.has(Attribute.READONLY);
            if (free) {
                host.define(shell, name, function);
            }
            return free;
        });
        if (!defined) {
            throw Foreign.refusal(given[0], "a name that is not that of a readonly function");
        }
        return none;
    }

    private Object intercept(Object[] given) throws UnsupportedTypeException {
        host.embedder().setHook(given[0]);
        return none;
    }

    private Object end(Object[] given) {
        host.end();
        return none;
    }

    private Object capture(Object[] given, String name, ToIntBiFunction<Shell, Object[]> code)
            throws UnsupportedTypeException {
        String input = given.length > 1 ? Bytes.text(host.env(), given[1]) : "";
        Arguments arguments = new Arguments(host, name, given, FIRST_ARGUMENT);
        return host.apply(shell -> {
            VirtualProcess process = shell.process();
            DescriptorTable descriptors = process.descriptors();
            int mark = descriptors.mark();
            Capture output = new Capture(process);
            Capture errors = new Capture(process);
            redirect(descriptors, Shell.STDIN, Pipe.holding(input));
            Quota quota = process.system().quota();
            List<OpenFile> streams = List.of(CountedOutput.of(output, quota), CountedOutput.of(errors, quota));
            redirect(descriptors, Shell.STDOUT, streams.getFirst());
            redirect(descriptors, Shell.STDERR, streams.getLast());
            int status;
            try {
                status = HostedShell.contain(shell, () -> arguments.use(shell, words -> code.applyAsInt(shell, words)));
            } finally {
                descriptors.restore(mark);
                // After `exec 3>&1` the output would never end.
                descriptors.closeCopies(streams);
            }
            // This waits for the jobs that share the streams, which a signal or the host can cut short.
            String[] texts = {"", ""};
            int finalStatus = HostedShell.contain(shell, () -> {
                texts[1] = errors.awaitText();
                texts[0] = output.awaitText();
                return status;
            });
            return new Members("bash result")
                    .value("status", () -> finalStatus)
                    .value("output", () -> Text.toUnicode(texts[0]))
                    .value("errors", () -> Text.toUnicode(texts[1]))
                    .value("outputBytes", () -> new Bytes(texts[0]))
                    .value("errorBytes", () -> new Bytes(texts[1]));
        });
    }

    private static void redirect(DescriptorTable descriptors, int fd, OpenFile file) {
        descriptors.save(fd);
        descriptors.put(fd, file);
    }

    private static String string(Object value) throws UnsupportedTypeException {
        try {
            return InteropLibrary.getUncached().asString(value);
        } catch (UnsupportedMessageException e) {
            throw Foreign.refusal(value, "a string");
        }
    }
}
