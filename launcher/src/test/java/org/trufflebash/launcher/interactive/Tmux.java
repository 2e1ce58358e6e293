package org.trufflebash.launcher.interactive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** A pseudo-terminal and its screen: a tmux server of its own, which runs one command in a folder that is its home. */
final class Tmux implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final Duration POLL = Duration.ofMillis(25);

    private final Path home;
    private final Optional<ProcessHandle> shell;

    Tmux(Path home, List<String> command) throws IOException, InterruptedException {
        this.home = home;
        List<String> arguments = new ArrayList<>(List.of("new-session", "-d", "-x", "60", "-y", "30"));
        arguments.addAll(command);
        arguments.addAll(List.of(";", "set", "remain-on-exit", "on"));
        run(arguments.toArray(String[]::new));
        shell = ProcessHandle.of(
                Long.parseLong(run("display", "-p", "#{pane_pid}").strip()));
    }

    static boolean isInstalled() throws InterruptedException {
        try {
            return new ProcessBuilder("tmux", "-V").start().waitFor() == 0;
        } catch (IOException missing) {
            return false;
        }
    }

    /** Types text as it is. */
    void type(String text) throws IOException, InterruptedException {
        run("send-keys", "-l", "--", text);
    }

    /** Sends the bytes of a text all at once. */
    void send(String keys) throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(List.of("send-keys", "-H"));
        for (byte each : keys.getBytes(UTF_8)) {
            arguments.add(HexFormat.of().toHexDigits(each));
        }
        run(arguments.toArray(String[]::new));
    }

    /** Presses keys by their names in tmux, such as {@code C-a} and {@code Enter}. */
    void press(String... keys) throws IOException, InterruptedException {
        for (String key : keys) {
            run("send-keys", key);
        }
    }

    /** Waits until the screen, less its trailing blanks, ends with the text. */
    void expect(String end) throws IOException, InterruptedException {
        await(screen -> screen.stripTrailing().endsWith(end), end, "capture-pane", "-p");
    }

    /** Waits until the text is anywhere on the screen, with escape sequences for its colours. */
    void expectStyled(String text) throws IOException, InterruptedException {
        await(screen -> screen.contains(text), text, "capture-pane", "-pe");
    }

    void expectDirectory(Path directory) throws IOException, InterruptedException {
        expectFormat("#{pane_current_path}", directory.toString());
    }

    void expectColumn(int column) throws IOException, InterruptedException {
        expectFormat("#{cursor_x}", Integer.toString(column));
    }

    private void expectFormat(String format, String value) throws IOException, InterruptedException {
        await(shown -> shown.strip().equals(value), value, "display", "-p", format);
    }

    void expectExit() throws IOException, InterruptedException {
        await(state -> state.startsWith("1"), "the end of the shell", "display", "-p", "#{pane_dead}");
    }

    private void await(Predicate<String> wanted, String text, String... query)
            throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        for (String screen = run(query); !wanted.test(screen); screen = run(query)) {
            if (Instant.now().isAfter(deadline)) {
                fail("expected\n" + text + "\non the screen\n" + screen.stripTrailing());
            }
            Thread.sleep(POLL);
        }
    }

    String run(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("tmux", "-u", "-f", "/dev/null", "-S", home + "/.tmux"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(home.toFile()).redirectErrorStream(true);
        builder.environment().keySet().retainAll(List.of("PATH"));
        builder.environment().put("HOME", home.toString());
        builder.environment().put("LANG", "C.UTF-8");
        builder.environment().put("TBASH_RESIDENT", "0");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, process.waitFor(), output);
        return output;
    }

    @Override
    public void close() throws IOException, InterruptedException {
        run("kill-server");
        // A shell that is hung up on still writes its history into the folder.
        shell.ifPresent(process -> process.onExit()
                .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join());
    }
}
