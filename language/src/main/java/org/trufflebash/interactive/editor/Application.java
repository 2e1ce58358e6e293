package org.trufflebash.interactive.editor;

import java.util.List;

/** What the program that asks for a line adds to the editor: completion, expansion, bound commands and colours. */
public interface Application extends Functions {
    /** Runs a command that {@code bind -x} has bound. */
    void runCommand(String command);

    /** Returns the style of each byte of a line as the parameters of an SGR sequence, or nothing for a plain line. */
    List<String> styles(String line);

    /** Returns the text to offer after a line, which may be empty. */
    String suggestion(String line);

    boolean isViMode();

    void setViMode(boolean vi);
}
