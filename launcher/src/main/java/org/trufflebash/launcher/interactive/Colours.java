package org.trufflebash.launcher.interactive;

import java.util.List;
import org.jline.reader.Highlighter;
import org.jline.reader.LineReader;
import org.jline.reader.impl.DefaultHighlighter;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;
import org.trufflebash.state.Shell;
import org.trufflebash.syntax.Highlight;
import org.trufflebash.text.Text;

/** Colours the line by what the shell's parser makes of it. */
final class Colours implements Highlighter {
    private final Shell shell;
    private final Highlighter plain = new DefaultHighlighter();

    Colours(Shell shell) {
        this.shell = shell;
    }

    /** Tells whether a feature that needs colour is wanted: unless its variable is 0, or {@code NO_COLOR} is set. */
    static boolean isEnabled(Shell shell, String variable) {
        return !"0".equals(shell.variables().get(variable))
                && shell.variables().get("NO_COLOR", "").isEmpty();
    }

    @Override
    public AttributedString highlight(LineReader reader, String buffer) {
        boolean marked = reader.getSearchTerm() != null || reader.getRegionActive() != LineReader.RegionType.NONE;
        boolean controls = buffer.chars().anyMatch(c -> c < ' ' && c != '\n' && c != '\t');
        if (buffer.isEmpty() || marked || controls || !isEnabled(shell, "TBASH_HIGHLIGHT")) {
            return plain.highlight(reader, buffer);
        }
        String text = Text.fromUnicode(buffer);
        List<Highlight> roles = Highlight.of(text, shell.parserOptions());
        AttributedStringBuilder coloured = new AttributedStringBuilder();
        int start = 0;
        for (int end = 1; end <= text.length(); end++) {
            if (end == text.length() || roles.get(end) != roles.get(start)) {
                coloured.append(Text.toUnicode(text.substring(start, end)), style(roles.get(start)));
                start = end;
            }
        }
        return coloured.toAttributedString();
    }

    private static AttributedStyle style(Highlight role) {
        return switch (role) {
            case PLAIN -> AttributedStyle.DEFAULT;
            case KEYWORD -> AttributedStyle.BOLD.foreground(AttributedStyle.MAGENTA);
            case COMMAND -> AttributedStyle.DEFAULT.foreground(AttributedStyle.GREEN);
            case OPERATOR -> AttributedStyle.BOLD;
            case STRING -> AttributedStyle.DEFAULT.foreground(AttributedStyle.YELLOW);
            case EXPANSION -> AttributedStyle.DEFAULT.foreground(AttributedStyle.CYAN);
            case COMMENT -> AttributedStyle.DEFAULT.faint();
        };
    }
}
