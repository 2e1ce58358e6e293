package org.trufflebash.launcher;

import org.trufflebash.launcher.prelink.AnnotationProxy;
import org.trufflebash.syntax.Parser;
import org.trufflebash.syntax.ParserOptions;

/** Slow first uses that a second processor gets over with while the engine is being made. None initializes Truffle. */
final class Prelude extends Thread {
    private static final String SAMPLE =
            "f() { local a=(\"${1#x}\"); if [[ $(g) ]]; then case $a in *) ;; esac; fi >x; }";

    private record Triple(Object first, Object second, Object third) {}

    Prelude() {
        super("bash-prelude");
        setDaemon(true);
    }

    @Override
    public void run() {
        AnnotationProxy.install();
        // The search for services opens every jar.
        ClassLoader.getSystemResource("META-INF/services");
        // The engine hashes a record like this, and the first of a shape links its methods through new classes.
        int _ = new Triple(this, this, this).hashCode();
        new Parser(SAMPLE, 0, 1).next(ParserOptions.DEFAULT);
    }
}
