package org.trufflebash.harness;

import java.io.IOException;

/** A shell that tests can run. */
public interface TestShell {
    Outcome run(Invocation invocation) throws IOException, InterruptedException;
}
