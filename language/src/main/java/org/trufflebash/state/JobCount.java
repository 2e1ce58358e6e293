package org.trufflebash.state;

/** The job table, as far as {@code \j} in a prompt shows it. */
public interface JobCount extends Facet {
    int size();
}
