package org.trufflebash.launcher.interactive;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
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
 * in place of being run. A sequence that sends bash into an endless loop has no result to compare, and is counted
 * apart. {@code -Dkeys=2000} sets the number of sequences, and {@code -Dkeys.first} the first seed.
 */
class RandomKeysIT {
    private static final int COUNT = Integer.getInteger("keys", 25);
    private static final int FIRST = Integer.getInteger("keys.first", 0);
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    /** No sequence takes bash a tenth of this. */
    private static final Duration ENDLESS_CPU_TIME = Duration.ofMillis(400);

    private static final String SETTINGS = """
            PS1='$ ' PS2='> ' IGNOREEOF=1000 TBASH_HIGHLIGHT=0 TBASH_SUGGEST=0 HISTFILE= PATH=/nonexistent
            TBASH_VERSION=$BASH_VERSION VISUAL=: HOSTFILE=~/hosts; echo 1 alpha beta >~/hosts
            echo $$ >~/pid; cd ~/../files; HOME=$PWD
            bind 'set keyseq-timeout 5'
            history -s 'echo one two three'; history -s 'data "a b" (c) e.f_g'; history -s 'echo 日本語 sub/inner é'
            history -s 'echo one two three'; history -s 'a  bb ccc dddd eeeee one ffffff ggggggg hhhhhhhh iiiiiiiii jjjjjjj two k'
            shopt -s extdebug; trap '[[ $BASH_COMMAND == @(*fc?-e?*|:?*bash-fc*) ]] || ! echo "<$BASH_COMMAND>"' DEBUG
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
        List<Integer> endless = new ArrayList<>();
        try (Prompt bash = new Prompt("/bin/bash", folder.resolve("bash"), mode);
                Prompt ours = new Prompt(TerminalIT.SHELL, folder.resolve("ours"), mode)) {
            for (int seed = FIRST; seed < FIRST + COUNT; seed++) {
                List<String> keys = RandomKeys.of(mode, seed);
                ours.startOver();
                ours.terminal.send(String.join("", keys));
                bash.startOver();
                bash.sendInBursts(keys);
                if (bash.isLooping()) {
                    endless.add(seed);
                } else if (!agree(bash, ours)) {
                    differences.add("seed " + seed + "\n" + bash.screen() + "but ours is\n" + ours.screen());
                }
            }
        }
        int compared = COUNT - endless.size();
        String report = differences.size() + " of " + compared + " differ in " + mode + "; bash loops for ever on "
                + endless.size() + " more: " + endless + "\n" + String.join("\n", differences);
        System.out.println(report);
        assertTrue(differences.size() <= Math.ceilDiv(compared, 100), report);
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

        void startOver() throws IOException, InterruptedException {
            String old = pid();
            ProcessHandle.of(Long.parseLong(old)).ifPresent(ProcessHandle::destroyForcibly);
            Instant deadline = Instant.now().plus(Duration.ofMinutes(1));
            while (pid().isEmpty() || pid().equals(old)) {
                assertTrue(Instant.now().isBefore(deadline), "no new shell has started");
                Thread.sleep(2);
            }
            terminal.expect("$");
        }

        /**
         * Readline takes whatever has come together with a character of text for more text, and so loses a Ctrl-@, keys of
         * a macro or the end of a run of kills. It has no such fault with keys that a person types. Hence each key that
         * follows text is held back until the shell has read that text and waits again.
         */
        void sendInBursts(List<String> keys) throws IOException, InterruptedException {
            StringBuilder burst = new StringBuilder();
            boolean recording = false;
            for (int i = 0; i < keys.size(); i++) {
                String key = keys.get(i);
                recording |= key.equals("\030(");
                boolean textEnds = i + 1 == keys.size() || (isText(key) && !isText(keys.get(i + 1)));
                for (int codePoint : key.codePoints().toArray()) {
                    burst.appendCodePoint(codePoint);
                    if (recording && isText(key)) {
                        sendAndWait(burst);
                    }
                }
                if (textEnds) {
                    sendAndWait(burst);
                }
            }
        }

        private static boolean isText(String key) {
            return !Character.isISOControl(key.charAt(0));
        }

        /** Empties the burst. A shell that hangs or ends shows that on its screen, so it is only waited for a while. */
        private void sendAndWait(StringBuilder burst) throws IOException, InterruptedException {
            if (burst.isEmpty()) {
                return;
            }
            Path process = Path.of("/proc", pid());
            try {
                long wanted = bytesRead(process) + burst.toString().getBytes(StandardCharsets.UTF_8).length;
                terminal.send(burst.toString());
                Instant deadline = Instant.now().plus(PATIENCE);
                while (Instant.now().isBefore(deadline)
                        && !isLooping()
                        && (bytesRead(process) < wanted
                                || !Files.readString(process.resolve("stat")).contains(") S "))) {
                    Thread.sleep(1);
                }
            } catch (NoSuchFileException ended) {
                // Its successor has another number.
            }
            burst.setLength(0);
        }

        boolean isLooping() throws IOException {
            return ProcessHandle.of(Long.parseLong(pid()))
                    .flatMap(process -> process.info().totalCpuDuration())
                    .filter(used -> used.compareTo(ENDLESS_CPU_TIME) > 0)
                    .isPresent();
        }

        private static long bytesRead(Path process) throws IOException {
            return Long.parseLong(
                    Files.readAllLines(process.resolve("io")).getFirst().replace("rchar: ", ""));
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
