package org.trufflebash.interactive.keymap;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.Resources;
import org.trufflebash.state.Facet;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.value.Values;

/** The key bindings and variables of the editor. They exist, for {@code bind}, even where there is no editor. */
public final class Keymaps implements Facet {
    private static final char DELETE = 0x7F;
    private static final char LAST_BYTE = 0xFF;

    private final List<String> functions;
    private Map<String, SortedMap<String, KeyBinding>> maps = new HashMap<>();
    private Map<String, String> variables = new HashMap<>();
    private boolean shared;
    private @Nullable Keymap selected;

    private Keymaps(List<String> functions) {
        this.functions = functions;
    }

    /** Returns a shell's bindings, reading its {@code inputrc} on first use. */
    public static Keymaps of(Shell shell) {
        Keymaps keymaps = shell.facets().find(Keymaps.class);
        if (keymaps == null) {
            keymaps = shell.facets().get(Keymaps.class, () -> new Keymaps(functionNames()));
            keymaps.bindPrintableKeys();
            keymaps.bindCapitals();
            keymaps.bindNameless();
            keymaps.bindHomeAndEnd(shell.variables().get("TERM", ""));
            Inputrc inputrc = new Inputrc(shell, keymaps);
            inputrc.readDefaults(Resources.read(Keymaps.class, "defaults.inputrc"));
            inputrc.readUserFile();
        }
        return keymaps;
    }

    public static List<String> functionNames() {
        return Resources.read(Keymaps.class, "functions.txt").lines().toList();
    }

    public boolean isFunction(String name) {
        return functions.contains(name);
    }

    /** Returns the keymap that bindings go to. */
    public Keymap current(Shell shell) {
        return selected != null ? selected : shell.isOn(Option.VI) ? Keymap.VI_INSERT : Keymap.EMACS;
    }

    /** Chooses the keymap that bindings go to, or with null that of the editing mode. Returns the earlier choice. */
    public @Nullable Keymap select(@Nullable Keymap keymap) {
        Keymap earlier = selected;
        selected = keymap;
        return earlier;
    }

    /** Returns the bindings of a keymap by their keys. */
    public SortedMap<String, KeyBinding> bindings(Keymap keymap) {
        SortedMap<String, KeyBinding> bindings = new TreeMap<>();
        map(keymap).forEach((keys, binding) -> {
            if (keys.startsWith(keymap.prefix())) {
                bindings.put(keys.substring(keymap.prefix().length()), binding);
            }
        });
        return bindings;
    }

    /** Binds keys, or with null unbinds them. */
    public void bind(Keymap keymap, String keys, @Nullable KeyBinding binding) {
        own();

        if (binding == null) {
            map(keymap).remove(keymap.prefix() + keys);
        } else if (!keys.isEmpty()) {
            map(keymap).put(keymap.prefix() + keys, binding);
        }
    }

    /** Returns what keys are bound to in one of the three keymaps. */
    public @Nullable KeyBinding find(Keymap keymap, String keys) {
        return map(keymap).get(keys);
    }

    /** Tells whether a longer sequence that starts with these keys is bound. */
    public boolean isPrefix(Keymap keymap, String keys) {
        return !map(keymap).subMap(keys + '\0', keys + Character.MAX_VALUE).isEmpty();
    }

    public String text(String variable) {
        return variables.getOrDefault(variable, "");
    }

    /** Returns the value of a variable as a number, or 0 if it is none. */
    public int number(String variable) {
        Long number = Values.parseInteger(text(variable));
        return number == null ? 0 : Math.clamp(number, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    public Map<String, String> variables() {
        return Collections.unmodifiableMap(variables);
    }

    public boolean isOn(String variable) {
        return "on".equals(variables.get(variable));
    }

    void set(String variable, String value) {
        own();
        variables.put(variable, value);
    }

    @Override
    public void optionChanged(Shell shell, Option option) {
        if (option == Option.VI || option == Option.EMACS) {
            selected = null;
        }
    }

    @Override
    public Facet forSubshell() {
        Keymaps copy = new Keymaps(functions);
        shared = true;
        copy.shared = true;
        copy.maps = maps;
        copy.variables = variables;
        copy.selected = selected;
        return copy;
    }

    /** Stops sharing with subshells, before a change. */
    private void own() {
        if (shared) {
            maps = new HashMap<>(maps);
            maps.replaceAll((_, map) -> new TreeMap<>(map));
            variables = new HashMap<>(variables);
            shared = false;
        }
    }

    private SortedMap<String, KeyBinding> map(Keymap keymap) {
        return maps.computeIfAbsent(keymap.name(), _ -> new TreeMap<>());
    }

    /** After a prefix key, a capital does what its small letter does. */
    private void bindCapitals() {
        KeyBinding lowerCase = new KeyBinding(KeyBinding.Kind.FUNCTION, "do-lowercase-version");
        for (char key = 'A'; key <= 'Z'; key++) {
            bind(Keymap.EMACS, Keymap.CONTROL_X + key, lowerCase);
            // The keypad's sequences start with Escape and O.
            if (key != 'O') {
                bind(Keymap.EMACS, Keymap.META + key, lowerCase);
            }
        }
    }

    /** In vi's insert mode, control characters without a function count as printable. */
    private void bindPrintableKeys() {
        KeyBinding insert = new KeyBinding(KeyBinding.Kind.FUNCTION, "self-insert");
        for (char key = 1; key < ' '; key++) {
            bind(Keymap.VI_INSERT, String.valueOf(key), insert);
        }
        for (char key = ' '; key <= LAST_BYTE; key++) {
            if (key != DELETE) {
                bind(Keymap.EMACS, String.valueOf(key), insert);
                bind(Keymap.VI_INSERT, String.valueOf(key), insert);
            }
        }
    }

    /** Bash gives these keys of vi mode functions that have no name, and so are in no listing. */
    private void bindNameless() {
        for (String key : List.of("*", "=", "\\")) {
            bind(Keymap.VI_COMMAND, key, new KeyBinding(KeyBinding.Kind.FUNCTION, "vi-complete-word"));
        }
        bind(Keymap.VI_COMMAND, "@", new KeyBinding(KeyBinding.Kind.FUNCTION, "vi-alias-macro"));
    }

    /** These terminals send other sequences for the two keys than xterm does. */
    private void bindHomeAndEnd(String terminal) {
        boolean rxvt = terminal.startsWith("rxvt");
        if (rxvt || Stream.of("screen", "tmux", "linux", "putty").anyMatch(terminal::startsWith)) {
            for (Keymap keymap : List.of(Keymap.EMACS, Keymap.VI_INSERT, Keymap.VI_COMMAND)) {
                bind(
                        keymap,
                        rxvt ? "\033[7~" : "\033[1~",
                        new KeyBinding(KeyBinding.Kind.FUNCTION, "beginning-of-line"));
                bind(keymap, rxvt ? "\033[8~" : "\033[4~", new KeyBinding(KeyBinding.Kind.FUNCTION, "end-of-line"));
            }
        }
    }
}
