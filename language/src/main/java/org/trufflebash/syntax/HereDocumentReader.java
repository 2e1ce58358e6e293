package org.trufflebash.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.text.Quoting;

/** Reads the bodies of here-documents, which wait for the next newline token. */
final class HereDocumentReader {
    private record Pending(HereDocument document, boolean stripTabs) {}

    private final Input input;
    private final ParserOptions options;
    private final boolean inSubstitution;
    private final List<Pending> pending = new ArrayList<>();

    HereDocumentReader(Input input, ParserOptions options, boolean inSubstitution) {
        this.input = input;
        this.options = options;
        this.inSubstitution = inSubstitution;
    }

    /** Announces a document whose delimiter is written {@code word}. */
    HereDocument announce(String word, boolean stripTabs, Span span) {
        boolean quoted = WordText.of(word, span.line(), options).find("\\'\"", 0, word.length()) < word.length();
        HereDocument document = new HereDocument(quoted ? Quoting.remove(word, '\0') : word, quoted, span);
        pending.add(new Pending(document, stripTabs));
        return document;
    }

    /** Reads the documents announced so far, and tells whether there were any. */
    boolean readPending() {
        if (pending.isEmpty()) {
            return false;
        }
        LineSource.Context outer = input.enter(LineSource.Context.HERE_DOCUMENT);
        for (Pending next : pending) {
            HereDocument document = next.document();
            document.complete(parse(readBody(document, next.stripTabs()), document));
        }
        pending.clear();
        input.enter(outer);
        return true;
    }

    /** Reads the documents of a substitution that closed before they began: {@code $(cat <<EOF)}. */
    void readUnterminated() {
        int count = pending.size();
        if (count > 0) {
            input.findings()
                    .warn(
                            input.line(),
                            "command substitution: " + count + " unterminated here-document" + (count > 1 ? "s" : ""));
            readPending();
        }
    }

    private Word parse(String body, HereDocument document) {
        Span span = document.body().span();
        if (document.quoted()) {
            return new Word(List.of(new WordPart.Quoted(body)), body, span);
        }
        return new WordParser(new WordText(body, new Landmarks(), span, options, input.nesting())).document();
    }

    private String readBody(HereDocument document, boolean stripTabs) {
        int firstLine = input.line();
        String delimiter = document.delimiter();
        StringBuilder body = new StringBuilder();
        String hint = "";
        for (String line = readLine(document); line != null; line = readLine(document)) {
            String content =
                    options.encoding().unmask(stripTabs && !isDelimiter(line, delimiter) ? withoutTabs(line) : line);
            if (isDelimiter(content, delimiter)) {
                return body.toString();
            }
            if (inSubstitution && content.startsWith(delimiter) && content.indexOf(')', delimiter.length()) >= 0) {
                input.putBack(content.substring(delimiter.length()));
                break;
            }
            if (hint.isEmpty() && content.startsWith(delimiter)) {
                hint = strayHint(content.substring(delimiter.length()));
            }
            body.append(content);
        }
        input.findings()
                .warn(
                        input.line(),
                        "here-document at line " + firstLine + " delimited by end-of-file (wanted `" + delimiter + "')"
                                + hint);
        return body.toString();
    }

    /** Names the character after a delimiter, if it is one that only looks like the end of the line. */
    private String strayHint(String rest) {
        String name = rest.length() < 2 ? null : StrayCharacters.nameAt(rest, rest.length() - 2);
        return name == null ? "" : StrayCharacters.hint(new Diagnostic(input.line(), name), 0);
    }

    private @Nullable String readLine(HereDocument document) {
        String line = input.readDocumentLine();
        if (line == null || document.quoted() || !Input.endsInEscape(line, 1)) {
            return line;
        }
        StringBuilder joined = new StringBuilder();
        while (line != null && Input.endsInEscape(line, 1)) {
            joined.append(line, 0, line.length() - 2);
            line = input.readDocumentLine();
        }
        return joined.append(line == null ? "\n" : line).toString();
    }

    private static boolean isDelimiter(String line, String delimiter) {
        return line.length() == delimiter.length() + 1 && line.startsWith(delimiter);
    }

    private static String withoutTabs(String line) {
        int start = 0;
        while (line.charAt(start) == '\t') {
            start++;
        }
        return line.substring(start);
    }
}
