package org.trufflebash.api;

import java.util.List;

/** What a {@link Hook} wants done about a command. */
public sealed interface Decision {
    /** The shell goes on as it would without a hook. */
    record Proceed() implements Decision {}

    /** These words run instead. They may name a builtin, a function or a program, and the hook does not see them. */
    record Replace(List<String> words) implements Decision {
        /** Refuses an empty list. */
        public Replace {
            words = List.copyOf(words);
            if (words.isEmpty()) {
                throw new IllegalArgumentException("a command needs at least one word");
            }
        }
    }

    /** The command fails with status 126, and the reason as its message. */
    record Refuse(String reason) implements Decision {}

    /** The hook has done the command's work itself. */
    record Done(int status) implements Decision {}
}
