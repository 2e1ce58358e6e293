package org.trufflebash.syntax;

/** A reserved word or control operator. */
enum FixedToken {
    // The reserved words, in the order in which `compgen -k` lists them.
    IF("if"),
    THEN("then"),
    ELSE("else"),
    ELIF("elif"),
    FI("fi"),
    CASE("case"),
    ESAC("esac"),
    FOR("for"),
    SELECT("select"),
    WHILE("while"),
    UNTIL("until"),
    DO("do"),
    DONE("done"),
    IN("in"),
    FUNCTION("function"),
    TIME("time"),
    OPEN_BRACE("{"),
    CLOSE_BRACE("}"),
    NOT("!"),
    OPEN_CONDITION("[["),
    CLOSE_CONDITION("]]"),
    COPROC("coproc"),

    // The control operators.
    AND("&&"),
    OR("||"),
    PIPE("|"),
    PIPE_WITH_ERRORS("|&"),
    AMPERSAND("&"),
    SEMICOLON(";"),
    END_CLAUSE(";;"),
    FALL_THROUGH(";&"),
    TEST_NEXT(";;&"),
    OPEN_PARENTHESIS("("),
    CLOSE_PARENTHESIS(")");

    private final String text;

    FixedToken(String text) {
        this.text = text;
    }

    String text() {
        return text;
    }

    boolean isReservedWord() {
        return compareTo(COPROC) <= 0;
    }

    boolean startsCompound() {
        return switch (this) {
            case OPEN_PARENTHESIS, OPEN_BRACE, OPEN_CONDITION, IF, CASE, FOR, SELECT, WHILE, UNTIL -> true;
            default -> false;
        };
    }

    /** Tells whether this is the last token of a compound command. */
    boolean endsCompound() {
        return switch (this) {
            case CLOSE_PARENTHESIS, CLOSE_BRACE, CLOSE_CONDITION, FI, ESAC, DONE -> true;
            default -> false;
        };
    }
}
