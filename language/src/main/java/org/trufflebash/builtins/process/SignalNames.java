package org.trufflebash.builtins.process;

import java.util.Locale;
import org.trufflebash.os.Signal;
import org.trufflebash.state.Traps;
import org.trufflebash.state.value.Values;

/** The names of signals and of the other conditions that can be trapped. */
final class SignalNames {
    private static final int COLUMNS = 5;

    private SignalNames() {}

    /** Returns the condition for a number or a name in any case, with or without {@code SIG}; or -1. */
    static int parse(String spec) {
        Long number = Values.parseInteger(spec);
        if (number != null) {
            return number >= 0 && number <= Signal.MAX ? number.intValue() : -1;
        }
        String name = spec.toUpperCase(Locale.ROOT);
        return switch (name) {
            case "EXIT" -> Traps.EXIT;
            case "DEBUG" -> Traps.DEBUG;
            case "ERR" -> Traps.ERR;
            case "RETURN" -> Traps.RETURN;
            default -> Signal.number(name.startsWith("SIG") ? name.substring("SIG".length()) : name);
        };
    }

    static String name(int condition, boolean withPrefix) {
        return switch (condition) {
            case Traps.EXIT -> "EXIT";
            case Traps.DEBUG -> "DEBUG";
            case Traps.ERR -> "ERR";
            case Traps.RETURN -> "RETURN";
            default -> {
                String name = Signal.name(condition);
                yield name == null ? Integer.toString(condition) : withPrefix ? "SIG" + name : name;
            }
        };
    }

    static String invalid(String spec) {
        return spec + ": invalid signal specification";
    }

    /** Returns all signals as a numbered table, or as bare names on one line. */
    static String listing(boolean bare) {
        StringBuilder text = new StringBuilder();
        int count = 0;
        for (int signal = 1; signal <= Signal.MAX; signal++) {
            String name = Signal.name(signal);
            if (name != null && bare) {
                text.append(signal == 1 ? "" : " ").append(name);
            } else if (name != null) {
                text.append(signal < 10 ? " " : "")
                        .append(signal)
                        .append(") SIG")
                        .append(name);
                text.append(++count % COLUMNS == 0 ? '\n' : '\t');
            }
        }
        return text + "\n";
    }
}
