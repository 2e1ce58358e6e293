package org.trufflebash.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.Frame;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.GenerateWrapper;
import com.oracle.truffle.api.instrumentation.InstrumentableNode;
import com.oracle.truffle.api.instrumentation.ProbeNode;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.instrumentation.Tag;
import com.oracle.truffle.api.interop.NodeLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.source.SourceSection;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Shell;
import org.trufflebash.syntax.Command;
import org.trufflebash.syntax.Span;

/** A command. It returns its status, which it has also left in {@code $?}. */
@GenerateWrapper
@ExportLibrary(NodeLibrary.class)
public abstract class CommandNode extends ShellNode implements InstrumentableNode {
    private @Nullable Span span;

    public abstract int execute(VirtualFrame frame, Shell shell);

    /** Tells whether a debugger stops at a command itself, and not only at those inside it. */
    public static boolean isStatement(Command command) {
        return switch (command) {
            case Command.Sequence _, Command.AndOr _, Command.Group _, Command.Redirected _ -> false;
            case Command.If _, Command.While _ -> false;
            case Command.Pipeline pipeline -> pipeline.stages().size() != 1;
            default -> true;
        };
    }

    /** Gives this command a place in the source, which makes it a statement to tools. */
    public final void setSpan(Span span) {
        this.span = span;
    }

    public final @Nullable Span span() {
        return span;
    }

    @Override
    public boolean isInstrumentable() {
        return span != null;
    }

    @Override
    public boolean hasTag(Class<? extends Tag> tag) {
        return tag == StandardTags.StatementTag.class;
    }

    @Override
    public final WrapperNode createWrapper(ProbeNode probe) {
        if (span != null && getRootNode() instanceof ShellRootNode root) {
            root.origin().language().noteWatchedStatement();
            return new StatementWrapper(this, probe);
        }
        return new CommandNodeWrapper(this, probe);
    }

    @Override
    @TruffleBoundary
    public SourceSection getSourceSection() {
        return span != null && getRootNode() instanceof ShellRootNode root
                ? root.origin().section(span)
                : super.getSourceSection();
    }

    @ExportMessage
    final boolean hasScope(@Nullable Frame frame) {
        return frame != null;
    }

    @ExportMessage
    final Object getScope(@Nullable Frame frame, boolean nodeEnter) throws UnsupportedMessageException {
        if (frame == null) {
            throw UnsupportedMessageException.create();
        }
        return scopeOf(frame.materialize());
    }

    @TruffleBoundary
    private Object scopeOf(MaterializedFrame frame) {
        return ((ShellRootNode) getRootNode()).scope(frame);
    }
}
