package org.trufflebash.os.backend;

import java.util.Comparator;
import org.trufflebash.text.Encoding;

/** A locale that the system has: how it groups bytes into characters, sorts text and writes numbers. */
public record InstalledLocale(Encoding encoding, Comparator<String> collation, NumberStyle numbers) {}
