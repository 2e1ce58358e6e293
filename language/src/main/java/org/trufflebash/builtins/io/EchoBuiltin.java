package org.trufflebash.builtins.io;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.BuiltinCallNode;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.nodes.BuiltinNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.value.Values;
import org.trufflebash.text.Escapes;

/** {@code echo}, to which a word with any unknown flag is an operand, and so is {@code --}. */
public final class EchoBuiltin extends Builtin {
    public EchoBuiltin() {
        super("echo", RAW, "echo [-neE] [arg ...]");
    }

    @Override
    protected int run(Invocation call) {
        Shell shell = call.shell();
        boolean decode = shell.isOn(Option.XPG_ECHO);
        boolean takesFlags = !(decode && shell.isOn(Option.POSIX));
        boolean newline = true;
        int first = 0;
        for (; takesFlags && first < call.count() && isFlags(call.rawOperand(first)); first++) {
            String flags = call.operand(first);
            newline &= flags.indexOf('n') < 0;
            int order = flags.lastIndexOf('e') - flags.lastIndexOf('E');
            decode = order == 0 ? decode : order > 0;
        }
        if (!decode && first == call.count() - 1) {
            call.print(newline ? call.operand(first).concat("\n") : call.operand(first));
        } else {
            call.print(line(call, first, decode, newline));
        }
        return 0;
    }

    @Override
    public BuiltinNode createNode() {
        return new BuiltinCallNode(this) {
            @Override
            public int execute(Shell shell, Object[] words) {
                if (words.length == 1 || shell.isOn(Option.XPG_ECHO)) {
                    return runRarely(shell, words);
                } else if (isFlags(words[1])) {
                    return words.length == 3 && Values.equal(words[1], "-n") && !isFlags(words[2])
                            ? print(shell, Values.text(words[2]))
                            : runRarely(shell, words);
                }
                return print(
                        shell,
                        words.length == 2
                                ? Values.concat(words[1], "\n")
                                : shell.joiner().line(words, 1));
            }
        };
    }

    private static String line(Invocation call, int first, boolean decode, boolean newline) {
        Escapes escapes =
                decode ? new Escapes(Escapes.Dialect.ECHO, call.shell().encoding()) : null;
        StringBuilder line = new StringBuilder(80);
        for (int i = first; i < call.count(); i++) {
            if (i > first) {
                line.append(' ');
            }
            Values.append(line, escapes == null ? call.rawOperand(i) : escapes.decode(call.operand(i)));
            if (escapes != null && escapes.stopped()) {
                return line.toString();
            }
        }
        return (newline ? line.append('\n') : line).toString();
    }

    @TruffleBoundary
    private static boolean isFlags(Object operand) {
        if (!(operand instanceof String word) || word.length() < 2 || word.charAt(0) != '-') {
            return false;
        }
        for (int i = 1; i < word.length(); i++) {
            if ("neE".indexOf(word.charAt(i)) < 0) {
                return false;
            }
        }
        return true;
    }
}
