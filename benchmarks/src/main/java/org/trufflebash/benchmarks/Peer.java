package org.trufflebash.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Another shell, timed as a process. */
enum Peer {
    BASH("bash"),
    DASH("dash"),
    KSH("ksh"),
    ZSH("zsh --emulate ksh -o bash_rematch");

    static final Map<String, String> ENVIRONMENT = Map.of("PATH", "/usr/bin:/bin", "LANG", "C.UTF-8");

    private final String command;

    Peer(String command) {
        this.command = command;
    }

    /** What a script printed, and the time that it took. */
    record Result(String output, double seconds) {}

    /** Returns null if the shell is not installed or cannot run the script. */
    @Nullable
    Result run(String script, Path folder) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of(command.split(" ", -1)));
        words.add(Files.writeString(folder.resolve("peer.sh"), this == KSH ? respell(script) : script)
                .toString());
        ProcessBuilder builder =
                new ProcessBuilder(words).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().clear();
        builder.environment().putAll(ENVIRONMENT);
        long start = System.nanoTime();
        Process process;
        try {
            process = builder.start();
        } catch (IOException notInstalled) {
            return null;
        }
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return process.waitFor() == 0 ? new Result(output, (System.nanoTime() - start) / 1e9) : null;
    }

    /** Ksh has these features under other names. */
    private static String respell(String script) {
        return script.replaceAll("(?m)^(\\w+)\\(\\) \\{", "function $1 {")
                .replaceAll("\\b(local|declare)\\b", "typeset")
                .replace("BASH_REMATCH", ".sh.match");
    }
}
