package org.trufflebash.differential;

import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Supplier;

/** Seeded choices. */
final class Dice {
    private final Random random;

    Dice(long seed) {
        // Neighbouring seeds would otherwise start with the same choice.
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    boolean oneIn(int times) {
        return below(times) == 0;
    }

    String of(String... choices) {
        return choices[below(choices.length)];
    }

    /** Joins between {@code least} and {@code most} pieces. */
    String some(int least, int most, String separator, Supplier<String> piece) {
        StringJoiner joined = new StringJoiner(separator);
        for (int count = least + below(most - least + 1); count > 0; count--) {
            joined.add(piece.get());
        }
        return joined.toString();
    }
}
