package org.trufflebash.launcher;

import com.oracle.truffle.api.interop.InteropLibrary;
import java.lang.reflect.Field;
import java.util.List;
import org.trufflebash.BashLanguage;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.nodes.command.SimpleCommandNode;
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
        // The search for services opens every jar.
        ClassLoader.getSystemResource("META-INF/services");
        // Each kind of annotation that Truffle is about to read needs a proxy class.
        for (Class<?> annotated : List.of(InteropLibrary.class, BashLanguage.class, CommandNode.class)) {
            Object _ = annotated.getAnnotations();
        }
        // The engine hashes a record like this, and the first of a shape links its methods through new classes.
        int _ = new Triple(this, this, this).hashCode();
        for (Field field : SimpleCommandNode.class.getDeclaredFields()) {
            Object _ = field.getAnnotations();
        }
        new Parser(SAMPLE, 0, 1).next(ParserOptions.DEFAULT);
    }
}
