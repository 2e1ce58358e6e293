package org.trufflebash.launcher;

import java.util.List;
import com.oracle.truffle.api.interop.InteropLibrary;
import org.trufflebash.BashLanguage;

/** Slow first uses that a second processor gets over with while the engine is being made. */
final class Prelude extends Thread {
    Prelude() {
        super("bash-prelude");
        setDaemon(true);
    }

    @Override
    public void run() {
        // Each kind of annotation that Truffle is about to read needs a proxy class.
        for (Class<?> annotated : List.of(InteropLibrary.class, BashLanguage.class)) {
            annotated.getAnnotations();
        }
        
    }
}
