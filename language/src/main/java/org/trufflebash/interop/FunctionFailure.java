package org.trufflebash.interop;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.SourceSection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trufflebash.nodes.ShellLanguage;

/** What a host gets from a function whose status is not 0. Its members are the status, the output and the stack. */
@ExportLibrary(InteropLibrary.class)
@SuppressWarnings("serial")
final class FunctionFailure extends AbstractTruffleException {
    private final int status;
    private final Map<String, Object> members;

    private FunctionFailure(String message, int status, Map<String, Object> members, @Nullable Node location) {
        super(message, location);
        this.status = status;
        this.members = members;
    }

    /** The shell's stack has unwound by now, so the failure is thrown from stand-ins for its frames. */
    static void raise(
            ShellLanguage<?> language, String name, int status, String output, List<FailureTrace.Site> sites) {
        String message = name + ": exit status " + status;
        StringBuilder stack = new StringBuilder(message);
        for (FailureTrace.Site site : sites) {
            String file = site.section() == null
                    ? site.file()
                    : site.section().getSource().getName();
            stack.append("\n    at ").append(site.name()).append(" (" + file + ":" + site.line() + ")");
        }
        Map<String, Object> members =
                Map.of("status", status, "output", output, "message", message, "stack", stack.toString());
        Consumer<@Nullable Node> action = location -> {
            throw new FunctionFailure(message, status, members, location);
        };
        for (FailureTrace.Site site : sites) {
            CallTarget target = new StandIn(language, site, action).getCallTarget();
            action = location -> target.call(location);
        }
        action.accept(null);
    }

    int status() {
        return status;
    }

    @ExportMessage
    boolean hasMembers() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    Object getMembers(boolean includeInternal) {
        return new FixedList(new TreeSet<>(members.keySet()).toArray());
    }

    @ExportMessage
    @TruffleBoundary
    boolean isMemberReadable(String name) {
        return members.containsKey(name);
    }

    @ExportMessage
    @TruffleBoundary
    Object readMember(String name) throws UnknownIdentifierException {
        Object value = members.get(name);
        if (value == null) {
            throw UnknownIdentifierException.create(name);
        }
        return value;
    }

    @ExportMessage
    @TruffleBoundary
    Object toDisplayString(boolean allowSideEffects) {
        return Objects.requireNonNull(getMessage());
    }

    private static final class StandIn extends RootNode {
        private final FailureTrace.Site site;
        private final Consumer<@Nullable Node> action;

        StandIn(ShellLanguage<?> language, FailureTrace.Site site, Consumer<@Nullable Node> action) {
            super(language);
            this.site = site;
            this.action = action;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            action.accept(this);
            throw CompilerDirectives.shouldNotReachHere();
        }

        @Override
        public String getName() {
            return site.name();
        }

        @Override
        public @Nullable SourceSection getSourceSection() {
            return site.section();
        }

        @Override
        protected boolean isInstrumentable() {
            return false;
        }
    }
}
