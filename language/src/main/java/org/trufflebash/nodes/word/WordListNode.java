package org.trufflebash.nodes.word;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.ConditionProfile;
import org.trufflebash.nodes.FieldsNode;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Shell;

/** Collects the fields of words, each of which gives one value or an {@code Object[]}. */
public final class WordListNode extends FieldsNode {
    private static final int LONGEST_UNROLLED = 64;

    private final ConditionProfile oneEach = ConditionProfile.create();

    @Children
    private final ValueNode[] words;

    public WordListNode(ValueNode[] words) {
        this.words = words;
    }

    @Override
    public Object[] execute(VirtualFrame frame) {
        return words.length > LONGEST_UNROLLED ? executeMany(shell(frame)) : executeFew(frame);
    }

    @ExplodeLoop
    private Object[] executeFew(VirtualFrame frame) {
        Object[] values = new Object[words.length];
        boolean lists = false;
        for (int i = 0; i < words.length; i++) {
            Object value = words[i].execute(frame);
            values[i] = value;
            lists |= value instanceof Object[];
        }
        if (oneEach.profile(!lists)) {
            return values;
        }
        return words.length == 1 ? (Object[]) values[0] : flatten(values);
    }

    /** Words use nothing of a frame but its shell, so a long list can run outside compiled code with its own. */
    @TruffleBoundary
    private Object[] executeMany(Shell shell) {
        VirtualFrame frame = Truffle.getRuntime()
                .createVirtualFrame(new Object[] {shell}, getRootNode().getFrameDescriptor());
        return executeFew(frame);
    }

    @TruffleBoundary
    private static Object[] flatten(Object[] values) {
        int count = 0;
        for (Object value : values) {
            count += value instanceof Object[] list ? list.length : 1;
        }
        Object[] fields = new Object[count];
        int next = 0;
        for (Object value : values) {
            if (value instanceof Object[] list) {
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
        public Object execute(VirtualFrame frame) {
            return words.execute(frame);
        }
    }
}
