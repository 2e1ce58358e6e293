package org.trufflebash.benchmarks;

import com.oracle.truffle.api.strings.TruffleString;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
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
import org.openjdk.jmh.annotations.Warmup;

/**
 * The two candidates for shell text, outside Graal's code, which is where real programs run. Each word of a script is
 * joined to the next, hashed, searched, cut and compared.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init")
public class TextBenchmark {
    private static final TruffleString.Encoding BYTES = TruffleString.Encoding.ISO_8859_1;

    /** The script that gives the words. */
    @Param("launcher/src/build/training.sh")
    public String script;

    private final TruffleString.ConcatNode concat = TruffleString.ConcatNode.create();
    private final TruffleString.HashCodeNode hash = TruffleString.HashCodeNode.create();
    private final TruffleString.ByteIndexOfCodePointNode search = TruffleString.ByteIndexOfCodePointNode.create();
    private final TruffleString.SubstringByteIndexNode cut = TruffleString.SubstringByteIndexNode.create();
    private final TruffleString.EqualNode equal = TruffleString.EqualNode.create();

    private String[] strings;
    private TruffleString[] truffleStrings;

    @Setup
    public void readWords() throws IOException {
        strings = Files.readString(Path.of(script), StandardCharsets.ISO_8859_1)
                .strip()
                .split("\\s+", -1);
        truffleStrings = Arrays.stream(strings)
                .map(word -> TruffleString.fromByteArrayUncached(word.getBytes(StandardCharsets.ISO_8859_1), BYTES))
                .toArray(TruffleString[]::new);
    }

    @Benchmark
    public int string() {
        int sum = 0;
        for (int i = 1; i < strings.length; i++) {
            String joined = strings[i - 1].concat(strings[i]);
            sum += joined.hashCode() + joined.indexOf('=');
            sum += joined.substring(strings[i - 1].length()).equals(strings[i]) ? 1 : 0;
        }
        return sum;
    }

    @Benchmark
    public int truffleString() {
        int sum = 0;
        for (int i = 1; i < truffleStrings.length; i++) {
            TruffleString word = truffleStrings[i];
            TruffleString joined = concat.execute(truffleStrings[i - 1], word, BYTES, true);
            int length = joined.byteLength(BYTES);
            int tail = word.byteLength(BYTES);
            sum += hash.execute(joined, BYTES) + search.execute(joined, '=', 0, length, BYTES);
            sum += equal.execute(cut.execute(joined, length - tail, tail, BYTES, true), word, BYTES) ? 1 : 0;
        }
        return sum;
    }
}
