package org.trufflebash.os.process;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.file.OpenFile;

/**
 * The descriptors of one process, and the saved ones that undo its redirections. It is a short unsorted list, because
 * every subshell copies it and scripts use few descriptors with numbers far apart.
 */
public final class DescriptorTable {
    /** The mark that comes after all redirections. */
    static final int ALL = Integer.MAX_VALUE;

    private static final int SPARE = 2;

    /** One descriptor. A saved entry without a file stands for a descriptor that was closed. */
    private record Entry(int fd, @Nullable OpenFile file, boolean closeOnExec) {}

    private Entry[] entries;
    private int size;
    private @Nullable List<Entry> saved;
    private int latestMark;
    private boolean keepNext;

    /** The redirections from this mark on are a child's, which bash would make only after it has forked. */
    private int childMark = ALL;

    /** The real process shows the redirections before this mark. */
    private int publishedMark;

    private @Nullable Publisher publisher;

    /** The script that the shell is reading. It has a number only for those who look, and subshells lack it. */
    private @Nullable Entry script;

    DescriptorTable() {
        entries = new Entry[SPARE];
    }

    DescriptorTable(DescriptorTable parent) {
        size = parent.size;
        entries = new Entry[size + SPARE];
        System.arraycopy(parent.entries, 0, entries, 0, size);
        for (int i = 0; i < size; i++) {
            OpenFile file = entries[i].file;
            if (file != null) {
                file.retain();
            }
        }
    }

    private int indexOf(int fd) {
        for (int i = 0; i < size; i++) {
            if (entries[i].fd == fd) {
                return i;
            }
        }
        return -1;
    }

    public @Nullable OpenFile find(int fd) {
        int index = indexOf(fd);
        return index < 0 ? null : entries[index].file;
    }

    /** Returns the file behind a descriptor, or fails with EBADF. */
    public OpenFile get(int fd) {
        OpenFile file = find(fd);
        if (file == null) {
            throw new OsException(Errno.EBADF);
        }
        return file;
    }

    /** Makes a descriptor refer to a file, and takes over the caller's hold on that file. */
    public void put(int fd, OpenFile file) {
        replace(new Entry(fd, file, false));
    }

    public void close(int fd) {
        replace(new Entry(fd, null, false));
    }

    /** Keeps a descriptor from external commands. */
    public void setCloseOnExec(int fd) {
        OpenFile file = get(fd);
        entries[indexOf(fd)] = new Entry(fd, file, true);
    }

    private void replace(Entry entry) {
        int index = indexOf(entry.fd);
        if (index >= 0) {
            Entry previous = entries[index];
            entries[index] = entry.file == null ? entries[--size] : entry;
            release(previous);
        } else if (entry.file != null) {
            if (size == entries.length) {
                entries = Arrays.copyOf(entries, 2 * size);
            }
            entries[size++] = entry;
        }
    }

    private static void release(Entry entry) {
        if (entry.file != null) {
            entry.file.release();
        }
    }

    public int lowestFree(int from) {
        int fd = from;
        while (indexOf(fd) >= 0) {
            fd++;
        }
        return fd;
    }

    /** Takes over the caller's hold on the shell's script. */
    public void setScript(int fd, OpenFile file) {
        closeScript();
        script = new Entry(fd, file, true);
    }

    private void closeScript() {
        Entry previous = script;
        script = null;
        if (previous != null) {
            release(previous);
        }
    }

    /** Returns the open descriptors in rising order, perhaps without a child's redirections. Any thread may ask. */
    int[] numbers(boolean own) {
        return snapshot(own ? childMark : ALL).keySet().stream()
                .mapToInt(Integer::intValue)
                .sorted()
                .toArray();
    }

    /** Returns the file behind one of the {@link #numbers}, which the caller then holds, or null. */
    @Nullable
    OpenFile hold(int fd, boolean own) {
        OpenFile file = snapshot(own ? childMark : ALL).get(fd);
        return file != null && file.tryRetain() ? file : null;
    }

    void setPublisher(Publisher publisher) {
        this.publisher = publisher;
    }

    /** Returns the process's own files as they were at a mark, which the caller then holds. Any thread may ask. */
    Map<Integer, OpenFile> publish(int mark) {
        publishedMark = Math.min(Math.min(mark, childMark), mark());
        Map<Integer, OpenFile> files = snapshot(Math.min(mark, childMark));
        for (Iterator<OpenFile> each = files.values().iterator(); each.hasNext(); ) {
            if (!each.next().tryRetain()) {
                each.remove();
            }
        }
        return files;
    }

    /** Copies the entries without a lock. They are immutable, so a race with the owner at worst misses a change. */
    private Map<Integer, OpenFile> snapshot(int mark) {
        Map<Integer, OpenFile> files = new HashMap<>();
        for (Entry entry : Arrays.copyOf(entries, size)) {
            enter(files, entry);
        }
        List<Entry> undone = saved;
        if (undone != null && mark < undone.size()) {
            Object[] copy = undone.toArray();
            for (int i = copy.length - 1; i >= mark; i--) {
                enter(files, (Entry) copy[i]);
            }
        }
        Entry read = script;
        if (read != null && !files.containsKey(read.fd)) {
            enter(files, read);
        }
        return files;
    }

