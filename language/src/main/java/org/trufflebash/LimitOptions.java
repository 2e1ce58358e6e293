package org.trufflebash;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.Env;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graalvm.options.OptionKey;
import org.graalvm.options.OptionType;
import org.graalvm.options.OptionValues;
import org.graalvm.polyglot.SandboxPolicy;
import org.trufflebash.exec.Embedder;
import org.trufflebash.interop.HostedShell;
import org.trufflebash.limits.Budget;
import org.trufflebash.limits.Quota;
import org.trufflebash.nodes.call.Dispatcher;
import org.trufflebash.nodes.run.Interpreter;
import org.trufflebash.os.Threads;
import org.trufflebash.os.process.OperatingSystem;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.symbol.Symbols;

/** Reads the options that limit a script. Their defaults depend on how far the context trusts it. */
final class LimitOptions {
    private static final long DEFAULT = -1;
    private static final long SANDBOX_THREADS = 256;
    private static final long CONSTRAINED_OUTPUT = 16L << 20;
    private static final long SANDBOX_MEMORY = Runtime.getRuntime().maxMemory() / 4;
    private static final int UNIT_BITS = 10;
    private static final OptionType<Long> AMOUNT = new OptionType<>("amount", new Amount());

    private LimitOptions() {}

    static OptionKey<Long> newKey() {
        return new OptionKey<>(DEFAULT, AMOUNT);
    }

    /** A script that may start programs can take what it likes through those, so limits of ours would only be a bother. */
    static Budget budget(Env env) {
        OptionValues options = env.getOptions();
        boolean sandbox = !env.isCreateProcessAllowed();
        boolean constrained = env.getSandboxPolicy() != SandboxPolicy.TRUSTED;
        return new Budget(
                choose(options.get(BashLanguage.MAX_MEMORY), sandbox, SANDBOX_MEMORY),
                choose(options.get(BashLanguage.MAX_OUTPUT), constrained, CONSTRAINED_OUTPUT),
                choose(options.get(BashLanguage.MAX_THREADS), sandbox, SANDBOX_THREADS),
                new Shared());
    }

    private static long choose(long given, boolean limited, long limit) {
        return given != DEFAULT ? given : limited ? limit : Budget.UNLIMITED;
    }

    /** A script can reach these, but they are the engine's or the host's. */
    private static final class Shared implements Predicate<Class<?>> {
        @Override
        public boolean test(Class<?> type) {
            return Stream.of(
                            TruffleLanguage.class,
                            Interpreter.class,
                            Dispatcher.class,
                            Symbols.class,
                            Symbol.class,
                            OperatingSystem.class,
                            Threads.class,
                            Quota.class,
                            HostedShell.class,
                            Embedder.class)
                    .anyMatch(shared -> shared.isAssignableFrom(type));
        }
    }

    /** Not a lambda, whose first use would add to the start of every shell. */
    private static final class Amount implements Function<String, Long> {
        @Override
        public Long apply(String text) {
            if (text.equals("none")) {
                return Budget.UNLIMITED;
            }
            Matcher amount = Pattern.compile("([0-9]{1,18})(?:([KMG])?B)?").matcher(text);
            if (!amount.matches()) {
                throw new IllegalArgumentException(
                        "'" + text + "' is no limit for bash: give none, or a number with an optional B, KB, MB or GB");
            }
            long number = Long.parseLong(amount.group(1));
            int shift = amount.group(2) == null ? 0 : UNIT_BITS * (1 + "KMG".indexOf(amount.group(2)));
            return number > Budget.UNLIMITED >> shift ? Budget.UNLIMITED : number << shift;
        }
    }
}
