package org.trufflebash.nodes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.concurrent.TimeUnit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeatTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "a small kernel, 10, 5, 10, 2",
        "a large kernel, 10, 5, 200, 31",
        "a kernel in a patient JVM, 10, 1000, 10, 102",
        "a function that is called now and then, 100, 5, 10, 256"
    })
    void compilesAfterSoManyWindows(String name, long windowMillis, long patienceMillis, int commands, int expected) {
        Heat heat = new Heat(0);
        long patience = TimeUnit.MILLISECONDS.toNanos(patienceMillis);
        int windows = 1;
        while (!heat.endWindow(TimeUnit.MILLISECONDS.toNanos(windows * windowMillis), patience, commands)) {
            windows++;
        }
        assertEquals(expected, windows);
    }
}
