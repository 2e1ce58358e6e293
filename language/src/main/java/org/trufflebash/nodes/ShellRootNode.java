package org.trufflebash.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.Frame;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.FrameSlotKind;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.SourceSection;
import org.trufflebash.state.Shell;
import org.trufflebash.state.call.Parameters;
import org.trufflebash.syntax.Span;

/** The root of a script line, a function, a subshell or a word. Its first argument is the shell. */
public abstract class ShellRootNode extends RootNode {
    /** The frame slot for the progress of the innermost loop. Variables live in the shell. */
    public static final int LOOP_SLOT = 0;

    /** The frame slot for the depth of the function's scope, by which a debugger finds a caller's locals. */
    static final int SCOPE_SLOT = 1;

    private final CodeOrigin origin;
    private final String name;
    private final Span span;

    protected ShellRootNode(CodeOrigin origin, String name, Span span) {
        super(origin.language(), describeFrame());
        this.origin = origin;
        this.name = name;
        this.span = span;
    }

    /** Makes the root of a command, which returns its status. */
    public static ShellRootNode of(CodeOrigin origin, String name, Span span, CommandNode command) {
        return new OfCommand(origin, name, span, origin.body(command));
    }

    /** Makes the root of a word, which returns its value. */
    public static ShellRootNode of(CodeOrigin origin, Span span, ValueNode word) {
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

    /** Returns one line of the text that this root was parsed from. */
    public final SourceSection sectionOfLine(int line) {
        return origin.section(new Span(0, 0, line));
    }

    /** Returns the depth of the scope that holds the locals of a frame, or 0 outside functions. */
    public static int scopeDepth(Frame frame) {
        return frame.isInt(SCOPE_SLOT)
                ? frame.getInt(SCOPE_SLOT)
                : ((Shell) frame.getArguments()[0]).bindings().functionScope();
    }

    final CodeOrigin origin() {
        return origin;
    }

    /** Returns the variables of one of this root's frames. Of a caller's parameters, only those of its call are known. */
    final Object scope(Frame frame) {
        Object[] given = frame.getArguments();
        Shell shell = (Shell) given[0];
        int depth = scopeDepth(frame);
        Parameters parameters = shell.parameters();
        if (depth != shell.bindings().functionScope()) {
            parameters = given[given.length - 1] instanceof Object[] words ? new Parameters(words, 1) : Parameters.NONE;
        }
        return origin.language().scope(shell, depth, parameters.toArray(), this);
    }

    private static FrameDescriptor describeFrame() {
        FrameDescriptor.Builder builder = FrameDescriptor.newBuilder(2);
        builder.addSlot(FrameSlotKind.Static, null, null);
        builder.addSlot(FrameSlotKind.Int, null, null);
        return builder.build();
    }

    private static final class OfCommand extends ShellRootNode {
        @Child
        private CommandNode command;

        OfCommand(CodeOrigin origin, String name, Span span, CommandNode command) {
            super(origin, name, span);
            this.command = command;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return command.execute(frame, ShellNode.shell(frame));
        }
    }

    private static final class OfWord extends ShellRootNode {
        @Child
        private ValueNode word;

        OfWord(CodeOrigin origin, Span span, ValueNode word) {
            super(origin, "word", span);
            this.word = word;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return word.execute(ShellNode.shell(frame));
        }
    }
}
