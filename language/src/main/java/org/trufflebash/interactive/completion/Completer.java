package org.trufflebash.interactive.completion;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.Pathnames;
import org.trufflebash.history.History;
import org.trufflebash.history.HistoryWords;
import org.trufflebash.pattern.Glob;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;
import org.trufflebash.text.Quoting;

/** Chooses how the word at the cursor is completed, and finds its matches. */
final class Completer {
    /** How often a function may install another specification before it is taken to be in a loop. */
    private static final int MAX_RETRIES = 32;

    private static final Pattern PARENTHESIS_AFTER_WORD = Pattern.compile(".[^\\s;&|(`$<>{] *\\($");

    private static final Pattern LAST_ASSIGNMENT = Pattern.compile("=[^\\s;&|(]* +$");

    private final Shell shell;
    private final CompletionSpecs specs;
    private final CommandLine line;

    /** Bash completes nothing after a parenthesis that follows a word, unless that is the line's first byte. */
    private final boolean afterName;

    /** Whether bash takes the word for an argument, though nothing on its line stands in the place of a name. */
    private final boolean misplaced;

    private final Set<CompletionOption> options = EnumSet.noneOf(CompletionOption.class);
    private boolean lackedCommands;

    /** Prepares for the word before {@code cursor}; {@code type} is the character for {@code COMP_TYPE}. */
    Completer(Shell shell, String text, int cursor, char type, char key, String breaks) {
        this.shell = shell;
        this.specs = CompletionSpecs.of(shell);
        this.line = CommandLine.parse(text, cursor, breaks, type, key);
        String before = text.substring(0, cursor - line.point());
        this.misplaced = !UnfinishedCommand.of(shell).allowsCommandAfter(before)
                || (line.text().isEmpty() && LAST_ASSIGNMENT.matcher(before).find());
        this.afterName =
                line.initial() && PARENTHESIS_AFTER_WORD.matcher(before).find();
    }

    /** Completes as the Tab key does. */
    Matches complete() {
        List<String> found = shell.isOn(Option.PROGCOMP) && !line.isAssignedValue() ? programmed() : null;
        if (found == null) {
            options.addAll(List.of(CompletionOption.BASHDEFAULT, CompletionOption.DEFAULT));
            found = List.of();
        }
        if (found.isEmpty() && options.contains(CompletionOption.BASHDEFAULT)) {
            found = shellDefault();
        }
        if (found.isEmpty() && options.contains(CompletionOption.DEFAULT) && !namesCommand()) {
            found = withoutIgnored(names(Action.FILE));
        }
        return new Matches(shell, line, found, options);
    }

    /** Tells whether {@link #complete()} looked for a command and found none, or only directories. */
    boolean lackedCommands() {
        return lackedCommands;
    }

    /** Completes to commands, wherever the word stands. A directory counts only if the word is all of its name. */
    Matches commands() {
        if (isPattern()) {
            options.add(CompletionOption.FILENAMES);
            return new Matches(shell, line, programsAmong(shellWords()), options);
        }
        List<String> found = new ArrayList<>(names(Action.COMMAND));
        if (lackedCommands && !line.word().contains("/")) {
            found.retainAll(List.of(Quoting.remove(line.word(), line.quote())));
        }
        return new Matches(shell, line, found, options);
    }

    /** Completes to one kind of name. */
    Matches complete(Action kind) {
        boolean sign = line.word().startsWith(kind == Action.VARIABLE ? "$" : "@");
        boolean marked = sign && (kind == Action.VARIABLE || kind == Action.HOSTNAME);
        return new Matches(
                shell, line, marked ? DefaultCompletion.shellWords(shell, line.word()) : names(kind), options);
    }

    /** Takes the word for a pattern, with or without a star added. */
    Matches glob(boolean star) {
        options.add(CompletionOption.FILENAMES);
        String typed = line.word().replaceAll("\001(.)", "$1") + (star ? "*" : "");
        String pattern = isPattern() ? typed : withoutLoneBackslash(typed);
        // Without a last component, there is nothing that could fail to match.
        boolean plain =
                pattern.isEmpty() || (pattern.endsWith("/") && !Glob.hasMagic(pattern, shell.isOn(Option.EXTGLOB)));
        return new Matches(shell, line, plain ? List.of(pattern) : DefaultCompletion.glob(shell, pattern), options);
    }

    private static String withoutLoneBackslash(String word) {
        int start = word.length();
        while (start > 0 && word.charAt(start - 1) == '\\') {
            start--;
        }
        return word.substring(0, word.length() - (word.length() - start) % 2);
    }

    private boolean isPattern() {
        return Glob.hasMagic(line.word(), shell.isOn(Option.EXTGLOB));
    }

    /** Completes to a word of an earlier command. Unless they are sorted, the latest comes first. */
    Matches history(boolean sorted) {
        List<String> words = new ArrayList<>();
        for (History.Entry entry : History.of(shell).entries().reversed()) {
            words.addAll(Names.startingWith(
                    line.word(), HistoryWords.split(entry.text()).reversed()));
        }
        if (!sorted) {
            options.addAll(List.of(CompletionOption.NOSORT, CompletionOption.NOSPACE));
        }
        return new Matches(shell, line, words, options);
    }

    /** A quote with nothing after it is taken for the start of a file's name. */
    private boolean namesCommand() {
        return line.initial()
                && !misplaced
                && (afterName
                        || line.quote() == 0
                        || !line.word().isEmpty()
                        || line.point() < line.text().length());
    }

