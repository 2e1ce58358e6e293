package org.trufflebash.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflebash.exec.CommandSearch;
import org.trufflebash.exec.Embedder;
import org.trufflebash.exec.FreshShell;
import org.trufflebash.state.Shell;

/**
 * Makes the bash scripts that a script starts run in this shell too, where a tool can watch them.
 *
 * @param folder a folder in which {@code bash} leads to our front
 */
public record OwnShell(String folder) implements Embedder {
    private static final Set<String> SYSTEM_SHELLS = Set.of("/bin/bash", "/usr/bin/bash", "/usr/local/bin/bash");

    /** The search path also reaches what other programs start, as in {@code env bash}. */
    @Override
    public void invoke(Shell shell, List<String> arguments, List<String> environment) {
        List<String> changed = new ArrayList<>(environment);
        changed.replaceAll(entry -> entry.startsWith("PATH=") && !entry.contains(folder)
                ? "PATH=" + folder + ":" + entry.substring("PATH=".length())
                : entry);
        Session.run(shell, arguments, changed);
    }

    @Override
    public @Nullable Verdict review(Shell shell, List<String> words) {
        String path = CommandSearch.find(shell, words.getFirst());
        if (path == null || !CommandSearch.isExecutable(shell, path)) {
            return null;
        }
        boolean isShell = SYSTEM_SHELLS.contains(path);
        List<String> interpreter = isShell ? List.of(path) : FreshShell.interpreterOf(shell, path);
        if (interpreter.isEmpty() || !SYSTEM_SHELLS.contains(interpreter.getFirst())) {
            return null;
        }
        List<String> others = new ArrayList<>(interpreter);
        others.set(0, folder + "/bash");
        if (!isShell) {
            others.add(path);
        }
        others.addAll(words.subList(1, words.size()));
        return new Verdict(0, others);
    }
}
