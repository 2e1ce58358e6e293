package org.trufflebash.pattern;

import org.trufflebash.pattern.Search.Goal;

/** Any pattern, run as an automaton. Those with pattern lists need this. */
final class ExtendedGlob extends Glob {
    private final Automaton automaton;

    ExtendedGlob(Automaton automaton) {
        this.automaton = automaton;
    }

    @Override
    public boolean matches(String text) {
        return search(text, Goal.END_OF_TEXT, 0).endFrom(0) != Search.FAILED;
    }

    @Override
    public int prefixEnd(String text, boolean longest) {
        return search(text, longest ? Goal.LONGEST : Goal.SHORTEST, 0).endFrom(0);
    }

    @Override
    public int suffixStart(String text, boolean longest) {
        Search search = search(text, Goal.END_OF_TEXT, 0);
        if (longest) {
            return search.leftmost();
        }
        int start = text.length();
        while (start >= 0 && search.endFrom(start) == Search.FAILED) {
            start = Boundaries.before(text, start, automaton.encoding);
        }
        return start;
    }

    @Override
    public long find(String text, int from) {
        Search search = search(text, Goal.LONGEST, from);
        int start = search.leftmost();
        return span(start, search.end());
    }

    private Search search(String text, Goal goal, int from) {
        return new Search(automaton, text, goal, from, 0);
    }
}
