package org.trufflebash.launcher.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.SourceSection;
import org.graalvm.polyglot.management.ExecutionEvent;
import org.graalvm.polyglot.management.ExecutionListener;
import org.jspecify.annotations.Nullable;
import org.trufflebash.nodes.StatementLocations;
import org.trufflebash.text.Text;

/** Counts how often the lines of script files run, and writes that in LCOV's format. */
final class Coverage implements Tool {
    private final Path report;
    private final Map<ExecutionEvent, LongAdder> counts = new ConcurrentHashMap<>();

    /** The folder that makes {@code bash} mean this shell, since GNU Bash would count nothing. */
    private @Nullable Path folder;

    Coverage(Path report) {
        this.report = report;
    }

    @Override
    public void configure(Engine.Builder builder) throws IOException {
        try {
            Files.writeString(report, "");
        } catch (IOException e) {
            throw new IOException(report + ": cannot write the coverage report", e);
        }
        Path made = Files.createTempDirectory("tbash-coverage");
        folder = made;
        Files.createSymbolicLink(
                made.resolve("bash"), Path.of(System.getProperty("java.home")).resolveSibling("bin/tbash"));
        builder.option("bash.OwnShell", made.toString());
    }

    @Override
    public void attach(Engine engine) {
        ExecutionListener.newBuilder()
                .statements(true)
                .onEnter(event ->
                        counts.computeIfAbsent(event, _ -> new LongAdder()).increment())
                .attach(engine);
    }

    @Override
    public void report() throws IOException {
        if (folder != null) {
            Files.delete(folder.resolve("bash"));
            Files.delete(folder);
        }
        StringBuilder text = new StringBuilder();
        byFile().forEach((file, lines) -> {
            text.append("TN:\nSF:").append(file).append('\n');
            lines.forEach((line, count) -> text.append("DA:" + line + "," + count + "\n"));
            long hit = lines.values().stream().filter(count -> count > 0).count();
            text.append("LF:" + lines.size() + "\nLH:" + hit + "\nend_of_record\n");
        });
        Files.writeString(report, text);
    }

    /** A line counts as often as its busiest statement. Files that are gone, as those that bats makes, are left out. */
    private Map<Path, Map<Integer, Long>> byFile() throws IOException {
        Map<Path, Map<Integer, Long>> files = new TreeMap<>();
        Map<Source, Optional<Path>> paths = new HashMap<>();
        Map<Statement, Long> statements = new HashMap<>();
        for (Map.Entry<ExecutionEvent, LongAdder> entry : counts.entrySet()) {
            SourceSection section = entry.getKey().getLocation();
            Source source = section.getSource();
            if (!paths.containsKey(source)) {
                Optional<Path> found = fileOf(source);
                paths.put(source, found);
                found.ifPresent(path -> addLines(source, files.computeIfAbsent(path, _ -> new TreeMap<>())));
            }
            Optional<Path> path = Objects.requireNonNull(paths.get(source));
            if (path.isPresent() && section.isAvailable()) {
                Statement statement = new Statement(
                        path.get(), section.getStartLine(), section.getCharIndex(), section.getCharLength());
                statements.merge(statement, entry.getValue().sum(), Long::sum);
            }
        }
        statements.forEach((statement, count) ->
                Objects.requireNonNull(files.get(statement.file)).merge(statement.line, count, Math::max));
        return files;
    }

    private static Optional<Path> fileOf(Source source) throws IOException {
        Path path = "file".equals(source.getURI().getScheme())
                ? Path.of(source.getURI().getPath())
                : null;
        boolean real = path != null && !path.startsWith("/dev") && Files.isRegularFile(path);
        return path != null && real ? Optional.of(path.toRealPath()) : Optional.empty();
    }

    private static void addLines(Source source, Map<Integer, Long> lines) {
        StatementLocations.statementLines(
                        Text.fromUnicode(source.getCharacters().toString()))
                .forEach(line -> lines.putIfAbsent(line, 0L));
    }

    /** Each shell may have parsed a file anew, so its statements are known by their place. */
    private record Statement(Path file, int line, int start, int length) {}
}
