package org.trufflebash.state;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.FileStatus;
import org.trufflebash.os.FileView;
import org.trufflebash.os.Identity;
import org.trufflebash.os.OsException;
import org.trufflebash.os.SystemInfo;
import org.trufflebash.os.User;
import org.trufflebash.syntax.Printer;
import org.trufflebash.text.Text;

/** The variables that a shell starts with, and the environment that it gives its commands. */
public final class Environment {
    /** The version of bash whose behaviour this shell has. */
    public static final String BASH_VERSION = "5.2.15(1)-release";

    public static final String TBASH_VERSION = "0.1.0";
    public static final String HOST_TYPE = hostType();
    public static final String MACHINE_TYPE = HOST_TYPE + "-pc-linux-gnu";

    private static final String DEFAULT_PATH = "/usr/local/bin:/usr/local/sbin:/usr/bin:/usr/sbin:/bin:/sbin:.";
    private static final String LOADABLES_PATH =
            "/usr/local/lib/bash:/usr/lib/bash:/opt/local/lib/bash:/usr/pkg/lib/bash:/opt/pkg/lib/bash:.";
    private static final String FUNCTION_PREFIX = "BASH_FUNC_";
    private static final String FUNCTION_SUFFIX = "%%";
    private static final int DEEPEST_LEVEL = 1000;

    private Environment() {}

    /**
     * Gives a new shell its variables, from entries of the form {@code name=value}. Set the name and the invocation
     * options first: a privileged or restricted shell imports no functions and no options.
     */
    public static void initialize(Shell shell, List<String> environment) {
        for (String entry : environment) {
            importEntry(shell, entry);
        }
        if (trustsEnvironment(shell)) {
            importOptions(shell, Option.Group.SET, "SHELLOPTS");
            importOptions(shell, Option.Group.SHOPT, "BASHOPTS");
        }
        defineConstants(shell);
        defineDefaults(shell);
        defineDirectories(shell);
        defineDynamic(shell);
        for (Variable variable : shell.bindings().all()) {
            if (variable.has(Attribute.EXPORT) && !variable.name().equals("GLOBIGNORE")) {
                shell.variables().changed(variable.symbol());
            }
        }
    }

    /** Returns the environment of a command that starts now, without {@code _}. */
    @TruffleBoundary
    public static List<String> export(Shell shell) {
        // Bash lists them in the order of its hash table.
        AssociativeArray table = new AssociativeArray();
        for (Variable innermost : shell.bindings().all()) {
            Variable variable = exportedBinding(innermost);
            Object value = variable == null ? null : shell.variables().contents(variable);
            if (value != null && !(value instanceof ShellArray)) {
                table.set(innermost.name(), innermost.name().concat("=").concat(Values.text(value)));
            }
        }
        List<String> entries = new ArrayList<>(Values.texts(table.values(), 0));
        for (ShellFunction function : shell.commands().exportedFunctions()) {
            entries.add(FUNCTION_PREFIX + function.name() + FUNCTION_SUFFIX + "="
                    + Printer.exportedFunction(function.body().syntax()));
        }
        ForeignEntries foreign = shell.facets().find(ForeignEntries.class);
        if (foreign != null) {
            entries.addAll(foreign.entries);
        }
        return entries;
    }

    /** A local that is unset or not exported lets the exported binding beneath it through. */
    private static @Nullable Variable exportedBinding(Variable innermost) {
        Variable variable = innermost;
        while (variable != null && !(variable.has(Attribute.EXPORT) && variable.isSet())) {
            variable = variable.outer;
        }
        return variable;
    }

    private static boolean trustsEnvironment(Shell shell) {
        return !shell.isOn(Option.PRIVILEGED) && !shell.isOn(Option.RESTRICTED_SHELL);
    }

    private static void importEntry(Shell shell, String entry) {
        int equals = entry.indexOf('=');
        if (equals <= 0) {
            return;
        }
        String name = entry.substring(0, equals);
        String value = entry.substring(equals + 1);
        if (Text.isName(name)) {
            define(shell, name, value, Attribute.EXPORT);
        } else if (name.startsWith(FUNCTION_PREFIX)
                && name.endsWith(FUNCTION_SUFFIX)
                && value.startsWith("() {")
                && trustsEnvironment(shell)) {
            String function = name.substring(FUNCTION_PREFIX.length(), name.length() - FUNCTION_SUFFIX.length());
            if (!shell.evaluator().importFunction(shell, function, value)) {
                shell.report("error importing function definition for `" + function + "'");
            }
        } else {
            shell.facets()
                    .get(ForeignEntries.class, ForeignEntries::new)
                    .entries
                    .add(entry);
        }
    }

    private static void importOptions(Shell shell, Option.Group group, String name) {
        String labels = shell.variables().get(name);
        for (String label : labels == null ? new String[0] : labels.split(":", -1)) {
            Option option = Option.named(group, label);
            if (option != null) {
                shell.setOption(option, true);
            } else if (group == Option.Group.SET && !label.isEmpty()) {
                shell.report(label + ": invalid option name");
            }
        }
    }

