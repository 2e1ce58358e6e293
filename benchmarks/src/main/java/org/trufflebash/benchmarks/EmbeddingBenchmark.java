package org.trufflebash.benchmarks;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** What it costs a Java program to get {@code hi} from bash: by a new context, by a call, and by a process. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 10, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init")
public class EmbeddingBenchmark {
    private static final Source ECHO = Source.create("bash", "echo hi");

    private Engine engine;
    private Context lasting;
    private Value say;

    @Setup
    public void start() {
        engine = Engine.create("bash");
        lasting = Context.newBuilder("bash").engine(engine).build();
        lasting.eval("bash", "say() { echo \"$1\"; }");
        say = lasting.getBindings("bash").getMember("say");
    }

    @TearDown
    public void stop() {
        lasting.close();
        engine.close();
    }

    @Benchmark
    public String newContext() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Context context =
                Context.newBuilder("bash").engine(engine).out(out).build()) {
            context.eval(ECHO);
        }
        return checked(out.toString(StandardCharsets.UTF_8));
    }

    @Benchmark
    public String functionCall() {
        return checked(say.execute("hi").asString());
    }

    @Benchmark
    public String process() throws IOException, InterruptedException {
        Process bash = new ProcessBuilder("bash", "-c", "echo hi").start();
        String output = new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        bash.waitFor();
        return checked(output);
    }

    private static String checked(String output) {
        if (!output.strip().equals("hi")) {
            throw new IllegalStateException("printed " + output);
        }
        return output;
    }
}
