package org.trufflebash.interactive.keymap;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.Pathnames;
import org.trufflebash.history.History;
import org.trufflebash.os.OsException;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.value.Values;

/** Applies lines in the syntax of {@code inputrc}: bindings, {@code set} and conditionals. */
public final class Inputrc {
    private static final int MAX_INCLUDE_DEPTH = 16;
    private static final long DEFAULT_HISTORY_SIZE = 500;
    private static final String VERSION = "8.2";

    private static final List<String> BELL_STYLES = List.of("", "none", "off", "audible", "on", "visible");

    private static final List<String> UNSET_AT_FIRST =
            List.of("active-region-start-color", "active-region-end-color", "isearch-terminators");

    private final Shell shell;
    private final Keymaps keymaps;

    /** For each open conditional, whether its lines apply. */
    private final Deque<Boolean> conditions = new ArrayDeque<>();

    private boolean declaring;
    private int depth;
    private String place = "";

    public Inputrc(Shell shell, Keymaps keymaps) {
        this.shell = shell;
        this.keymaps = keymaps;
    }

    /** Reads the text that declares which variables there are. */
    void readDefaults(String text) {
        declaring = true;
        text.lines().forEach(this::apply);
        keymaps.select(null);
        declaring = false;
    }

    public void readUserFile() {
        String chosen = shell.variables().get("INPUTRC", "");
        if (!chosen.isEmpty()) {
            readIfPresent(chosen);
        } else if (!readIfPresent("~/.inputrc")) {
            readIfPresent("/etc/inputrc");
        }
        keymaps.select(null);
    }

    public void readFile(String path) {
        String text = shell.process().files().read(Pathnames.expandTilde(shell, path));
        int number = 0;
        for (String line : text.lines().toList()) {
            place = path + ": line " + ++number + ": ";
            apply(line);
        }
    }

    private boolean readIfPresent(String path) {
        try {
            if (++depth <= MAX_INCLUDE_DEPTH) {
                readFile(path);
            }
            return true;
        } catch (OsException missing) {
            return false;
        } finally {
            depth--;
        }
    }

    public void apply(String text) {
        String line = text.strip();
        if (line.startsWith("$")) {
            directive(
                    firstWord(line.substring(1).strip()), rest(line.substring(1).strip()));
        } else if (line.isEmpty() || line.startsWith("#") || conditions.contains(false)) {
            return;
        } else if (firstWord(line).equalsIgnoreCase("set")) {
            set(firstWord(rest(line)).toLowerCase(Locale.ROOT), rest(rest(line)));
        } else {
            binding(line);
        }
    }

    private void directive(String name, String argument) {
        if (name.equals("if")) {
            conditions.push(holds(argument));
        } else if (name.equals("include")) {
            if (!conditions.contains(false)) {
                readIfPresent(argument);
            }
        } else if (!name.equals("else") && !name.equals("endif")) {
            complain(name + ": unknown parser directive");
        } else if (conditions.isEmpty()) {
            complain("$" + name + " found without matching $if");
        } else if (name.equals("else")) {
            conditions.push(!conditions.pop());
        } else {
            conditions.pop();
        }
    }

    private boolean holds(String condition) {
        String[] sides = condition.split("\\s*[=!<>]+\\s*", 2);
        if (sides.length == 1) {
            return condition.equalsIgnoreCase("bash");
        }
        String operator = condition.substring(sides[0].length(), condition.length() - sides[1].length());
        String term = shell.variables().get("TERM", "");
        String actual = switch (sides[0]) {
            case "mode", "editing-mode" -> shell.isOn(Option.VI) ? "vi" : "emacs";
            case "term" -> term.startsWith(sides[1] + "-") ? sides[1] : term;
            case "version" -> VERSION;
            default -> keymaps.variables().getOrDefault(sides[0], "");
        };
        int order = actual.compareToIgnoreCase(sides[1]);
        return operator.contains("!") ? order != 0 : operator.contains(order == 0 ? "=" : order < 0 ? "<" : ">");
    }

    private void set(String name, String value) {
        String old = keymaps.variables().get(name);
        String word = firstWord(value);
        Keymap keymap = Keymap.named(word);
        if (name.equals("keymap") && keymap != null) {
            keymaps.select(keymap);
        } else if (name.equals("editing-mode") && (word.equals("vi") || word.equals("emacs"))) {
            shell.setOption(word.equals("vi") ? Option.VI : Option.EMACS, true);
        } else if (name.equals("keymap") || name.equals("editing-mode")) {
            complain(name + ": could not set value to `" + word + "'");
        } else if (name.equals("history-size")) {
            limitHistory(word);
        } else if (name.equals("bell-style") && !BELL_STYLES.contains(word.toLowerCase(Locale.ROOT))) {
            complain(name + ": could not set value to `" + word + "'");
        } else if (old == null && !declaring && !UNSET_AT_FIRST.contains(name)) {
            complain(name + ": unknown variable name");
        } else if ("on".equals(old) || "off".equals(old)) {
            keymaps.set(name, word.isEmpty() || word.equalsIgnoreCase("on") || word.equals("1") ? "on" : "off");
        } else {
            int close = value.startsWith("\"") ? KeyNotation.closingQuote(value, 0) : -1;
            keymaps.set(name, close < 0 ? value : value.substring(1, close));
        }
    }

    /** The limit holds until {@code HISTSIZE} is assigned. What is not a number counts as 0. */
    private void limitHistory(String value) {
        long size = value.isEmpty() ? DEFAULT_HISTORY_SIZE : Objects.requireNonNullElse(Values.parseInteger(value), 0L);
        History.of(shell).setLimit(size < 0 ? Integer.MAX_VALUE : Math.clamp(size, 0, Integer.MAX_VALUE));
    }

    private void binding(String line) {
        int close = line.startsWith("\"") ? KeyNotation.closingQuote(line, 0) : 0;
        if (close < 0) {
            complain(line + ": no closing `\"' in key binding");
            return;
        }
        int end = close + 1;
        while (end < line.length() && ": \t".indexOf(line.charAt(end)) < 0) {
            end++;
        }
        if (end == line.length()) {
            complain(line + ": no key sequence terminator");
            return;
        }
        String keys =
                close > 0 ? KeyNotation.parse(line.substring(1, close)) : KeyNotation.parseName(line.substring(0, end));
        keymaps.bind(
                keymaps.current(shell), keys, target(line.substring(end + 1).strip()));
    }

    private @Nullable KeyBinding target(String text) {
        if (text.startsWith("\"") || text.startsWith("'")) {
            int close = KeyNotation.closingQuote(text, 0);
            return new KeyBinding(
                    KeyBinding.Kind.MACRO, KeyNotation.parse(text.substring(1, close < 0 ? text.length() : close)));
        }
        String name = firstWord(text);
        String known = keymaps.isFunction(name) ? name : name.toLowerCase(Locale.ROOT);
        return keymaps.isFunction(known) ? new KeyBinding(KeyBinding.Kind.FUNCTION, known) : null;
    }

    private void complain(String message) {
        Diagnostics.print(shell, "readline: " + place + message + "\n");
    }

    private static String firstWord(String text) {
        int end = 0;
        while (end < text.length() && text.charAt(end) != ' ' && text.charAt(end) != '\t') {
            end++;
        }
        return text.substring(0, end);
    }

    private static String rest(String text) {
        return text.substring(firstWord(text).length()).strip();
    }
}
