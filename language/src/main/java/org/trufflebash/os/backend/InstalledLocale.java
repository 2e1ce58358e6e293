package org.trufflebash.os.backend;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;
import org.trufflebash.text.Encoding;

/** A locale that the system has. Thread-safe. */
public interface InstalledLocale {
    /** Returns its characters, in the order of their codes. */
    Encoding encoding();

    /** Returns the same encoding for the same characters, which may be those of another locale, in this one's order. */
    Encoding order(Encoding characters);

    NumberStyle numbers();

    /** Carries out one conversion of {@code strftime}, or returns null if it is as in the C locale. */
    @Nullable
    String formatTime(String conversion, LocalDateTime time, int offsetSeconds, String zone);

    /** A locale that is {@code C} or {@code C.UTF-8} in all but name. */
    record Plain(Encoding encoding) implements InstalledLocale {
        public static final InstalledLocale C = new Plain(Encoding.BYTES);
        public static final InstalledLocale UTF8 = new Plain(Encoding.UTF8);

        @Override
        public Encoding order(Encoding characters) {
            return characters;
        }

        @Override
        public NumberStyle numbers() {
            return NumberStyle.C;
        }

        @Override
        public @Nullable String formatTime(String conversion, LocalDateTime time, int offsetSeconds, String zone) {
            return null;
        }
    }
}
