package org.trufflebash.expand;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.limits.Checkpoint;
import org.trufflebash.os.OsException;
import org.trufflebash.os.file.DirectoryEntry;
import org.trufflebash.os.file.FileStatus;
import org.trufflebash.os.process.FileView;
import org.trufflebash.pattern.Glob;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;
import org.trufflebash.text.Text;

/**
 * Finds the paths that patterns match, one component at a time. An instance remembers the folder that it read last, so it
 * serves only until the next command runs.
 */
public final class PathnameExpansion {
    private static final String GLOBSTAR = "**";

    private final Shell shell;
    private final FileView files;
    private final int flags;
    private final boolean extglob;
    private final boolean dotglob;

    private @Nullable String lastDirectory;
    private List<DirectoryEntry> lastEntries = List.of();

    public PathnameExpansion(Shell shell) {
        this.shell = shell;
        this.files = shell.process().files();
        this.extglob = shell.isOn(Option.EXTGLOB);
        this.dotglob = shell.isOn(Option.DOTGLOB);
        this.flags = (extglob ? Glob.EXTGLOB : 0)
                | (shell.isOn(Option.NOCASEGLOB) ? Glob.IGNORE_CASE : 0)
                | (shell.isOn(Option.GLOBASCIIRANGES) ? 0 : Glob.COLLATE);
    }

    /** Returns the matching paths in the locale's order, which may be none. Backslashes quote in the pattern. */
    @TruffleBoundary
    public List<String> expand(String pattern) {
        List<String> paths = walk(PathnamePatterns.components(pattern, extglob));
        if (!paths.isEmpty()) {
            GlobIgnore.filter(shell, paths, flags);
            paths.sort(shell.locale().collation());
        }
        return paths;
    }

    /** Each path on the way is empty or ends with a slash. */
    private List<String> walk(List<String> components) {
        List<String> paths = new ArrayList<>(List.of(""));
        boolean literalSoFar = true;
        for (int i = 0; i < components.size(); i++) {
            String component = components.get(i);
            boolean last = i == components.size() - 1;
            if (isGlobstar(component)) {
                int next = i + 1;
                while (next < components.size() - 1 && components.get(next).isEmpty()) {
                    next++;
                }
                if (last) {
                    paths = everything(
                            paths, literalSoFar || components.get(i - 1).isEmpty());
                } else if (!isGlobstar(components.get(next))) {
                    paths = directories(paths, components.get(next).isEmpty() || !paths.equals(List.of("")));
                }
                literalSoFar = false;
            } else if (Glob.hasMagic(shell.encoding().mask(component), extglob)) {
                paths = matching(paths, component, last);
                literalSoFar = false;
            } else if (last || literalSoFar || !component.isEmpty()) {
                String name =
                        shell.encoding().unmask(Glob.unescape(shell.encoding().mask(component))) + (last ? "" : "/");
                paths.replaceAll(path -> path + name);
                if (last) {
                    paths.removeIf(path -> files.lstat(path) == null);
                }
            }
        }
        return paths;
    }

    private boolean isGlobstar(String component) {
        return component.equals(GLOBSTAR) && shell.isOn(Option.GLOBSTAR);
    }

    private List<String> matching(List<String> directories, String component, boolean last) {
        String head = (flags & Glob.IGNORE_CASE) == 0 ? plainHead(component) : "";
        Glob glob = null;
        Glob explicit = null;
        List<String> found = new ArrayList<>();
        for (String directory : directories) {
            for (DirectoryEntry entry : entries(directory)) {
                String name = entry.name();
                if (!name.startsWith(head)) {
                    continue;
                }
                if (glob == null) {
                    // Not before, since most words such as a[$i]=1 are no file's name, and each is a new pattern.
                    glob = Glob.compile(component, flags, shell.encoding());
                    boolean mayNameDot =
                            component.startsWith(".") || component.startsWith("\\.") || component.contains("(");
                    explicit = mayNameDot ? Glob.compile(component, flags | Glob.EXPLICIT_DOT, shell.encoding()) : null;
                }
                boolean hidden = name.startsWith(".") && (!dotglob || name.equals(".") || name.equals(".."));
                Glob matcher = hidden ? explicit : glob;
                if ((last || entry.mayBeDirectory()) && matcher != null && matcher.matches(name)) {
                    found.add(last ? directory + name : directory + name + "/");
                }
            }
        }
        return found;
    }

    /** Returns the letters and digits that a pattern starts with. */
    private static String plainHead(String pattern) {
        int end = 0;
        while (end < pattern.length() && Text.isNamePart(pattern.charAt(end))) {
            end++;
        }
        return pattern.substring(0, end);
    }

    /** Expands a final {@code **}. It names the directory itself too, keeping the slash only if that was spelled out. */
    private List<String> everything(List<String> directories, boolean keepSlash) {
        List<String> found = new ArrayList<>();
        for (String directory : directories) {
            if (!directory.isEmpty() && files.stat(directory) != null) {
                found.add(keepSlash ? directory : directory.substring(0, directory.length() - 1));
            }
            for (String parent : directories(List.of(directory), false)) {
                for (DirectoryEntry entry : entries(parent)) {
                    if (isVisible(entry)) {
                        found.add(parent + entry.name());
                    }
                }
            }
        }
        return found;
    }

    /** Expands {@code **} before a slash. It never descends through a symbolic link, but may end at one. */
    private List<String> directories(List<String> roots, boolean withLinks) {
        List<String> found = new ArrayList<>(roots);
        List<String> links = new ArrayList<>();
        for (int i = 0; i < found.size(); i++) {
            String directory = found.get(i);
            for (DirectoryEntry entry : entries(directory)) {
                int type = isVisible(entry) ? typeOf(directory, entry) : 0;
                if (type == FileStatus.DIRECTORY) {
                    found.add(directory + entry.name() + "/");
                } else if (type == FileStatus.SYMBOLIC_LINK && withLinks) {
                    links.add(directory + entry.name() + "/");
                }
            }
        }
        found.addAll(links);
        return found;
    }

    private boolean isVisible(DirectoryEntry entry) {
        String name = entry.name();
        return !name.startsWith(".") || (dotglob && !name.equals(".") && !name.equals(".."));
    }

    private int typeOf(String directory, DirectoryEntry entry) {
        FileStatus status = entry.type() == 0 ? files.lstat(directory + entry.name()) : null;
        return status == null ? entry.type() : status.type();
    }

    private List<DirectoryEntry> entries(String directory) {
        Checkpoint.pass();
        if (!directory.equals(lastDirectory)) {
            lastEntries = read(directory);
            lastDirectory = directory;
        }
        return lastEntries;
    }

    /** A directory that cannot be read is silently empty. */
    private List<DirectoryEntry> read(String directory) {
        try {
            List<DirectoryEntry> entries = files.list(directory.isEmpty() ? "." : directory);
            if (!shell.isOn(Option.GLOBSKIPDOTS)) {
                entries = new ArrayList<>(entries);
                entries.add(new DirectoryEntry(".", FileStatus.DIRECTORY));
                entries.add(new DirectoryEntry("..", FileStatus.DIRECTORY));
            }
            return entries;
        } catch (OsException unreadable) {
            return List.of();
        }
    }
}
