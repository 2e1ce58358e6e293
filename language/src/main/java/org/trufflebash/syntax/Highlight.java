package org.trufflebash.syntax;

import java.util.Arrays;
import java.util.List;
import org.trufflebash.text.Text;

/** The role of a character in a command line, for an editor to colour. */
public enum Highlight {
    PLAIN,
    KEYWORD,
    COMMAND,
    OPERATOR,
    STRING,
    EXPANSION,
    COMMENT;

    /** Returns the role of each character. The text need not be complete or valid. */
    public static List<Highlight> of(String text, ParserOptions options) {
        Highlight[] roles = new Highlight[text.length()];
        Arrays.fill(roles, PLAIN);
        Input input = Input.of(text, 0, 1);
        input.observe((token, position) -> paint(roles, token.start(), token.end(), roleOf(token, position)));
        Parser parser = new Parser(input);
        while (parser.offset() < text.length()) {
            try {
                parser.nextLine(options.withoutAliases());
            } catch (SyntaxError unfinished) {
                // What was read up to here has its colours.
                break;
            }
        }
        int offset = 0;
        while (offset < text.length()) {
            offset = paintWithinWord(text, offset, roles);
        }
        return List.of(roles);
    }

    private static Highlight roleOf(Token token, TokenContext position) {
        return switch (token.kind()) {
            case KEYWORD -> KEYWORD;
            case OPERATOR, REDIRECTION, DESCRIPTOR -> OPERATOR;
            case ARITHMETIC -> EXPANSION;
            case WORD -> position.takesAssignment() && !token.text().contains("=") ? COMMAND : PLAIN;
            case NEWLINE, END -> PLAIN;
        };
    }

    private static int paintWithinWord(String text, int start, Highlight[] roles) {
        int end = Fragments.skip(text, start);
        switch (text.charAt(start)) {
            case '\'', '"' -> paint(roles, start, end, STRING);
            case '$', '`' -> {
                end = end > start + 1 ? end : Math.max(Text.nameEnd(text, end), end);
                paint(roles, start, end, EXPANSION);
            }
            case '#' -> {
                if (start == 0 || Lexer.isMetacharacter(text.charAt(start - 1))) {
                    end = (text + "\n").indexOf('\n', start);
                    paint(roles, start, end, COMMENT);
                }
            }
            default -> {}
        }
        return end;
    }

    /** The commands inside a substitution are read before the word around them, and keep their colours. */
    private static void paint(Highlight[] roles, int start, int end, Highlight role) {
        for (int i = start; i < Math.min(end, roles.length); i++) {
            roles[i] = roles[i] == PLAIN ? role : roles[i];
        }
    }
}
