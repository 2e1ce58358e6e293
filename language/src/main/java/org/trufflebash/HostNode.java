package org.trufflebash;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import org.trufflebash.interop.ShellObject;

/** What a host evaluates to get the shell as an object. */
final class HostNode extends RootNode {
    HostNode(BashLanguage language) {
        super(language);
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return shellObject(BashContext.get(this));
    }

    @Override
    public boolean isInternal() {
        return true;
    }

    @TruffleBoundary
    private static Object shellObject(BashContext context) {
        return ShellObject.of(context.hosted());
    }
}
