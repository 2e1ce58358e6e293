package org.trufflebash.launcher.interactive;

import org.trufflebash.text.Text;

/** Remembers the keys of the last change that began in vi's command mode, for the {@code .} command. */
final class ViChanges {
    private static final String CHANGING_COMMANDS = "aAcCdDiIpPrRsSxX~";

    /** The keys since the start of the latest command, with the text that it inserted. */
    private final StringBuilder keys = new StringBuilder();

    private boolean recording;
    private String lastChange = "";

    /** Notes that the editor is waiting for a command, or for the rest of its count. */
    void startCommand() {
        recording = true;
        if (countLength(keys) < keys.length()) {
            finishCommand();
        }
    }

    /** Forgets a command that the end of its line cut short. */
    void startLine() {
        keys.setLength(0);
        recording = false;
    }

    void add(String typed) {
        if (recording) {
            keys.append(typed);
        }
    }

    /** Returns the keys that repeat the last change, with the count that has been typed in place of its own. */
    String repetition() {
        String count = keys.substring(0, countLength(keys));
        return count.isEmpty() || lastChange.isEmpty()
                ? lastChange
                : count + lastChange.substring(countLength(lastChange));
    }

    private void finishCommand() {
        if (CHANGING_COMMANDS.indexOf(keys.charAt(countLength(keys))) >= 0) {
            lastChange = keys.toString();
        }
        keys.setLength(0);
    }

    /** A zero at the start is a motion, not a count. */
    private static int countLength(CharSequence command) {
        int length = 0;
        while (length < command.length() && Text.isDigit(command.charAt(length)) && command.charAt(0) != '0') {
            length++;
        }
        return length;
    }
}
