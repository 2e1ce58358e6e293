package org.trufflebash.nodes.redirect;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trufflebash.exec.Redirector;
import org.trufflebash.nodes.FieldsNode;
import org.trufflebash.nodes.NodeBuilder;
import org.trufflebash.nodes.ShellNode;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.Values;
import org.trufflebash.syntax.HereDocument;
import org.trufflebash.syntax.Redirection;
import org.trufflebash.syntax.Word;

/** One redirection. */
final class RedirectionNode extends ShellNode {
    private final Redirection redirection;

    /** The text of a here-document or here-string. */
    @Child
    private @Nullable ValueNode text;

    /** The file or descriptor of any other redirection. */
    @Child
    private @Nullable FieldsNode target;

    RedirectionNode(NodeBuilder builder, Redirection redirection) {
        this.redirection = redirection;
        HereDocument document = redirection.hereDocument();
        if (document != null) {
            text = builder.text(document.body());
        } else if (redirection.operator() == Redirection.Operator.HERE_STRING) {
            text = builder.text(redirection.target());
        } else {
            target = builder.fields(List.of(redirection.target()));
        }
    }

    boolean apply(Shell shell) {
        return Redirector.apply(shell, redirection, expand(shell));
    }

    private @Nullable String expand(Shell shell) {
        if (text != null) {
            return text.executeText(shell);
        }
        if (shell.isPosixScript()) {
            return expandWithoutSplitting(shell);
        }
        Object[] fields = Objects.requireNonNull(target).execute(shell);
        return fields.length == 1 ? Values.text(fields[0]) : null;
    }

    @TruffleBoundary(transferToInterpreterOnException = false)
    private @Nullable String expandWithoutSplitting(Shell shell) {
        Word word = redirection.target();
        String expanded = shell.expander().expandText(shell, word);
        return expanded.isEmpty() && !word.hasQuotes() ? null : expanded;
    }
}
