package org.trufflebash;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import org.jspecify.annotations.Nullable;
import org.trufflebash.interop.HostedShell;
import org.trufflebash.interop.Outline;
import org.trufflebash.interop.ProgramExit;

/** What a host's {@code eval} runs. */
final class EntryNode extends RootNode {
    private final @Nullable Outline outline;

    /** Without the outline of a source, this runs a whole invocation. */
    EntryNode(BashLanguage language, @Nullable Outline outline) {
        super(language);
        this.outline = outline;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        BashContext context = BashContext.get(this);
        return outline == null ? context.runMain() : evaluate(context, outline);
    }

    @Override
    public boolean isInternal() {
        return true;
    }

    @TruffleBoundary
    private static Object evaluate(BashContext context, Outline outline) {
        boolean program = context.runsPrograms() && !outline.source().isInteractive() && !isCalledByGuest();
        if (!program) {
            outline.check();
        }
        HostedShell shell = context.hosted();
        int status = shell.evaluate(outline.source(), program);
        if (program && status != 0) {
            throw new ProgramExit(status);
        }
        return outline.functions().isEmpty() ? (Object) status : shell.definitions(status, outline.functions());
    }

    private static boolean isCalledByGuest() {
        return Truffle.getRuntime().iterateFrames(frame -> {
                    RootNode root = ((RootCallTarget) frame.getCallTarget()).getRootNode();
                    return root.isInternal() || root.getLanguageInfo() == null ? null : root;
                })
                != null;
    }
}
