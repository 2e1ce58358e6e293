package org.trufflebash.builtins.interactive.completion;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.trufflebash.builtins.interactive.editing.Keymaps;
import org.trufflebash.state.Shell;
import org.trufflebash.text.Encoding;
import org.trufflebash.text.Quoting;

/** The completions of a word, and the text that stands for them in the line and in a listing. */
public final class Matches {
    private static final String NEEDS_QUOTING = " \t\n\\\"'@<>=;|&()#$`?*[!:{~";

    private final CommandLine line;
    private final Set<CompletionOption> options;
    private final List<String> texts;
    private final FileNames files;
    private final Keymaps settings;
    private final Encoding encoding;

    Matches(Shell shell, CommandLine line, List<String> found, Set<CompletionOption> options) {
        this.line = line;
        this.options = options;
        this.files = new FileNames(shell);
        this.settings = Keymaps.of(shell);
        this.encoding = shell.encoding();
        this.texts = new ArrayList<>(new LinkedHashSet<>(found));
        if (!options.contains(CompletionOption.NOSORT)) {
            texts.sort(shell.locale().collation());
        }
    }

    public int size() {
        return texts.size();
    }

    /** Returns the text before the cursor that a completion replaces. */
    public String word() {
        return line.word();
    }

    /** Returns one match as it is typed. */
    public String typed(int index) {
        return quoted(texts.get(index));
    }

    /** Returns one match as it is typed, and what ends it: a slash, or the closing quote and a blank. */
    public String finished(int index) {
        String match = texts.get(index);
        String typed = quoted(match);
        if (isFiles() && files.isDirectory(match)) {
            boolean marked = settings.isOn("mark-directories")
                    && (!files.isSymbolicLink(match)
                            || settings.isOn("mark-symlinked-directories")
                            || typed.equals(word()));
            return marked && !typed.endsWith("/") ? typed + "/" : typed;
        }
        String closed = line.quote() == 0 ? typed : typed + line.quote();
        boolean inMidst = line.point() < line.text().length();
        return options.contains(CompletionOption.NOSPACE) || inMidst ? closed : closed + " ";
    }

    /** Returns what all matches begin with, as it is typed; or the word itself if they have less in common. */
    public String commonPrefix() {
        boolean ignoreCase = settings.isOn("completion-ignore-case");
        String first = texts.getFirst();
        int length = 0;
        while (length < first.length()) {
            int offset = length;
            int width = encoding.width(first, offset);
            if (!texts.stream().allMatch(text -> text.regionMatches(ignoreCase, offset, first, offset, width))) {
                break;
            }
            length += width;
        }
        boolean shorter = length < Quoting.remove(word(), line.quote()).length();
        return shorter ? word() : quoted(first.substring(0, length));
    }

    /** Returns a brace expansion that gives all the matches. */
    public String inBraces() {
        String common = commonPrefix();
        List<String> typed = texts.stream().map(this::quoted).toList();
        String prefix = typed.stream().allMatch(text -> text.startsWith(common)) ? common : "";
        List<String> endings = typed.stream()
                .map(text -> text.substring(prefix.length()).replace(",", "\\,").replace("}", "\\}"))
                .toList();
        return prefix + "{" + String.join(",", endings) + "}";
    }

    /** Returns the matches as a listing shows them: files by their last component. */
    public List<String> labels() {
        List<String> labels = new ArrayList<>();
        for (String match : texts) {
            String label = isFiles() ? match.substring(match.lastIndexOf('/', match.length() - 2) + 1) : match;
            boolean marked = isFiles() && settings.isOn("mark-directories") && files.isDirectory(match);
            labels.add(marked && !label.endsWith("/") ? label + "/" : label);
        }
        return labels;
    }

    private boolean isFiles() {
        return options.contains(CompletionOption.FILENAMES);
    }

    private String quoted(String match) {
        if (!isFiles() || options.contains(CompletionOption.NOQUOTE)) {
            return match;
        }
        if (line.quote() == '\'') {
            return match.replace("'", "'\\''");
        }
        String special = line.quote() == '"' ? "$`\"\\" : NEEDS_QUOTING;
        int kept = files.expandedPrefix(match);
        StringBuilder typed = new StringBuilder(match.substring(0, kept));
        for (int i = kept; i < match.length(); i++) {
            char c = match.charAt(i);
            if (c == '\n' && line.quote() == 0) {
                typed.append("$'\\n'");
            } else {
                boolean escaped = special.indexOf(c) >= 0 && (i == 0 || (c != '~' && c != '#'));
                typed.append(escaped ? "\\" : "").append(c);
            }
        }
        return typed.toString();
    }
}
