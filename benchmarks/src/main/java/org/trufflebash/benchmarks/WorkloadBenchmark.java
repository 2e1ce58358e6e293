package org.trufflebash.benchmarks;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.EnvironmentAccess;
import org.graalvm.polyglot.Source;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Runs a workload in a fresh shell on a warm engine. A failed compilation, a performance warning or a cycle of
 * deoptimizations is an error. All workloads share one JVM, as on a resident server, so that Graal warms up only once.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 7, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Fork(0)
@SuppressWarnings("NullAway.Init")
public class WorkloadBenchmark {
    private static final Source MAIN = Source.newBuilder("bash", "", "<main>")
            .mimeType("application/x-bash-main")
            .buildLiteral();

    @Param("arithmetic")
    public String workload;

    /** A scratch folder. */
    @Param("")
    public String folder;

    /** What bash prints. */
    @Param("")
    public String expected;

    private Engine engine;
    private Path script;

    @Setup
    public void start() throws IOException {
        engine = Engine.newBuilder("bash")
                .allowExperimentalOptions(true)
                .option("engine.BackgroundCompilation", "false")
                .option("engine.CompilationFailureAction", "ExitVM")
                .option("compiler.TreatPerformanceWarningsAsErrors", "all")
                .option("compiler.DeoptCycleDetectionThreshold", "5")
                .build();
        script = Files.writeString(Path.of(folder, "workload.sh"), new Workload(workload).text());
    }

    @TearDown
    public void stop() {
        engine.close();
    }

    @Benchmark
    public String run() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Context context = Context.newBuilder("bash")
                .engine(engine)
                .allowAllAccess(true)
                .allowEnvironmentAccess(EnvironmentAccess.NONE)
                .environment(Peer.ENVIRONMENT)
                .currentWorkingDirectory(Path.of(folder))
                .arguments("bash", new String[] {"bash", script.toString()})
                .out(out)
                .build()) {
            context.eval(MAIN);
        }
        String output = out.toString(StandardCharsets.UTF_8).strip();
        if (!output.equals(expected)) {
            throw new IllegalStateException(workload + " printed " + output + " where bash prints " + expected);
        }
        return output;
    }
}
