package org.trufflebash.history;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.OsException;
import org.trufflebash.state.Facet;
import org.trufflebash.state.NumberedHistory;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;

/** The commands that a shell remembers. Indices count from 0; the numbers that users see count from the base. */
public final class History implements NumberedHistory {
    /** A command, the second at which it was entered, and whether it has been changed in the editor since. */
    public record Entry(String text, long time, boolean edited) {
        Entry(String text, long time) {
            this(text, time, false);
        }
    }

    private static final String DEFAULT_SIZE = "500";

    private List<Entry> entries = new ArrayList<>();

    /** Set once a subshell has the same list, so that making one costs nothing. */
    private boolean shared;

    private int base = 1;
    private int limit = Integer.MAX_VALUE;
    private int unsaved;
    private int linesInFile;
    private boolean holdsCurrentCommand;
    private @Nullable UnaryOperator<String> continuation;
    private Substitution substitution = Substitution.NONE;

    private History() {}

    public static History of(Shell shell) {
        History history = shell.facets().find(History.class);
        if (history == null) {
            history = shell.facets().get(History.class, History::new);
            history.variableChanged(shell, "HISTSIZE");
            // An interactive shell waits for its start-up files, which say how much of the file to keep.
            if (!shell.isOn(Option.INTERACTIVE)) {
                history.load(shell);
            }
        }
        return history;
    }

    /** Gives {@code HISTFILE} its default, as a shell does that starts with history on. */
    public static void useDefaultFile(Shell shell) {
        String name = shell.isOn(Option.POSIX) ? "/.sh_history" : "/.bash_history";
        setIfUnset(shell, "HISTFILE", HistoryFile.home(shell) + name);
    }

    /** Saves this session's commands, as a shell does when it ends. */
    @TruffleBoundary
    public static void save(Shell shell) {
        History history = shell.facets().find(History.class);
        HistoryFile file = history == null ? null : HistoryFile.current(shell);
        if (history == null || file == null || history.unsaved == 0 || !shell.isOn(Option.HISTORY)) {
            return;
        }
        try {
            if (history.unsaved <= history.size() || shell.isOn(Option.HISTAPPEND)) {
                history.appendTo(file);
            } else {
                history.writeTo(file);
                history.unsaved = 0;
            }
            HistoryFileLimit.apply(shell);
        } catch (OsException unwritable) {
            // Like bash, leave quietly from a read-only home.
        }
    }

    public List<Entry> entries() {
        return Collections.unmodifiableList(entries);
    }

    public int size() {
        return entries.size();
    }

    public String text(int index) {
        return entries.get(index).text();
    }

    /** Returns the number of the oldest entry. */
    public int base() {
        return base;
    }

    public int nextNumber() {
        return base + size();
    }

    /** Returns how many entries are kept, which is {@link Integer#MAX_VALUE} for all. */
    public int limit() {
        return limit;
    }

    public void setLimit(int most) {
        limit = most;
        int excess = size() - limit;
        if (excess > 0) {
            own().subList(0, excess).clear();
            // Bash numbers what is left from the count of what went, whatever its numbers were.
            base = excess;
        }
        unsaved = Math.min(unsaved, size());
    }

    /** Adds a command of this session, unless {@code HISTCONTROL} or {@code HISTIGNORE} rejects it. */
    public boolean offer(Shell shell, String text) {
        HistoryFilter filter = new HistoryFilter(shell);
        if (limit == 0
                || filter.rejects(
                        text, entries.isEmpty() ? null : entries.getLast().text())) {
            return false;
        }
        if (filter.erasesDuplicates()) {
            own().removeIf(entry -> entry.text().equals(text));
        }
        add(List.of(new Entry(text, Instant.now().getEpochSecond())));
        unsaved++;
        return true;
    }

    /** Tells whether the last entry is the command that is running. */
    public boolean holdsCurrentCommand() {
        return holdsCurrentCommand && !entries.isEmpty();
    }

    void setHoldsCurrentCommand(boolean holds) {
        holdsCurrentCommand = holds;
    }

    /** Removes the running command, for the builtins that put something else in its place. */
    public void dropCurrentCommand() {
        if (holdsCurrentCommand()) {
            remove(size() - 1, size() - 1);
        }
        holdsCurrentCommand = false;
    }

    void replaceLast(String text) {
        own().set(size() - 1, new Entry(text, entries.getLast().time()));
    }

