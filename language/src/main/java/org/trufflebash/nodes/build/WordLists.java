package org.trufflebash.nodes.build;

import java.util.List;
import java.util.function.Function;
import org.trufflebash.nodes.FieldsNode;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.word.BraceNode;
import org.trufflebash.nodes.word.LateSplitNode;
import org.trufflebash.nodes.word.PiecesNode;
import org.trufflebash.nodes.word.WordListNode;
import org.trufflebash.syntax.Expansions;
import org.trufflebash.syntax.Word;

/** Decides which words of a list are split late. See {@link LateSplitNode}. */
final class WordLists {
    private WordLists() {}

    /** Returns how many items come before the last one whose word runs commands. */
    static <T> int countWaiting(List<T> items, Function<T, Word> wordOf) {
        int last = items.size() - 1;
        while (last > 0 && !runsCommands(wordOf.apply(items.get(last)))) {
            last--;
        }
        return Math.max(last, 0);
    }

    private static boolean runsCommands(Word word) {
        return word.literal() == null && Expansions.of(word).runsCommands();
    }

    /** Makes the list of words of which the first so many were built to wait. Most of those have nothing to wait for. */
    static FieldsNode of(ValueNode[] words, int waiting) {
        WordListNode list = new WordListNode(words);
        for (int i = 0; i < waiting; i++) {
            if (words[i] instanceof PiecesNode || words[i] instanceof BraceNode) {
                return new LateSplitNode(list);
            }
        }
        return list;
    }
}
