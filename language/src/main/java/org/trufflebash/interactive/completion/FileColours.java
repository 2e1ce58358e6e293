package org.trufflebash.interactive.completion;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.file.Access;
import org.trufflebash.os.file.FileStatus;
import org.trufflebash.os.process.FileView;
import org.trufflebash.state.Shell;

/** Shows the type of a file in a listing: by a sign, or by the colour that {@code LS_COLORS} gives it. */
final class FileColours {
    private static final String DEFAULTS =
            "di=01;34:ln=01;36:pi=33:so=01;35:bd=01;33:cd=01;33:ex=01;32:su=37;41:sg=30;43:st=37;44:ow=34;42:tw=30;42";
    private static final int OTHERS_WRITE = 2;
    private static final int ANY_EXECUTE = 0b001_001_001;

    private final FileView files;
    private final Map<String, String> colours = new LinkedHashMap<>();

    FileColours(Shell shell) {
        files = shell.process().files();
        for (String entry : (DEFAULTS + ":" + shell.variables().get("LS_COLORS", "")).split(":", -1)) {
            int equals = entry.indexOf('=');
            if (equals > 0) {
                colours.put(entry.substring(0, equals), entry.substring(equals + 1));
            }
        }
    }

    String prefix(String text) {
        return painted(
                text,
                colours.getOrDefault(
                        "*readline-colored-completion-prefix",
                        colours.getOrDefault("*.readline-colored-completion-prefix", colours.get("so"))));
    }

    String file(String path, String text) {
        FileStatus status = files.lstat(path);
        if (status != null && status.isSymbolicLink() && "target".equals(colours.get("ln"))) {
            status = files.stat(path);
        }
        String kind = status == null ? "mi" : kindOf(path, status);
        String colour = colours.get(kind);
        for (Map.Entry<String, String> entry : colours.entrySet()) {
            if (kind.equals("fi")
                    && entry.getKey().startsWith("*")
                    && path.endsWith(entry.getKey().substring(1))) {
                colour = entry.getValue();
            }
        }
        return painted(text, colour);
    }

    private String kindOf(String path, FileStatus status) {
        int mode = status.mode();
        boolean sticky = (mode & FileStatus.STICKY) != 0;
        return switch (status.type()) {
            case FileStatus.DIRECTORY -> (mode & OTHERS_WRITE) != 0 ? (sticky ? "tw" : "ow") : sticky ? "st" : "di";
            case FileStatus.SYMBOLIC_LINK -> files.stat(path) == null && colours.containsKey("or") ? "or" : "ln";
            case FileStatus.FIFO -> "pi";
            case FileStatus.SOCKET -> "so";
            case FileStatus.BLOCK_DEVICE -> "bd";
            case FileStatus.CHARACTER_DEVICE -> "cd";
            default ->
                (mode & FileStatus.SET_UID) != 0
                        ? "su"
                        : (mode & FileStatus.SET_GID) != 0 ? "sg" : (mode & ANY_EXECUTE) != 0 ? "ex" : "fi";
        };
    }

    private static String painted(String text, @Nullable String colour) {
        return colour == null || text.isEmpty() ? text : "\033[" + colour + "m" + text + "\033[0m";
    }

    String sign(String path) {
        FileStatus status = files.lstat(path);
        return switch (status == null ? 0 : status.type()) {
            case FileStatus.DIRECTORY -> "/";
            case FileStatus.SYMBOLIC_LINK -> "@";
            case FileStatus.FIFO -> "|";
            case FileStatus.SOCKET -> "=";
            case FileStatus.BLOCK_DEVICE -> "#";
            case FileStatus.CHARACTER_DEVICE -> "%";
            default -> files.access(path, Access.EXECUTE) ? "*" : "";
        };
    }
}
