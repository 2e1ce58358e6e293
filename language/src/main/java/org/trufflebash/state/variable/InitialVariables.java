package org.trufflebash.state.variable;

import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Identity;
import org.trufflebash.os.OsException;
import org.trufflebash.os.backend.SystemInfo;
import org.trufflebash.os.backend.User;
import org.trufflebash.os.file.FileStatus;
import org.trufflebash.os.process.FileView;
import org.trufflebash.state.Shell;
import org.trufflebash.state.Version;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.value.IndexedArray;
import org.trufflebash.state.value.Separators;

/** The variables that a new shell has besides those of its environment. */
public final class InitialVariables {
    private static final String DEFAULT_PATH = "/usr/local/bin:/usr/local/sbin:/usr/bin:/usr/sbin:/bin:/sbin:.";
    private static final String LOADABLES_PATH =
            "/usr/local/lib/bash:/usr/lib/bash:/opt/local/lib/bash:/usr/pkg/lib/bash:/opt/pkg/lib/bash:.";
    private static final int DEEPEST_LEVEL = 1000;

    private InitialVariables() {}

    static void defineAll(Shell shell) {
        defineConstants(shell);
        defineDefaults(shell);
        defineDirectories(shell);
        defineDynamic(shell);
    }

    private static void defineConstants(Shell shell) {
        Identity identity = shell.process().identity();
        int constant = Attribute.INTEGER | Attribute.READONLY;
        define(shell, "PPID", (long) identity.parentPid(), constant);
        defineIfUnset(shell, "UID", (long) identity.uid(), constant);
        defineIfUnset(shell, "EUID", (long) identity.euid(), constant);
        define(shell, "BASH_VERSION", Version.BASH, 0);
        define(shell, "TBASH_VERSION", Version.TRUFFLE_BASH, 0);
        Object[] version = {"5", "2", "15", "1", "release", Version.MACHINE_TYPE};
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
        defineIfUnset(shell, "HOSTTYPE", Version.HOST_TYPE, 0);
        defineIfUnset(shell, "MACHTYPE", Version.MACHINE_TYPE, 0);
        defineIfUnset(shell, "OSTYPE", "linux-gnu", 0);
        defineIfUnset(shell, "COMP_WORDBREAKS", " \t\n\"'@><=;|&(:", 0);
        if (variables.find("HOSTNAME") == null) {
            define(shell, "HOSTNAME", system.hostName(), 0);
        }
        if (variables.find("SHELL") == null) {
            User user = system.userById(shell.process().identity().uid());
            define(shell, "SHELL", user == null ? "/bin/sh" : user.shell(), 0);
        }
        // PS4 is expanded, so root does not take it from the environment.
        if (variables.find("PS4") == null || shell.process().identity().euid() == 0) {
            define(shell, "PS4", "+ ", 0);
        }
        long level = Math.max(0, variables.integer("SHLVL", 0) + 1);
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
        shell.setLastArgument(shell.variables().get("_", shell.name()));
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

    static void define(Shell shell, String name, @Nullable Object value, int attributes) {
        Variable variable = shell.bindings().writable(shell.symbols().variable(name));
        variable.add(attributes);
        if (value instanceof Long number) {
            variable.setNumber(number);
        } else {
            variable.setContents(value);
        }
    }
}
