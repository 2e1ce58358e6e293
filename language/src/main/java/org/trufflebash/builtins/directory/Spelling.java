package org.trufflebash.builtins.directory;

import org.jspecify.annotations.Nullable;
import org.trufflebash.os.OsException;
import org.trufflebash.os.file.DirectoryEntry;
import org.trufflebash.os.process.FileView;

/** Mends one slip of the fingers in each component of a path, for {@code cdspell} and {@code dirspell}. */
public final class Spelling {
    private static final int SWAPPED = 1;
    private static final int ONE_CHARACTER = 2;
    private static final int TOO_FAR = 3;

    private Spelling() {}

    /** Returns the nearest path that exists, or null if none is near. */
    public static @Nullable String correct(FileView files, String path) {
        StringBuilder corrected = new StringBuilder();
        for (String name : path.split("/", -1)) {
            boolean exists = name.isEmpty() || files.stat(corrected + name) != null;
            String nearest = exists ? name : nearest(files, corrected.isEmpty() ? "." : corrected.toString(), name);
            if (nearest == null) {
                return null;
            }
            corrected.append(nearest).append('/');
        }
        return corrected.substring(0, corrected.length() - 1);
    }

    private static @Nullable String nearest(FileView files, String directory, String name) {
        String nearest = null;
        int least = TOO_FAR;
        try {
            if (distance("..", name) < least) {
                least = distance("..", name);
                nearest = "..";
            }
            for (DirectoryEntry entry : files.list(directory)) {
                int distance = distance(entry.name(), name);
                if (distance < least) {
                    least = distance;
                    nearest = entry.name();
                }
            }
            return nearest;
        } catch (OsException unreadable) {
            return null;
        }
    }

    private static int distance(String actual, String typed) {
        int same = 0;
        while (same < Math.min(actual.length(), typed.length()) && actual.charAt(same) == typed.charAt(same)) {
            same++;
        }
        String left = actual.substring(same);
        String right = typed.substring(same);
        if (left.length() > 1 && right.equals("" + left.charAt(1) + left.charAt(0) + left.substring(2))) {
            return SWAPPED;
        }
        boolean near = tail(left).equals(tail(right)) || tail(left).equals(right) || left.equals(tail(right));
        return near ? ONE_CHARACTER : TOO_FAR;
    }

    private static String tail(String text) {
        return text.isEmpty() ? text : text.substring(1);
    }
}
