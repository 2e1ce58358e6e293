package example;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.FileSystem;
import java.time.Duration;
import org.trufflebash.api.Bash;
import org.trufflebash.api.Call;
import org.trufflebash.api.LimitException;
import org.trufflebash.api.Result;

/** Runs scripts that it does not trust, on files in memory and with a command written in Java. */
public final class CallBash {
    private CallBash() {}

    public static void main(String[] arguments) throws IOException {
        try (FileSystem files = Jimfs.newFileSystem(Configuration.unix());
                Bash bash = Bash.builder()
                        .files(files.getPath("/work"))
                        .maxMemory(32 << 20)
                        .maxOutput(1 << 20)
                        .timeout(Duration.ofSeconds(30))
                        .command("rev", CallBash::reverseLines)
                        .build()) {
            Result result = bash.withInput("stressed\nlive\n").run("rev >words; echo \"$(<words)\" \"$1\"", "$(id)");
            System.out.print(result.output());
            try {
                bash.run("s=x; while :; do s+=$s; done");
            } catch (LimitException e) {
                System.out.println(e.getMessage());
            }
        }
    }

    private static int reverseLines(Call call) throws IOException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(call.input(), UTF_8));
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            call.output().write((new StringBuilder(line).reverse() + "\n").getBytes(UTF_8));
        }
        return 0;
    }
}
