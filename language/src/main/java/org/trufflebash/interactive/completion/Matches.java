package org.trufflebash.interactive.completion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Shell;
import org.trufflebash.text.Encoding;
import org.trufflebash.text.Quoting;
import org.trufflebash.text.Text;

/** The completions of a word, and the text that stands for them in the line and in a listing. */
final class Matches {
    private static final String NEEDS_QUOTING = " \t\n\\\"'@<>=;|&()#$`?*[!:{~";

    private final CommandLine line;
    private final Set<CompletionOption> options;
    private final List<String> texts;
    private final FileNames files;
    private final Encoding encoding;

    Matches(Shell shell, CommandLine line, List<String> found, Set<CompletionOption> options) {
        this.line = line;
        this.options = options;
        this.files = new FileNames(shell);
        this.encoding = shell.encoding();
        this.texts = new ArrayList<>(new LinkedHashSet<>(found));
        if (!options.contains(CompletionOption.NOSORT)) {
            texts.sort(shell.locale().collation());
        }
    }

    void keepDirectories() {
        texts.removeIf(text -> text.isEmpty() || !files.isDirectory(text));
    }

    int size() {
        return texts.size();
    }

    /** Returns the text before the cursor that a completion replaces. */
    String word() {
        return line.word();
    }

    /** Returns the quote that is open before the word, or NUL. */
    char quote() {
        return line.quote();
    }

    /** Returns one match as it is typed. */
    String typed(int index) {
        return quoted(texts.get(index), quote());
    }

    /** Returns one match as a whole word, in quotes of its own if it needs those that are open. */
    String typedOutsideQuotes(int index) {
        if (line.initial() && word().isEmpty() && line.point() < line.text().length()) {
            return quoted(texts.get(index), '\0');
        }
        return needsQuotes(index) && quote() != 0 ? quote() + typed(index) + quote() : typed(index);
    }

    boolean needsQuotes(int index) {
        return quotesNames() && texts.get(index).chars().anyMatch(c -> NEEDS_QUOTING.indexOf(c) >= 0);
    }

    boolean isDirectory(int index) {
        return isFiles() && files.isDirectory(texts.get(index).isEmpty() ? "." : texts.get(index));
    }

    boolean isSymbolicLink(int index) {
        return files.isSymbolicLink(texts.get(index));
    }

    /** Returns the file that a match names, or null if the matches are not files. */
    @Nullable
    String path(int index) {
        return isFiles() ? files.resolve(texts.get(index)) : null;
    }

    boolean endsWithBlank() {
        return !options.contains(CompletionOption.NOSPACE);
    }

    /** Returns what all matches begin with, as it is typed; or the word itself if they have nothing in common. */
    String commonPrefix() {
        String plain = Quoting.remove(word(), quote());
        String common = common();
        if (common.isEmpty()) {
            return (word().equals("\\") || plain.isEmpty()) && quote() == 0 ? quoted(word(), quote()) : word();
        }
        // Where the case is ignored, that of the word is kept if some match has it.
        String typed = plain.substring(0, Math.min(plain.length(), common.length()));
        for (String text : texts) {
            if (text.startsWith(typed)) {
                return quoted(text.substring(0, common.length()), quote());
            }
        }
        return quoted(common, quote());
    }

    private String common() {
        String first = texts.getFirst();
        int length = 0;
        while (length < first.length()) {
            String prefix = first.substring(0, length + encoding.width(first, length));
            if (!texts.stream().allMatch(text -> files.startsWith(text, prefix))) {
                break;
            }
            length = prefix.length();
        }
        return first.substring(0, length);
    }

    /** Returns a brace expansion that gives all the matches. */
    String inBraces() {
        return Braces.join(
                texts.stream()
                        .map(text -> quoted(text, '\0').replace(",", "\\,").replace("}", "\\}"))
                        .sorted((a, b) -> Arrays.compare(Text.toBytes(a), Text.toBytes(b)))
                        .toList(),
                encoding);
    }

    /** Returns a match as a listing shows it: a file by its last component. */
    String label(int index) {
        String match = texts.get(index);
        return isFiles() ? match.substring(match.lastIndexOf('/', match.length() - 2) + 1) : match;
    }

    String commonLabel() {
        String common = common();
        return isFiles() ? common.substring(common.lastIndexOf('/') + 1) : common;
    }

    private boolean isFiles() {
        return options.contains(CompletionOption.FILENAMES);
    }

    private boolean quotesNames() {
        return isFiles() && !options.contains(CompletionOption.NOQUOTE);
    }

    private String quoted(String match, char quote) {
        if (!quotesNames()) {
            return match;
        }
        if (quote == '\'') {
            return match.replace("'", "'\\''");
        }
        if (quote == 0 && match.contains("\n")) {
            return Quoting.single(match);
        }
        String special = quote == '"' ? "$`\"\\" : NEEDS_QUOTING + ",]^}";
        if (quote == 0 && match.chars().noneMatch(c -> NEEDS_QUOTING.indexOf(c) >= 0)) {
            return match;
        }
        int kept = files.expandedPrefix(match);
        StringBuilder typed = new StringBuilder(match.substring(0, kept));
        for (int i = kept; i < match.length(); i++) {
            char c = match.charAt(i);
            boolean escaped = special.indexOf(c) >= 0 && (i == 0 || (c != '~' && c != '#'));
            typed.append(escaped ? "\\" : "").append(c);
        }
        return typed.toString();
    }
}
