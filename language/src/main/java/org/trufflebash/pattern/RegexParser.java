package org.trufflebash.pattern;

import static org.trufflebash.pattern.MalformedRegexException.require;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import org.trufflebash.pattern.Expression.Repeat;
import org.trufflebash.text.CharacterClass;
import org.trufflebash.text.Collation;
import org.trufflebash.text.Encoding;
import org.trufflebash.text.Text;

/** Parses an extended regular expression, accepting and rejecting what glibc does. */
final class RegexParser {
    private static final int MOST_REPETITIONS = 0x7FFF;
    private static final int MOST_STATES = 2_000_000;
    private static final int DEEPEST_NESTING = 2000;
    private static final int LAST_REFERABLE_GROUP = 9;
    private static final int NO_NUMBER = -1;

    private final Cursor cursor;
    private final Folding folding;
    private int groups;
    private int nesting;

    /** One bit for each group that a back-reference may name here: {@code (a)|\1} is malformed. */
    private int closedGroups;

    /** An estimate of the automaton's size, since intervals multiply it. */
    private long states;

    RegexParser(String pattern, Folding folding, Encoding encoding) {
        this.cursor = new Cursor(pattern, encoding);
        this.folding = folding;
    }

    int groups() {
        return groups;
    }

    Expression parse() throws MalformedRegexException {
        List<Expression> alternatives = new ArrayList<>();
        int closedBefore = closedGroups;
        int closedInAny = 0;
        do {
            closedGroups = closedBefore;
            alternatives.add(branch());
            closedInAny |= closedGroups;
        } while (cursor.accept('|'));
        closedGroups = closedInAny;
        if (alternatives.size() == 1) {
            return alternatives.getFirst();
        }
        if (alternatives.getFirst() instanceof Expression.Sequence first
                && first.items().isEmpty()) {
            // In (|a)(a?), glibc gives the letter to the first group.
            Collections.swap(alternatives, 0, 1);
        }
        return new Expression.Choice(alternatives);
    }

    private Expression branch() throws MalformedRegexException {
        List<Expression> items = new ArrayList<>();
        while (!cursor.atEnd() && cursor.peek(0) != '|' && (cursor.peek(0) != ')' || nesting == 0)) {
            long statesBefore = states++;
            Expression item = atom();
            while (isRepetition(cursor.peek(0))) {
                require(!(item instanceof Expression.At));
                Repeat repeat = repetition(item);
                states = statesBefore + (states - statesBefore) * Math.max(1, Math.max(repeat.min(), repeat.max()));
                require(states <= MOST_STATES);
                item = repeat;
            }
            items.add(item);
        }
        return new Expression.Sequence(items);
    }

    private static boolean isRepetition(int c) {
        return c == '*' || c == '+' || c == '?' || c == '{';
    }

    private Repeat repetition(Expression body) throws MalformedRegexException {
        return switch (cursor.next()) {
            case '*' -> new Repeat(body, 0, Repeat.UNBOUNDED);
            case '+' -> new Repeat(body, 1, Repeat.UNBOUNDED);
            case '?' -> new Repeat(body, 0, 1);
            default -> interval(body);
        };
    }

    private Repeat interval(Expression body) throws MalformedRegexException {
        int min = number();
        boolean range = cursor.accept(',');
        int max = range ? number() : min;
        require(cursor.accept('}') && (range || min != NO_NUMBER) && (max == NO_NUMBER || min <= max));
        return new Repeat(body, Math.max(min, 0), max == NO_NUMBER ? Repeat.UNBOUNDED : max);
    }

    private int number() throws MalformedRegexException {
        int value = NO_NUMBER;
        while (Text.isDigit(cursor.peek(0))) {
            value = Math.max(value, 0) * 10 + cursor.next() - '0';
            require(value <= MOST_REPETITIONS);
        }
        return value;
    }

    private Expression atom() throws MalformedRegexException {
        int c = cursor.next();
        require(!isRepetition(c));
        return switch (c) {
            case '(' -> group();
            case '[' -> bracket();
            case '.' -> new Expression.OneOf(newSet().negate().build());
            case '^' -> new Expression.At(Anchor.START);
            case '$' -> new Expression.At(Anchor.END);
            case '\\' -> escape();
            default -> new Expression.Literal(c);
        };
    }

