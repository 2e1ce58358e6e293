package org.trufflebash.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Map;
import org.trufflebash.syntax.Command;
import org.trufflebash.syntax.Fragments;
import org.trufflebash.syntax.Highlight;
import org.trufflebash.syntax.Parser;
import org.trufflebash.syntax.ParserOptions;
import org.trufflebash.syntax.Printer;
import org.trufflebash.syntax.ScriptDecoder;
import org.trufflebash.syntax.SyntaxError;
import org.trufflebash.text.Encoding;

/** Parses a script in every way and prints it back. It runs nothing. */
public final class ShellTarget {
    private static final ParserOptions UNUSUAL = new ParserOptions(
            true,
            true,
            false,
            false,
            Encoding.BYTES,
            Map.of("a", "b ", "b", "if a; then\n", "c", "echo \"$(", "d", ""),
            ParserOptions.CURRENT_LEVEL);

    private ShellTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String text = ScriptDecoder.decode(new String(input, ISO_8859_1), false);
        Fragments.word(text, 1, ParserOptions.DEFAULT);
        Fragments.quotedText(text, 1, ParserOptions.DEFAULT);
        Fragments.subscript(text, 1, ParserOptions.DEFAULT);
        Highlight.of(text, ParserOptions.DEFAULT);
        parse(text, ParserOptions.DEFAULT);
        parse(text, UNUSUAL);
    }

    private static void parse(String text, ParserOptions options) {
        Parser parser = new Parser(text, 0, 1);
        while (parser.offset() < text.length()) {
            Command command;
            try {
                command = parser.nextLine(options);
            } catch (SyntaxError expected) {
                continue;
            }
            if (command == null) {
                return;
            }
            String printed = Printer.command(command);
            if (options.aliases().isEmpty()
                    && parser.warnings().isEmpty()
                    && command instanceof Command.FunctionDefinition function) {
                checkRoundTrip(function, printed);
            }
        }
    }

    private static void checkRoundTrip(Command.FunctionDefinition function, String original) {
        String printed = Printer.function("f", function.body(), false);
        Command parsed = new Parser(printed, 0, 1).next(ParserOptions.DEFAULT);
        if (!(parsed instanceof Command.FunctionDefinition again)
                || !printed.equals(Printer.function("f", again.body(), false))) {
            throw new AssertionError("printing is not stable: " + original);
        }
    }
}
