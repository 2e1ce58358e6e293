package org.trufflebash.history;

/** What history expansion remembers from line to line: the last {@code :s/old/new/} and the last {@code !?search?}. */
record Substitution(String old, String replacement, String search, String foundWord) {
    static final Substitution NONE = new Substitution("", "", "", "");
}
