package org.trufflebash.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExecutableNode;
import com.oracle.truffle.api.source.Source;
import java.util.regex.Pattern;
import org.trufflebash.exec.CommandSearch;
import org.trufflebash.exec.FunctionSubstitution;
import org.trufflebash.nodes.ShellLanguage;
import org.trufflebash.nodes.ShellNode;
import org.trufflebash.nodes.ShellRootNode;
import org.trufflebash.nodes.run.Interpreter;
import org.trufflebash.state.Script;
import org.trufflebash.state.Shell;
import org.trufflebash.text.Text;

/**
 * What a debugger evaluates in a stopped frame. A variable's name gives its value, text that starts with {@code $} or a
 * quote is expanded, a test in {@code (( ))} or brackets gives a boolean, and other commands give what they print.
 * Debuggers also evaluate the new value of a variable, so plain words that are no command stand for themselves.
 */
public final class InspectionNode extends ExecutableNode {
    private static final Pattern PLAIN_WORDS = Pattern.compile("[^$`'\"\\\\|&;()<>=\\[{!#\\n]*");

    private final String text;

    public InspectionNode(ShellLanguage<?> language, Source source) {
        super(language);
        text = Interpreter.textOf(source).strip();
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return inspect(ShellNode.shell(frame), ShellRootNode.scopeDepth(frame));
    }

    @TruffleBoundary
    private Object inspect(Shell shell, int depth) {
        Object value = Text.isName(text) ? new Binding(ShellAccess.direct(shell), text, depth).read(shell) : null;
        if (value != null) {
            return value;
        }
        if (text.equals("true") || text.equals("false")) {
            return Boolean.valueOf(text);
        } else if (PLAIN_WORDS.matcher(text).matches() && !isCommand(shell, text.split("\\s", 2)[0])) {
            return Text.toUnicode(text);
        }
        int status = shell.status();
        int[] stages = shell.pipeStatus();
        int line = shell.line();
        int conditions = shell.conditionDepth();
        Object lastArgument = shell.lastArgument();
        shell.setConditionDepth(conditions + 1);
        try {
            return evaluate(shell);
        } finally {
            shell.setConditionDepth(conditions);
            shell.setLastArgument(lastArgument);
            shell.setLine(line);
            shell.setPipeStatus(stages);
            shell.setStatus(status);
        }
    }

    private static boolean isCommand(Shell shell, String name) {
        String path = CommandSearch.find(shell, name);
        return shell.function(name) != null
                || shell.evaluator().isBuiltin(shell, name)
                || (path != null && CommandSearch.isExecutable(shell, path));
    }

    private Object evaluate(Shell shell) {
        FunctionSubstitution substitution = FunctionSubstitution.begin(shell, false);
        int status;
        try {
            status = HostedShell.contain(shell, () -> {
                if (!text.startsWith("$")) {
                    String code = text.startsWith("'") || text.startsWith("\"") ? "builtin printf %s " + text : text;
                    return shell.evaluator().run(shell, Script.nested(shell, code, "debugger"));
                }
                shell.process().write(Shell.STDOUT, shell.expander().expandQuoted(shell, text));
                return 0;
            });
        } finally {
            substitution.end();
        }
        return text.startsWith("((") || text.startsWith("[")
                ? (Object) (status == 0)
                : Text.toUnicode(substitution.value());
    }
}
