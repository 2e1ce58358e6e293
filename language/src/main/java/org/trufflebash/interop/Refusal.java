package org.trufflebash.interop;

import com.oracle.truffle.api.exception.AbstractTruffleException;

/** A request of the host that the shell does not take, with the reason. */
@SuppressWarnings("serial")
final class Refusal extends AbstractTruffleException {
    Refusal(String message) {
        super(message);
    }
}
