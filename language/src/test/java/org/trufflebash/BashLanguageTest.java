package org.trufflebash;

import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;

import org.junit.jupiter.api.Test;
import org.trufflebash.nodes.run.Interpreter;

/** What the invocations of one engine share. */
class BashLanguageTest {
    @Test
    void aScriptWithVeryManyNamesDoesNotBurdenLaterOnes() {
        BashLanguage language = new BashLanguage();
        Interpreter first = language.interpreter();
        assertSame(first, language.interpreter());
        for (int i = 0; i < 200_000; i++) {
            first.symbols().variable("name" + i);
        }
        assertNotSame(first, language.interpreter());
    }
}
