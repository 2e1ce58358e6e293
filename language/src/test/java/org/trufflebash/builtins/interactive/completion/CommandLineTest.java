package org.trufflebash.builtins.interactive.completion;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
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
                CommandLine.parse(marked.replace("^", ""), marked.indexOf('^'), CommandLine.DEFAULT_BREAKS, '\t');
        assertEquals(
                List.of(words, index, word), List.of(String.join(",", line.words()), line.wordIndex(), line.word()));
    }
}
