package org.trufflebash.os.process;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.file.Directory;
import org.trufflebash.os.file.OpenFile;
import org.trufflebash.text.Text;

/**
 * The names whose meaning depends on the process that uses them: {@code /dev/fd/N}, {@code /proc/self} and their kin.
 * The kernel would take them for the JVM's.
 */
record SpecialPaths(VirtualProcess process) {
    private static final String PROC = "/proc/";
    private static final int MOST_LINKS = 40;
    private static final int MOST_DIGITS = 9;

    /** The entries of {@code /proc/PID} that show the state that a {@link Publisher} gives to the real process. */
    private static final Set<String> PUBLISHED = Set.of("cwd", "fdinfo", "limits", "status");

    /**
     * A descriptor of this process or of one of its ancestors.
     *
     * @param own whether it is named by pid, and so means the shell also in the redirections of a child
     */
    record Descriptor(VirtualProcess owner, int fd, boolean own) {
        /** Returns the file, which the caller then holds, or fails as a path does that leads nowhere. */
        OpenFile hold() {
            OpenFile file = owner.descriptors().hold(fd, own);
            if (file == null) {
                throw new OsException(Errno.ENOENT);
            }
            return file;
        }
    }

    private static boolean isSpecial(String path) {
        return path.startsWith("/dev/") || path.startsWith(PROC);
    }

    static boolean namesPid(String path) {
        return path.startsWith(PROC) && !path.startsWith("/proc/self/");
    }

    /** Tells whether a path is this process's {@code comm} file, and it has a real process to rename. */
    boolean isOwnName(String path) {
        return path.startsWith(PROC)
                && path.endsWith("/comm")
                && process.equals(owner(path.substring(0, path.lastIndexOf('/'))))
                && process.lineage().publisher() != null;
    }

    /** Returns the descriptor that a path such as {@code /dev/fd/3} names, if any. */
    @Nullable
    Descriptor descriptor(String path) {
        if (!isSpecial(path)) {
            return null;
        }
        int slash = path.lastIndexOf('/');
        int fd = number(path.substring(slash + 1));
        VirtualProcess owner = fd < 0 ? null : ownerOfDescriptors(path.substring(0, slash));
        return switch (path) {
            case "/dev/stdin" -> new Descriptor(process, 0, false);
            case "/dev/stdout" -> new Descriptor(process, 1, false);
            case "/dev/stderr" -> new Descriptor(process, 2, false);
            default -> owner == null ? null : new Descriptor(owner, fd, namesPid(path));
        };
    }

    /** Returns the descriptor that a symbolic link leads to, as after {@code ln -s /dev/stdout log}, if any. */
    @Nullable
    Descriptor descriptorBehind(String link, Directory directory) {
        String path = link;
        try {
            for (int links = 0; links < MOST_LINKS; links++) {
                int start = path.lastIndexOf('/') + 1;
                String folder = directory.realPath(start == 0 ? "." : path.substring(0, start));
                boolean isJvms = folder.startsWith(PROC) && folder.equals(directory.realPath("/proc/self/fd"));
                Descriptor found = descriptor((isJvms ? "/dev/fd" : folder) + "/" + path.substring(start));
                if (found != null) {
                    return found;
                }
                String target = directory.readLink(path);
                path = target.startsWith("/") ? target : folder + "/" + target;
            }
            return null;
        } catch (OsException noFurtherLink) {
            return null;
        }
    }

    /** Returns the process whose descriptors a folder such as {@code /dev/fd} lists, if any. */
    @Nullable
    VirtualProcess ownerOfDescriptors(String folder) {
        if (folder.equals("/dev/fd")) {
            return process;
        }
        return folder.endsWith("/fd") ? owner(folder.substring(0, folder.length() - "/fd".length())) : null;
    }

    /** Returns the process that a folder such as {@code /proc/self} describes, if it is this one or an ancestor. */
    private @Nullable VirtualProcess owner(String folder) {
        if (folder.equals("/proc/self")) {
            return process;
        }
        int pid = folder.startsWith(PROC) ? number(folder.substring(PROC.length())) : -1;
        return pid <= 0 ? null : process.lineage().selfOrAncestor(pid);
    }

    /** Returns a path by which the JVM reaches the file that this process means. */
    String translate(String path) {
        if (!isSpecial(path)) {
            return path;
        }
        for (int end = path.length(); end > 0; end = path.lastIndexOf('/', end - 1)) {
            String meaning = meaning(path.substring(0, end));
            if (meaning != null) {
                return meaning.isEmpty() ? "" : meaning + path.substring(end);
            }
        }
        return path;
    }

    /** Like {@link #translate}, but leaves the last component alone, for the calls that do not follow links. */
    String translateFolder(String path) {
        int slash = isSpecial(path) ? path.lastIndexOf('/') : 0;
        String folder = slash == 0 ? "" : translate(path.substring(0, slash));
        return slash == 0 ? path : folder.isEmpty() ? "" : folder + path.substring(slash);
    }

    /** Returns what stands for a special link, the empty path if it leads nowhere, or null for any other path. */
    private @Nullable String meaning(String link) {
        Descriptor descriptor = descriptor(link);
        if (descriptor != null) {
            OpenFile file = descriptor.owner.descriptors().hold(descriptor.fd, descriptor.own);
            if (file == null) {
                return "";
            }
            file.release();
            return file.path();
        }
        if (link.endsWith("/cwd") && process.equals(owner(link.substring(0, link.length() - "/cwd".length())))) {
            return ".";
        }
        publishFor(link);
        boolean hasFront = process.system().root().canExec();
        return hasFront && link.equals("/proc/self")
                ? PROC + process.lineage().realProcess().pid()
                : null;
    }

    /** Brings this real process up to date before the script reads about it. An ancestor's may be stopped. */
    private void publishFor(String path) {
        int slash = path.lastIndexOf('/');
        String folder = path.substring(0, slash);
        String name = path.substring(slash + 1);
        Publisher publisher = PUBLISHED.contains(name) && process.equals(owner(folder))
                ? process.lineage().publisher()
                : null;
        if (publisher != null) {
            publisher.publish(DescriptorTable.ALL);
        } else if (folder.endsWith("/fdinfo") && process.equals(owner(folder.substring(0, folder.lastIndexOf('/'))))) {
            OpenFile file = process.descriptors().find(number(name));
            if (file != null && file.status().isRegular()) {
                // What has been read ahead is put back, so that the offset is right.
                file.export(process.system().backend());
            }
        }
    }

    private static int number(String name) {
        return Text.isDigits(name) && name.length() <= MOST_DIGITS ? Integer.parseInt(name) : -1;
    }
}
