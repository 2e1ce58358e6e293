package org.trufflebash.os.backend;

/** An entry of the user database. */
public record User(String name, int uid, String home, String shell) {}
