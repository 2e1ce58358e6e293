package org.trufflebash.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.HelpTopics;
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
import org.trufflebash.interactive.EditedRead;
import org.trufflebash.interactive.builtins.BindBuiltin;
import org.trufflebash.interactive.builtins.CompgenBuiltin;
import org.trufflebash.interactive.builtins.CompleteBuiltin;
import org.trufflebash.interactive.builtins.CompoptBuiltin;
import org.trufflebash.interactive.builtins.FcBuiltin;
import org.trufflebash.interactive.builtins.HistoryBuiltin;
import org.trufflebash.nodes.BuiltinTable;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.Values;

/** The table of all builtins. It is a switch, so that a script loads only the classes of those that it uses. */
public final class BashBuiltins implements BuiltinTable {
    private final Map<String, Builtin> made = new ConcurrentHashMap<>();
    private final List<String> extraNames = new ArrayList<>();

    /** Makes a table of bash's own builtins and the given ones. */
    public BashBuiltins(List<Builtin> extras) {
        for (Builtin extra : extras) {
            made.put(extra.name(), extra);
            extraNames.add(extra.name());
        }
    }

    @Override
    public @Nullable Builtin find(String name) {
        Builtin builtin = made.get(name);
        if (builtin == null) {
            builtin = create(name);
            if (builtin != null) {
                made.put(name, builtin);
            }
        }
        return builtin;
    }

    @Override
    public boolean exists(String name) {
        return find(name) != null;
    }

    @Override
    public boolean isSpecial(String name) {
        Builtin builtin = find(name);
        return builtin != null && builtin.isSpecial();
    }

    @Override
    public List<String> names() {
        // A switch cannot be listed, but each builtin has a help topic.
        TreeSet<String> names = new TreeSet<>(HelpTopics.all().keySet());
        names.removeIf(name -> !exists(name));
        names.addAll(extraNames);
        return List.copyOf(names);
    }

    @Override
    public boolean readReply(Shell shell) {
        boolean answered = run(shell, "read") == 0;
        if (!answered) {
            run(shell, "echo");
        }
        return answered;
    }

    @Override
    public int resume(Shell shell, String job, boolean foreground) {
        return run(shell, foreground ? "fg" : "bg", job);
    }

    private int run(Shell shell, Object... words) {
        shell.process().ruleOutExec();
        return Objects.requireNonNull(find(Values.text(words[0]))).run(shell, words);
    }

    private @Nullable Builtin create(String name) {
        return switch (name) {
            case ".", "source" -> new SourceBuiltin(name);
            case ":", "true" -> new StatusBuiltin(name, 0);
            case "[", "test" -> new TestBuiltin(name);
            case "alias" -> new AliasBuiltin();
            case "bg" -> new BgBuiltin();
            case "bind" -> new BindBuiltin();
            case "break", "continue" -> new BreakBuiltin(name);
            case "builtin" -> new BuiltinBuiltin(this);
            case "caller" -> new CallerBuiltin();
            case "cd" -> new CdBuiltin();
            case "command" -> new CommandBuiltin(this);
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
            case "help" -> new HelpBuiltin(this);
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
            case "read" -> new ReadBuiltin(new EditedRead());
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
}
