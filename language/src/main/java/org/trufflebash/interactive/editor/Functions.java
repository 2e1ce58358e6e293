package org.trufflebash.interactive.editor;

/** A group of the functions that keys can be bound to. */
public interface Functions {
    /**
     * Runs a function, or returns false if it is not one of this group.
     *
     * @param count the numeric argument, which is 1 if none was typed
     * @param key the last byte of the keys that were typed
     */
    boolean run(String name, int count, char key);
}
