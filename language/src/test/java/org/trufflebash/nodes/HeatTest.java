package org.trufflebash.nodes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.concurrent.TimeUnit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeatTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "a small kernel, false, 10, 5, 10, 1",
        "a large kernel, false, 10, 5, 200, 11",
        "a kernel in a patient JVM, false, 10, 1000, 10, 101",
        "a helper of a kernel, true, 20, 5, 2, 1",
        "a large helper, true, 20, 5, 40, 11",
        "a loop around one slow command, false, 20, 5, 2, 126",
        "a function that is called now and then, true, 100, 5, 10, 26",
        "a large one, true, 100, 5, 320, 41",
        "the small one in a patient JVM, true, 100, 1500, 10, 85"
    })
    void compilesAfterSoManyWindows(
            String name, boolean function, long windowMillis, long patienceMillis, int commands, int expected) {
        Heat heat = new Heat(0, function);
        long patience = TimeUnit.MILLISECONDS.toNanos(patienceMillis);
        int windows = 1;
        while (!heat.endWindow(TimeUnit.MILLISECONDS.toNanos(windows * windowMillis), patience, commands)) {
            windows++;
        }
        assertEquals(expected, windows);
    }
}
