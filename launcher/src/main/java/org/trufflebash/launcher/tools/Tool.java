package org.trufflebash.launcher.tools;

import java.io.IOException;
import org.graalvm.polyglot.Engine;

/** Something that watches all shells of a JVM, and reports when they have ended. */
interface Tool {
    /** Is called before the engine is made. */
    default void configure(Engine.Builder builder) throws IOException {}

    /** Is called before the first shell starts. */
    default void attach(Engine engine) {}

    /** Is called with the status of the first shell. */
    default void exited(int status) {}

    /** Is called when all shells have ended. */
    default void report() throws IOException {}

    /** Is called when the engine has closed. */
    default void finish() {}
}
