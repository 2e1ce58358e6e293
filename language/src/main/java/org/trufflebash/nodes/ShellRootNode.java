package org.trufflebash.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.FrameSlotKind;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.SourceSection;
import org.trufflebash.syntax.Span;

/** The root of a script line, a function, a subshell or a word. Its first argument is the shell. */
public abstract class ShellRootNode extends RootNode {
    /** The one frame slot, for the progress of the innermost loop. Variables live in the shell. */
    public static final int LOOP_SLOT = 0;

    private final Origin origin;
    private final String name;
    private final Span span;

    protected ShellRootNode(Origin origin, String name, Span span) {
        super(origin.language(), describeFrame());
        this.origin = origin;
        this.name = name;
        this.span = span;
    }

    /** Makes the root of a command, which returns its status. */
    public static ShellRootNode of(Origin origin, String name, Span span, CommandNode command) {
        return new OfCommand(origin, name, span, command);
    }

    /** Makes the root of a word, which returns its value. */
    public static ShellRootNode of(Origin origin, Span span, ValueNode word) {
        return new OfWord(origin, span, word);
    }

    @Override
    public final String getName() {
        return name;
    }

    @Override
    @TruffleBoundary
    public final SourceSection getSourceSection() {
        return origin.section(span);
    }

    @Override
    public final String toString() {
        return name + ":" + span.line();
    }

    private static FrameDescriptor describeFrame() {
        FrameDescriptor.Builder builder = FrameDescriptor.newBuilder(1);
        builder.addSlot(FrameSlotKind.Static, null, null);
        return builder.build();
    }

    private static final class OfCommand extends ShellRootNode {
        @Child
        private CommandNode command;

        OfCommand(Origin origin, String name, Span span, CommandNode command) {
            super(origin, name, span);
            this.command = command;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return command.execute(frame);
        }
    }

    private static final class OfWord extends ShellRootNode {
        @Child
        private ValueNode word;

        OfWord(Origin origin, Span span, ValueNode word) {
            super(origin, "word", span);
            this.word = word;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return word.execute(frame);
        }
    }
}
