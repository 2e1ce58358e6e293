package org.trufflebash.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the parser notices on its way through one command, beside the tree. */
final class Findings {
    private List<Diagnostic> warnings = List.of();
    private List<Diagnostic> translatable = List.of();
    private @Nullable Diagnostic firstStray;

    void warn(int line, String message) {
        warnings = Lists.added(warnings, new Diagnostic(line, Diagnostic.WARNING + message));
    }

    void noteTranslatable(int line, String string) {
        translatable = Lists.added(translatable, new Diagnostic(line, string));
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
