package org.trufflebash.builtins.interactive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.builtins.interactive.editing.KeyBinding;
import org.trufflebash.builtins.interactive.editing.KeyNotation;
import org.trufflebash.builtins.interactive.editing.Keymap;
import org.trufflebash.builtins.interactive.editing.Keymaps;
import org.trufflebash.state.Option;

/** Prints the listings of {@code bind}. */
final class BindingListing {
    private static final int KEYS_SHOWN = 5;

    private final Invocation call;
    private final Keymaps keymaps;
    private final Keymap keymap;
    private final Map<String, KeyBinding> bindings;

    BindingListing(Invocation call, Keymaps keymaps) {
        this.call = call;
        this.keymaps = keymaps;
        this.keymap = keymaps.current(call.shell());
        this.bindings = keymaps.bindings(keymap);
    }

    void printRequested() {
        print('l', Keymaps::functionNames);
        print('p', () -> functions(this::reusable));
        print('P', () -> functions(name -> List.of(readable(name))));
        print('s', () -> texts(KeyBinding.Kind.MACRO, (keys, text) -> quoted(keys) + ": " + quoted(text)));
        print(
                'S',
                () -> texts(
                        KeyBinding.Kind.MACRO,
                        (keys, text) -> KeyNotation.print(keys) + " outputs " + KeyNotation.print(text)));
        print('v', () -> variables((name, value) -> "set " + name + " " + value));
        print('V', () -> variables((name, value) -> name + " is set to `" + value + "'"));
        print('X', () -> texts(KeyBinding.Kind.COMMAND, (keys, text) -> quoted(keys) + ": " + quoted(text)));
    }

    /** Answers {@code -q}, and returns its status. */
    int query(String function) {
        List<String> keys = keysOf(function);
        call.println(function + (keys.isEmpty() ? " is not bound to any keys." : " can be invoked via " + some(keys)));
        return keys.isEmpty() ? 1 : 0;
    }

    List<String> keysOf(String function) {
        KeyBinding wanted = new KeyBinding(KeyBinding.Kind.FUNCTION, function);
        return bindings.keySet().stream()
                .filter(keys -> wanted.equals(bindings.get(keys)))
                .toList();
    }

    private void print(char letter, Supplier<List<String>> lines) {
        if (call.has(letter)) {
            call.print(lines.get().stream().map(line -> line + "\n").collect(Collectors.joining()));
        }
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
        all.put("editing-mode", call.shell().isOn(Option.VI) ? "vi" : "emacs");
        all.put("keymap", keymap.name());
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
