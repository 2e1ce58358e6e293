package org.trufflebash.nodes;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import org.jspecify.annotations.Nullable;
import org.trufflebash.syntax.Span;
import org.trufflebash.text.Text;

/** The language instance that a piece of code belongs to, and the text that it was parsed from. */
public final class Origin {
    private final TruffleLanguage<?> language;
    private final String name;
    private final String text;
    private final int firstLine;
    private volatile @Nullable Source source;

    /** {@code name} is the file's path, or says where else the text came from. */
    public Origin(TruffleLanguage<?> language, String name, String text, int firstLine) {
        this.language = language;
        this.name = name;
        this.text = text;
        this.firstLine = firstLine;
    }

    TruffleLanguage<?> language() {
        return language;
    }

    /** Returns the lines of a span, as tools show them. */
    SourceSection section(Span span) {
        Source whole = source();
        int line = span.line() - firstLine + 1;
        return line >= 1 && line <= whole.getLineCount() ? whole.createSection(line) : whole.createUnavailableSection();
    }

    private Source source() {
        Source made = source;
        if (made == null) {
            made = Source.newBuilder("bash", Text.toUnicode(text), Text.toUnicode(name))
                    .build();
            source = made;
        }
        return made;
    }
}
