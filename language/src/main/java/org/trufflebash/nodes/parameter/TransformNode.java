package org.trufflebash.nodes.parameter;

import org.trufflebash.expand.Expansion;
import org.trufflebash.expand.Parameter;
import org.trufflebash.expand.Transformations;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.syntax.ParameterOperator;

/** <code>${parameter@letter}</code>. */
public final class TransformNode extends ValueNode {
    private final char letter;
    private final String source;
    private final boolean describes;

    @Child
    private ParameterNode parameter;

    public TransformNode(ParameterNode parameter, char letter, String source) {
        this.parameter = parameter;
        this.letter = letter;
        this.source = source;
        describes = letter == 'a' || letter == 'A';
    }

    @Override
    public Object execute(Shell shell) {
        Object value = parameter.execute(shell);
        if (value == null && !describes) {
            return parameter.unset(shell);
        }
        // Finding the variable behind an indirection expands its subscript again, as in bash.
        Parameter subject = parameter.parameter(shell);
        if (value == null && !Transformations.describesArray(shell, letter, subject)) {
            parameter.unset(shell);
        }
        if (letter != ParameterOperator.Transform.INVALID) {
            return Transformations.apply(shell, letter, subject, value);
        } else if (value == null || (value instanceof Expansion.Elements elements && elements.values().length == 0)) {
            return "";
        }
        throw ShellError.fatal(source, "bad substitution");
    }
}
