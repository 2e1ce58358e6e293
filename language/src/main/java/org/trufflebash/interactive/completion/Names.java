package org.trufflebash.interactive.completion;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.trufflebash.exec.job.JobTable;
import org.trufflebash.os.OsException;
import org.trufflebash.os.Signal;
import org.trufflebash.state.Shell;
import org.trufflebash.state.command.ShellFunction;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Variable;
import org.trufflebash.syntax.Keywords;
import org.trufflebash.text.Text;

/** Lists the names that a shell and its system know. */
final class Names {
    private final Shell shell;

    Names(Shell shell) {
        this.shell = shell;
    }

    static List<String> startingWith(String prefix, List<String> names) {
        return names.stream().filter(name -> name.startsWith(prefix)).toList();
    }

    static List<String> options(Option.Group group) {
        return Option.in(group).stream().map(Option::label).toList();
    }

    static List<String> signals() {
        List<String> names = new ArrayList<>(List.of("EXIT"));
        for (int signal = 1; signal <= Signal.MAX; signal++) {
            String name = Signal.name(signal);
            names.add("SIG" + (name == null ? "JUNK(" + signal + ")" : name));
        }
        names.addAll(List.of("DEBUG", "ERR", "RETURN"));
        return names;
    }

    List<String> aliases() {
        return shell.commands().aliases().keySet().stream().sorted().toList();
    }

    List<String> functions() {
        return shell.commands().functions().stream().map(ShellFunction::name).toList();
    }

    List<String> builtins(Predicate<String> wanted) {
        return shell.evaluator().builtins().names().stream()
                .filter(wanted)
                .sorted()
                .toList();
    }

    List<String> enabledBuiltins() {
        return builtins(name -> !shell.commands().isDisabled(name));
    }

    /** Returns the variables that are set and have one of the attributes, or all that are set. */
    List<String> variables(String prefix, int attributes) {
        return shell.variables().startingWith(prefix).stream()
                .filter(variable -> variable.isSet() && (attributes == 0 || variable.has(attributes)))
                // Outside functions FUNCNAME is there, but cannot be seen.
                .filter(variable -> !variable.name().equals("FUNCNAME")
                        || !Values.texts(shell.variables().values(variable), 0).isEmpty())
                .map(Variable::name)
                .toList();
    }

    /** Returns the first word of each job, the newest first. */
    List<String> jobs(Action kind) {
        return JobTable.of(shell).jobs().reversed().stream()
                .filter(job -> kind == Action.JOB
                        || (!job.state().hasEnded() && job.state().isStopped() == (kind == Action.STOPPED)))
                .map(job -> job.text().split("\\s", 2)[0])
                .toList();
    }

    List<String> users(String word) {
        String tilde = word.startsWith("~") ? "~" : "";
        List<String> users = shell.process().system().info().userNames();
        return startingWith(word, users.stream().map(tilde::concat).toList());
    }

    List<String> commands(String word) {
        FileNames files = new FileNames(shell);
        if (word.contains("/")) {
            return files.programs(word);
        }
        List<String> own = new ArrayList<>(aliases());
        own.addAll(Keywords.ALL);
        own.addAll(functions());
        own.addAll(enabledBuiltins());
        List<String> commands = new ArrayList<>(startingWith(word, own));
        commands.addAll(files.programsInPath(word));
        commands.addAll(word.isEmpty() ? List.of() : files.directories(word));
        return commands;
    }

    List<String> hosts() {
        Set<String> hosts = new LinkedHashSet<>();
        for (List<String> fields : table(shell.variables().get("HOSTFILE", "/etc/hosts"))) {
            hosts.addAll(fields.subList(Text.isDigit(fields.getFirst().charAt(0)) ? 1 : 0, fields.size()));
        }
        return List.copyOf(hosts);
    }

    List<String> services() {
        return table("/etc/services").stream().map(List::getFirst).toList();
    }

    /** Returns the fields of each line that has any before its comment. */
    private List<List<String>> table(String path) {
        try {
            return shell.process()
                    .files()
                    .read(path)
                    .lines()
                    .map(line -> line.replaceFirst("#.*", "").strip())
                    .filter(line -> !line.isEmpty())
                    .map(line -> List.of(line.split("\\s+", -1)))
                    .toList();
        } catch (OsException unreadable) {
            return List.of();
        }
    }
}
