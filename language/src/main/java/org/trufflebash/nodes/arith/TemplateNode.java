package org.trufflebash.nodes.arith;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.Arithmetic;
import org.trufflebash.state.Shell;
import org.trufflebash.state.Symbols;
import org.trufflebash.syntax.arith.ArithmeticParser;
import org.trufflebash.syntax.arith.Expression;

/** A whole expression: parsed if its holes allow, and otherwise evaluated as text. */
final class TemplateNode extends ArithmeticNode {
    private final Template template;
    private final BranchProfile textual = BranchProfile.create();

    @CompilationFinal(dimensions = 1)
    private final Template.Demand[] demands;

    @Child
    private @Nullable ArithmeticNode parsed;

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
        if (parsed != null && fits(holes)) {
            return parsed.execute(shell, holes);
        }
        textual.enter();
        return Arithmetic.evaluate(shell, template.fillForEvaluation(shell, holes));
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
