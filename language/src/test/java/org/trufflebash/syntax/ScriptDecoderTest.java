package org.trufflebash.syntax;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trufflebash.text.Text;

/** Scripts as editors save them. */
class ScriptDecoderTest {
    @Test
    void marksAndWindowsLineEndsAreUndone() {
        for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
            String saved = Text.fromBytes("\uFEFFecho é\r\nexit\r\n".getBytes(charset));
            assertEquals(Text.fromUnicode("echo é\nexit\n"), ScriptDecoder.decode(saved, false));
        }
    }

    @Test
    void carriageReturnsStayUnlessTheFirstLineHasOne() {
        assertEquals("a\nb\351\r\n", ScriptDecoder.decode("a\nb\351\r\n", false));
        assertEquals("a\r\n", ScriptDecoder.decode("a\r\n", true));
    }

    @Test
    void onlyAnEarlyNulMakesAFileBinary() {
        assertTrue(ScriptDecoder.isBinary("a\0b\n"));
        assertTrue(ScriptDecoder.isBinary("#!/bin/bash\n\0"));
        assertFalse(ScriptDecoder.isBinary("exit\n\0\0"));
    }
}
