package org.trufflebash.os;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Promises about children that bash itself keeps only most of the time, so that no recording can hold them. */
@Timeout(120)
class ChildrenTest {
    @Test
    void theChildTrapRunsOnceForEachChildButItsOwn() {
        String script = "trap '((++ended)); (:)' CHLD; for _ in {1..200}; do : & done; wait; :; echo $ended";
        assertEquals("200\n", Scripts.run(Scripts.sandbox(), script));
    }

    @Test
    void jobsThatNobodyAsksAfterDoNotPileUp() {
        String script = """
                (exit 3) & first=$!
                for _ in {1..5000}; do : & done
                jobs %1
                wait $first; echo $?
                """;
        assertEquals("bash: line 3: jobs: %1: no such job\n3\n", Scripts.run(Scripts.sandbox(), script));
    }
}
