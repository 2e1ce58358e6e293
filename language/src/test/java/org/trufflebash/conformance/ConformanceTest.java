package org.trufflebash.conformance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.Writer;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.trufflebash.conformance.Judge.Result;
import org.trufflebash.conformance.Judge.Verdict;
import org.trufflebash.harness.EmbeddedShell;

/**
 * Runs a folder of cases recorded from GNU Bash in this JVM, when {@code -Dconformance=FOLDER} names one.
 *
 * <p>Further properties, each after {@code conformance.}: {@code only} (a regular expression for ids),
 * {@code exactStderr}, {@code timeout} (seconds), and {@code nested} (the shell that cases start). Exactly the cases in
 * {@code conformance/known-failures.txt} fail, and those in {@code races.txt} may.
 * Failures are described in {@code target/conformance-failures.txt}.
 */
@EnabledIfSystemProperty(named = "conformance", matches = ".+")
class ConformanceTest {
    private static final Path FAILURES = Path.of("target/conformance-failures.txt");
    private static final Path KNOWN_FAILURES = Path.of("src/test/resources/conformance/known-failures.txt");
    private static final Path RACES = KNOWN_FAILURES.resolveSibling("races.txt");
    private static final String DISTRIBUTION = "../launcher/target/tbash/bin/tbash";

    @Test
    void casesGiveTheRecordedResults() throws IOException, InterruptedException, ExecutionException {
        Path folder = Path.of(System.getProperty("conformance")).toRealPath();
        surviveSignals();
        Judge judge = new Judge(
                EmbeddedShell.fromProperties(),
                Path.of(System.getProperty("conformance.nested", DISTRIBUTION))
                        .toAbsolutePath()
                        .normalize(),
                folder.resolve("bin"),
                Duration.ofSeconds(Long.getLong("conformance.timeout", 30)),
                Boolean.getBoolean("conformance.exactStderr"));
        List<Case> cases = load(folder);
        List<Verdict> verdicts = judgeAll(judge, cases);

        int passed = Collections.frequency(verdicts, Verdict.PASSED);
        int failed = Collections.frequency(verdicts, Verdict.FAILED);
        int skipped = Collections.frequency(verdicts, Verdict.SKIPPED);
        double rate = 100.0 * passed / Math.max(1, passed + failed);
        System.out.printf("%d passed, %d failed, %d skipped (%.1f%%)%n", passed, failed, skipped, rate);
        assertEquals(List.of(), surprises(cases, verdicts), "see " + FAILURES.toAbsolutePath());
    }

    private static List<String> surprises(List<Case> cases, List<Verdict> verdicts) throws IOException {
        List<String> known = Files.readAllLines(KNOWN_FAILURES);
        List<String> races = Files.readAllLines(RACES);
        List<String> surprises = new ArrayList<>();
        for (int i = 0; i < cases.size(); i++) {
            String id = cases.get(i).id();
            if (!races.contains(id) && verdicts.get(i) == (known.contains(id) ? Verdict.PASSED : Verdict.FAILED)) {
                surprises.add((known.contains(id) ? "unexpected pass: " : "new failure: ") + id);
            }
        }
        return surprises;
    }

    /** Without a front {@code $$} is this JVM, and some cases have a program signal it. Those fail; the run goes on. */
    private static void surviveSignals() {
        // By reflection, since javac warns of these classes and cannot be told not to.
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            Object idle = MethodHandleProxies.asInterfaceInstance(
                    handler, MethodHandles.empty(MethodType.methodType(void.class, signal)));
            for (String name : List.of("HUP", "INT", "TERM", "USR1", "ALRM")) {
                signal.getMethod("handle", signal, handler)
                        .invoke(null, signal.getConstructor(String.class).newInstance(name), idle);
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static List<Verdict> judgeAll(Judge judge, List<Case> cases)
            throws IOException, InterruptedException, ExecutionException {
        List<Verdict> verdicts = new ArrayList<>();
        try (ExecutorService pool = Executors.newFixedThreadPool(2);
                Writer failures = Files.newBufferedWriter(FAILURES, ISO_8859_1)) {
            List<Future<Result>> results = cases.stream()
                    .map(test -> pool.submit(() -> judge.judge(test)))
                    .toList();
            for (int i = 0; i < cases.size(); i++) {
                Result result = results.get(i).get();
                verdicts.add(result.verdict());
                if (result.verdict() == Verdict.FAILED) {
                    System.out.println("FAIL " + cases.get(i).id());
                    failures.append(result.report()).flush();
                }
            }
        }
        return verdicts;
    }

    static List<Case> load(Path folder) throws IOException {
        Pattern only = Pattern.compile(System.getProperty("conformance.only", ""));
        Gson gson = new Gson();
        List<Case> cases = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path suite : files.filter(file -> file.toString().endsWith(".jsonl"))
                    .sorted()
                    .toList()) {
                Files.readAllLines(suite).stream()
                        .map(line -> gson.fromJson(line, Case.class))
                        .filter(test -> only.matcher(test.id()).find())
                        .forEach(cases::add);
            }
        }
        return cases;
    }
}
