package org.trufflebash.interop;

import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import java.util.Arrays;
import java.util.List;
import org.trufflebash.api.Filter;
import org.trufflebash.state.Shell;
import org.trufflebash.text.Text;

/** Code of the host that is bound to a command's name, and the way to call it. */
sealed interface HostFunction {
    /** Returns what the host gave. */
    Object value();

    int run(HostedShell host, Shell shell, List<String> words);

    /** Takes a {@link Filter} as it is, and any other executable as a filter or as a plain function. */
    static HostFunction of(Env env, Object value, boolean filter) throws UnsupportedTypeException {
        if (Foreign.javaObject(env, value) instanceof Filter java) {
            return new OfJava(value, java);
        } else if (!InteropLibrary.getUncached().isExecutable(value)) {
            throw Foreign.refusal(value, "a function");
        }
        return filter ? new Streaming(value) : new Plain(value);
    }

    /** Gets its arguments as strings, and what it returns is printed. */
    record Plain(Object value) implements HostFunction {
        @Override
        public int run(HostedShell host, Shell shell, List<String> words) {
            Object[] arguments = new Object[words.size() - 1];
            Arrays.setAll(arguments, i -> Text.toUnicode(words.get(i + 1)));
            return new HostCommand(host, shell, words.getFirst())
                    .print(() -> InteropLibrary.getUncached().execute(value, arguments));
        }
    }

    /** Gets the command as an object, and returns its status. */
    record Streaming(Object value) implements HostFunction {
        @Override
        public int run(HostedShell host, Shell shell, List<String> words) {
            HostCommand.Outcome outcome = new HostCommand(host, shell, words.getFirst()).runWithStreams(value, words);
            return switch (outcome.value()) {
                case null -> outcome.status();
                case Foreign.Nothing _ -> 0;
                case Foreign.Scalar(Long status) -> Byte.toUnsignedInt(status.byteValue());
                default -> {
                    if (!outcome.isBoolean()) {
                        shell.report(words.getFirst() + ": the host returned something that is no status");
                    }
                    yield outcome.isTrue() ? 0 : 1;
                }
            };
        }
    }

    /** Runs on the thread of the shell that calls it. */
    record OfJava(Object value, Filter filter) implements HostFunction {
        @Override
        public int run(HostedShell host, Shell shell, List<String> words) {
            return Byte.toUnsignedInt(
                    JavaCall.make(host, shell, words, filter::run, 1).byteValue());
        }
    }
}
