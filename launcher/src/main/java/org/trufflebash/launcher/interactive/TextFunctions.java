package org.trufflebash.launcher.interactive;

import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jline.reader.Buffer;
import org.jline.reader.LineReader;
import org.jline.reader.Widget;
import org.trufflebash.builtins.interactive.editing.KeyNotation;
import org.trufflebash.text.Text;

/** The functions on the text of the line that JLine lacks, or gives another meaning. */
final class TextFunctions {

    private final Screen screen;
    private String macro = "";

    TextFunctions(Screen screen) {
        this.screen = screen;
    }

    void addTo(Map<String, Widget> functions) {
        functions.put("forward-char", () -> acceptSuggestion() || call(LineReader.FORWARD_CHAR));
        functions.put("end-of-line", () -> acceptSuggestion() || call(LineReader.END_OF_LINE));
        functions.put("shell-forward-word", () -> moveTo(wordEnd(TextFunctions::isMetacharacter)));
        functions.put("shell-backward-word", () -> moveTo(wordStart(TextFunctions::isMetacharacter)));
        functions.put("kill-word", () -> killTo(wordEnd(TextFunctions::isPunctuation)));
        functions.put("shell-kill-word", () -> killTo(wordEnd(TextFunctions::isMetacharacter)));
        functions.put("shell-backward-kill-word", () -> killTo(wordStart(TextFunctions::isMetacharacter)));
        functions.put("unix-word-rubout", () -> killTo(wordStart(Character::isWhitespace)));
        functions.put("unix-filename-rubout", () -> killTo(wordStart(c -> Character.isWhitespace(c) || c == '/')));
        functions.put("copy-backward-word", () -> copyWord(wordStart(TextFunctions::isPunctuation)));
        functions.put(
                "copy-forward-word", () -> copyWord(skipOn(screen.getBuffer().cursor(), TextFunctions::isPunctuation)));
        functions.put("shell-transpose-words", this::transposeWords);
        functions.put("delete-horizontal-space", this::deleteBlanks);
        functions.put("tab-insert", this::insertTab);

        functions.put("revert-line", this::revert);
        functions.put("start-kbd-macro", this::startMacro);
        functions.put("end-kbd-macro", this::endMacro);
        functions.put("print-last-kbd-macro", this::printMacro);
        functions.put("call-last-kbd-macro", this::callMacro);
    }

    private static boolean isMetacharacter(int c) {
        return " \t\n|&;()<>".indexOf(c) >= 0;
    }

    private static boolean isPunctuation(int c) {
        return !Character.isLetterOrDigit(c);
    }

    private boolean call(String widget) {
        return Objects.requireNonNull(screen.getBuiltinWidgets().get(widget)).apply();
    }

    private boolean acceptSuggestion() {
        Buffer buffer = screen.getBuffer();
        boolean offered = screen.getAutosuggestion() == LineReader.SuggestionType.HISTORY
                && buffer.cursor() == buffer.length()
                && !screen.getTailTip().isEmpty();
        if (offered) {
            buffer.write(screen.getTailTip());
        }
        return offered;
    }

    private boolean moveTo(int position) {
        screen.getBuffer().cursor(position);
        return true;
    }

    private boolean killTo(int position) {
        screen.killTo(position);
        return true;
    }

    private int wordStart(IntPredicate separator) {
        int position = screen.getBuffer().cursor();
        for (int i = screen.argument(1); i > 0; i--) {
            position = skipBack(skipBack(position, separator), separator.negate());
        }
        return position;
    }

    private int wordEnd(IntPredicate separator) {
        int position = screen.getBuffer().cursor();
        for (int i = screen.argument(1); i > 0; i--) {
            position = skipOn(skipOn(position, separator), separator.negate());
        }
        return position;
    }

    private int skipBack(int from, IntPredicate skipped) {
        int position = from;
        while (position > 0 && skipped.test(screen.getBuffer().atChar(position - 1))) {
            position--;
        }
        return position;
    }

    private int skipOn(int from, IntPredicate skipped) {
        int position = from;
        while (position < screen.getBuffer().length()
                && skipped.test(screen.getBuffer().atChar(position))) {
            position++;
        }
        return position;
    }

    /** Copies the whole word around a position to the kill ring. */
    private boolean copyWord(int position) {
        IntPredicate letter = Character::isLetterOrDigit;
        screen.copy(skipBack(position, letter), skipOn(position, letter));
        return true;
    }

    /** Swaps the word at or after the cursor, or else the last, with the one before it. */
    private boolean transposeWords() {
        Buffer buffer = screen.getBuffer();
        IntPredicate separator = TextFunctions::isMetacharacter;
        int secondEnd = skipBack(skipOn(skipOn(buffer.cursor(), separator), separator.negate()), separator);
        int secondStart = skipBack(secondEnd, separator.negate());
        int firstEnd = skipBack(secondStart, separator);
        int firstStart = skipBack(firstEnd, separator.negate());
        if (firstStart == firstEnd) {
            return false;
        }
        String swapped = buffer.substring(secondStart, secondEnd)
                + buffer.substring(firstEnd, secondStart)
                + buffer.substring(firstStart, firstEnd);
        buffer.cursor(firstStart);
        buffer.delete(secondEnd - firstStart);
        buffer.write(swapped);
        return true;
    }

    private boolean deleteBlanks() {
        Buffer buffer = screen.getBuffer();
        buffer.cursor(skipBack(buffer.cursor(), Character::isWhitespace));
        buffer.delete(skipOn(buffer.cursor(), Character::isWhitespace) - buffer.cursor());
        return true;
    }

    private boolean insertTab() {
        screen.getBuffer().write('\t');
        return true;
    }

    private boolean revert() {
        boolean undone = call(LineReader.UNDO);
        while (undone) {
            undone = call(LineReader.UNDO);
        }
        return true;
    }

    private boolean startMacro() {
        screen.keyReader().startRecording();
        return true;
    }

    private boolean endMacro() {
        String keys = screen.keyReader().stopRecording();
        macro = keys.substring(
                0, Math.max(0, keys.length() - screen.getLastBinding().length()));
        return true;
    }

    private boolean printMacro() {
        screen.below(() -> screen.print(KeyNotation.print(Text.fromUnicode(macro)) + "\n"));
        return true;
    }

    private boolean callMacro() {
        // A macro that holds the keys which call it would never end.
        screen.runMacro(macro.replace(screen.getLastBinding(), ""));
        return true;
    }
}
