package org.trufflebash.launcher.interactive;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Sends the same random keys to bash and to the built shell, and compares the screen and the cursor. Commands are shown
 * in place of being run. {@code -Dkeys=2000} sets the number of sequences, and {@code -Dkeys.first} the first seed.
 */
class RandomKeysIT {
    private static final int COUNT = Integer.getInteger("keys", 25);
    private static final int FIRST = Integer.getInteger("keys.first", 0);
    private static final Duration PATIENCE = Duration.ofSeconds(3);
    private static final String SETTINGS = """
            PS1='$ ' PS2='> ' IGNOREEOF=1000 TBASH_HIGHLIGHT=0 TBASH_SUGGEST=0 HISTFILE= PATH=/nonexistent
            echo $$ >~/pid; cd ~/../files; HOME=$PWD
            bind 'set keyseq-timeout 5'
            history -s 'echo one two three'; history -s 'data "a b" (c) e.f_g'; history -s 'echo 日本語 sub/inner é'
            history -s 'echo one two three'; history -s 'a  bb ccc dddd eeeee one ffffff ggggggg hhhhhhhh iiiiiiiii jjjjjjj two k'
            shopt -s extdebug; trap '! echo "<$BASH_COMMAND>"' DEBUG
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"emacs", "vi"})
    void looksAsInBash(String mode) throws Exception {
        assumeTrue(Tmux.isInstalled(), "this test needs tmux");
        for (String file : List.of("data-1.txt", "data-2.txt", "my file", "my dir/a", "sub/inner", "日本語.md")) {
            Path path = folder.resolve("files").resolve(file);
            Files.createDirectories(path.getParent());
            Files.createFile(path);
        }
        List<String> differences = new ArrayList<>();
        try (Prompt bash = new Prompt("/bin/bash", folder.resolve("bash"), mode);
                Prompt ours = new Prompt(TerminalIT.SHELL, folder.resolve("ours"), mode)) {
            for (int seed = FIRST; seed < FIRST + COUNT; seed++) {
                String keys = RandomKeys.of(mode, seed);
                ours.startOver(keys);
                bash.startOver(keys);
                if (!agree(bash, ours)) {
                    differences.add("seed " + seed + "\n" + bash.screen() + "but ours is\n" + ours.screen());
                }
            }
        }
        String report =
                differences.size() + " of " + COUNT + " differ in " + mode + "\n" + String.join("\n", differences);
        System.out.println(report.lines().findFirst().orElseThrow());
        assertTrue(differences.size() <= Math.ceilDiv(COUNT, 100), report);
    }

    /** Waits until both have shown the same twice in a row. */
    private static boolean agree(Prompt bash, Prompt ours) throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        String before = "";
        while (Instant.now().isBefore(deadline)) {
            Thread.sleep(20);
            String expected = bash.screen();
            boolean same = expected.equals(ours.screen());
            if (same && expected.equals(before)) {
                return true;
            }
            before = same ? expected : "";
        }
        return false;
    }

    /** A terminal in which a new shell starts whenever one ends, without the keys that it left. */
    private static final class Prompt implements AutoCloseable {
        private final Path home;
        private final Tmux terminal;

        Prompt(String shell, Path home, String mode) throws IOException, InterruptedException {
            this.home = Files.createDirectory(home);
            Files.writeString(home.resolve("rc"), "set -o " + mode + "\n" + SETTINGS);
            String loop =
                    "while :; do stty -icanon min 0; dd iflag=nonblock </dev/tty &>/dev/null; stty sane -ixon; printf '\\033[H\\033[2J'; (exec -a bash \"$0\" --rcfile rc); done";
            terminal = new Tmux(home, List.of(shell, "-mc", loop, shell));
            terminal.expect("$");
        }

        void startOver(String keys) throws IOException, InterruptedException {
            String old = pid();
            ProcessHandle.of(Long.parseLong(old)).ifPresent(ProcessHandle::destroyForcibly);
            Instant deadline = Instant.now().plus(Duration.ofMinutes(1));
            while (pid().isEmpty() || pid().equals(old)) {
                assertTrue(Instant.now().isBefore(deadline), "no new shell has started");
                Thread.sleep(2);
            }
            terminal.expect("$");
            terminal.send(keys);
        }

        private String pid() throws IOException {
            return Files.readString(home.resolve("pid")).strip();
        }

        String screen() throws IOException, InterruptedException {
            return terminal.run("capture-pane", "-p", ";", "display", "-p", "#{cursor_x},#{cursor_y}")
                    .replaceAll("\n{3,}", "\n\n");
        }

        @Override
        public void close() throws IOException, InterruptedException {
            terminal.close();
        }
    }
}
