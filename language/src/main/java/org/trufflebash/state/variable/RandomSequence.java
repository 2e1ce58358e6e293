package org.trufflebash.state.variable;

import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Facet;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Options;

/** The generator behind {@code RANDOM}, which gives bash's sequence for a seed: Park and Miller's minimal standard. */
public final class RandomSequence implements Facet {
    private static final long MULTIPLIER = 16807;
    private static final long MODULUS = 0x7FFFFFFF;
    private static final long SEED_FOR_ZERO = 123459876;

    private long state = ThreadLocalRandom.current().nextLong(1, MODULUS);
    private long last;

    static RandomSequence of(Shell shell) {
        return shell.facets().get(RandomSequence.class, RandomSequence::new);
    }

    void seed(long seed) {
        state = seed & 0xFFFFFFFFL;
        last = 0;
    }

    long next(Options options) {
        long value;
        do {
            state = (state == 0 ? SEED_FOR_ZERO : state) * MULTIPLIER % MODULUS;
            value = (options.isCompatibleWith(50) ? state : (state >> 16) ^ state) & 0x7FFF;
        } while (value == last);
        last = value;
        return value;
    }

    /** A subshell seeds itself anew. */
    @Override
    public @Nullable Facet forSubshell() {
        return null;
    }
}
