package org.trufflebash.state;

/** The history list, as far as {@code HISTCMD} shows it. */
public interface NumberedHistory extends Facet {
    long currentNumber();
}
