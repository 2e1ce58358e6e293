package org.trufflebash.syntax;

import java.util.List;

/** A here-document. Its body follows later in the source, so the parser fills it in before it returns the command. */
public final class HereDocument {
    private final String delimiter;
    private final boolean quoted;
    private Word body;

    HereDocument(String delimiter, boolean quoted, Span span) {
        this.delimiter = delimiter;
        this.quoted = quoted;
        this.body = new Word(List.of(), "", span);
    }

    /** Returns the delimiter without its quotes. */
    public String delimiter() {
        return delimiter;
    }

    /** Tells whether the delimiter was quoted, so that the body has no expansions. */
    public boolean quoted() {
        return quoted;
    }

    /** Returns the body, without the tabs that {@code <<-} strips. */
    public Word body() {
        return body;
    }

    void complete(Word text) {
        body = text;
    }
}
