package org.trufflebash.os.libc;

import java.nio.ByteBuffer;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.backend.InstalledLocale;
import org.trufflebash.os.backend.NumberStyle;
import org.trufflebash.text.Collation;
import org.trufflebash.text.Encoding;
import org.trufflebash.text.Repertoire;
import org.trufflebash.text.Text;

/** A {@code locale_t} of libc. */
final class NativeLocale implements InstalledLocale {
    // The items of langinfo.h.
    private static final int CODESET = 14;
    private static final int LONGEST_CHARACTER = 13;
    private static final int RADIXCHAR = 0x10000;
    private static final int THOUSEP = 0x10001;
    private static final int GROUPING = 0x10002;
    private static final int COLLATION_RULES = 0x30000;

    private static final int TM_BYTES = 56;
    private static final int TM_FIRST_YEAR = 1900;
    private static final int ZONE_BYTES = 256;

    private final long handle;
    private final Encoding encoding;
    private final NumberStyle numbers;
    private final @Nullable Collation collation;
    private final Map<Encoding, Encoding> ordered = new ConcurrentHashMap<>();

    NativeLocale(long handle) {
        this.handle = handle;
        String codeset = text(CODESET);
        Repertoire repertoire =
                codeset.equals("UTF-8") ? null : new NativeRepertoire(handle, codeset, number(LONGEST_CHARACTER));
        encoding = Encoding.of(repertoire, Libc.TOWUPPER_L.call('i', handle) != 'I');
        numbers = new NumberStyle(text(RADIXCHAR), text(THOUSEP), text(GROUPING));
        collation = number(COLLATION_RULES) == 0 ? null : new NativeCollation(handle);
    }

    private String text(int item) {
        return Memory.string(Libc.NL_LANGINFO_L.call(item, handle));
    }

    /** A number comes in the place of the pointer. */
    private int number(int item) {
        return (int) Libc.NL_LANGINFO_L.call(item, handle);
    }

    @Override
    public Encoding encoding() {
        return encoding;
    }

    @Override
    public Encoding order(Encoding characters) {
        if (collation != null && !ordered.containsKey(characters)) {
            ordered.putIfAbsent(characters, characters.orderedBy(collation));
        }
        return ordered.getOrDefault(characters, characters);
    }

    @Override
    public NumberStyle numbers() {
        return numbers;
    }

    @Override
    public @Nullable String formatTime(String conversion, LocalDateTime time, int offsetSeconds, String zone) {
        if (!NativeThread.fitsPath(conversion) || zone.length() >= ZONE_BYTES) {
            return null;
        }
        NativeThread thread = NativeThread.current();
        long name = Memory.writeString(thread.buffer() + TM_BYTES, zone);
        ByteBuffer tm = Memory.newStruct(TM_BYTES);
        tm.putInt(time.getSecond()).putInt(time.getMinute()).putInt(time.getHour());
        tm.putInt(time.getDayOfMonth()).putInt(time.getMonthValue() - 1).putInt(time.getYear() - TM_FIRST_YEAR);
        tm.putInt(time.getDayOfWeek().getValue() % 7).putInt(time.getDayOfYear() - 1);
        tm.putLong(0).putLong(offsetSeconds).putLong(name);
        long result = name + ZONE_BYTES;
        long room = NativeThread.BUFFER_BYTES - TM_BYTES - ZONE_BYTES;
        long length = Libc.STRFTIME_L.call(
                result, room, thread.path(conversion), Memory.write(thread.buffer(), tm), handle, 0);
        return Text.fromBytes(Memory.bytes(result, (int) length));
    }
}
