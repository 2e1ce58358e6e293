package org.trufflebash.nodes.arith;

/** An argument of {@code let} whose expansions were all numbers. Anything else sees it as its text. */
final class ExpressionWord {
    final Template template;
    final Object[] holes;

    ExpressionWord(Template template, Object[] holes) {
        this.template = template;
        this.holes = holes;
    }

    @Override
    public String toString() {
        return template.fill(holes);
    }
}
