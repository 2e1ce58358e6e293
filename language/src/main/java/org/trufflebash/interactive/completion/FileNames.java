package org.trufflebash.interactive.completion;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.directory.Spelling;
import org.trufflebash.expand.Pathnames;
import org.trufflebash.expand.TildeExpansion;
import org.trufflebash.interactive.keymap.Keymaps;
import org.trufflebash.os.OsException;
import org.trufflebash.os.file.Access;
import org.trufflebash.os.file.DirectoryEntry;
import org.trufflebash.os.file.FileStatus;
import org.trufflebash.os.process.FileView;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;
import org.trufflebash.text.LetterCase;
import org.trufflebash.text.Quoting;
import org.trufflebash.text.Text;

/** Lists the files whose names start with a word. A match keeps the word's own spelling of its directory. */
final class FileNames {
    private final Shell shell;
    private final FileView view;
    private final @Nullable Keymaps settings;

    FileNames(Shell shell) {
        this.shell = shell;
        this.view = shell.process().files();
        this.settings = shell.facets().find(Keymaps.class);
    }

    List<String> files(String word) {
        String plain = unquotedWhileCompleting(word);
        String directory = plain.substring(0, plain.lastIndexOf('/') + 1);
        if (settings != null
                && shell.isOn(Option.DIRSPELL)
                && shell.isOn(Option.DIREXPAND)
                && !isDirectory(directory + ".")) {
            String corrected = Spelling.correct(view, resolve(directory));
            directory = corrected == null ? directory : corrected.endsWith("/") ? corrected : corrected + "/";
        }
        boolean expands = directory.startsWith("~")
                ? settings != null && settings.isOn("expand-tilde")
                : shell.isOn(Option.DIREXPAND);
        String shown = expands ? resolve(directory) : directory;
        List<String> matches = new ArrayList<>();
        for (String name : entries(resolve(directory), Pathnames.baseName(plain))) {
            matches.add(shown + name);
        }
        return matches;
    }

    List<String> directories(String word) {
        return files(word).stream().filter(this::isDirectory).toList();
    }

    /** Returns the programs, and the directories that may hold some. */
    List<String> programs(String word) {
        return files(word).stream().filter(this::isProgramOrDirectory).toList();
    }

    boolean isProgramOrDirectory(String path) {
        return isDirectory(path) || isProgram(resolve(path));
    }

    List<String> programsInPath(String prefix) {
        List<String> programs = new ArrayList<>();
        String path = shell.variables().get("PATH");
        for (String element : path == null ? new String[0] : path.split(":", -1)) {
            String directory = element.isEmpty() ? "" : resolve(element + "/");
            for (String name : entries(directory, prefix)) {
                if (isProgram(directory + name)) {
                    programs.add(name);
                }
            }
        }
        return programs;
    }

    boolean isDirectory(String path) {
        FileStatus status = view.stat(resolve(path));
        return status != null && status.isDirectory();
    }

    boolean isSymbolicLink(String path) {
        FileStatus status = view.lstat(resolve(path));
        return status != null && status.isSymbolicLink();
    }

    /** Returns the length of a leading {@code ~user} or {@code $name} that stands for a directory, or else 0. */
    int expandedPrefix(String path) {
        return resolve(path).equals(path) ? 0 : (path + "/").indexOf('/');
    }

    private boolean isProgram(String path) {
        FileStatus status = view.stat(path);
        return status != null && !status.isDirectory() && view.access(path, Access.EXECUTE);
    }

    /** Expands a leading tilde and, for the editor, a leading variable. Nothing that is typed is ever run. */
    String resolve(String path) {
        int slash = (path + "/").indexOf('/');
        String value = null;
        if (path.startsWith("~")) {
            value = TildeExpansion.expand(shell, path.substring(1, slash));
        } else if (path.startsWith("$") && slash < path.length() && shell.isOn(Option.INTERACTIVE)) {
            String name = path.substring(1, slash).replace("{", "").replace("}", "");
            value = Text.isName(name) ? shell.variables().get(name) : null;
        }
        return value == null ? path : value + path.substring(slash);
    }

    /** Completion functions pass a word that they have quoted once more, and expect both layers to be removed. */
    private String unquotedWhileCompleting(String word) {
        CompletionSpecs.Running running = CompletionSpecs.of(shell).running();
        if (running == null) {
            return word;
        }
        boolean quotedTwice =
                running.line().isQuoted() && !word.equals(running.line().word());
        return Quoting.remove(
                quotedTwice ? Quoting.remove(word, '\0') : word, running.line().quote());
    }

    private List<String> entries(String directory, String prefix) {
        List<String> names = new ArrayList<>();
        try {
            for (DirectoryEntry entry : view.list(directory.isEmpty() ? "." : directory)) {
                names.add(entry.name());
            }
        } catch (OsException unreadable) {
            return List.of();
        }
        if (!prefix.isEmpty()) {
            names.addAll(List.of(".", ".."));
        } else if (settings != null && !settings.isOn("match-hidden-files")) {
            names.removeIf(name -> name.startsWith("."));
        }
        names.removeIf(name -> !startsWith(name, prefix));
        return names;
    }

    /** Compares as the settings of the editor say. */
    boolean startsWith(String name, String prefix) {
        if (settings == null || !settings.isOn("completion-ignore-case")) {
            return name.startsWith(prefix);
        }
        char dash = settings.isOn("completion-map-case") ? '_' : '-';
        return LetterCase.LOWER
                .apply(name, shell.encoding())
                .replace('-', dash)
                .startsWith(LetterCase.LOWER.apply(prefix, shell.encoding()).replace('-', dash));
    }
}
