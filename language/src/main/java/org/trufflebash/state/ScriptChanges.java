package org.trufflebash.state;

/** Follows a script file that may change while it runs. */
public interface ScriptChanges {
    /**
     * Called between the commands of the script's text, and at its end. If the file no longer goes on as the text does,
     * this runs the rest of the file and returns true.
     */
    boolean runRestIfChanged(int offset, int line);
}
