package org.trufflebash.builtins.process;

import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Limits;

/** The limits that {@code ulimit} knows, in the order it lists them. */
enum Resource {
    REAL_TIME('R', 15, "real-time non-blocking time", "microseconds", 1),
    CORE('c', 4, "core file size", "blocks", 1024),
    DATA('d', 2, "data seg size", "kbytes", 1024),
    NICE('e', 13, "scheduling priority", "", 1),
    FILE_SIZE('f', Limits.FILE_SIZE, "file size", "blocks", 1024),
    SIGNALS('i', 11, "pending signals", "", 1),
    LOCKED_MEMORY('l', 8, "max locked memory", "kbytes", 1024),
    RESIDENT('m', 5, "max memory size", "kbytes", 1024),
    OPEN_FILES('n', Limits.OPEN_FILES, "open files", "", 1),
    /** No limit of the kernel's, but the size of an atomic write. */
    PIPE('p', -1, "pipe size", "512 bytes", 512),
    QUEUES('q', 12, "POSIX message queues", "bytes", 1),
    PRIORITY('r', 14, "real-time priority", "", 1),
    STACK('s', 3, "stack size", "kbytes", 1024),
    CPU('t', 0, "cpu time", "seconds", 1),
    PROCESSES('u', 6, "max user processes", "", 1),
    ADDRESS_SPACE('v', 9, "virtual memory", "kbytes", 1024),
    LOCKS('x', 10, "file locks", "", 1);

    private static final int PIPE_BUF = 4096;
    private static final int POSIX_BLOCK = 512;
    private static final int NAME_COLUMNS = 20;

    private final char letter;
    private final int number;
    private final String description;
    private final String unit;
    private final int factor;

    Resource(char letter, int number, String description, String unit, int factor) {
        this.letter = letter;
        this.number = number;
        this.description = description;
        this.unit = unit;
        this.factor = factor;
    }

    static @Nullable Resource ofLetter(char letter) {
        for (Resource resource : values()) {
            if (resource.letter == letter) {
                return resource;
            }
        }
        return null;
    }

    int number() {
        return number;
    }

    String description() {
        return description;
    }

    /** Returns how many of the kernel's units make one of the script's. */
    int factor(boolean posix) {
        return posix && unit.equals("blocks") ? POSIX_BLOCK : factor;
    }

    long limit(Limits limits, boolean hard) {
        return this == PIPE ? PIPE_BUF : hard ? limits.hard(number) : limits.soft(number);
    }

    /** Returns the text in front of the value when several are listed. */
    String heading() {
        String flag = "(" + (unit.isEmpty() ? "" : unit + ", ") + "-" + letter + ") ";
        int padding = Math.max(0, NAME_COLUMNS - description.length()) + 1 + Math.max(0, NAME_COLUMNS - flag.length());
        return description + " ".repeat(padding) + flag;
    }
}
