package org.trufflebash.builtins;

import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.condition.TestBuiltin;
import org.trufflebash.builtins.directory.CdBuiltin;
import org.trufflebash.builtins.directory.DirsBuiltin;
import org.trufflebash.builtins.directory.PopdBuiltin;
import org.trufflebash.builtins.directory.PushdBuiltin;
import org.trufflebash.builtins.directory.PwdBuiltin;
import org.trufflebash.builtins.flow.FlowBuiltins;
import org.trufflebash.builtins.help.HelpBuiltin;
import org.trufflebash.builtins.interactive.InteractiveBuiltins;
import org.trufflebash.builtins.io.EchoBuiltin;
import org.trufflebash.builtins.io.MapfileBuiltin;
import org.trufflebash.builtins.io.PrintfBuiltin;
import org.trufflebash.builtins.io.ReadBuiltin;
import org.trufflebash.builtins.login.LogoutBuiltin;
import org.trufflebash.builtins.lookup.AliasBuiltin;
import org.trufflebash.builtins.lookup.CallerBuiltin;
import org.trufflebash.builtins.lookup.EnableBuiltin;
import org.trufflebash.builtins.lookup.HashBuiltin;
import org.trufflebash.builtins.lookup.TypeBuiltin;
import org.trufflebash.builtins.lookup.UnaliasBuiltin;
import org.trufflebash.builtins.option.GetoptsBuiltin;
import org.trufflebash.builtins.option.SetBuiltin;
import org.trufflebash.builtins.option.ShoptBuiltin;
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
            case "alias" -> new AliasBuiltin();
            case "caller" -> new CallerBuiltin();
            case "cd" -> new CdBuiltin();
            case "dirs" -> new DirsBuiltin();
            case "echo" -> new EchoBuiltin();
            case "enable" -> new EnableBuiltin();
            case "getopts" -> new GetoptsBuiltin();
            case "hash" -> new HashBuiltin();
            case "help" -> new HelpBuiltin();
            case "logout" -> new LogoutBuiltin();
            case "mapfile", "readarray" -> new MapfileBuiltin(name);
            case "popd" -> new PopdBuiltin();
            case "printf" -> new PrintfBuiltin();
            case "pushd" -> new PushdBuiltin();
            case "pwd" -> new PwdBuiltin();
            case "read" -> new ReadBuiltin();
            case "set" -> new SetBuiltin();
            case "shopt" -> new ShoptBuiltin();
            case "test", "[" -> new TestBuiltin(name);
            case "type" -> new TypeBuiltin();
            case "unalias" -> new UnaliasBuiltin();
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