    private static void defineConstants(Shell shell) {
        Identity identity = shell.identity();
        int constant = Attribute.INTEGER | Attribute.READONLY;
        define(shell, "PPID", (long) identity.parentPid(), constant);
        defineIfUnset(shell, "UID", (long) identity.uid(), constant);
        defineIfUnset(shell, "EUID", (long) identity.euid(), constant);
        define(shell, "BASH_VERSION", BASH_VERSION, 0);
        define(shell, "TBASH_VERSION", TBASH_VERSION, 0);
        Object[] version = {"5", "2", "15", "1", "release", MACHINE_TYPE};
        define(shell, "BASH_VERSINFO", new IndexedArray(version), Attribute.INDEXED | Attribute.READONLY);
        define(shell, "IFS", Separators.DEFAULT.text(), 0);
        define(shell, "OPTIND", 1L, Attribute.INTEGER);
        define(shell, "OPTERR", "1", 0);
    }

    private static void defineDefaults(Shell shell) {
        SystemInfo system = shell.process().system().info();
        Variables variables = shell.variables();
        defineIfUnset(shell, "PATH", DEFAULT_PATH, 0);
        defineIfUnset(shell, "BASH_LOADABLES_PATH", LOADABLES_PATH, 0);
        defineIfUnset(shell, "TERM", "dumb", 0);
        defineIfUnset(shell, "HOSTTYPE", HOST_TYPE, 0);
        defineIfUnset(shell, "MACHTYPE", MACHINE_TYPE, 0);
        defineIfUnset(shell, "OSTYPE", "linux-gnu", 0);
        defineIfUnset(shell, "COMP_WORDBREAKS", " \t\n\"'@><=;|&(:", 0);
        if (variables.find("HOSTNAME") == null) {
            define(shell, "HOSTNAME", system.hostName(), 0);
        }
        if (variables.find("SHELL") == null) {
            User user = system.userById(shell.identity().uid());
            define(shell, "SHELL", user == null ? "/bin/sh" : user.shell(), 0);
        }
        // PS4 is expanded, so root does not take it from the environment.
        if (variables.find("PS4") == null || shell.identity().euid() == 0) {
            define(shell, "PS4", "+ ", 0);
        }
        Long inherited = Values.parseInteger(Objects.requireNonNullElse(variables.get("SHLVL"), "0"));
        long level = Math.max(0, inherited == null ? 1 : inherited + 1);
        if (level >= DEEPEST_LEVEL) {
            shell.report("warning: shell level (" + level + ") too high, resetting to 1");
            level = 1;
        }
        define(shell, "SHLVL", level, Attribute.EXPORT);
    }

    private static void defineDirectories(Shell shell) {
        FileView files = shell.process().files();
        String inherited = shell.variables().get("PWD");
        FileStatus named = inherited != null && inherited.startsWith("/") ? files.stat(inherited) : null;
        FileStatus actual = named == null ? null : files.stat(".");
        try {
            boolean trusted = named != null && actual != null && named.isSameFile(actual);
            shell.setDirectory(trusted && inherited != null ? inherited : files.getcwd());
            define(shell, "PWD", shell.directory(), Attribute.EXPORT);
        } catch (OsException e) {
            Diagnostics.print(
                    shell,
                    "shell-init: error retrieving current directory: getcwd: cannot access parent" + " directories: "
                            + e.getMessage() + "\n");
        }
        String previous = shell.variables().get("OLDPWD");
        FileStatus status = previous == null ? null : files.stat(previous);
        if (status == null || !status.isDirectory()) {
            define(shell, "OLDPWD", null, Attribute.EXPORT);
        }
    }

    private static void defineDynamic(Shell shell) {
        String inheritedArgument = shell.variables().get("_");
        shell.setLastArgument(inheritedArgument != null ? inheritedArgument : shell.name());
        shell.variables().unset("_");
        for (DynamicVariable dynamic : DynamicVariable.values()) {
            String inherited =
                    dynamic == DynamicVariable.SECONDS ? shell.variables().get("SECONDS") : null;
            define(shell, dynamic.variableName(), dynamic, dynamic.attributes());
            if (inherited != null) {
                dynamic.write(shell, null, inherited);
            }
        }
    }

    private static void defineIfUnset(Shell shell, String name, Object value, int attributes) {
        if (shell.variables().find(name) == null) {
            define(shell, name, value, attributes);
        }
    }

    private static void define(Shell shell, String name, @Nullable Object value, int attributes) {
        Variable variable = shell.bindings().writable(shell.symbols().variable(name));
        variable.add(attributes);
        if (value instanceof Long number) {
            variable.setNumber(number);
        } else {
            variable.setContents(value);
        }
    }

    private static String hostType() {
        String architecture = System.getProperty("os.arch");
        return architecture.equals("amd64") ? "x86_64" : architecture;
    }

    /** Entries whose names no variable can have. They are passed on to commands unchanged. */
    private static final class ForeignEntries implements Facet {
        private final List<String> entries = new ArrayList<>();

        @Override
        public Facet forSubshell() {
            return this;
        }
    }
}
