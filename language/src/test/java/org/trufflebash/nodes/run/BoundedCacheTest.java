package org.trufflebash.nodes.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import org.junit.jupiter.api.Test;

class BoundedCacheTest {
    private static final int LIMIT = 4096;

    private final BoundedCache<String, String> cache = new BoundedCache<>(LIMIT);

    @Test
    void keepsWhatIsUsedWhileOtherTextPassesThrough() {
        cache.put("used", "code", "text");
        cache.put("idle", "code", "text");
        for (int i = 0; i < 100; i++) {
            cache.put("passing " + i, "code", "text");
            assertEquals("code", cache.get("used"));
        }
        assertNull(cache.get("idle"));
    }

    @Test
    void refusesTextThatIsLargerThanItself() {
        cache.put("large", "code", "x".repeat(LIMIT));
        assertNull(cache.get("large"));
    }

    @Test
    void keepsOfferedTextTheSecondTime() {
        cache.putIfRepeated("key", "first", "text");
        assertNull(cache.get("key"));
        cache.putIfRepeated("key", "second", "text");
        assertEquals("second", cache.get("key"));
    }
}