    public void edit(int index, String text, boolean edited) {
        own().set(index, new Entry(text, entries.get(index).time(), edited));
    }

    /** Says how the line that is being read joins the last entry, or with null that it starts a command. */
    void setContinuation(@Nullable UnaryOperator<String> joined) {
        continuation = joined;
    }

    /** Adds a line for {@code fc} to edit, with those before it in its command, and then an entry for {@code fc} itself. */
    public void holdForEditing(String line) {
        String text = line;
        if (continuation != null && !entries.isEmpty()) {
            text = continuation.apply(line);
            remove(size() - 1, size() - 1);
        }
        long now = Instant.now().getEpochSecond();
        own().addAll(List.of(new Entry(text, now), new Entry("", now)));
        unsaved += 2;
        holdsCurrentCommand = true;
    }

    /** Removes the entries from index {@code first} to index {@code last}, both included. */
    public void remove(int first, int last) {
        own().subList(first, last + 1).clear();
        unsaved = Math.max(0, unsaved - (last - first + 1));
    }

    public void clear() {
        own().clear();
        base = 1;
        unsaved = 0;
    }

    /** Adds the entries of a file: all, or only those beyond the ones that this shell has seen there. */
    public void readFrom(HistoryFile file, boolean onlyNew) {
        List<Entry> read = file.read();
        add(read.subList(onlyNew ? Math.min(linesInFile, read.size()) : 0, read.size()));
        linesInFile = read.size();
    }

    public void writeTo(HistoryFile file) {
        file.replace(entries);
    }

    /** Appends the commands of this session that have not been appended yet. */
    public void appendTo(HistoryFile file) {
        int count = Math.min(unsaved, size());
        if (count > 0) {
            file.append(entries.subList(size() - count, size()));
        }
        linesInFile += count;
        unsaved = 0;
    }

    Substitution substitution() {
        return substitution;
    }

    void setSubstitution(Substitution substitution) {
        this.substitution = substitution;
    }

    @Override
    public Facet forSubshell() {
        History copy = new History();
        shared = true;
        copy.shared = true;
        copy.entries = entries;
        copy.base = base;
        copy.limit = limit;
        copy.unsaved = unsaved;
        copy.linesInFile = linesInFile;
        copy.holdsCurrentCommand = holdsCurrentCommand;
        copy.substitution = substitution;
        return copy;
    }

    @Override
    public long currentNumber() {
        return holdsCurrentCommand() ? nextNumber() - 1 : nextNumber();
    }

    @Override
    public void variableChanged(Shell shell, String name) {
        if (name.equals("HISTSIZE")) {
            setLimit(sizeIn(shell, name));
        } else if (name.equals("HISTFILESIZE")) {
            linesInFile = Math.min(linesInFile, sizeIn(shell, name));
        }
    }

    @Override
    public void optionChanged(Shell shell, Option option) {
        if (option == Option.HISTORY) {
            load(shell);
        }
    }

    /** Reads the history file, if history is on and the list is still empty. */
    public void load(Shell shell) {
        if (!shell.isOn(Option.HISTORY) || !entries.isEmpty()) {
            return;
        }
        setIfUnset(shell, "HISTSIZE", DEFAULT_SIZE);
        setIfUnset(shell, "HISTFILESIZE", shell.variables().get("HISTSIZE", DEFAULT_SIZE));
        HistoryFileLimit.apply(shell);
        HistoryFile file = HistoryFile.current(shell);
        try {
            if (file != null) {
                readFrom(file, false);
            }
        } catch (OsException missing) {
            // A first session has no file yet.
        }
    }

    private void add(List<Entry> more) {
        own().addAll(more);
        int excess = size() - limit;
        if (excess > 0) {
            entries.subList(0, excess).clear();
            base += excess;
        }
    }

    private List<Entry> own() {
        if (shared) {
            entries = new ArrayList<>(entries);
            shared = false;
        }
        return entries;
    }

    static int sizeIn(Shell shell, String variable) {
        long size = shell.variables().integer(variable, -1);
        return size < 0 ? Integer.MAX_VALUE : (int) Math.min(size, Integer.MAX_VALUE);
    }

    private static void setIfUnset(Shell shell, String name, String value) {
        if (shell.variables().find(name) == null) {
            shell.variables().set(name, value);
        }
    }
}
