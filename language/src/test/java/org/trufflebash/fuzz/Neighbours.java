package org.trufflebash.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.graalvm.polyglot.Engine;
import org.trufflebash.api.Bash;
import org.trufflebash.api.LimitException;
import org.trufflebash.api.Result;
import org.trufflebash.differential.ScriptGenerator;

/**
 * Runs generated, fuzzed and greedy scripts in limited contexts, beside a busy context and a busy host. It is a program
 * of its own, for a JVM with a small heap. It prints a line for each fault, and then its figures.
 */
public final class Neighbours {
    private static final Path SEEDS = Path.of("src/test/resources/fuzz");
    private static final Duration PATIENCE = Duration.ofMillis(150);
    private static final Duration TIME_TO_FILL = Duration.ofSeconds(1);
    private static final int GREEDY_SHARE = 25;
    private static final String PRELUDE = "shopt -s extglob; show() { printf '<%s>' \"$@\"; }\n";
    private static final Map<String, String> USES = Map.of(
            "shell", "eval \"$*\"",
            "arithmetic", "echo $(($1)); let \"$@\"",
            "pattern", "[[ $2 == $1 ]]; [[ $2 =~ $1 ]]; echo \"${2//$1/&}\"",
            "printf", "printf \"$@\"; printf -v x \"$@\"",
            "history", "history -s \"$2\"; history -p \"$1\"");

    private final Engine engine = Engine.newBuilder("bash")
            .option("engine.WarnInterpreterOnly", "false")
            .build();
    private final Random random = new Random(17);
    private final Map<String, Integer> endings = new TreeMap<>();
    private volatile boolean over;
    private long slowestStop;

    private Neighbours() {}

    /** Takes the number of scripts of each kind. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, thrown) -> System.out.println("fault on " + thread + ": " + thrown));
        new Neighbours().run(Integer.parseInt(arguments[0]));
    }

    private void run(int count) throws IOException, InterruptedException {
        Thread neighbour = Thread.ofPlatform().daemon().start(this::keepBusy);
        List<String> greedy = Files.readAllLines(SEEDS.resolve("greedy.txt"));
        List<String> targets = USES.keySet().stream().sorted().toList();
        for (int i = 0; i < count; i++) {
            attempt(PATIENCE, PRELUDE + ScriptGenerator.script(i));
            String target = targets.get(i % targets.size());
            attempt(PATIENCE, PRELUDE + USES.get(target), (Object[])
                    fuzzed(target, i / targets.size()).split("\t", -1));
        }
        for (int i = 0; i < Math.max(greedy.size(), count / GREEDY_SHARE); i++) {
            // Each gets the time to fill the heap once, and is otherwise stopped on the way.
            attempt(
                    i < greedy.size() ? TIME_TO_FILL : PATIENCE,
                    "shopt -s extglob; printf -v s %100000s; s=${s// /x}\n" + greedy.get(i % greedy.size()));
        }
        over = true;
        neighbour.join();
        System.out.println(
                "endings " + endings + ", slowest stop " + TimeUnit.NANOSECONDS.toMillis(slowestStop) + " ms");
    }

    /** Returns a seed, or after the last one a crossing of two. */
    private String fuzzed(String target, int index) throws IOException {
        List<String> seeds = Files.readAllLines(SEEDS.resolve(target + ".txt"));
        String head = seeds.get(random.nextInt(seeds.size()));
        String tail = seeds.get(random.nextInt(seeds.size()));
        String input = index < seeds.size()
                ? seeds.get(index)
                : head.substring(0, random.nextInt(head.length())) + tail.substring(random.nextInt(tail.length()));
        return input.replace('↵', '\n').replace("\0", "");
    }

    private void attempt(Duration patience, String script, Object... arguments) {
        String ending = "status";
        long start = System.nanoTime();
        try (Bash bash = builder()
                .maxMemory(16 << 20)
                .maxOutput(1 << 20)
                .maxThreads(32)
                .timeout(patience)
                .build()) {
            start = System.nanoTime();
            if (bash.run(script, arguments).errors().contains("internal error")) {
                System.out.println("internal error in " + script + List.of(arguments));
            }
        } catch (LimitException e) {
            ending = e.limit().toString();
        } catch (RuntimeException | Error e) {
            System.out.println("fault " + e + " in " + script + List.of(arguments));
        }
        long stop = System.nanoTime() - start - patience.toNanos();
        if (stop > TimeUnit.SECONDS.toNanos(1)) {
            System.err.println("slow " + TimeUnit.NANOSECONDS.toMillis(stop) + " ms: " + script + List.of(arguments));
        }
        slowestStop = Math.max(slowestStop, stop);
        endings.merge(ending, 1, Integer::sum);
    }

    private void keepBusy() {
        try (Bash bash = builder().build()) {
            while (!over) {
                byte[] own = new byte[4 << 20];
                Result result = bash.run(
                        "a=(); for i in {1..2000}; do a+=(\"w$i\"); done; echo \"${a[*]}\" | { read -r; echo ${#REPLY}; }");
                if (!result.output().equals("10892\n") || own[own.length - 1] != 0) {
                    System.out.println("the neighbour got " + result);
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
            }
        }
    }

    private Bash.Builder builder() {
        return Bash.builder().configure(context -> context.engine(engine));
    }
}
