package org.trufflebash.interactive.builtins;

import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Flags;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.interactive.keymap.BindingListing;
import org.trufflebash.interactive.keymap.Inputrc;
import org.trufflebash.interactive.keymap.KeyBinding;
import org.trufflebash.interactive.keymap.KeyNotation;
import org.trufflebash.interactive.keymap.Keymap;
import org.trufflebash.interactive.keymap.Keymaps;
import org.trufflebash.os.OsException;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;

/** {@code bind}: shows and changes the keys and variables of the line editor. */
public final class BindBuiltin extends Builtin {
    public BindBuiltin() {
        super(
                "bind",
                "lvpVPsSXf:q:u:m:r:x:",
                "bind [-lpsvPSVX] [-m keymap] [-f filename] [-q name] [-u name] [-r keyseq]"
                        + " [-x keyseq:shell-command] [keyseq:readline-function or readline-command]");
    }

    @Override
    protected int run(Invocation call) {
        Shell shell = call.shell();
        if (!shell.isOn(Option.EMACS) && !shell.isOn(Option.VI)) {
            call.report("warning: line editing not enabled");
        }
        Keymaps keymaps = Keymaps.of(shell);
        String name = call.value('m');
        if (name == null) {
            return run(call, keymaps);
        }
        Keymap keymap = Keymap.named(name);
        if (keymap == null) {
            throw call.failure("`" + name + "': invalid keymap name");
        }
        Keymap earlier = keymaps.select(keymap);
        try {
            return run(call, keymaps);
        } finally {
            keymaps.select(earlier);
        }
    }

    private static int run(Invocation call, Keymaps keymaps) {
        Keymap keymap = keymaps.current(call.shell());
        BindingListing listing = new BindingListing(call.shell(), keymaps, keymap);
        for (int i = 0; i < BindingListing.FLAGS.length(); i++) {
            if (call.has(BindingListing.FLAGS.charAt(i))) {
                call.print(listing.listing(BindingListing.FLAGS.charAt(i)));
            }
        }
        Inputrc inputrc = new Inputrc(call.shell(), keymaps);
        int status = 0;
        for (Flags.Flag flag : call.flags().inOrder()) {
            String value = flag.value();
            switch (flag.letter()) {
                case 'f' -> readFile(call, inputrc, value);
                case 'q' -> {
                    call.println(listing.query(function(call, keymaps, value)));
                    status = listing.keysOf(value).isEmpty() ? 1 : 0;
                }
                case 'u' ->
                    listing.keysOf(function(call, keymaps, value)).forEach(keys -> keymaps.bind(keymap, keys, null));
                case 'r' -> keymaps.bind(keymap, KeyNotation.parse(value), null);
                case 'x' -> bindCommand(call, keymaps, value);
                default -> {}
            }
        }
        call.operands().forEach(inputrc::apply);
        return status;
    }

    private static String function(Invocation call, Keymaps keymaps, String name) {
        if (!keymaps.isFunction(name)) {
            throw call.failure("`" + name + "': unknown function name");
        }
        return name;
    }

    private static void readFile(Invocation call, Inputrc inputrc, String path) {
        try {
            inputrc.readFile(path);
        } catch (OsException e) {
            throw call.failure(path + ": cannot read: " + e.getMessage());
        }
    }

    private static void bindCommand(Invocation call, Keymaps keymaps, String binding) {
        String text = binding.strip();
        if (!text.startsWith("\"")) {
            throw call.failure(binding + ": first non-whitespace character is not `\"'");
        }
        int close = closingQuote(call, text);
        int colon = text.indexOf(':', close);
        if (colon < 0) {
            throw call.failure(binding + ": missing colon separator");
        }
        String command = text.substring(colon + 1).strip();
        if (command.startsWith("\"") || command.startsWith("'")) {
            command = command.substring(1, closingQuote(call, command));
        }
        String keys = KeyNotation.parse(text.substring(1, close));
        keymaps.bind(keymaps.current(call.shell()), keys, new KeyBinding(KeyBinding.Kind.COMMAND, command));
    }

    private static int closingQuote(Invocation call, String text) {
        int close = KeyNotation.closingQuote(text, 0);
        if (close < 0) {
            throw call.failure("no closing `" + text.charAt(0) + "' in " + text);
        }
        return close;
    }
}
