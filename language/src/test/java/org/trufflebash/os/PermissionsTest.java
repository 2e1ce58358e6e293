package org.trufflebash.os;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.io.FileSystem;
import org.graalvm.polyglot.io.IOAccess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each permission of a context opens just that to its scripts. */
class PermissionsTest {
    private static final IOAccess FILES =
            IOAccess.newBuilder().allowHostFileAccess(true).build();

    @TempDir
    private Path folder;

    private Context.Builder withFiles() {
        return Scripts.sandbox().allowIO(FILES).currentWorkingDirectory(folder);
    }

    @Test
    void shellCodeNeedsNoPermission() {
        String script = """
                up() { while read -r w; do echo "${w^^}"; done; }
                echo "$(echo a | up)" $(up <<<b) $(up < <(echo c))
                (exit 3) >/dev/null & wait $!; echo $?
                while :; do :; done & kill $!; wait $!; echo $?
                """;
        assertEquals("A B C\n3\n143\n", Scripts.run(Scripts.sandbox(), script));
    }

    @Test
    void sandboxKeepsOutFilesAndCommands() throws IOException {
        Files.writeString(folder.resolve("old"), "secret\n");
        String script = "read -r <$D/old; echo >$D/new; [ -e $D/old ] || echo unseen; ls; /bin/ls";
        String output = Scripts.run(Scripts.sandbox().environment("D", folder.toString()), script);
        assertEquals("""
                bash: line 1: D/old: Permission denied
                bash: line 1: D/new: Permission denied
                unseen
                bash: line 1: ls: command not found
                bash: line 1: /bin/ls: Permission denied
                """, output.replace(folder.toString(), "D"));
        assertFalse(Files.exists(folder.resolve("new")));
    }

    @Test
    void sandboxSendsNoSignal() throws IOException {
        Process bystander = new ProcessBuilder("cat").start();
        try {
            String script = "kill " + bystander.pid();
            assertEquals(
                    "bash: line 1: kill: (" + bystander.pid() + ") - Operation not permitted\n",
                    Scripts.run(Scripts.sandbox(), script));
        } finally {
            bystander.destroy();
        }
    }

    @Test
    void filesDoNotOpenCommands() {
        assertEquals(
                "kept f\nstatus 126\n",
                Scripts.run(withFiles(), "echo kept >f; echo $(<f) *; ls 2>/dev/null; echo status $?"));
    }

    @Test
    void commandsDoNotOpenFiles() {
        assertEquals(
                "LOUD\nunseen\n",
                Scripts.run(
                        Scripts.sandbox().allowCreateProcess(true),
                        "echo loud | tr a-z A-Z; [ -d /usr ] || echo unseen"));
    }

    @Test
    void commandsWorkWithoutNativeAccess() {
        String script = """
                mkdir d; cd d; seq 3 >f; sort -r <f | head -n 1
                yes | head -n 1; ls absent 2>/dev/null; echo $?
                echo 'echo plain $1' >s; chmod +x s; ./s script
                sleep 60 & kill $!; wait $!; echo $?
                """;
        assertEquals("3\ny\n2\nplain script\n143\n", Scripts.run(withFiles().allowCreateProcess(true), script));
    }

    @Test
    void customFileSystemIsObeyed() {
        FileSystem readOnly = FileSystem.newReadOnlyFileSystem(FileSystem.newDefaultFileSystem());
        Context.Builder builder = Scripts.sandbox()
                .allowIO(IOAccess.newBuilder().fileSystem(readOnly).build())
                .currentWorkingDirectory(folder);
        assertEquals("seen\nbash: line 1: f: Permission denied\n", Scripts.run(builder, "[ -d . ] && echo seen; : >f"));
    }

    @Test
    void customProcessHandlerIsObeyed() {
        List<String> asked = new ArrayList<>();
        Context.Builder builder = Scripts.sandbox().allowCreateProcess(true).processHandler(command -> {
            asked.addAll(command.getCommand());
            return new ProcessBuilder("echo", "from the handler").start();
        });
        assertEquals("from the handler\n", Scripts.run(builder, "deploy 'two words'"));
        assertEquals(List.of("deploy", "two words"), asked);
    }
}
