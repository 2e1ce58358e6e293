package org.trufflebash.builtins.io;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.BuiltinCallNode;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.OsException;
import org.trufflebash.os.file.ReadResult;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Assignments;
import org.trufflebash.text.Text;

/** {@code read [-r] name...} with words that never change, as in a loop over the lines of a file. */
abstract class ReadNode extends BuiltinCallNode {
    ReadNode(ReadBuiltin builtin) {
        super(builtin);
    }

    @Override
    public final int execute(Shell shell, Object[] words) {
        Form form = executeParse(shell, words);
        return form == null || shell.isOn(Option.POSIX) || shell.bindings().find(form.timeout) != null
                ? runRarely(shell, words)
                : read(shell, form);
    }

    abstract @Nullable Form executeParse(Shell shell, Object[] words);

    /** Constant words come in the same array each time. */
    @Specialization(guards = "words == cachedWords", limit = "1")
    static @Nullable Form known(
            Shell shell,
            Object[] words,
            @Cached(value = "words", dimensions = 0) Object[] cachedWords,
            @Cached("parse(shell, words)") @Nullable Form form) {
        return form;
    }

    @Specialization(replaces = "known")
    static @Nullable Form changing(Shell shell, Object[] words) {
        return null;
    }

    static @Nullable Form parse(Shell shell, Object[] words) {
        boolean raw = words.length > 1 && Values.equal(words[1], "-r");
        int first = raw ? 2 : 1;
        Symbol[] names = new Symbol[words.length - first];
        for (int i = 0; i < names.length; i++) {
            if (!(words[first + i] instanceof String name) || !Text.isName(name)) {
                return null;
            }
            names[i] = shell.symbols().variable(name);
        }
        return names.length == 0 ? null : new Form(raw, names, shell.symbols().variable("TMOUT"));
    }

    @TruffleBoundary(transferToInterpreterOnException = false)
    private int read(Shell shell, Form form) {
        try {
            String plain = shell.process().takeLine(Shell.STDIN, form.raw ? '\0' : '\\');
            if (plain != null) {
                form.assign(shell, new LineFields(plain, null, shell.separators()));
                return 0;
            }
            InputLine line = new InputLine(shell, form.raw);
            ReadResult result = line.read(
                    new InputLine.Descriptor(shell.process(), Shell.STDIN, Deadline.NEVER), '\n', InputLine.NO_LIMIT);
            form.assign(shell, new LineFields(line, shell.separators()));
            return ReadBuiltin.statusOf(result);
        } catch (OsException e) {
            return recover(shell, ReadBuiltin.readError(Shell.STDIN, e));
        } catch (ShellError e) {
            return recover(shell, e);
        }
    }

    static final class Form {
        private final boolean raw;
        private final Symbol[] names;
        private final Symbol timeout;

        Form(boolean raw, Symbol[] names, Symbol timeout) {
            this.raw = raw;
            this.names = names;
            this.timeout = timeout;
        }

        void assign(Shell shell, LineFields fields) {
            for (int i = 0; i < names.length; i++) {
                Assignments.assign(shell, names[i], i == names.length - 1 ? fields.rest() : fields.next(), false);
            }
        }
    }
}
