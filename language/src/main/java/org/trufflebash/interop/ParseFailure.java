package org.trufflebash.interop;

import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.source.SourceSection;

/** A syntax error in a source that the host gave. */
@ExportLibrary(InteropLibrary.class)
@SuppressWarnings("serial")
final class ParseFailure extends AbstractTruffleException {
    private final SourceSection location;
    private final boolean incomplete;

    ParseFailure(String message, SourceSection location, boolean incomplete) {
        super(message);
        this.location = location;
        this.incomplete = incomplete;
    }

    @ExportMessage
    ExceptionType getExceptionType() {
        return ExceptionType.PARSE_ERROR;
    }

    @ExportMessage
    boolean isExceptionIncompleteSource() {
        return incomplete;
    }

    @ExportMessage
    boolean hasSourceLocation() {
        return true;
    }

    @ExportMessage
    SourceSection getSourceLocation() {
        return location;
    }
}
