package org.trufflebash.launcher.interactive;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import org.jline.reader.impl.history.DefaultHistory;
import org.trufflebash.expand.history.History;
import org.trufflebash.text.Text;

/** JLine's copy of the shell's history list. */
final class HistoryView extends DefaultHistory {
    private List<History.Entry> copied = List.of();

    /** Catches up with the shell, which usually has one entry more. */
    void update(History history) {
        List<History.Entry> entries = history.entries();
        boolean extended = entries.size() >= copied.size()
                && entries.subList(0, copied.size()).equals(copied);
        try {
            if (!extended) {
                purge();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        for (History.Entry entry : entries.subList(extended ? copied.size() : 0, entries.size())) {
            internalAdd(Instant.EPOCH, Text.toUnicode(entry.text()));
        }
        copied = List.copyOf(entries);
        moveToEnd();
    }
}
