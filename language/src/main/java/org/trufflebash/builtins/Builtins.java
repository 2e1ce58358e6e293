package org.trufflebash.builtins;

import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.condition.TestBuiltin;
import org.trufflebash.builtins.directory.Cd;
import org.trufflebash.builtins.directory.Dirs;
import org.trufflebash.builtins.directory.Popd;
import org.trufflebash.builtins.directory.Pushd;
import org.trufflebash.builtins.directory.Pwd;
import org.trufflebash.builtins.flow.FlowBuiltins;
import org.trufflebash.builtins.help.Help;
import org.trufflebash.builtins.interactive.InteractiveBuiltins;
import org.trufflebash.builtins.io.Echo;
import org.trufflebash.builtins.io.Mapfile;
import org.trufflebash.builtins.io.Printf;
import org.trufflebash.builtins.io.Read;
import org.trufflebash.builtins.login.Logout;
import org.trufflebash.builtins.lookup.Alias;
import org.trufflebash.builtins.lookup.Caller;
import org.trufflebash.builtins.lookup.Enable;
import org.trufflebash.builtins.lookup.Hash;
import org.trufflebash.builtins.lookup.Type;
import org.trufflebash.builtins.lookup.Unalias;
import org.trufflebash.builtins.option.Getopts;
import org.trufflebash.builtins.option.SetBuiltin;
import org.trufflebash.builtins.option.Shopt;
import org.trufflebash.builtins.process.ProcessBuiltins;
import org.trufflebash.builtins.variable.VariableBuiltins;
import org.trufflebash.nodes.run.Interpreter;
import org.trufflebash.state.Shell;

/** The table of all builtins. It is a switch, so that a script loads only the classes of those that it uses. */
public final class Builtins {
    /** The name of the one builtin that bash lacks, and that only a shell with polyglot access has. */
    public static final String INTEROP = "interop";

    private static final String NAMES =
            "[ alias caller cd dirs echo enable getopts hash help logout mapfile popd printf"
                    + " pushd pwd read readarray set shopt test type unalias";

    private Builtins() {}

    /** Returns a shell's builtin of this name, whether or not it is enabled. */
    public static @Nullable Builtin find(Shell shell, String name) {
        return shell.evaluator() instanceof Interpreter interpreter
                        && interpreter.builtin(name) instanceof Builtin builtin
                ? builtin
                : null;
    }

    /** Makes the one of bash's builtins that has this name. */
    public static @Nullable Builtin create(String name) {
        return switch (name) {
            case "alias" -> new Alias();
            case "caller" -> new Caller();
            case "cd" -> new Cd();
            case "dirs" -> new Dirs();
            case "echo" -> new Echo();
            case "enable" -> new Enable();
            case "getopts" -> new Getopts();
            case "hash" -> new Hash();
            case "help" -> new Help();
            case "logout" -> new Logout();
            case "mapfile", "readarray" -> new Mapfile(name);
            case "popd" -> new Popd();
            case "printf" -> new Printf();
            case "pushd" -> new Pushd();
            case "pwd" -> new Pwd();
            case "read" -> new Read();
            case "set" -> new SetBuiltin();
            case "shopt" -> new Shopt();
            case "test", "[" -> new TestBuiltin(name);
            case "type" -> new Type();
            case "unalias" -> new Unalias();
            default -> fromOtherTables(name);
        };
    }

    private static @Nullable Builtin fromOtherTables(String name) {
        Builtin builtin = FlowBuiltins.create(name);
        builtin = builtin != null ? builtin : VariableBuiltins.create(name);
        builtin = builtin != null ? builtin : ProcessBuiltins.create(name);
        return builtin != null ? builtin : InteractiveBuiltins.create(name);
    }

    /** Returns the names of a shell's builtins, sorted. */
    public static List<String> names(Shell shell) {
        TreeSet<String> names = new TreeSet<>(List.of(NAMES.split(" ")));
        names.addAll(FlowBuiltins.names());
        names.addAll(VariableBuiltins.names());
        names.addAll(InteractiveBuiltins.names());
        names.addAll(ProcessBuiltins.names());
        if (find(shell, INTEROP) != null) {
            names.add(INTEROP);
        }
        return List.copyOf(names);
    }
}
