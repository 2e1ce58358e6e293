package org.trufflebash.nodes.call;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.trufflebash.nodes.CodeOrigin;
import org.trufflebash.nodes.LazyTree;
import org.trufflebash.nodes.ShellNode;
import org.trufflebash.nodes.ShellRootNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.command.FunctionBody;
import org.trufflebash.state.command.ShellFunction;
import org.trufflebash.syntax.Command;

/** The tree of a function. */
public abstract class FunctionCode extends LazyTree<FunctionNode> implements FunctionBody {
    private final Supplier<Command.FunctionDefinition> source;
    private volatile Command.@Nullable FunctionDefinition definition;
    private final CodeOrigin origin;

    protected FunctionCode(CodeOrigin origin, Supplier<Command.FunctionDefinition> source) {
        super(origin);
        this.origin = origin;
        this.source = source;
    }

    protected final Command.FunctionDefinition definition() {
        Command.FunctionDefinition known = definition;
        if (known == null) {
            known = source.get();
            definition = known;
        }
        return known;
    }

    @Override
    public final Command syntax() {
        return definition().body();
    }

    @Override
    public final int line() {
        return definition().span().line();
    }

    @Override
    @TruffleBoundary(transferToInterpreterOnException = false)
    public final int call(Shell shell, ShellFunction function, Object[] words) {
        FunctionNode bare = takeBare();
        return bare != null
                ? bare.execute(NO_FRAME, shell, function, words)
                : (int) target().call((Node) null, shell, function, words);
    }

    @Override
    protected final RootNode makeRoot(FunctionNode node) {
        return new Root(this, node);
    }

    private static final class Root extends ShellRootNode {
        private final FunctionCode code;

        @Child
        private FunctionNode node;

        Root(FunctionCode code, FunctionNode node) {
            super(code.origin, code.definition().name(), code.definition().span());
            this.code = code;
            this.node = node;
        }

        /** A helper whose caches overflow gets a copy for each caller. */
        @Override
        public boolean isCloningAllowed() {
            return true;
        }

        @Override
        protected boolean isCloneUninitializedSupported() {
            return true;
        }

        @Override
        protected RootNode cloneUninitialized() {
            return new Root(code, code.build());
        }

        @Override
        public Object execute(VirtualFrame frame) {
            Object[] arguments = frame.getArguments();
            return node.execute(
                    frame,
                    ShellNode.shell(frame),
                    CompilerDirectives.castExact(arguments[1], ShellFunction.class),
                    CompilerDirectives.castExact(arguments[2], Object[].class));
        }
    }
}
