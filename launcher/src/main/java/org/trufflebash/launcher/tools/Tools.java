package org.trufflebash.launcher.tools;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Source;

/** The tools that a command line asks for, and the engine options that are left for Truffle. */
public final class Tools {
    private static final int SIGNALLED = 128;

    private final List<Tool> tools = new ArrayList<>();
    private final AtomicBoolean hasShell = new AtomicBoolean();

    /** Takes the options that are ours, and gives the builder the rest. */
    public Tools(Map<String, String> given, Engine.Builder builder) {
        Map<String, String> options = new HashMap<>(given);
        String coverage = options.remove("coverage");
        if (coverage != null) {
            tools.add(new Coverage(Path.of(coverage.equals("true") ? "lcov.info" : coverage)));
        }
        boolean plainSampler = "true".equals(options.get("cpusampler"))
                && !options.containsKey("cpusampler.Output")
                && !options.containsKey("cpusampler.OutputFile");
        if (options.remove("profile") != null || plainSampler) {
            tools.add(new LineProfile(System.err));
        }
        if (options.containsKey("cputracer.TraceStatements")) {
            // A top-level command is a root and a statement, and the tracer would add up the two.
            options.putIfAbsent("cputracer.TraceRoots", "false");
        }
        String dap = options.get("dap");
        if (dap != null && !dap.equals("false")) {
            tools.add(new DapRelay(dap));
        }
        builder.options(options);
        for (Tool tool : tools) {
            try {
                tool.configure(builder);
            } catch (IOException e) {
                throw new IllegalArgumentException(e.getMessage(), e);
            }
        }
    }

    public void attach(Engine engine) {
        tools.forEach(tool -> tool.attach(engine));
    }

    /** Runs a shell. The first is the one that the user started. */
    public void run(Context.Builder builder, Source main) {
        boolean first = hasShell.compareAndSet(false, true);
        try (Context context =
                builder.option("bash.Attended", Boolean.toString(first)).build()) {
            int status = context.eval(main).asInt();
            if (first) {
                tools.forEach(tool -> tool.exited(status < 0 ? SIGNALLED - status : status));
            }
        }
    }

    /** Is called when the engine has closed. */
    public void finish() {
        tools.forEach(Tool::finish);
    }

    /** Has each tool report. The engine closes standard error, so this comes before. */
    public void report() {
        for (Tool tool : tools) {
            try {
                tool.report();
            } catch (IOException e) {
                System.err.println("tbash: " + e.getMessage());
            }
        }
    }
}
