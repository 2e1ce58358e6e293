package org.trufflebash.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * Prints how many times faster than bash each shell runs each workload. The arguments are a scratch folder, a regular
 * expression that selects workloads, and optionally {@code --no-peers}.
 */
public final class Comparison {
    private Comparison() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Path.of(arguments[0]);
        Pattern selection = Pattern.compile(arguments[1]);
        List<Peer> peers =
                List.of(arguments).contains("--no-peers") ? List.of() : List.of(Peer.DASH, Peer.KSH, Peer.ZSH);
        System.out.printf("%-28s%8s%9s%7s%7s%7s%n", "times faster than bash", "bash s", "tbash", "dash", "ksh", "zsh");
        for (Workload workload : Workload.all()) {
            if (selection.matcher(workload.name()).find()) {
                System.out.println(row(workload, peers, folder));
            }
        }
    }

    private static String row(Workload workload, List<Peer> peers, Path folder)
            throws IOException, InterruptedException {
        Peer.Result bash = Peer.BASH.run(workload.text(), folder);
        if (bash == null) {
            throw new IOException("bash cannot run " + workload.name());
        }
        StringBuilder row = new StringBuilder("%-28s%8.2f".formatted(workload.name(), bash.seconds()));
        row.append("%9.1f".formatted(bash.seconds() / measure(workload, bash.output(), folder)));
        for (Peer peer : peers) {
            Peer.Result result = peer.run(workload.text(), folder);
            if (result != null && result.output().equals(bash.output())) {
                row.append("%7.1f".formatted(bash.seconds() / result.seconds()));
            } else {
                row.append("      -");
            }
        }
        return row.toString();
    }

    private static double measure(Workload workload, String expected, Path folder) throws IOException {
        Path log = folder.resolve("jmh.log");
        try {
            return new Runner(new OptionsBuilder()
                            .include(WorkloadBenchmark.class.getName())
                            .param("workload", workload.name())
                            .param("folder", folder.toString())
                            .param("expected", expected.strip())
                            .shouldFailOnError(true)
                            .output(log.toString())
                            .build())
                    .runSingle()
                    .getPrimaryResult()
                    .getScore();
        } catch (RunnerException e) {
            throw new IOException(workload.name() + " failed:\n" + Files.readString(log), e);
        }
    }
}
