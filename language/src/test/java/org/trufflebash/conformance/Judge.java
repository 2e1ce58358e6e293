package org.trufflebash.conformance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.stream.Stream;
import org.trufflebash.harness.Outcome;
import org.trufflebash.harness.ProcessShell;
import org.trufflebash.harness.ScratchFolder;
import org.trufflebash.harness.TestShell;

/**
 * Runs a case and compares its result with the recorded one.
 *
 * @param nested the executable that a case reaches as {@code bash}
 * @param helpers the folder of further commands that cases use
 */
record Judge(TestShell shell, Path nested, Path helpers, Duration timeout, boolean exactStderr) {
    private static final Path REFERENCE = Path.of("/bin/bash");

    enum Verdict {
        PASSED,
        FAILED,
        /** The installed GNU Bash fails the case too. */
        SKIPPED
    }

    /** A verdict, and for a failure its description, as text of one byte a char. */
    record Result(Verdict verdict, String report) {}

    Result judge(Case test) throws IOException, InterruptedException {
        boolean ownProcess = needsOwnProcess(Objects.toString(test.script(), ""));
        Outcome outcome = execute(test, ownProcess ? new ProcessShell(nested) : shell, nested);
        if (matches(ownProcess ? asProcess(test.expected()) : test.expected(), outcome)) {
            return new Result(Verdict.PASSED, "");
        }
        if (!matches(asProcess(test.expected()), execute(test, new ProcessShell(REFERENCE), REFERENCE))) {
            return new Result(Verdict.SKIPPED, "");
        }
        return new Result(Verdict.FAILED, report(test, outcome));
    }

    /**
     * In this JVM, a program that writes to {@code /proc/$$/fd/7} would overwrite whichever jar is open there. A
     * context's streams end with its shell, which a process substitution in the last command outlives. And a command
     * gets its limits only just after it has started.
     */
    private static boolean needsOwnProcess(String script) {
        String lastLine = script.strip().substring(script.strip().lastIndexOf('\n') + 1);
        return script.contains("/proc/") || script.contains("ulimit") || lastLine.contains(">(");
    }

    /** Java reports the death of a process by a signal as a shell does. */
    private static Outcome asProcess(Outcome outcome) {
        int status = outcome.status();
        return new Outcome(outcome.stdout(), outcome.stderr(), status < 0 ? 128 - status : status);
    }

    private Outcome execute(Case test, TestShell runner, Path bash) throws IOException, InterruptedException {
        try (ScratchFolder scratch = ScratchFolder.create();
                Stream<Path> commands = Files.list(helpers)) {
            Path bin = Files.createDirectory(scratch.path().resolve("bin"));
            Files.createSymbolicLink(bin.resolve("bash"), bash);
            for (Path command : commands.toList()) {
                Files.createSymbolicLink(bin.resolve(command.getFileName()), command);
            }
            Outcome outcome = runner.run(test.layOut(scratch.path(), timeout));
            String root = scratch.path().toString();
            return new Outcome(
                    outcome.stdout().replace(root, "$ROOT"), outcome.stderr().replace(root, "$ROOT"), outcome.status());
        }
    }

    private boolean matches(Outcome expected, Outcome actual) {
        boolean sameStderr = exactStderr
                ? expected.stderr().equals(actual.stderr())
                : expected.stderr().isEmpty() == actual.stderr().isEmpty();
        return sameStderr && expected.stdout().equals(actual.stdout()) && expected.status() == actual.status();
    }

    static String report(Case test, Outcome actual) {
        String input = Objects.toString(test.script(), Objects.toString(test.stdin(), ""));
        String heading = "=== " + test.id() + " " + test.args() + "\n" + input.stripTrailing() + "\n";
        Outcome expected = test.expected();
        return new String(heading.getBytes(UTF_8), ISO_8859_1)
                + difference("status", expected.status() + "\n", actual.status() + "\n")
                + difference("stdout", expected.stdout(), actual.stdout())
                + difference("stderr", expected.stderr(), actual.stderr());
    }

    private static String difference(String field, String expected, String actual) {
        return expected.equals(actual) ? "" : section(field + " want", expected) + section(field + " got", actual);
    }

    private static String section(String title, String text) {
        String shown = text.substring(0, Math.min(text.length(), 1500));
        return "--- " + title + "\n" + shown + (shown.isEmpty() || shown.endsWith("\n") ? "" : "[no newline]\n");
    }
}