    private static void enter(Map<Integer, OpenFile> files, @Nullable Entry entry) {
        if (entry != null && entry.file != null) {
            files.put(entry.fd, entry.file);
        } else if (entry != null) {
            files.remove(entry.fd);
        }
    }

    /** Returns the files that no other process has open. */
    List<OpenFile> unshared() {
        List<Entry> all = new ArrayList<>(Arrays.asList(entries).subList(0, size));
        all.addAll(saved == null ? List.of() : saved);
        Map<OpenFile, Integer> holds = new HashMap<>();
        List<OpenFile> unshared = new ArrayList<>();
        for (Entry entry : all) {
            if (entry.file != null) {
                int count = holds.getOrDefault(entry.file, 0) + 1;
                holds.put(entry.file, count);
                if (!entry.file.hasMoreHoldersThan(count)) {
                    unshared.add(entry.file);
                }
            }
        }
        return unshared;
    }

    /**
     * Returns the number from which on <code>{name}&gt;file</code> gets a free descriptor. Bash keeps its saved copies
     * in the same range, and so skips one number for each.
     */
    public int beyondSaved(int first) {
        int from = first;
        for (int i = 0; saved != null && i < saved.size(); i++) {
            Entry entry = saved.get(i);
            from = entry.file != null && entry.fd < first ? lowestFree(from) + 1 : from;
        }
        return from;
    }

    /** Returns what an external command inherits. */
    Map<Integer, OpenFile> inheritable() {
        Map<Integer, OpenFile> files = new HashMap<>();
        for (int i = 0; i < size; i++) {
            Entry entry = entries[i];
            if (entry.file != null && !entry.closeOnExec) {
                files.put(entry.fd, entry.file);
            }
        }
        return files;
    }

    /** Returns the point to which {@link #restore} goes back. */
    public int mark() {
        return saved == null ? 0 : saved.size();
    }

    /** Remembers what a descriptor refers to, or that it is closed. */
    public void save(int fd) {
        int index = indexOf(fd);
        Entry entry = index < 0 ? new Entry(fd, null, false) : entries[index];
        if (entry.file != null) {
            entry.file.retain();
        }
        if (saved == null) {
            saved = new ArrayList<>();
        }
        saved.add(entry);
    }

    /** Tells whether a redirection that will be undone has changed a descriptor. */
    public boolean isRedirected(int fd) {
        for (int i = 0; saved != null && i < saved.size(); i++) {
            if (saved.get(i).fd == fd) {
                return true;
            }
        }
        return false;
    }

    /** Makes the next command's redirections permanent, so that nothing holds on to the files they replace. */
    public void keepNextRedirections() {
        keepNext = true;
    }

    /** Notes that a command's redirections begin, and returns their mark. */
    public int beginRedirections() {
        latestMark = mark();
        return latestMark;
    }

    /** Says that the latest command's redirections are those of the child that will run it. */
    public void assignLatestToChild() {
        childMark = Math.min(childMark, latestMark);
    }

    /** Says the same of the redirections that come next. */
    public void assignNextToChild() {
        childMark = Math.min(childMark, mark());
    }

    /** Notes that all redirections of a command, which began at the mark, are in place. */
    public void finishRedirections(int mark) {
        latestMark = mark;
        if (keepNext) {
            keepNext = false;
            discard(mark);
        }
    }

    /** Undoes the latest command's redirections ahead of time. */
    public void restoreLatest() {
        restore(latestMark);
    }

    /** Puts back the descriptors saved since the mark. */
    public void restore(int mark) {
        if (mark < publishedMark) {
            publishedMark = mark;
            announce(mark);
        }
        childMark = mark <= childMark ? ALL : childMark;
        while (saved != null && saved.size() > mark) {
            replace(saved.removeLast());
        }
    }

    /** Drops the descriptors saved since the mark, which makes their redirections permanent. */
    public void forget(int mark) {
        announce(ALL);
        discard(mark);
    }

    private void announce(int mark) {
        if (publisher != null) {
            publisher.changed(mark);
        }
    }

    private void discard(int mark) {
        childMark = mark <= childMark ? ALL : childMark;
        publishedMark = Math.min(publishedMark, mark);
        while (saved != null && saved.size() > mark) {
            release(saved.removeLast());
        }
    }

    /** Closes what an external command would not inherit. */
    void closePrivate() {
        closeScript();
        discard(0);
        for (int i = size - 1; i >= 0; i--) {
            if (entries[i].closeOnExec) {
                close(entries[i].fd);
            }
        }
    }

    /** Closes every descriptor that refers to one of the files. */
    public void closeCopies(List<OpenFile> files) {
        for (int i = size - 1; i >= 0; i--) {
            if (files.contains(entries[i].file)) {
                close(entries[i].fd);
            }
        }
    }

    void closeAll() {
        closeScript();
        discard(0);
        while (size > 0) {
            release(entries[--size]);
        }
    }
}