    private Expression group() throws MalformedRegexException {
        int number = ++groups;
        nesting++;
        require(nesting <= DEEPEST_NESTING);
        Expression body = parse();
        nesting--;
        require(cursor.accept(')'));
        if (number <= LAST_REFERABLE_GROUP) {
            closedGroups |= 1 << number;
        }
        return new Expression.Group(number, body);
    }

    private Expression escape() throws MalformedRegexException {
        require(!cursor.atEnd());
        int c = cursor.next();
        if (Text.isDigit(c) && c != '0') {
            require((closedGroups & (1 << (c - '0'))) != 0);
            return new Expression.BackReference(c - '0');
        }
        return switch (c) {
            case 'w' -> new Expression.OneOf(newSet().add(CharacterClass.WORD).build());
            case 'W' ->
                new Expression.OneOf(newSet().add(CharacterClass.WORD).negate().build());
            case 's' -> new Expression.OneOf(newSet().add(CharacterClass.SPACE).build());
            case 'S' ->
                new Expression.OneOf(newSet().add(CharacterClass.SPACE).negate().build());
            case 'b' -> new Expression.At(Anchor.WORD_BOUNDARY);
            case 'B' -> new Expression.At(Anchor.NO_WORD_BOUNDARY);
            case '<' -> new Expression.At(Anchor.WORD_START);
            case '>' -> new Expression.At(Anchor.WORD_END);
            case '`' -> new Expression.At(Anchor.START);
            case '\'' -> new Expression.At(Anchor.END);
            default -> new Expression.Literal(c);
        };
    }

    private Expression bracket() throws MalformedRegexException {
        CharacterSet.Builder set = newSet();
        if (cursor.accept('^')) {
            set.negate();
        }
        bracketItem(set);
        while (!cursor.accept(']')) {
            // A hyphen that starts no range and ends none has to be first or last: [a-c-e] is malformed.
            require(cursor.peek(0) != '-' || cursor.peek(1) == ']');
            bracketItem(set);
        }
        return new Expression.OneOf(set.build());
    }

    private void bracketItem(CharacterSet.Builder set) throws MalformedRegexException {
        if (cursor.atBracketed(':')) {
            set.add(characterClass());
        } else if (cursor.atBracketed('=')) {
            int c = bracketedCharacter();
            Collation collation = cursor.encoding.collation();
            if (collation == null) {
                set.add(c, c);
            } else {
                set.add(Ranges.equivalentTo(cursor.encoding, collation, c));
            }
        } else {
            int first = rangeEnd();
            int last = first;
            if (cursor.peek(0) == '-' && cursor.peek(1) != ']') {
                cursor.next();
                last = rangeEnd();
            }
            addRange(set, first, last);
        }
    }

    private void addRange(CharacterSet.Builder set, int first, int last) throws MalformedRegexException {
        if (first == last || Ranges.goByCodePoint(cursor.encoding, first, last)) {
            require(folding.apply(first) <= folding.apply(last));
            set.add(first, last);
            return;
        }
        IntPredicate range = Ranges.ofRegex(cursor.encoding, folding.apply(first), folding.apply(last));
        if (range == null) {
            throw new MalformedRegexException();
        }
        set.add(range);
    }

    private CharacterClass characterClass() throws MalformedRegexException {
        require(cursor.isBracketedClosed());
        CharacterClass named = CharacterClass.named(cursor.nextBracketed());
        if (named == null || named == CharacterClass.WORD || named == CharacterClass.ASCII) {
            throw new MalformedRegexException();
        }
        boolean cased = named == CharacterClass.UPPER || named == CharacterClass.LOWER;
        return cased && folding != Folding.NONE ? CharacterClass.ALPHA : named;
    }

    private int rangeEnd() throws MalformedRegexException {
        require(!cursor.atEnd() && !cursor.atBracketed(':') && !cursor.atBracketed('='));
        return cursor.atBracketed('.') ? bracketedCharacter() : cursor.next();
    }

    private int bracketedCharacter() throws MalformedRegexException {
        require(cursor.isBracketedClosed());
        String name = cursor.nextBracketed();
        require(cursor.encoding.length(name) == 1);
        return cursor.encoding.codePointAt(name, 0);
    }

    private CharacterSet.Builder newSet() {
        return new CharacterSet.Builder(folding).validOnly(cursor.encoding);
    }
}
