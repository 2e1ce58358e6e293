package org.trufflebash.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.net.URI;
import java.net.URISyntaxException;
import org.jspecify.annotations.Nullable;
import org.trufflebash.syntax.Span;
import org.trufflebash.text.Text;

/** Turns spans, which count the bytes of shell text, into sections of a source, which count characters. */
final class SourceMap {
    private static final int FIRST_CONTINUATION_BYTE = 0x80;
    private static final int FIRST_LEADING_BYTE = 0xc0;
    private static final int FIRST_BYTE_OF_SURROGATE_PAIR = 0xf0;

    private final Source source;
    private final int firstLine;
    private final int length;

    /** For each offset, the index of its character; null where the two are the same. */
    private final int @Nullable [] indices;

    SourceMap(Source source, String text, int firstLine) {
        this.source = source;
        this.firstLine = firstLine;
        length = text.length();
        indices = Text.isAscii(text) ? null : indicesOf(text);
    }

    /** Makes the source too. Debuggers find that of a file by its URI. */
    static SourceMap of(String name, String text, int firstLine) {
        String label = Text.toUnicode(name);
        Source source = Source.newBuilder("bash", Text.toUnicode(text), label.substring(label.lastIndexOf('/') + 1))
                .uri(label.startsWith("/") ? fileUri(label) : null)
                .build();
        return new SourceMap(source, text, firstLine);
    }

    /** A span from an alias or from backquotes counts in some other text, so there only the line is of use. */
    SourceSection section(Span span) {
        int line = span.line() - firstLine + 1;
        if (span.start() < span.end() && span.end() <= length && index(length) == source.getLength()) {
            int start = index(span.start());
            SourceSection section = source.createSection(start, index(span.end()) - start);
            if (section.getStartLine() <= line && line <= section.getEndLine()) {
                return section;
            }
        }
        return line >= 1 && line <= source.getLineCount()
                ? source.createSection(line)
                : source.createUnavailableSection();
    }

    private int index(int offset) {
        return indices == null ? offset : indices[offset];
    }

    private static int[] indicesOf(String text) {
        int[] indices = new int[text.length() + 1];
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean continues = c >= FIRST_CONTINUATION_BYTE && c < FIRST_LEADING_BYTE;
            indices[i + 1] = indices[i] + (continues ? 0 : c >= FIRST_BYTE_OF_SURROGATE_PAIR ? 2 : 1);
        }
        return indices;
    }

    private static URI fileUri(String path) {
        try {
            return new URI("file", "", path, null, null).normalize();
        } catch (URISyntaxException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }
}
