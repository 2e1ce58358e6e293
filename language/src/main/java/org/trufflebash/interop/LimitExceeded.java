package org.trufflebash.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.Objects;
import org.trufflebash.limits.Quota;

/** What a host gets from a script that has passed a limit. Its member {@code limit} says which. */
@ExportLibrary(InteropLibrary.class)
@SuppressWarnings("serial")
public final class LimitExceeded extends AbstractTruffleException {
    private static final String LIMIT = "limit";
    private static final String MESSAGE = "message";

    private final String limit;

    LimitExceeded(Quota.Breach breach) {
        super("bash: " + breach.message());
        limit = breach.limit();
    }

    /** Throws if a limit has been passed. */
    public static void check(Quota quota) {
        Quota.Breach breach = quota.breach();
        if (breach != null) {
            throw new LimitExceeded(breach);
        }
    }

    @ExportMessage
    boolean hasMembers() {
        return true;
    }

    @ExportMessage
    Object getMembers(boolean includeInternal) {
        return new FixedList(LIMIT, MESSAGE);
    }

    @ExportMessage
    @TruffleBoundary
    boolean isMemberReadable(String name) {
        return name.equals(LIMIT) || name.equals(MESSAGE);
    }

    @ExportMessage
    @TruffleBoundary
    Object readMember(String name) throws UnknownIdentifierException {
        if (!isMemberReadable(name)) {
            throw UnknownIdentifierException.create(name);
        }
        return name.equals(LIMIT) ? limit : toDisplayString(false);
    }

    @ExportMessage
    @TruffleBoundary
    Object toDisplayString(boolean allowSideEffects) {
        return Objects.requireNonNull(getMessage());
    }
}
