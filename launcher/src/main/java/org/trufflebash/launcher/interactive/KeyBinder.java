package org.trufflebash.launcher.interactive;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jline.keymap.KeyMap;
import org.jline.reader.Binding;
import org.jline.reader.LineReader;
import org.jline.reader.Macro;
import org.jline.reader.Reference;
import org.jline.reader.Widget;
import org.trufflebash.builtins.interactive.editing.Inputrc;
import org.trufflebash.builtins.interactive.editing.KeyBinding;
import org.trufflebash.builtins.interactive.editing.Keymap;
import org.trufflebash.builtins.interactive.editing.Keymaps;
import org.trufflebash.state.Option;
import org.trufflebash.state.Shell;
import org.trufflebash.state.Values;
import org.trufflebash.text.Text;

/** Turns the shell's keymaps into JLine's. */
final class KeyBinder {
    /** The functions that JLine has under another name. */
    private static final Map<String, String> RENAMED = Map.ofEntries(
            Map.entry("backward-byte", LineReader.BACKWARD_CHAR),
            Map.entry("bracketed-paste-begin", LineReader.BEGIN_PASTE),
            Map.entry("character-search", LineReader.VI_FIND_NEXT_CHAR),
            Map.entry("character-search-backward", LineReader.VI_FIND_PREV_CHAR),
            Map.entry("clear-display", LineReader.CLEAR_SCREEN),
            Map.entry("downcase-word", LineReader.DOWN_CASE_WORD),
            Map.entry("forward-backward-delete-char", LineReader.DELETE_CHAR),
            Map.entry("forward-byte", LineReader.FORWARD_CHAR),
            Map.entry("forward-search-history", LineReader.HISTORY_INCREMENTAL_SEARCH_FORWARD),
            Map.entry("forward-word", LineReader.EMACS_FORWARD_WORD),
            Map.entry("next-history", LineReader.DOWN_LINE_OR_HISTORY),
            Map.entry("next-screen-line", LineReader.DOWN_LINE),
            Map.entry("non-incremental-forward-search-history", LineReader.VI_HISTORY_SEARCH_FORWARD),
            Map.entry("non-incremental-forward-search-history-again", LineReader.VI_REV_REPEAT_SEARCH),
            Map.entry("non-incremental-reverse-search-history", LineReader.VI_HISTORY_SEARCH_BACKWARD),
            Map.entry("non-incremental-reverse-search-history-again", LineReader.VI_REPEAT_SEARCH),
            Map.entry("operate-and-get-next", LineReader.ACCEPT_LINE_AND_DOWN_HISTORY),
            Map.entry("previous-history", LineReader.UP_LINE_OR_HISTORY),
            Map.entry("previous-screen-line", LineReader.UP_LINE),
            Map.entry("redraw-current-line", LineReader.REDISPLAY),
            Map.entry("reverse-search-history", LineReader.HISTORY_INCREMENTAL_SEARCH_BACKWARD),
            Map.entry("set-mark", LineReader.SET_MARK_COMMAND),
            Map.entry("unix-line-discard", LineReader.BACKWARD_KILL_LINE),
            Map.entry("upcase-word", LineReader.UP_CASE_WORD),
            Map.entry("vi-append-eol", LineReader.VI_ADD_EOL),
            Map.entry("vi-append-mode", LineReader.VI_ADD_NEXT),
            Map.entry("vi-insert-beg", LineReader.VI_INSERT_BOL),
            Map.entry("vi-insertion-mode", LineReader.VI_INSERT),
            Map.entry("vi-movement-mode", LineReader.VI_CMD_MODE),
            Map.entry("vi-undo", LineReader.UNDO),
            Map.entry("vi-unix-word-rubout", LineReader.VI_BACKWARD_KILL_WORD));

    private final Shell shell;
    private final Screen screen;
    private final Map<String, Widget> functions = new HashMap<>();
    private final ShellFunctions shellFunctions;
    private int version = -1;

    KeyBinder(Shell shell, Screen screen) {
        this.shell = shell;
        this.screen = screen;
        this.shellFunctions = new ShellFunctions(shell, screen);
        shellFunctions.addTo(functions);
        new TextFunctions(screen).addTo(functions);
        new ViFunctions(screen).addTo(functions);
        new HistoryFunctions(shell, screen).addTo(functions);
        new CompletionFunctions(shell, screen).addTo(functions);
        functions.put("emacs-editing-mode", () -> switchMode(Option.EMACS));
        functions.put("vi-editing-mode", () -> switchMode(Option.VI));
        functions.put("do-lowercase-version", this::runLowerCase);
        functions.put("re-read-init-file", this::readInitFile);
    }

