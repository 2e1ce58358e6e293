package org.trufflebash.expand;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.limits.Checkpoint;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.syntax.Fragments;
import org.trufflebash.syntax.Word;
import org.trufflebash.syntax.WordPart;

/** Brace expansion. It works on a word's text before anything in it has a meaning: {@code $v{a,b}} is {@code $va $vb}. */
public final class BraceExpansion {
    /** More words than this would exhaust memory before long. */
    public static final int MOST_WORDS = 1 << 25;

    /** Each level reads its text again, so absurd depths would take minutes. */
    private static final int DEEPEST_NESTING = 2000;

    private static final int WORD_BYTES = 56;

    private BraceExpansion() {}

    /** Tells whether a word has anything to expand. */
    public static boolean applies(Word word) {
        if (word.raw().indexOf('{') < 0) {
            return false;
        }
        for (WordPart part : word.parts()) {
            // The text is scanned only if it has to be, as that parses its substitutions again.
            String unquoted = part instanceof WordPart.Literal literal
                    ? literal.text()
                    : part instanceof WordPart.Tilde tilde ? tilde.prefix() : "";
            if (unquoted.indexOf('{') >= 0) {
                return nextGroup(word.raw(), 0) != null;
            }
        }
        return false;
    }

    /** Returns the sequence that is the whole of the word, if there is one. */
    public static @Nullable BraceSequence wholeSequence(String word) {
        return word.startsWith("{") && word.endsWith("}")
                ? BraceSequence.parse(word.substring(1, word.length() - 1))
                : null;
    }

    @TruffleBoundary
    public static List<String> expand(String word) {
        List<String> results = List.of("");
        int done = 0;
        for (Group group = nextGroup(word, 0); group != null; group = nextGroup(word, done)) {
            results = combine(word, results, word.substring(done, group.open), alternatives(word, group));
            done = group.close + 1;
        }
        return done == word.length() ? results : combine(word, results, word.substring(done), List.of(""));
    }

    private static List<String> combine(String word, List<String> heads, String middle, List<String> tails) {
        checkSize(word, (long) heads.size() * tails.size());
        Checkpoint.reserve((long) heads.size() * tails.size() * (WORD_BYTES + middle.length()));
        List<String> combined = new ArrayList<>(heads.size() * tails.size());
        for (String head : heads) {
            String start = head.concat(middle);
            for (String tail : tails) {
                Checkpoint.pass(combined.size(), start.length() + tail.length());
                combined.add(start.isEmpty() ? tail : start.concat(tail));
            }
        }
        return combined;
    }

    private static List<String> alternatives(String word, Group group) {
        if (group.nesting >= DEEPEST_NESTING) {
            throw ShellError.expansion("brace expansion", "nested too deeply (the limit is " + DEEPEST_NESTING + ")");
        }
        List<String> alternatives = new ArrayList<>();
        if (group.commas.isEmpty()) {
            String inside = word.substring(group.open + 1, group.close);
            BraceSequence sequence = BraceSequence.parse(inside);
            if (sequence == null) {
                return List.of("{" + inside + "}");
            }
            checkSize(word, sequence.count());
            Checkpoint.reserve(sequence.count() * (WORD_BYTES + sequence.width()));
            for (long i = 0; i < sequence.count(); i++) {
                Checkpoint.pass(i);
                alternatives.add(sequence.term(i));
            }
            return alternatives;
        }
        int start = group.open + 1;
        for (int comma : group.commas) {
            alternatives.addAll(expand(word.substring(start, comma)));
            start = comma + 1;
        }
        alternatives.addAll(expand(word.substring(start, group.close)));
        return alternatives;
    }

    /** Refuses an expansion of too many words. */
    public static void checkSize(String word, long count) {
        if (count > MOST_WORDS) {
            throw ShellError.expansion(word, "brace expansion: too many words (the limit is " + MOST_WORDS + ")");
        }
    }

    /** Finds the first unquoted opening brace whose partner follows a comma or two dots. */
    private static @Nullable Group nextGroup(String word, int from) {
        for (int i = from; i < word.length(); i = Fragments.skip(word, i)) {
            // As in find -exec, {} at the start of a word is left alone.
            Group group = word.charAt(i) == '{' && !(i == from && word.startsWith("{}", i)) ? groupAt(word, i) : null;
            if (group != null) {
                return group;
            }
        }
        return null;
    }

    private static @Nullable Group groupAt(String word, int open) {
        List<Integer> commas = new ArrayList<>();
        boolean dots = false;
        int depth = 0;
        int nesting = 0;
        int steps = 0;
        for (int i = open + 1; i < word.length(); i = Fragments.skip(word, i)) {
            Checkpoint.pass(steps++);
            char c = word.charAt(i);
            if (c == '{') {
                nesting = Math.max(nesting, ++depth);
            } else if (c == '}' && depth > 0) {
                depth--;
            } else if (c == '}' && (dots || !commas.isEmpty())) {
                return new Group(open, i, commas, nesting);
            } else if (c == ',' && depth == 0) {
                commas.add(i);
            } else if (depth == 0 && word.startsWith("..", i) && !word.startsWith("..}", i)) {
                dots = true;
            }
        }
        return null;
    }

    private record Group(int open, int close, List<Integer> commas, int nesting) {}
}