    /** Tab leaves a pattern as it is unless that has just one match. */
    private List<String> shellWords() {
        String word = line.word();
        if (line.quote() == '\'' && !isPattern()) {
            return List.of();
        }
        List<String> found = DefaultCompletion.shellWords(shell, word);
        return isPattern() && line.type() == '\t' && found.size() > 1 ? List.of() : found;
    }

    private List<String> programsAmong(List<String> files) {
        return files.stream().filter(new FileNames(shell)::isProgramOrDirectory).toList();
    }

    private List<String> shellDefault() {
        String word = line.word();
        List<String> found = shellWords();
        if (namesCommand() && isPattern()) {
            found = programsAmong(found);
            if (found.size() == 1 && new FileNames(shell).isDirectory(found.getFirst())) {
                options.add(CompletionOption.NOSPACE);
                return found;
            }
        }
        if (!found.isEmpty()) {
            options.add(CompletionOption.FILENAMES);
            if (word.startsWith("$") || word.startsWith("@")) {
                options.add(CompletionOption.NOQUOTE);
            }
            return found;
        }
        boolean refused = afterName || (line.text().isEmpty() && shell.isOn(Option.NO_EMPTY_CMD_COMPLETION));
        return namesCommand() && !refused ? names(Action.COMMAND) : found;
    }

    private List<String> names(Action kind) {
        boolean path = kind == Action.FILE || kind == Action.COMMAND;
        String typed = path && line.quote() == 0 ? withoutLoneBackslash(line.word()) : line.word();
        String word = path ? Quoting.remove(typed, line.quote()) : typed;
        List<String> found = kind.candidates(shell, word);
        if (kind == Action.COMMAND && (!typed.equals(line.word()) || (word.isEmpty() && !typed.isEmpty()))) {
            found = Action.DIRECTORY.candidates(shell, word);
        } else if (kind == Action.COMMAND && !word.contains("/")) {
            // Directories are offered only for want of commands.
            List<String> commands = found.subList(
                    0,
                    found.size()
                            - (word.isEmpty()
                                    ? 0
                                    : Action.DIRECTORY.candidates(shell, word).size()));
            if (line.quote() == 0 && typed.contains("\\")) {
                // Backslashes are removed only in the search for files.
                found = new ArrayList<>(found.subList(commands.size(), found.size()));
                commands = new FileNames(shell).programsInPath(word);
            }
            if (!commands.isEmpty()) {
                if (Set.copyOf(commands).size() > 1 || commands.contains(".")) {
                    options.add(CompletionOption.FILENAMES);
                }
                return commands;
            }
        }
        lackedCommands = kind == Action.COMMAND && (found.isEmpty() || !word.contains("/"));
        boolean files = kind == Action.FILE
                || kind == Action.USER
                || (kind == Action.COMMAND && found.stream().allMatch(this::isPath));
        if (files) {
            options.add(CompletionOption.FILENAMES);
        }
        return found;
    }

    private boolean isPath(String command) {
        return command.contains("/") || new FileNames(shell).isDirectory(command);
    }

    /** Drops the files with a suffix in {@code FIGNORE}. */
    private List<String> withoutIgnored(List<String> files) {
        String[] suffixes = shell.variables().get("FIGNORE", "").split(":", -1);
        List<String> kept = new ArrayList<>(files);
        for (String suffix : suffixes) {
            kept.removeIf(file -> !suffix.isEmpty() && file.length() > suffix.length() && file.endsWith(suffix));
        }
        return kept.isEmpty() && !shell.isOn(Option.FORCE_FIGNORE) ? files : kept;
    }

    /** Returns null if no specification applies. */
    private @Nullable List<String> programmed() {
        CommandLine named = line;
        if (line.initial()) {
            boolean empty = line.text().isEmpty() && specs.get(CompletionSpecs.EMPTY_LINE) != null;
            named = line.withCommand(empty ? CompletionSpecs.EMPTY_LINE : CompletionSpecs.INITIAL_WORD);
        }
        CompletionSpec spec = find(named.command());
        for (int attempt = 0; spec != null && attempt < MAX_RETRIES; attempt++) {
            SpecRunner runner = new SpecRunner(shell, spec, named);
            List<String> found = run(runner, spec, named);
            CompletionSpec next = find(named.command());
            if (!runner.asksForRetry() || spec.equals(next)) {
                return found;
            }
            spec = next;
        }
        return null;
    }

    private List<String> run(SpecRunner runner, CompletionSpec spec, CommandLine named) {
        options.clear();
        options.addAll(spec.options());
        specs.setRunning(new CompletionSpecs.Running(named, options));
        try {
            List<String> found = runner.generate();
            if (runner.foundFiles()) {
                options.add(CompletionOption.FILENAMES);
            }
            return found;
        } finally {
            specs.setRunning(null);
        }
    }

    private @Nullable CompletionSpec find(String command) {
        List<String> names = new ArrayList<>(List.of(command, Pathnames.baseName(command)));
        String alias = shell.commands().aliases().get(command);
        if (alias != null && shell.isOn(Option.PROGCOMP_ALIAS)) {
            names.add(alias.strip().split("\\s", -1)[0]);
        }
        if (!line.initial()) {
            names.add(CompletionSpecs.DEFAULT);
        }
        return names.stream()
                .map(specs::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
