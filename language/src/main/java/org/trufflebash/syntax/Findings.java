package org.trufflebash.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the parser notices on its way through one command, beside the tree. */
final class Findings {
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final List<Diagnostic> translatable = new ArrayList<>();
    private @Nullable Diagnostic firstStray;

    void warn(int line, String message) {
        warnings.add(new Diagnostic(line, Diagnostic.WARNING + message));
    }

    void noteTranslatable(int line, String string) {
        translatable.add(new Diagnostic(line, string));
    }

    /** Notes that a character which only looks like a blank has become part of a word. */
    void noteStray(int line, String name) {
        if (firstStray == null) {
            firstStray = new Diagnostic(line, name);
        }
    }

    List<Diagnostic> warnings() {
        return Lists.frozen(warnings);
    }

    List<Diagnostic> translatable() {
        return List.copyOf(translatable);
    }

    /** Adds the likely cause to an error, if the command has a stray character. */
    SyntaxError explain(SyntaxError error) {
        return firstStray == null ? error : error.withRemark(StrayCharacters.hint(firstStray, error.line()));
    }
}
