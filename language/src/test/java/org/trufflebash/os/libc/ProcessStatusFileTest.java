package org.trufflebash.os.libc;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class ProcessStatusFileTest {
    @Test
    void theUmaskComesFromItsLine() {
        assertEquals(0b000_010_111, ProcessStatusFile.umaskIn("Name:\tjava\nUmask:\t0027\nState:\tS (sleeping)\n"));
    }

    /** Linux before 4.7 and gVisor have no such line. */
    @Test
    void withoutThatLineTheSystemIsAsked() throws IOException {
        String inherited =
                new ProcessBuilder("sh", "-c", "umask").start().inputReader().readLine();
        assertEquals(Integer.parseInt(inherited, 8), ProcessStatusFile.umaskIn("Name:\tjava\nState:\tS (sleeping)\n"));
    }
}
