package org.trufflebash.interactive.keymap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.trufflebash.history.History;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;

/** Makes the listings of {@code bind}. */
public final class BindingListing {
    /** The flags that ask for a listing, in the order in which those are printed. */
    public static final String FLAGS = "lpPsSvVX";

    private static final int KEYS_SHOWN = 5;

    private final Shell shell;
    private final Keymaps keymaps;
    private final Keymap keymap;
    private final Map<String, KeyBinding> bindings;

    public BindingListing(Shell shell, Keymaps keymaps, Keymap keymap) {
        this.shell = shell;
        this.keymaps = keymaps;
        this.keymap = keymap;
        this.bindings = keymaps.bindings(keymap);
    }

    public String listing(char flag) {
        List<String> lines = switch (flag) {
            case 'l' -> Keymaps.functionNames();
            case 'p' -> functions(this::reusable);
            case 'P' -> functions(name -> List.of(readable(name)));
            case 's' -> texts(KeyBinding.Kind.MACRO, (keys, text) -> quoted(keys) + ": " + quoted(text));
            case 'S' ->
                texts(
                        KeyBinding.Kind.MACRO,
                        (keys, text) -> KeyNotation.print(keys) + " outputs " + KeyNotation.print(text));
            case 'v' -> variables((name, value) -> "set " + name + " " + value);
            case 'V' -> variables((name, value) -> name + " is set to `" + value + "'");
            default -> texts(KeyBinding.Kind.COMMAND, (keys, text) -> quoted(keys) + ": " + quoted(text));
        };
        return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    }

    /** Answers {@code -q}. */
    public String query(String function) {
        List<String> keys = keysOf(function);
        return function + (keys.isEmpty() ? " is not bound to any keys." : " can be invoked via " + some(keys));
    }

    public List<String> keysOf(String function) {
        KeyBinding wanted = new KeyBinding(KeyBinding.Kind.FUNCTION, function);
        return bindings.keySet().stream()
                .filter(keys -> wanted.equals(bindings.get(keys)))
                .toList();
    }

    private static List<String> functions(Function<String, List<String>> describe) {
        List<String> lines = new ArrayList<>(List.of(""));
        Keymaps.functionNames().forEach(name -> lines.addAll(describe.apply(name)));
        return lines;
    }

    private List<String> reusable(String function) {
        List<String> lines = keysOf(function).stream()
                .map(keys -> quoted(keys) + ": " + function)
                .toList();
        return lines.isEmpty() ? List.of("# " + function + " (not bound)") : lines;
    }

    private String readable(String function) {
        List<String> keys = keysOf(function);
        return function + (keys.isEmpty() ? " is not bound to any keys" : " can be found on " + some(keys));
    }

    private List<String> texts(KeyBinding.Kind kind, BinaryOperator<String> describe) {
        return bindings.entrySet().stream()
                .filter(entry -> entry.getValue().kind() == kind)
                .map(entry -> describe.apply(entry.getKey(), entry.getValue().text()))
                .toList();
    }

    /** Lists the switches and then the other variables, each group by name. */
    private List<String> variables(BinaryOperator<String> describe) {
        Map<String, String> all = new TreeMap<>(keymaps.variables());
        all.put("editing-mode", shell.isOn(Option.VI) ? "vi" : "emacs");
        all.put("keymap", keymap.name());
        int limit = History.of(shell).limit();
        all.put("history-size", Integer.toString(limit == Integer.MAX_VALUE ? 0 : limit));
        return all.entrySet().stream()
                .sorted(Comparator.comparing(entry -> !List.of("on", "off").contains(entry.getValue())))
                .map(entry -> describe.apply(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static String some(List<String> keys) {
        String shown =
                keys.stream().limit(KEYS_SHOWN).map(BindingListing::quoted).collect(Collectors.joining(", "));
        return shown + (keys.size() > KEYS_SHOWN ? ", ..." : ".");
    }

    private static String quoted(String keys) {
        return "\"" + KeyNotation.print(keys) + "\"";
    }
}
