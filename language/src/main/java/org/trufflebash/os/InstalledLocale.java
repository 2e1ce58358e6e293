package org.trufflebash.os;

import java.util.Comparator;
import org.trufflebash.text.Encoding;

/** A locale that the system has: how it groups bytes into characters, and how it sorts text. */
public record InstalledLocale(Encoding encoding, Comparator<String> collation) {}
