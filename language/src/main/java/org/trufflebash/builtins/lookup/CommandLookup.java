package org.trufflebash.builtins.lookup;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.exec.CommandSearch;
import org.trufflebash.state.Shell;
import org.trufflebash.state.command.ShellFunction;
import org.trufflebash.state.option.Option;
import org.trufflebash.syntax.Keywords;
import org.trufflebash.syntax.Printer;
import org.trufflebash.text.Quoting;

/** Prints what names would run, for {@code type} and for {@code command -v} and {@code -V}. */
public final class CommandLookup {
    /** How a meaning is printed. */
    enum Style {
        /** {@code type}. */
        SENTENCE,
        /** {@code command -V}, which makes the path of a file absolute. */
        VERBOSE,
        /** {@code type -t}. */
        KIND,
        /** {@code type -p}, which prints nothing but files. */
        PATH,
        /** {@code command -v}. */
        REUSABLE
    }

    /** Which meanings count. */
    enum Scope {
        EVERYTHING,
        NO_FUNCTIONS,
        FILES
    }

    private final Invocation call;
    private final Shell shell;
    private final Style style;
    private final Scope scope;
    private final boolean all;
    private boolean found;

    CommandLookup(Invocation call, Style style, Scope scope, boolean all) {
        this.call = call;
        this.shell = call.shell();
        this.style = style;
        this.scope = scope;
        this.all = all;
    }

    /** Does {@code command -v} or {@code -V} for one name, and tells whether it was found. */
    public static boolean describe(Invocation call, String name, boolean verbose, @Nullable String searchPath) {
        return new CommandLookup(call, verbose ? Style.VERBOSE : Style.REUSABLE, Scope.EVERYTHING, false)
                .describe(name, searchPath);
    }

    /** Describes a name, and tells whether it was found. A {@code searchPath} replaces {@code PATH}. */
    boolean describe(String name, @Nullable String searchPath) {
        found = false;
        if (scope != Scope.FILES) {
            describeInShell(name);
        }
        if (all || !found) {
            describeFiles(name, searchPath);
        }
        if (!found && (style == Style.SENTENCE || style == Style.VERBOSE)) {
            call.report(name + ": not found");
        }
        return found;
    }

    private void describeInShell(String name) {
        String alias =
                shell.isOn(Option.EXPAND_ALIASES) ? shell.commands().aliases().get(name) : null;
        if (alias != null) {
            show("alias", name + " is aliased to `" + alias + "'", "alias " + name + "=" + Quoting.single(alias));
        }
        if (Keywords.isReserved(name)) {
            show("keyword", name + " is a shell keyword", name);
        }
        ShellFunction function = scope == Scope.EVERYTHING ? shell.function(name) : null;
        if (function != null) {
            boolean printed = style == Style.SENTENCE || style == Style.VERBOSE;
            String definition =
                    printed ? Printer.function(name, function.body().syntax(), shell.isOn(Option.POSIX)) : "";
            show("function", name + " is a function\n" + definition, name);
        }
        if (shell.evaluator().isBuiltin(shell, name)) {
            boolean special = shell.evaluator().builtins().isSpecial(name) && shell.isOn(Option.POSIX);
            show("builtin", name + (special ? " is a special shell builtin" : " is a shell builtin"), name);
        }
    }

    private void describeFiles(String name, @Nullable String searchPath) {
        if (name.indexOf('/') >= 0) {
            if (CommandSearch.isExecutable(shell, name)) {
                show("file", name + " is " + name, name);
            }
            return;
        }
        String hashed = (all && scope != Scope.FILES) || searchPath != null ? null : HashBuiltin.look(shell, name);
        if (hashed != null) {
            show("file", name + " is hashed (" + hashed + ")", hashed);
            return;
        }
        String path = searchPath != null ? searchPath : shell.variables().get("PATH");
        boolean pathless = path == null || path.isEmpty();
        if (all && pathless) {
            return;
        }
        boolean strict = pathless || shell.isOn(Option.POSIX);
        for (String file : all || strict ? CommandSearch.findAll(shell, name, path) : firstFile(name, path)) {
            String shown = strict || style == Style.VERBOSE ? absolute(file, pathless || style == Style.VERBOSE) : file;
            show("file", name + " is " + shown, shown);
        }
    }

    private List<String> firstFile(String name, @Nullable String path) {
        String file = CommandSearch.find(shell, name, path);
        return file == null ? List.of() : List.of(file);
    }

    private String absolute(String file, boolean tidy) {
        String directory = shell.directory().endsWith("/") ? shell.directory() : shell.directory() + "/";
        return file.startsWith("/") ? file : directory + (tidy && file.startsWith("./") ? file.substring(2) : file);
    }

    private void show(String kind, String sentence, String word) {
        if ((all || !found) && (style != Style.PATH || kind.equals("file"))) {
            call.println(
                    switch (style) {
                        case SENTENCE, VERBOSE -> sentence;
                        case KIND -> kind;
                        case PATH, REUSABLE -> word;
                    });
        }
        found = true;
    }
}
