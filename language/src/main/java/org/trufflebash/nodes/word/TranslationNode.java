package org.trufflebash.nodes.word;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.Translation;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;

/** {@code $"text"}: the translation if the locale has one, and else the text as in double quotes. */
public final class TranslationNode extends ValueNode {
    private final String message;

    @Child
    private ValueNode original;

    public TranslationNode(String message, ValueNode original) {
        this.message = message;
        this.original = original;
    }

    @Override
    public Object execute(Shell shell) {
        String translated = translate(shell);
        return translated == null ? original.execute(shell) : translated;
    }

    @TruffleBoundary
    private @Nullable String translate(Shell shell) {
        String translation = Translation.translate(shell, message);
        if (translation == null || shell.isOn(Option.NOEXPAND_TRANSLATION)) {
            return translation;
        }
        return shell.expander().expandQuoted(shell, translation);
    }
}
