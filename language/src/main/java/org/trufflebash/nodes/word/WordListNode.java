package org.trufflebash.nodes.word;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.ConditionProfile;
import org.jspecify.annotations.Nullable;
import org.trufflebash.limits.Checkpoint;
import org.trufflebash.nodes.FieldsNode;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.call.Parameters;

/** Collects the fields of words, each of which gives one value, an {@code Object[]} or the {@link Parameters}. */
public final class WordListNode extends FieldsNode {
    private static final int LONGEST_UNROLLED = 64;

    private final ConditionProfile oneEach = ConditionProfile.create();

    /** The value of each word that is one constant field. */
    @CompilationFinal(dimensions = 1)
    private final @Nullable Object[] constants;

    private final boolean allConstant;

    /** The other words. */
    @Children
    private final @Nullable ValueNode[] words;

    public WordListNode(ValueNode[] all) {
        constants = new Object[all.length];
        words = new ValueNode[all.length];
        boolean constant = true;
        for (int i = 0; i < all.length; i++) {
            if (all[i] instanceof ConstantNode known && known.isPlain()) {
                constants[i] = known.value();
            } else {
                words[i] = all[i];
                constant = false;
            }
        }
        allConstant = constant;
    }

    @Override
    @SuppressWarnings("NullAway") // With all words constant, none of the constants is null.
    public Object[] execute(Shell shell) {
        if (allConstant) {
            return constants;
        }
        return words.length > LONGEST_UNROLLED ? executeMany(shell) : executeFew(shell);
    }

    @ExplodeLoop
    private Object[] executeFew(Shell shell) {
        Object[] values = new Object[words.length];
        boolean lists = false;
        for (int i = 0; i < words.length; i++) {
            ValueNode word = words[i];
            if (word == null) {
                values[i] = constants[i];
            } else {
                Object value = word.execute(shell);
                values[i] = value;
                lists |= value instanceof Object[] || value instanceof Parameters;
            }
        }
        return oneEach.profile(!lists) ? values : flatten(values);
    }

    @TruffleBoundary(transferToInterpreterOnException = false)
    private Object[] executeMany(Shell shell) {
        return executeFew(shell);
    }

    @TruffleBoundary
    static Object[] flatten(Object[] values) {
        if (values.length == 1 && values[0] instanceof Object[] only) {
            return only;
        }
        long count = 0;
        for (Object value : values) {
            count += value instanceof Parameters all ? all.count() : value instanceof Object[] list ? list.length : 1;
        }
        Checkpoint.reserve(count * Long.BYTES);
        Object[] fields = new Object[(int) Math.min(count, Integer.MAX_VALUE)];
        int next = 0;
        for (Object value : values) {
            if (value instanceof Parameters all) {
                all.copyTo(fields, next);
                next += all.count();
            } else if (value instanceof Object[] list) {
                System.arraycopy(list, 0, fields, next, list.length);
                next += list.length;
            } else {
                fields[next++] = value;
            }
        }
        return fields;
    }

    /** A list in the place of one word. It gives the {@code Object[]} of its fields. */
    public static final class AsValue extends ValueNode {
        @Child
        private FieldsNode words;

        public AsValue(FieldsNode words) {
            this.words = words;
        }

        @Override
        public Object execute(Shell shell) {
            return words.execute(shell);
        }
    }
}