    /** Follows the editing mode and any change that {@code bind} has made. */
    void update() {
        Keymaps keymaps = Keymaps.of(shell);
        Map<String, KeyMap<Binding>> maps = screen.getKeyMaps();
        if (keymaps.version() != version) {
            version = keymaps.version();
            maps.put(LineReader.EMACS, insertion(keymaps.bindings(Keymap.EMACS)));
            maps.put(LineReader.VIINS, insertion(keymaps.bindings(Keymap.VI_INSERT)));
            maps.put(LineReader.VICMD, viCommands(keymaps.bindings(Keymap.VI_COMMAND)));
        }
        KeyMap<Binding> main =
                Objects.requireNonNull(maps.get(shell.isOn(Option.VI) ? LineReader.VIINS : LineReader.EMACS));
        main.setAmbiguousTimeout(timeout(keymaps));
        maps.put(LineReader.MAIN, main);
    }

    private static long timeout(Keymaps keymaps) {
        Long millis = Values.parseInteger(keymaps.variables().getOrDefault("keyseq-timeout", ""));
        return millis == null || millis <= 0 ? KeyMap.DEFAULT_AMBIGUOUS_TIMEOUT : millis;
    }

    private KeyMap<Binding> insertion(Map<String, KeyBinding> bindings) {
        KeyMap<Binding> map = new KeyMap<>();
        map.setUnicode(new Reference(LineReader.SELF_INSERT));
        bindings.forEach((keys, binding) -> bind(map, keys, binding));
        return map;
    }

    /** JLine's own map stays under the bindings, for the motions and the searches that the shell has no function for. */
    private KeyMap<Binding> viCommands(Map<String, KeyBinding> bindings) {
        KeyMap<Binding> map = screen.viCmd();
        bindings.forEach((keys, binding) -> {
            String name = binding.text();
            boolean motion = name.endsWith("ward-char") || name.endsWith("-of-line") || name.startsWith("vi-");
            if (binding.kind() != KeyBinding.Kind.FUNCTION
                    || !motion
                    || (functions.containsKey(name) && name.startsWith("vi-"))
                    || map.getBound(keys) == null) {
                bind(map, keys, binding);
            }
        });

        map.bind(function("vi-complete", ""), "\\", "*", "=");
        // In a shell, a slash searches the earlier lines.
        map.bind(new Reference(LineReader.VI_HISTORY_SEARCH_BACKWARD), "/");
        map.bind(new Reference(LineReader.VI_HISTORY_SEARCH_FORWARD), "?");
        return map;
    }

    private void bind(KeyMap<Binding> map, String keys, KeyBinding binding) {
        if (Text.isAscii(keys)) {
            map.bind(
                    switch (binding.kind()) {
                        case FUNCTION -> function(binding.text(), keys);
                        case MACRO -> new Macro(Text.toUnicode(binding.text()));
                        case COMMAND -> (Widget) () -> shellFunctions.runBound(binding.text());
                    },
                    keys);
        }
    }

    private Binding function(String name, String keys) {
        Widget own = functions.get(name);
        if (own != null) {
            return own;
        }
        boolean minus = name.equals("digit-argument") && keys.endsWith("-");
        String widget = minus ? LineReader.NEG_ARGUMENT : RENAMED.getOrDefault(name, name);
        return new Reference(screen.getWidgets().containsKey(widget) ? widget : LineReader.BEEP);
    }

    private boolean switchMode(Option mode) {
        shell.setOption(mode, true);
        update();
        return screen.setKeyMap(LineReader.MAIN);
    }

    private boolean runLowerCase() {
        String keys = screen.getLastBinding();
        String lowerCase = keys.toLowerCase(Locale.ROOT);
        boolean differs = !lowerCase.equals(keys);
        if (differs) {
            screen.runMacro(lowerCase);
        }
        return differs;
    }

    private boolean readInitFile() {
        screen.inPlace(new Inputrc(shell, Keymaps.of(shell))::readUserFile);
        update();
        return true;
    }
}
