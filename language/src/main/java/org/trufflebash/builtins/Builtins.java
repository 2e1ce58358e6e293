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
import org.trufflebash.builtins.flow.BreakBuiltin;
import org.trufflebash.builtins.flow.BuiltinBuiltin;
import org.trufflebash.builtins.flow.CommandBuiltin;
import org.trufflebash.builtins.flow.EvalBuiltin;
import org.trufflebash.builtins.flow.ExitBuiltin;
import org.trufflebash.builtins.flow.ReturnBuiltin;
import org.trufflebash.builtins.flow.ShiftBuiltin;
import org.trufflebash.builtins.flow.SourceBuiltin;
import org.trufflebash.builtins.flow.StatusBuiltin;
import org.trufflebash.builtins.help.HelpBuiltin;
import org.trufflebash.builtins.help.HelpTopics;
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
import org.trufflebash.builtins.process.BgBuiltin;
import org.trufflebash.builtins.process.DisownBuiltin;
import org.trufflebash.builtins.process.ExecBuiltin;
import org.trufflebash.builtins.process.FgBuiltin;
import org.trufflebash.builtins.process.JobsBuiltin;
import org.trufflebash.builtins.process.KillBuiltin;
import org.trufflebash.builtins.process.SuspendBuiltin;
import org.trufflebash.builtins.process.TimesBuiltin;
import org.trufflebash.builtins.process.TrapBuiltin;
import org.trufflebash.builtins.process.UlimitBuiltin;
import org.trufflebash.builtins.process.UmaskBuiltin;
import org.trufflebash.builtins.process.WaitBuiltin;
import org.trufflebash.builtins.variable.DeclareBuiltin;
import org.trufflebash.builtins.variable.ExportBuiltin;
import org.trufflebash.builtins.variable.LetBuiltin;
import org.trufflebash.builtins.variable.LocalBuiltin;
import org.trufflebash.builtins.variable.UnsetBuiltin;
import org.trufflebash.interactive.builtins.BindBuiltin;
import org.trufflebash.interactive.builtins.CompgenBuiltin;
import org.trufflebash.interactive.builtins.CompleteBuiltin;
import org.trufflebash.interactive.builtins.CompoptBuiltin;
import org.trufflebash.interactive.builtins.FcBuiltin;
import org.trufflebash.interactive.builtins.HistoryBuiltin;
import org.trufflebash.nodes.run.Interpreter;
import org.trufflebash.state.Shell;

/** The table of all builtins. It is a switch, so that a script loads only the classes of those that it uses. */
public final class Builtins {
    /** The name of the one builtin that bash lacks, and that only a shell with polyglot access has. */
    public static final String INTEROP = "interop";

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
            case ".", "source" -> new SourceBuiltin(name);
            case ":", "true" -> new StatusBuiltin(name, 0);
            case "[", "test" -> new TestBuiltin(name);
            case "alias" -> new AliasBuiltin();
            case "bg" -> new BgBuiltin();
            case "bind" -> new BindBuiltin();
            case "break", "continue" -> new BreakBuiltin(name);
            case "builtin" -> new BuiltinBuiltin();
            case "caller" -> new CallerBuiltin();
            case "cd" -> new CdBuiltin();
            case "command" -> new CommandBuiltin();
            case "compgen" -> new CompgenBuiltin();
            case "complete" -> new CompleteBuiltin();
            case "compopt" -> new CompoptBuiltin();
            case "declare", "typeset" -> new DeclareBuiltin(name);
            case "dirs" -> new DirsBuiltin();
            case "disown" -> new DisownBuiltin();
            case "echo" -> new EchoBuiltin();
            case "enable" -> new EnableBuiltin();
            case "eval" -> new EvalBuiltin();
            case "exec" -> new ExecBuiltin();
            case "exit" -> new ExitBuiltin();
            case "export" -> ExportBuiltin.export();
            case "false" -> new StatusBuiltin(name, 1);
            case "fc" -> new FcBuiltin();
            case "fg" -> new FgBuiltin();
            case "getopts" -> new GetoptsBuiltin();
            case "hash" -> new HashBuiltin();
            case "help" -> new HelpBuiltin();
            case "history" -> new HistoryBuiltin();
            case "jobs" -> new JobsBuiltin();
            case "kill" -> new KillBuiltin();
            case "let" -> new LetBuiltin();
            case "local" -> new LocalBuiltin();
            case "logout" -> new LogoutBuiltin();
            case "mapfile", "readarray" -> new MapfileBuiltin(name);
            case "popd" -> new PopdBuiltin();
            case "printf" -> new PrintfBuiltin();
            case "pushd" -> new PushdBuiltin();
            case "pwd" -> new PwdBuiltin();
            case "read" -> new ReadBuiltin();
            case "readonly" -> ExportBuiltin.readonly();
            case "return" -> new ReturnBuiltin();
            case "set" -> new SetBuiltin();
            case "shift" -> new ShiftBuiltin();
            case "shopt" -> new ShoptBuiltin();
            case "suspend" -> new SuspendBuiltin();
            case "times" -> new TimesBuiltin();
            case "trap" -> new TrapBuiltin();
            case "type" -> new TypeBuiltin();
            case "ulimit" -> new UlimitBuiltin();
            case "umask" -> new UmaskBuiltin();
            case "unalias" -> new UnaliasBuiltin();
            case "unset" -> new UnsetBuiltin();
            case "wait" -> new WaitBuiltin();
            default -> null;
        };
    }

    /** Returns the names of a shell's builtins, sorted. */
    public static List<String> names(Shell shell) {
        // A switch cannot be listed, but each builtin has a help topic.
        TreeSet<String> names = new TreeSet<>(HelpTopics.builtinNames());
        if (find(shell, INTEROP) != null) {
            names.add(INTEROP);
        }
        return List.copyOf(names);
    }
}
