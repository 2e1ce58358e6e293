package org.trufflebash.interactive.completion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.trufflebash.limits.Checkpoint;
import org.trufflebash.pattern.Glob;
import org.trufflebash.state.Shell;
import org.trufflebash.state.command.ShellFunction;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.option.Options;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Assignments;
import org.trufflebash.state.variable.Variable;
import org.trufflebash.syntax.Fragments;
import org.trufflebash.syntax.Span;
import org.trufflebash.syntax.Word;
import org.trufflebash.syntax.WordPart;
import org.trufflebash.text.Quoting;

/** Generates the matches of one specification. */
public final class SpecRunner {
    /** The status by which a function says that it has installed a better specification. */
    private static final int RETRY_STATUS = 124;

    private final Shell shell;
    private final CompletionSpec spec;
    private final CommandLine line;
    private final String word;
    private boolean asksForRetry;
    private boolean addedDirectories;

    public SpecRunner(Shell shell, CompletionSpec spec, CommandLine line) {
        this.shell = shell;
        this.spec = spec;
        this.line = line;
        this.word = line.word();
    }

    public List<String> generate() {
        List<String> matches = new ArrayList<>();
        for (Action action : Action.values()) {
            if (spec.actions().contains(action)) {
                matches.addAll(action.candidates(shell, word));
            }
        }
        matches.addAll(from('G', pattern -> DefaultCompletion.glob(shell, pattern)));
        matches.addAll(from('W', this::wordList));
        matches.addAll(from('F', this::function));
        matches.addAll(from('C', this::command));
        String filter = spec.arguments().get('X');
        if (filter != null) {
            filter(matches, filter);
        }
        String prefix = spec.arguments().getOrDefault('P', "");
        String suffix = spec.arguments().getOrDefault('S', "");
        Checkpoint.reserve(matches.size() * ((long) prefix.length() + suffix.length()));
        matches.replaceAll(match -> prefix.concat(match).concat(suffix));
        if (has(CompletionOption.PLUSDIRS) || (has(CompletionOption.DIRNAMES) && matches.isEmpty())) {
            addedDirectories = matches.addAll(Action.DIRECTORY.candidates(shell, word));
        }
        return matches;
    }

    boolean asksForRetry() {
        return asksForRetry;
    }

    /** Tells whether the matches are known to be file names. */
    boolean foundFiles() {
        return addedDirectories
                || spec.actions().contains(Action.FILE)
                || spec.actions().contains(Action.DIRECTORY)
                || spec.arguments().containsKey('G');
    }

    private boolean has(CompletionOption option) {
        CompletionSpecs.Running running = CompletionSpecs.of(shell).running();
        return (line.type() != 0 && running != null) ? running.options().contains(option) : spec.has(option);
    }

    private List<String> from(char letter, Function<String, List<String>> generator) {
        String argument = spec.arguments().get(letter);
        return argument == null ? List.of() : generator.apply(argument);
    }

    private List<String> wordList(String list) {
        String separators = shell.separators().text();
        List<Word> words = Fragments.words(list, separators, shell.line(), shell.parserOptions());
        Options options = shell.options();
        shell.setOptions(options.with(Option.NOGLOB, true));
        try {
            return Names.startingWith(
                    Quoting.remove(word, '\0'), shell.expander().expandFields(shell, words));
        } catch (ShellError e) {
            shell.report(e.message());
            return List.of();
        } finally {
            shell.setOptions(options);
        }
    }

    private List<String> function(String name) {
        ShellFunction function = shell.function(name);
        if (function == null) {
            shell.report("completion: function `" + name + "' not found");
            return List.of();
        }
        Map<String, String> variables = variables();
        variables.put("COMP_CWORD", Integer.toString(line.wordIndex()));
        variables.forEach(shell.variables()::set);
        Assignments.assignArray(shell, shell.symbols().variable("COMP_WORDS"), line.words());
        try {
            Object[] words = {name, line.command(), word, line.previousWord()};
            asksForRetry = shell.evaluator().call(shell, function, words) == RETRY_STATUS;
            Variable reply = shell.variables().lookUp(shell.symbols().variable("COMPREPLY"));
            return asksForRetry ? List.of() : Values.texts(shell.variables().values(reply), 0);
        } finally {
            variables.keySet().forEach(shell.variables()::unset);
            shell.variables().unset("COMP_WORDS");
            shell.variables().unset("COMPREPLY");
        }
    }

    private List<String> command(String command) {
        StringBuilder script = new StringBuilder("export");
        variables()
                .forEach((name, value) ->
                        script.append(' ').append(name).append('=').append(Quoting.single(value)));
        script.append('\n').append(command);
        for (String argument : List.of(line.command(), word, line.previousWord())) {
            script.append(' ').append(Quoting.single(argument));
        }
        Word substitution =
                new Word(List.of(new WordPart.Backquote(script.toString())), "", new Span(0, 0, shell.line()));
        String output = shell.expander().expandText(shell, substitution);
        return Arrays.stream(output.split("(?<!\\\\)\n", -1))
                .filter(match -> !match.isEmpty())
                .toList();
    }

    private Map<String, String> variables() {
        Map<String, String> variables = new HashMap<>();
        variables.put("COMP_LINE", line.text());
        variables.put(
                "COMP_POINT",
                Integer.toString(shell.encoding().length(line.text().substring(0, line.point()))));
        variables.put("COMP_TYPE", Integer.toString(line.type()));
        variables.put("COMP_KEY", Integer.toString(line.key()));
        return variables;
    }

    /** Removes what a pattern matches, or after {@code !} all else. An ampersand in it stands for the word. */
    private void filter(List<String> matches, String filter) {
        boolean extglob = shell.isOn(Option.EXTGLOB);
        boolean keeps = filter.startsWith("!") && !(extglob && filter.startsWith("!("));
        List<String> pieces = new ArrayList<>();
        for (String piece : filter.substring(keeps ? 1 : 0).split("\\\\&", -1)) {
            pieces.add(piece.replace("&", Glob.escape(word)));
        }
        int flags = (extglob ? Glob.EXTGLOB : 0) | (shell.isOn(Option.NOCASEMATCH) ? Glob.IGNORE_CASE : 0);
        Glob pattern = Glob.compile(String.join("&", pieces), flags, shell.encoding());
        matches.removeIf(match -> pattern.matches(match) != keeps);
    }
}
