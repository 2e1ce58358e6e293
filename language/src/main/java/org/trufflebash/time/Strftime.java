package org.trufflebash.time;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.IsoFields;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.backend.InstalledLocale;
import org.trufflebash.text.Text;

/** glibc's {@code strftime} for one moment. What depends on a locale other than C is left to that. */
final class Strftime {
    private static final int WIDEST_FIELD = 1024;
    private static final String TAKES_E = "cCxXyYnpPrRstTuzZ%";
    private static final String LOCALIZED = "aAbBchpPrxX";
    private static final String REFUSES_O = "aAcDFxXY";

    private final InstalledLocale locale;
    private final long epochSecond;
    private final Zone.Offset offset;
    private final LocalDateTime time;

    Strftime(long epochSecond, Zone zone, InstalledLocale locale) {
        this.locale = locale;
        this.epochSecond = epochSecond;
        this.offset = zone.offsetAt(epochSecond);
        this.time = LocalDateTime.ofEpochSecond(epochSecond + offset.seconds(), 0, ZoneOffset.UTC);
    }

    /** The flags and width between a percent sign and its letter. {@code pad} is 0 if none was given. */
    private record Field(char pad, boolean upperCase, boolean otherCase, int width) {
        String number(long value, int digits, char defaultPad) {
            char padding = pad == 0 ? defaultPad : pad;
            String sign = value < 0 ? "-" : "";
            String magnitude = Long.toString(Math.abs(value));
            int missing =
                    Math.max(0, Math.max(padding == '-' ? 0 : digits, width) - sign.length() - magnitude.length());
            return padding == '0' ? sign + "0".repeat(missing) + magnitude : " ".repeat(missing) + sign + magnitude;
        }

        String text(String text) {
            String padding = (pad == '0' ? "0" : " ").repeat(Math.max(0, width - text.length()));
            return padding + (upperCase ? text.toUpperCase(Locale.ROOT) : text);
        }

        String name(Enum<?> constant, boolean abbreviated) {
            String name = abbreviated ? constant.name().substring(0, 3) : constant.name();
            return text(otherCase ? name : name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT));
        }

        String capitals(String text, boolean lowerCase) {
            return lowerCase || otherCase ? text(text).toLowerCase(Locale.ROOT) : text(text);
        }
    }

    String format(String format) {
        StringBuilder out = new StringBuilder();
        int position = 0;
        while (position < format.length()) {
            if (format.charAt(position) == '%') {
                position = convert(format, position, out);
            } else {
                out.append(format.charAt(position++));
            }
        }
        return out.toString();
    }

    /** Appends the conversion that starts at {@code start}, and returns its end. An unknown one is copied. */
    private int convert(String format, int start, StringBuilder out) {
        int end = start + 1;
        char pad = 0;
        for (; "_-0^#".indexOf(charAt(format, end)) >= 0; end++) {
            pad = "_-0".indexOf(format.charAt(end)) >= 0 ? format.charAt(end) : pad;
        }
        String flags = format.substring(start, end);
        int width = 0;
        for (; Text.isDigit(charAt(format, end)); end++) {
            width = Math.min(width * 10 + format.charAt(end) - '0', WIDEST_FIELD);
        }
        char modifier = charAt(format, end) == 'E' || charAt(format, end) == 'O' ? format.charAt(end++) : 0;
        char letter = charAt(format, end);
        end = Math.min(end + 1, format.length());
        Field field = new Field(pad, flags.contains("^"), flags.contains("#"), width);
        boolean refused =
                modifier == 'E' ? TAKES_E.indexOf(letter) < 0 : modifier == 'O' && REFUSES_O.indexOf(letter) >= 0;
        boolean localized = !refused && letter != 's' && (modifier != 0 || LOCALIZED.indexOf(letter) >= 0);
        String text = localized
                ? locale.formatTime(format.substring(start, end), time, offset.seconds(), offset.abbreviation())
                : null;
        text = text != null || refused ? text : text(letter, field);
        out.append(text != null ? text : field.text(format.substring(start, end)));
        return end;
    }

    private static char charAt(String format, int index) {
        return index < format.length() ? format.charAt(index) : 0;
    }

    private @Nullable String text(char letter, Field field) {
        return switch (letter) {
            case 'a', 'A' -> field.name(time.getDayOfWeek(), letter == 'a');
            case 'b', 'h', 'B' -> field.name(time.getMonth(), letter != 'B');
            case 'c' -> field.text(format("%a %b %e %H:%M:%S %Y"));
            case 'D', 'x' -> field.text(format("%m/%d/%y"));
            case 'F' -> field.text(format("%Y-%m-%d"));
            case 'r' -> field.text(format("%I:%M:%S %p"));
            case 'R' -> field.text(format("%H:%M"));
            case 'T', 'X' -> field.text(format("%H:%M:%S"));
            case 'p', 'P' -> field.capitals(time.getHour() < 12 ? "AM" : "PM", letter == 'P');
            case 'Z' -> field.capitals(offset.abbreviation(), false);
            case 'z' -> {
                int minutes = Math.abs(offset.seconds()) / 60;
                yield field.text(offset.seconds() < 0 ? "-" : "+")
                        + field.number(minutes / 60 * 100L + minutes % 60, 4, '0');
            }
            case 'n' -> field.text("\n");
            case 't' -> field.text("\t");
            case '%' -> field.text("%");
            default -> number(letter, field);
        };
    }

    private @Nullable String number(char letter, Field field) {
        int weekday = time.getDayOfWeek().getValue();
        int clockHour = (time.getHour() + 11) % 12 + 1;
        return switch (letter) {
            case 'C' -> field.number(Math.floorDiv(time.getYear(), 100), 2, '0');
            case 'd', 'e' -> field.number(time.getDayOfMonth(), 2, letter == 'd' ? '0' : '_');
            case 'g' -> field.number(Math.floorMod(time.get(IsoFields.WEEK_BASED_YEAR), 100), 2, '0');
            case 'G' -> field.number(time.get(IsoFields.WEEK_BASED_YEAR), 1, '0');
            case 'H', 'k' -> field.number(time.getHour(), 2, letter == 'H' ? '0' : '_');
            case 'I', 'l' -> field.number(clockHour, 2, letter == 'I' ? '0' : '_');
            case 'j' -> field.number(time.getDayOfYear(), 3, '0');
            case 'm' -> field.number(time.getMonthValue(), 2, '0');
            case 'M' -> field.number(time.getMinute(), 2, '0');
            case 's' -> field.number(epochSecond, 1, '_');
            case 'S' -> field.number(time.getSecond(), 2, '0');
            case 'u' -> field.number(weekday, 1, '0');
            case 'U' -> field.number((time.getDayOfYear() + 6 - weekday % 7) / 7, 2, '0');
            case 'V' -> field.number(time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR), 2, '0');
            case 'w' -> field.number(weekday % 7, 1, '0');
            case 'W' -> field.number((time.getDayOfYear() + 7 - weekday) / 7, 2, '0');
            case 'y' -> field.number(Math.floorMod(time.getYear(), 100), 2, '0');
            case 'Y' -> field.number(time.getYear(), 1, '0');
            default -> null;
        };
    }
}
