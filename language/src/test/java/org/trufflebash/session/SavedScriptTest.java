package org.trufflebash.session;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trufflebash.harness.EmbeddedShell;
import org.trufflebash.harness.Invocation;

/** Scripts as editors save them run like the clean file, and nothing else is altered. */
class SavedScriptTest {
    private static final EmbeddedShell SHELL = EmbeddedShell.fromProperties();
    private static final Map<String, String> ENVIRONMENT = Map.of("PATH", "/usr/bin:/bin", "LANG", "C.UTF-8");
    private static final String SCRIPT = """
            word=café
            if true; then
                read -r line <<end
            $word ${#word}
            end
            fi
            echo "$line" \\
                $LINENO
            """;

    @TempDir
    private Path folder;

    private void save(String bytes) throws IOException {
        Files.writeString(folder.resolve("script"), bytes, ISO_8859_1);
    }

    private String run(String... arguments) throws InterruptedException {
        return SHELL.run(new Invocation(List.of(arguments), ENVIRONMENT, folder, null, true, Duration.ofMinutes(1)))
                .stdout();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true,false", "UTF-8,false,true", "UTF-8,true,true", "UTF-16LE,true,true", "UTF-16BE,true,false"})
    void marksAndLineEndsChangeNothing(Charset charset, boolean mark, boolean windows) throws Exception {
        Files.writeString(folder.resolve("script"), SCRIPT, UTF_8);
        String clean = run("script");
        assertEquals("caf\303\251 4 7\n", clean);
        String text = (mark ? "\uFEFF" : "") + (windows ? SCRIPT.replace("\n", "\r\n") : SCRIPT);
        Files.writeString(folder.resolve("script"), text, charset);
        assertEquals(clean, run("script"));
        assertEquals(clean.repeat(2), run("-c", ". ./script; chmod +x script; ./script"));
    }

    @Test
    void posixModeKeepsCarriageReturns() throws Exception {
        save("echo a\r\n");
        assertEquals("a\r\n", run("--posix", "script"));
        assertEquals("a\na\r\n", run("-c", ". ./script; set -o posix; . ./script"));
    }

    @Test
    void loneCarriageReturnsDoNotMakeTheScriptOneComment() throws Exception {
        save("#!/bin/bash\recho a\r");
        assertEquals("a\n", run("script"));
    }

    @Test
    void otherBytesPassThrough() throws Exception {
        save("word=caf\351; echo $word ${#word} '\377\240'\n");
        assertEquals("caf\351 4 \377\240\n", run("script"));
    }

    @Test
    void dataIsNeverAltered() throws Exception {
        String data = "\357\273\277a\r\n";
        save(data);
        assertEquals(
                data.repeat(3),
                run("-c", "read -r a <script; mapfile -t b <script; printf '%s\\n' \"$a\" \"$b\" \"$(<script)\""));
    }

    @Test
    void strayCharactersAreNamed() throws Exception {
        save("\ntrue\r\necho\302\240a\nfor i in a; do\r\n");
        assertEquals("""
                script: line 2: $'true\\r': command not found (the line has a carriage return)
                script: line 3: echo\302\240a: command not found (the line has a no-break space)
                script: line 4: syntax error near unexpected token `do\r' (the line has a carriage return)
                script: line 4: `for i in a; do\r'
                """, run("script"));
    }

    @Test
    void aStrayCharacterIsNamedInTheErrorOfABuiltin() throws Exception {
        save("\nshift 1\r\nshift '1\r'\n");
        assertEquals("""
                script: line 2: shift: 1\r: numeric argument required (the line has a carriage return)
                script: line 3: shift: 1\r: numeric argument required
                """, run("script"));
    }

    @Test
    void aStrayCharacterIsNamedWhenTheErrorComesLater() throws Exception {
        save("f() {\n\302\240for i in a\n  :\n  done\n}\n");
        assertEquals(
                "script: line 4: syntax error near unexpected token `done' (line 2 has a no-break space)\nscript: line 4: `  done'\n",
                run("script"));
        save("if :; then\n:\nfi\r\n");
        assertEquals(
                "script: line 4: syntax error: unexpected end of file (line 3 has a carriage return)\n", run("script"));
        save(": <<E\nE\r\n");
        assertEquals(
                "script: line 2: warning: here-document at line 1 delimited by end-of-file (wanted `E')"
                        + " (line 2 has a carriage return)\n",
                run("script"));
        save("{ echo '\302\240' voil\303\240 # \r\n");
        assertEquals("script: line 2: syntax error: unexpected end of file\n", run("--posix", "script"));
    }

    @Test
    void aBinaryFileIsRefusedButAPayloadIsNot() throws Exception {
        save("echo a\0\1\2\n");
        assertEquals("script: script: cannot execute binary file\n", run("script"));
        save("tail -n 1 \"$0\"\r\nexit\r\n\0\377('\r\n");
        assertEquals("\0\377('\r\n", run("script"));
    }
}
