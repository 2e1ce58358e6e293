package org.trufflebash.expand;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import org.trufflebash.text.Text;

/** Reads gettext's {@code .mo} format: two tables of string lengths and offsets, in either byte order. */
final class MessageCatalogue {
    private static final int MAGIC = 0x950412DE;
    private static final int COUNT_AT = 8;
    private static final int ORIGINALS_AT = 12;
    private static final int TRANSLATIONS_AT = 16;
    private static final int ENTRY_SIZE = 8;

    private MessageCatalogue() {}

    /** Returns the translations by their originals, and none if the content is damaged. */
    static Map<String, String> parse(String content) {
        ByteBuffer data = ByteBuffer.wrap(Text.toBytes(content));
        Map<String, String> messages = new HashMap<>();
        try {
            data.order(data.getInt(0) == MAGIC ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
            int count = data.getInt(0) == MAGIC ? data.getInt(COUNT_AT) : 0;
            for (int i = 0; i < count; i++) {
                messages.put(string(content, data, ORIGINALS_AT, i), string(content, data, TRANSLATIONS_AT, i));
            }
            return messages;
        } catch (IndexOutOfBoundsException damaged) {
            return Map.of();
        }
    }

    /** A NUL ends the string, or its singular form. */
    private static String string(String content, ByteBuffer data, int tableAt, int index) {
        int start = data.getInt(data.getInt(tableAt) + index * ENTRY_SIZE + Integer.BYTES);
        return content.substring(start, content.indexOf('\0', start));
    }
}
