package org.trufflebash.nodes.run;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.trufflebash.expand.Arithmetic;
import org.trufflebash.state.Expander;
import org.trufflebash.state.Shell;
import org.trufflebash.state.call.TextNesting;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.value.ArrayElements;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Subscripts;
import org.trufflebash.syntax.Assignment;
import org.trufflebash.syntax.Fragments;
import org.trufflebash.syntax.Span;
import org.trufflebash.syntax.Subscript;
import org.trufflebash.syntax.SyntaxError;
import org.trufflebash.syntax.Word;

/** Parses words at run time, makes nodes of them, and keeps those of the texts that come back. */
final class TextExpander implements Expander {
    private final Interpreter interpreter;
    private final BoundedCache<String, Function<Shell, Object>> fragments = new BoundedCache<>(1 << 19);

    TextExpander(Interpreter interpreter) {
        this.interpreter = interpreter;
    }

    @Override
    public long arithmetic(Shell shell, String expression) {
        return Arithmetic.evaluate(shell, expression, false);
    }

    @Override
    @TruffleBoundary
    public Object subscript(Shell shell, String subscript, boolean associative) {
        Object text = subscript;
        String unquoted = associative ? Subscripts.unquote(subscript) : null;
        if (unquoted != null) {
            return unquoted;
        } else if (Arithmetic.needsExpansion(subscript) || subscript.indexOf('~') >= 0) {
            text = fragment(shell, associative ? 'k' : 'i', subscript, () -> {
                Subscript parsed = Fragments.subscript(subscript, shell.line(), shell.parserOptions());
                return associative ? parsed.asKey() : parsed.asArithmetic();
            });
        }
        return associative ? Values.text(text) : (Object) Arithmetic.index(shell, Values.text(text));
    }

    @Override
    @TruffleBoundary
    public String expandQuoted(Shell shell, String text) {
        if (!Arithmetic.needsExpansion(text)) {
            return text;
        }
        return Values.text(
                fragment(shell, 'q', text, () -> Fragments.quotedText(text, shell.line(), shell.parserOptions())));
    }

    @Override
    @TruffleBoundary
    public String expandText(Shell shell, Word word) {
        return Values.text(interpreter.unit(shell, word.raw()).text(word).apply(shell));
    }

    @Override
    @TruffleBoundary
    public List<String> expandFields(Shell shell, List<Word> words) {
        return Values.texts(
                (Object[])
                        interpreter.unit(shell, "").fields(words, here(shell)).apply(shell),
                0);
    }

    @Override
    @TruffleBoundary
    public ArrayElements expandArray(Shell shell, String text, boolean associative) {
        Assignment.ArrayLiteral literal;
        try {
            literal = Fragments.arrayLiteral(text, shell.line(), shell.parserOptions());
        } catch (SyntaxError e) {
            Diagnostics.reportSyntax(shell, "array assign", e.diagnostics());
            throw new ShellError(ShellError.Kind.EXPANSION, "", 1);
        }
        return new ArrayElements(
                (Object[]) interpreter
                        .unit(shell, text)
                        .items(literal, associative, here(shell))
                        .apply(shell),
                literal.elements());
    }

    /** Expands run-time text, whose parsed form is kept under a letter for the way it is read. */
    private Object fragment(Shell shell, char reading, String text, Supplier<Word> parser) {
        String key = reading + text;
        Function<Shell, Object> target = fragments.get(key);
        if (target == null) {
            target = interpreter.unit(shell, text).text(parser.get());
            // What a substitution means depends on the aliases and the line, so it is not kept.
            if (!text.contains("$(")) {
                fragments.putIfRepeated(key, target, text);
            }
        }
        TextNesting.enter(shell);
        try {
            return target.apply(shell);
        } finally {
            TextNesting.leave(shell);
        }
    }

    private static Span here(Shell shell) {
        return new Span(0, 0, shell.line());
    }
}
