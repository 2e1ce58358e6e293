package org.trufflebash.pattern;

import java.util.ArrayList;
import java.util.List;
import org.trufflebash.pattern.Expression.Repeat;
import org.trufflebash.text.Encoding;

/** Parses a shell pattern. An operator that is never closed stands for itself. */
final class GlobParser {
    private static final Expression ANY_CHARACTER = new Expression.OneOf(CharacterSet.ANY);
    private static final Expression STAR = new Repeat(ANY_CHARACTER, 0, Repeat.UNBOUNDED);

    private final Cursor cursor;
    private final int flags;
    private final Folding folding;
    private final List<Expression> items = new ArrayList<>();

    GlobParser(String pattern, int flags, Folding folding, Encoding encoding) {
        this.cursor = new Cursor(pattern, encoding);
        this.flags = flags;
        this.folding = folding;
    }

    static boolean isStar(Expression item) {
        return item instanceof Repeat repeat
                && repeat.min() == 0
                && repeat.max() == Repeat.UNBOUNDED
                && repeat.body() instanceof Expression.OneOf oneOf
                && oneOf.set() == CharacterSet.ANY;
    }

    List<Expression> parse() {
        while (!cursor.atEnd()) {
            int c = cursor.next();
            if ((flags & Glob.EXTGLOB) != 0 && cursor.peek(0) == '(' && "?*+@!".indexOf(c) >= 0) {
                patternList(c);
            } else if (c == '*' || c == '?') {
                addWildcard(c == '*' ? STAR : ANY_CHARACTER);
            } else if (c == '[') {
                bracket();
            } else {
                items.add(new Expression.Literal(c == '\\' && !cursor.atEnd() ? cursor.next() : c));
            }
        }
        return items;
    }

    private void addWildcard(Expression wildcard) {
        if ((flags & Glob.EXPLICIT_DOT) != 0) {
            items.add(new Expression.At(Anchor.NO_LEADING_DOT));
        }
        items.add(wildcard);
    }

    private void bracket() {
        int start = cursor.offset;
        CharacterSet set = new GlobBracketParser(cursor, flags, folding).parse();
        if (set == null) {
            cursor.offset = start;
            items.add(new Expression.Literal('['));
        } else {
            addWildcard(new Expression.OneOf(set));
        }
    }

    private void patternList(int operator) {
        int open = cursor.offset;
        List<String> patterns = splitList();
        if (patterns.isEmpty()) {
            // Bash compares all that is left as a string: @(a* matches only itself.
            cursor.offset = open - 1;
            while (!cursor.atEnd()) {
                items.add(new Expression.Literal(cursor.next()));
            }
            return;
        }
        List<Expression> alternatives = new ArrayList<>();
        for (String pattern : patterns) {
            List<Expression> parsed = new GlobParser(pattern, flags, folding, cursor.encoding).parse();
            alternatives.add(parsed.size() == 1 ? parsed.getFirst() : new Expression.Sequence(parsed));
        }
        Expression body = alternatives.size() == 1 ? alternatives.getFirst() : new Expression.Choice(alternatives);
        switch (operator) {
            case '?' -> items.add(new Repeat(body, 0, 1));
            case '*' -> items.add(new Repeat(body, 0, Repeat.UNBOUNDED));
            case '+' -> items.add(new Repeat(body, 1, Repeat.UNBOUNDED));
            case '!' -> addWildcard(new Expression.Complement(body));
            default -> items.add(body);
        }
    }

    /** Consumes a parenthesised list and returns its patterns, or none if it is unclosed or too deep. */
    private List<String> splitList() {
        List<String> patterns = new ArrayList<>();
        int start = ++cursor.offset;
        int nesting = 0;
        while (!cursor.atEnd() && nesting < Glob.DEEPEST_NESTING) {
            int c = cursor.next();
            if (c == '\\') {
                cursor.offset++;
            } else if (c == '[' && new GlobBracketParser(cursor, flags, folding).parse() == null) {
                break;
            } else if (nesting == 0 && (c == '|' || c == ')')) {
                patterns.add(cursor.pattern.substring(start, cursor.offset - 1));
                start = cursor.offset;
                if (c == ')') {
                    return patterns;
                }
            } else if (c == '(' || c == ')') {
                nesting += c == '(' ? 1 : -1;
            }
        }
        return List.of();
    }
}
