package org.trufflebash.nodes.command;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.value.Values;

/** The dialogue of {@code select}. */
final class SelectMenu {
    private static final int TAB = 8;
    private static final int DEFAULT_WIDTH = 80;
    private static final String AFTER_NUMBER = ") ";

    private SelectMenu() {}

    /** Returns the chosen value, which is empty for a wrong answer, or null at the end of input. */
    @TruffleBoundary
    static @Nullable Object ask(Shell shell, Object[] choices, boolean first) {
        String reply = first ? "" : shell.variables().get("REPLY", "");
        do {
            String prompt = shell.variables().get("PS3", "#? ");
            Diagnostics.print(shell, reply.isEmpty() ? layOut(shell, Values.texts(choices, 0)) + prompt : prompt);
            if (!shell.evaluator().builtins().readReply(shell)) {
                return null;
            }
            reply = shell.variables().get("REPLY", "");
        } while (reply.isEmpty());
        Long number = Values.parseInteger(reply);
        return number != null && number >= 1 && number <= choices.length ? choices[number.intValue() - 1] : "";
    }

    /** Lists the choices down the columns, as many as fit; a single row becomes a single column. */
    private static String layOut(Shell shell, List<String> choices) {
        int digits = Integer.toString(choices.size()).length();
        int widest = choices.stream().mapToInt(shell.encoding()::length).max().orElse(0);
        int columnWidth = widest + digits + AFTER_NUMBER.length() + 2;
        int given = (int) shell.variables().integer("COLUMNS", 0);
        int columns = Math.max(1, (given > 0 ? given : DEFAULT_WIDTH) / columnWidth);
        int rows = columns >= choices.size() ? choices.size() : Math.ceilDiv(choices.size(), columns);
        StringBuilder menu = new StringBuilder();
        for (int row = 0; row < rows; row++) {
            for (int index = row, position = 0; index < choices.size(); index += rows, position += columnWidth) {
                String number = Integer.toString(index + 1);
                int numberWidth = position == 0 ? Integer.toString(rows).length() : digits;
                menu.repeat(' ', numberWidth - number.length()).append(number).append(AFTER_NUMBER);
                menu.append(choices.get(index));
                if (index + rows < choices.size()) {
                    int used = numberWidth
                            + AFTER_NUMBER.length()
                            + shell.encoding().length(choices.get(index));
                    pad(menu, position + used, position + columnWidth);
                }
            }
            menu.append('\n');
        }
        return menu.toString();
    }

    private static void pad(StringBuilder menu, int from, int to) {
        int position = from;
        while (position < to) {
            boolean tab = to / TAB > position / TAB;
            menu.append(tab ? '\t' : ' ');
            position += tab ? TAB - position % TAB : 1;
        }
    }
}
