package org.trufflebash.interactive.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trufflebash.text.Encoding;
import org.trufflebash.text.Text;

/** Looks at the bytes that turn one line into another, on a screen of ten columns. */
class PainterTest {
    private final StringBuilder out = new StringBuilder();
    private final Painter painter = new Painter(out);

    private String paint(String prompt, String unicode, int point, String style) {
        String text = Text.fromUnicode(unicode);
        Layout layout =
                new Layout(Encoding.UTF8, codePoint -> codePoint == 0x301 ? 0 : codePoint > 0x3000 ? 2 : 1, 10, prompt);
        layout.add(text, Collections.nCopies(text.length(), style), true);
        painter.paint(prompt, layout, layout.placeOf(point < 0 ? text.length() : point));
        return written();
    }

    private String paint(String unicode) {
        return paint("$ ", unicode, -1, "");
    }

    private String written() {
        String bytes = Text.toUnicode(out.toString());
        out.setLength(0);
        return bytes;
    }

    @Test
    void writesOnlyWhatChanged() {
        assertEquals("$ ab", paint("ab"));
        assertEquals("c", paint("abc"));
        assertEquals("\033[2D\033[K", paint("a"));
        assertEquals("\033[1Dxa\033[1D", paint("$ ", "xa", 1, ""));
    }

    @Test
    void passesThePromptOnAndCountsOnlyWhatShows() {
        assertEquals(
                "\0337\033[70GR\0338\033[1m$ abcdefgh \r",
                paint("\001\0337\033[70GR\0338\002\033[1m$ ", "abcdefgh", -1, ""));
        painter.leave();
        assertEquals("\r", written());
    }

    @Test
    void movesAWideCharacterToTheNextRow() {
        assertEquals("$ abcdefg 日", paint("abcdefg日"));
        assertEquals("\r\033[1A\033[9C\033[K\r\033[1B\033[K\r\033[1A\033[9C", paint("abcdefg"));
    }

    @Test
    void spellsOutControlsAndKeepsAccentsWithTheirLetters() {
        assertEquals("$ ^A    e", paint("\001\te"));
        assertEquals("\033[1De\u0301", paint("\001\te\u0301"));
    }

    @Test
    void startsOverAfterBytesOfUnknownWidth() {
        Layout broken = new Layout(Encoding.UTF8, _ -> -1, 10, "$ ");
        broken.add("\346\234", List.of("", ""), true);
        painter.paint("$ ", broken, broken.end());
        written();
        assertEquals("\r$ abc", paint("abc"));
    }

    @Test
    void erasesEveryRow() {
        assertEquals("$ \033[1ma\033[22m\033[K\r\n\033[1mb\033[22m", paint("$ ", "a\nb", -1, Display.style("1", "22")));
        painter.erase();
        assertEquals("\r\033[1A\033[1C\r\033[K\r\033[1B\033[K\r\033[1A\r", written());
    }
}
