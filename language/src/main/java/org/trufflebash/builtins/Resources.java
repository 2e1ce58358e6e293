package org.trufflebash.builtins;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.trufflebash.text.Text;

/** The texts that are packed with the builtins. */
public final class Resources {
    private Resources() {}

    /** Returns the content of a resource in the package of {@code owner}. */
    public static String read(Class<?> owner, String name) {
        try (InputStream stream = Objects.requireNonNull(owner.getResourceAsStream(name))) {
            return Text.fromBytes(stream.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
