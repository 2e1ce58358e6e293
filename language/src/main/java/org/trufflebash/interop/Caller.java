package org.trufflebash.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.nodes.RootNode;
import org.jspecify.annotations.Nullable;

/** The code that has called into bash. */
public final class Caller {
    private Caller() {}

    /** Returns the id of its language, or null for Java. */
    @TruffleBoundary
    public static @Nullable String language() {
        return Truffle.getRuntime().iterateFrames(frame -> {
            RootNode root = ((RootCallTarget) frame.getCallTarget()).getRootNode();
            return root.isInternal() || root.getLanguageInfo() == null
                    ? null
                    : root.getLanguageInfo().getId();
        });
    }
}
