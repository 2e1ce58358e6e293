package org.trufflebash.time;

/**
 * A time zone. The JDK's own will not do: it cannot read a {@code TZ} such as {@code CET-1CEST,M3.5.0,M10.5.0/3}, and
 * its abbreviations are not the system's.
 */
interface Zone {
    /** Local time's distance east of Greenwich, and its name. */
    record Offset(int seconds, String abbreviation) {}

    Offset offsetAt(long epochSecond);
}
