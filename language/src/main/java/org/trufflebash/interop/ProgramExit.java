package org.trufflebash.interop;

import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;

/** Tells a launcher that knows nothing of bash to exit with a script's status. */
@ExportLibrary(InteropLibrary.class)
@SuppressWarnings("serial")
public final class ProgramExit extends AbstractTruffleException {
    private final int status;

    public ProgramExit(int status) {
        super("exit status " + status);
        this.status = status;
    }

    @ExportMessage
    ExceptionType getExceptionType() {
        return ExceptionType.EXIT;
    }

    @ExportMessage
    int getExceptionExitStatus() {
        return status;
    }
}
