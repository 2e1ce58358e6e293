package org.trufflebash.nodes.arith;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Shell;
import org.trufflebash.state.symbol.Symbols;
import org.trufflebash.syntax.arith.ArithmeticParser;
import org.trufflebash.syntax.arith.Expression;

/** A whole expression: parsed for holes that are numbers, and left to a {@link SpelledTemplateNode} for others. */
final class TemplateNode extends ArithmeticNode {
    private final Template template;

    @CompilationFinal(dimensions = 1)
    private final Template.Demand[] demands;

    @Child
    private @Nullable ArithmeticNode parsed;

    @Child
    private @Nullable SpelledTemplateNode spelled;

    TemplateNode(Symbols symbols, Template template) {
        this.template = template;
        demands = template.demands();
        Expression expression = ArithmeticParser.parseTemplate(template.text());
        if (!(expression instanceof Expression.Malformed) && !template.hasOddSubscript()) {
            parsed = new ArithmeticBuilder(symbols, template).build(expression);
        }
    }

    Template template() {
        return template;
    }

    @Override
    long execute(Shell shell, Object[] holes) {
        return parsed != null && (demands.length == 0 || fits(holes))
                ? evaluate(parsed, shell, holes)
                : spell(shell, holes);
    }

    private long spell(Shell shell, Object[] holes) {
        SpelledTemplateNode other = spelled;
        if (other == null) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            other = attach(new SpelledTemplateNode(shell.symbols(), template));
            spelled = other;
        }
        return other.execute(shell, holes);
    }

    @ExplodeLoop
    private boolean fits(Object[] holes) {
        boolean fits = true;
        for (int i = 0; i < demands.length; i++) {
            fits &= demands[i].isMetBy(holes[template.firstHole() + i]);
        }
        return fits;
    }
}
