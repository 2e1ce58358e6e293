package org.trufflebash.interactive.completion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a line is split for a completion function. A caret marks the cursor. */
class CommandLineTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '%', textBlock = """
                    git ch^ => git,ch => 1 => ch
                    git ^ => git, => 1 => %%
                    a; V=1 git a^b c; d => git,ab,c => 1 => a
                    tar --file=x^ => tar,--file,=,x => 3 => x
                    tar --file=^ => tar,--file,= => 2 => %%
                    cat "a b^ => cat,"a b => 1 => a b
                    cat a\\ b^ => cat,a\\ b => 1 => a\\ b
                    echo $(git c^ => git,c => 1 => c
                    """)
    void splitsAtWordBreaks(String marked, String words, int index, String word) {
        CommandLine line =
                CommandLine.parse(marked.replace("^", ""), marked.indexOf('^'), CommandLine.DEFAULT_BREAKS, '\t', '\t');
        assertEquals(
                List.of(words, index, word), List.of(String.join(",", line.words()), line.wordIndex(), line.word()));
    }

    @Test
    void anyLineHasAWordAtTheCursor() {
        Random random = new Random(8);
        String alphabet = "a =:;&|()<>{}$@`'\"\\\n";
        for (int i = 0; i < 20_000; i++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(10), 0, alphabet.length()).forEach(index -> text.append(alphabet.charAt(index)));
            int cursor = random.nextInt(text.length() + 1);
            CommandLine line = CommandLine.parse(text.toString(), cursor, CommandLine.DEFAULT_BREAKS, '\t', '\t');
            assertTrue(text.substring(0, cursor).endsWith(line.word()), text.toString());
            assertTrue(line.wordIndex() >= 0 && line.wordIndex() < line.words().size(), text.toString());
        }
    }
}
