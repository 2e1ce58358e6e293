package org.trufflebash.nodes.arith;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import org.trufflebash.expand.Arithmetic;
import org.trufflebash.nodes.ShellNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.Values;

/** Evaluates a value as an expression, as {@code let} does. Text that keeps coming back is parsed into nodes. */
@ImportStatic(Values.class)
public abstract class EvaluateNode extends ShellNode {
    private static final Object[] NO_HOLES = {};

    public static EvaluateNode create() {
        return EvaluateNodeGen.create();
    }

    public abstract long execute(Shell shell, Object value);

    @Specialization
    static long number(Shell shell, long value) {
        return value;
    }

    @Specialization(guards = "sameText(text, cachedText)", limit = "2")
    static long repeated(
            Shell shell,
            String text,
            @Cached("text") String cachedText,
            @Cached("parse(shell, text)") TemplateNode expression) {
        return expression.execute(shell, NO_HOLES);
    }

    @Specialization(guards = "word.template == template", limit = "1")
    static long templated(
            Shell shell,
            ExpressionWord word,
            @Cached("word.template") Template template,
            @Cached("new(shell.symbols(), template)") TemplateNode expression) {
        return expression.execute(shell, word.holes);
    }

    @Specialization(replaces = {"repeated", "templated"})
    static long general(Shell shell, Object value) {
        return Arithmetic.evaluate(shell, Values.text(value));
    }

    static TemplateNode parse(Shell shell, String text) {
        return new TemplateNode(shell.symbols(), new Template(text, 0));
    }
}
