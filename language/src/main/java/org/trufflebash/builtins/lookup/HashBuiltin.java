package org.trufflebash.builtins.lookup;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.exec.CommandSearch;
import org.trufflebash.expand.Conditions;
import org.trufflebash.os.Errno;
import org.trufflebash.state.Shell;
import org.trufflebash.state.command.CommandHash;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.value.Values;
import org.trufflebash.text.Quoting;

/** {@code hash}. */
public final class HashBuiltin extends Builtin {
    private static final int HITS_WIDTH = 4;

    public HashBuiltin() {
        super("hash", "dlp:rt", "hash [-lr] [-p pathname] [-dt] [name ...]");
    }

    /** Returns the remembered location of a command. Even this counts as a hit. */
    static @Nullable String look(Shell shell, String name) {
        CommandHash table = CommandHash.of(shell);
        CommandHash.Entry entry = shell.isOn(Option.HASHALL) ? table.get(name) : null;
        if (entry == null) {
            return null;
        }
        String path = entry.path();
        table.put(name, path, entry.hits() + 1);
        boolean explicit = path.startsWith("/") || path.startsWith("./");
        return explicit || !CommandSearch.isExecutable(shell, path) ? path : "./" + path;
    }

    @Override
    protected int run(Invocation call) {
        Shell shell = call.shell();
        if (!shell.isOn(Option.HASHALL)) {
            throw call.failure("hashing disabled");
        } else if (call.count() == 0 && (call.has('d') || call.has('t'))) {
            throw call.failure((call.has('d') ? "-d" : "-t") + ": option requires an argument");
        }
        if (call.has('r')) {
            CommandHash.of(shell).clear();
        } else if (call.count() == 0) {
            list(call);
        }
        String path = call.value('p');
        if (path != null && shell.isOn(Option.RESTRICTED)) {
            checkRestricted(call, path);
        }
        int status = 0;
        for (String name : call.operands()) {
            boolean done = call.has('t') ? show(call, name) : name.indexOf('/') >= 0 || change(call, name, path);
            status = done ? status : 1;
        }
        return status;
    }

    private static void checkRestricted(Invocation call, String path) {
        if (path.indexOf('/') >= 0) {
            throw call.failure(path + ": restricted");
        } else if (search(call.shell(), path) == null) {
            throw call.failure(path + ": not found");
        }
    }

    private static boolean change(Invocation call, String name, @Nullable String path) {
        Shell shell = call.shell();
        CommandHash table = CommandHash.of(shell);
        if (path != null && Conditions.Unary.DIRECTORY.test(shell, path)) {
            call.report(path + ": " + Errno.EISDIR.message());
            return false;
        } else if (path != null) {
            table.put(name, path, 0);
            return true;
        } else if (!call.has('d') && isInShell(shell, name)) {
            return true;
        }
        boolean known = table.get(name) != null;
        table.remove(name);
        String found = call.has('d') ? null : search(shell, name);
        if (found != null) {
            table.put(name, found, 0);
        }
        return found != null || (known && call.has('d')) || notFound(call, name);
    }

    private static boolean isInShell(Shell shell, String name) {
        return shell.function(name) != null || shell.evaluator().isBuiltin(shell, name);
    }

    private static @Nullable String search(Shell shell, String name) {
        String found = CommandSearch.find(shell, name);
        return found != null && CommandSearch.isExecutable(shell, found) ? found : null;
    }

    private static boolean show(Invocation call, String name) {
        String path = look(call.shell(), name);
        if (path == null) {
            return notFound(call, name);
        }
        call.println(call.has('l') ? command(path, name) : call.count() > 1 ? name + "\t" + path : path);
        return true;
    }

    private static boolean notFound(Invocation call, String name) {
        call.report(name + ": not found");
        return false;
    }

    private static void list(Invocation call) {
        CommandHash table = CommandHash.of(call.shell());
        Object[] names = table.paths().keys();
        if (names.length > 0 && !call.has('l')) {
            call.println("hits\tcommand");
        } else if (names.length == 0 && announcesEmptiness(call)) {
            call.println("hash: hash table empty");
        }
        for (Object key : names) {
            String name = Values.text(key);
            CommandHash.Entry entry = Objects.requireNonNull(table.get(name));
            String hits = Integer.toString(entry.hits());
            call.println(
                    call.has('l')
                            ? command(quoted(entry.path()), quoted(name))
                            : " ".repeat(Math.max(0, HITS_WIDTH - hits.length())) + hits + "\t" + entry.path());
        }
    }

    private static boolean announcesEmptiness(Invocation call) {
        return !call.shell().isOn(Option.POSIX)
                && (!call.has('l') || call.shell().options().isCompatibleWith(50));
    }

    private static String command(String path, String name) {
        return "builtin hash -p " + path + " " + name;
    }

    private static String quoted(String text) {
        return Quoting.hasMetacharacter(text) ? Quoting.single(text) : text;
    }
}
