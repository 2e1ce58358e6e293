package org.trufflebash.time;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import org.jspecify.annotations.Nullable;
import org.trufflebash.text.CharacterClass;
import org.trufflebash.text.Text;

/** A zone spelled out in POSIX's notation. Whatever is missing or malformed counts as zero, as in glibc. */
final class RuleZone implements Zone {
    private static final int HOUR = 3600;
    private static final int DAY = 24 * HOUR;
    private static final int SHORTEST_NAME = 3;
    private static final int LAST_WEEK = 5;
    private static final int DAYS_BEFORE_MARCH = 59;

    /** The moment of a change of clocks: {@code Mmonth.week.day}, {@code Jday} or a plain day, then the time. */
    private record Change(char notation, int month, int week, int day, int time) {
        long localSecond(int year) {
            LocalDate date = LocalDate.ofYearDay(year, 1);
            if (notation == 'M') {
                DayOfWeek weekday = DayOfWeek.SUNDAY.plus(day);
                date = date.withMonth(Math.clamp(month, 1, 12))
                        .with(TemporalAdjusters.dayOfWeekInMonth(week >= LAST_WEEK ? -1 : week, weekday));
            } else {
                boolean skipsLeapDay = date.isLeapYear() && day > DAYS_BEFORE_MARCH;
                date = date.plusDays(notation == 'J' && !skipsLeapDay ? day - 1 : day);
            }
            return date.toEpochDay() * DAY + time;
        }
    }

    private final String rule;
    private final Offset standard;
    private final @Nullable Offset summer;
    private final Change start;
    private final Change end;
    private int position;

    RuleZone(String rule) {
        this.rule = rule;
        String standardName = name();
        standard = new Offset(standardName.isEmpty() ? 0 : -time(0), standardName);
        String summerName = name();
        summer = summerName.isEmpty() ? null : new Offset(-time(-standard.seconds() - HOUR), summerName);
        start = accept(',') ? change() : new Change('M', 3, 2, 0, 2 * HOUR);
        end = accept(',') ? change() : new Change('M', 11, 1, 0, 2 * HOUR);
    }

    @Override
    public Offset offsetAt(long epochSecond) {
        if (summer == null) {
            return standard;
        }
        int year = LocalDate.ofEpochDay(Math.floorDiv(epochSecond, DAY)).getYear();
        long from = start.localSecond(year) - standard.seconds();
        long to = end.localSecond(year) - summer.seconds();
        boolean isSummer =
                from <= to ? epochSecond >= from && epochSecond < to : epochSecond >= from || epochSecond < to;
        return isSummer ? summer : standard;
    }

    private String name() {
        int close = rule.indexOf('>', position);
        if (close >= 0 && accept('<')) {
            String quoted = rule.substring(position, close);
            position = close + 1;
            return quoted;
        }
        int first = position;
        while (position < rule.length() && CharacterClass.ALPHA.contains(rule.charAt(position))) {
            position++;
        }
        return position - first < SHORTEST_NAME ? "" : rule.substring(first, position);
    }

    private Change change() {
        if (accept('M')) {
            int month = number();
            int week = accept('.') ? number() : 1;
            int day = accept('.') ? number() : 0;
            return new Change('M', month, week, day, timeOfChange());
        }
        return new Change(accept('J') ? 'J' : ' ', 0, 0, number(), timeOfChange());
    }

    private int timeOfChange() {
        return accept('/') ? time(2 * HOUR) : 2 * HOUR;
    }

    private int time(int ifMissing) {
        int sign = !accept('+') && accept('-') ? -1 : 1;
        if (position == rule.length() || !Text.isDigit(rule.charAt(position))) {
            return ifMissing;
        }
        int seconds = number() * HOUR;
        seconds += accept(':') ? number() * 60 : 0;
        seconds += accept(':') ? number() : 0;
        return sign * seconds;
    }

    private int number() {
        int value = 0;
        while (position < rule.length() && Text.isDigit(rule.charAt(position))) {
            value = Math.min(value * 10 + rule.charAt(position++) - '0', 999);
        }
        return value;
    }

    private boolean accept(char expected) {
        boolean found = position < rule.length() && rule.charAt(position) == expected;
        if (found) {
            position++;
        }
        return found;
    }
}
