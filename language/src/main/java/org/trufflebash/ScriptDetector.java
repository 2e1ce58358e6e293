package org.trufflebash;

import com.oracle.truffle.api.TruffleFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trufflebash.text.Text;

/** Recognises a script by its extension or by its {@code #!} line. */
public final class ScriptDetector implements TruffleFile.FileTypeDetector {
    private static final int LONGEST_LINE = 256;

    @Override
    public @Nullable String findMimeType(TruffleFile file) throws IOException {
        String name = Objects.requireNonNullElse(file.getName(), "");
        return name.endsWith(".sh") || name.endsWith(".bash") || namesShell(file) ? BashLanguage.MIME_TYPE : null;
    }

    @Override
    public @Nullable Charset findEncoding(TruffleFile file) {
        return null;
    }

    private static boolean namesShell(TruffleFile file) {
        try {
            // Reading from a pipe would take the start of the script away.
            if (!file.isRegularFile()) {
                return false;
            }
            try (InputStream in = file.newInputStream()) {
                String line = Text.fromBytes(in.readNBytes(LONGEST_LINE)).split("[\r\n]", 2)[0];
                return line.matches("#!\\s*(\\S*/env(\\s+-\\S+)*\\s+)?(\\S*/)?(t?ba)?sh(\\s.*)?");
            }
        } catch (IOException | SecurityException unreadable) {
            return false;
        }
    }
}
