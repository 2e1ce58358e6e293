package org.trufflebash.syntax;

import org.jspecify.annotations.Nullable;
import org.trufflebash.text.LetterCase;

/** What <code>${name..}</code> does with the value. With a colon, an empty value counts as unset. */
public sealed interface ParameterOperator {
    /** {@code ${#v}}. */
    record Length() implements ParameterOperator {}

    /** {@code ${v:-word}}. */
    record Default(boolean colon, Word word) implements ParameterOperator {}

    /** {@code ${v:=word}}. */
    record Assign(boolean colon, Word word) implements ParameterOperator {}

    /** {@code ${v:?word}}. */
    record ErrorIfUnset(boolean colon, Word word) implements ParameterOperator {}

    /** {@code ${v:+word}}. */
    record Alternative(boolean colon, Word word) implements ParameterOperator {}

    /** {@code ${v#pattern}} and {@code ${v##pattern}}. */
    record RemovePrefix(boolean longest, Word pattern) implements ParameterOperator {}

    /** {@code ${v%pattern}} and {@code ${v%%pattern}}. */
    record RemoveSuffix(boolean longest, Word pattern) implements ParameterOperator {}

    /** {@code ${v/pattern/replacement}}. A missing replacement is a word without parts; {@code quoted} is of the whole. */
    record Replace(Mode mode, Word pattern, Word replacement, boolean quoted) implements ParameterOperator {
        /** Which matches are replaced: {@code /}, {@code //}, {@code /#} and {@code /%}. */
        public enum Mode {
            FIRST,
            ALL,
            PREFIX,
            SUFFIX
        }
    }

    /** {@code ${v:offset:length}}, both arithmetic. */
    record Substring(Word offset, @Nullable Word length) implements ParameterOperator {}

    /** {@code ${v^pattern}} and its kin; {@code all} if the sign is doubled. The pattern may have no parts. */
    record CaseChange(LetterCase letterCase, boolean all, Word pattern) implements ParameterOperator {}

    /** {@code ${v@Q}}. The letter is {@link #INVALID} for other text, which is an error only if the value is set. */
    record Transform(char letter) implements ParameterOperator {
        public static final char INVALID = '?';
    }

    /** {@code ${!a[@]}}, or {@code ${!a[*]}} with a star. */
    record Keys(boolean star) implements ParameterOperator {}

    /** {@code ${!prefix@}}, or {@code ${!prefix*}} with a star. */
    record Names(boolean star) implements ParameterOperator {}
}
