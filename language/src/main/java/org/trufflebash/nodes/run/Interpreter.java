package org.trufflebash.nodes.run;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.source.Source;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.trufflebash.exec.CommandSearch;
import org.trufflebash.exec.Lifecycle;
import org.trufflebash.exec.job.JobTable;
import org.trufflebash.exec.job.SubshellOrigin;
import org.trufflebash.nodes.BuiltinTable;
import org.trufflebash.nodes.Code;
import org.trufflebash.nodes.CodeOrigin;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.nodes.ShellLanguage;
import org.trufflebash.nodes.build.Unit;
import org.trufflebash.nodes.call.Dispatcher;
import org.trufflebash.state.Evaluator;
import org.trufflebash.state.Expander;
import org.trufflebash.state.Script;
import org.trufflebash.state.ScriptChanges;
import org.trufflebash.state.Shell;
import org.trufflebash.state.call.ArgumentStack;
import org.trufflebash.state.command.Builtins;
import org.trufflebash.state.command.FunctionBody;
import org.trufflebash.state.command.ShellFunction;
import org.trufflebash.state.error.AbortException;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.error.ExitException;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.symbol.Symbols;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.syntax.Command;
import org.trufflebash.syntax.Parser;
import org.trufflebash.syntax.ParserOptions;
import org.trufflebash.syntax.ScriptDecoder;
import org.trufflebash.syntax.SyntaxError;
import org.trufflebash.text.Encoding;
import org.trufflebash.text.Text;

/** The code of one language instance. It holds no shell's state, so all contexts of an engine share it. */
public final class Interpreter implements Evaluator {

    private final ShellLanguage<?> language;
    private final @Nullable UnaryOperator<CommandNode> aroundFunctions;
    private final Symbols symbols = new Symbols();
    private final Dispatcher dispatcher;
    private final BoundedCache<Script, ParsedScript> files = new BoundedCache<>(4 << 20);
    private final BoundedCache<Script, ParsedScript> snippets = new BoundedCache<>(1 << 20);
    private final BoundedCache<Source, ParsedScript> sources = new BoundedCache<>(4 << 20);
    private final Expander expander = new TextExpander(this);

    /**
     * Makes an interpreter.
     *
     * @param aroundFunctions what to put around the body of each function, if anything
     */
    public Interpreter(
            ShellLanguage<?> language, BuiltinTable builtins, @Nullable UnaryOperator<CommandNode> aroundFunctions) {
        this.language = language;
        this.aroundFunctions = aroundFunctions;
        dispatcher = new Dispatcher(builtins);
    }

    public Symbols symbols() {
        return symbols;
    }

    @Override
    public Builtins builtins() {
        return dispatcher.builtins();
    }

    /** Returns the shell text of a host's source. */
    public static String textOf(Source source) {
        return ScriptDecoder.decode(Text.fromUnicode(source.getCharacters().toString()), false);
    }

    /** Runs a host's source as a script, and returns its status. */
    public int run(Shell shell, Source source) {
        ParsedScript parsed = sources.get(source);
        if (parsed == null) {
            Script script = new Script(textOf(source), Script.Kind.MAIN, "", 1, null);
            parsed = new ParsedScript(this, script, origin("", script.text(), 1).knownAs(source));
            sources.put(source, parsed, script.text());
        }
        parsed.origin().prepareForDebugger();
        return parsed.applyAsInt(shell);
    }

    @Override
    @TruffleBoundary
    public int run(Shell shell, Script given) {
        Script script = asToolsKnowIt(shell, given);
        String path = script.path();
        return (path == null ? prepare(script) : file(script, path)).applyAsInt(shell);
    }

    @Override
    @TruffleBoundary
    public int run(Shell shell, Script given, ScriptChanges changes) {
        Script script = asToolsKnowIt(shell, given);
        return file(script, Objects.requireNonNull(script.path())).run(shell, changes);
    }

    private ParsedScript file(Script script, String path) {
        ParsedScript parsed = files.get(script);
        if (parsed == null) {
            parsed = new ParsedScript(this, script, origin(path, script.text(), script.firstLine()));
            files.put(script, parsed, script.text());
        }
        parsed.origin().prepareForDebugger();
        return parsed;
    }

    /** These are kept apart, so that a loop of ever new evals does not push out the files. */
    @Override
    public ToIntFunction<Shell> prepare(Script script) {
        ParsedScript parsed = snippets.get(script);
        if (parsed == null) {
            parsed = new ParsedScript(this, script, origin(script.origin(), script.text(), script.firstLine()));
            snippets.putIfRepeated(script, parsed, script.text());
        }
        return parsed;
    }

    @Override
    @TruffleBoundary
    public int run(Shell shell, Command command, @Nullable String text) {
        return runTopLevel(shell, unit(shell, text == null ? "" : text).code("main", command, false));
    }

    @Override
    @TruffleBoundary(transferToInterpreterOnException = false)
    public int runInstead(Shell shell, Command command) {
        return unit(shell, "").replacement(command).run(shell);
    }

    @Override
    @TruffleBoundary
    public int source(Shell shell, String text, Object[] words) {
        return SourcedFile.run(shell, text, words);
    }

    @Override
    @TruffleBoundary(transferToInterpreterOnException = false)
    public int call(Shell shell, ShellFunction function, Object[] words) {
        return function.body().call(shell, function, words);
    }

    @Override
    public int dispatch(Shell shell, Object[] words, boolean functions) {
        return dispatcher.run(shell, words, functions, false);
    }

    @Override
    public boolean isBuiltin(Shell shell, String name) {
        return dispatcher.builtin(name) != null && !shell.commands().isDisabled(name);
    }

    @Override
    public boolean findsProgram(Shell shell, String name) {
        String found = CommandSearch.find(shell, name);
        return found != null && CommandSearch.isExecutable(shell, found);
    }

    @Override
    public ExitException exit(Shell shell, int status) {
        return Lifecycle.exit(shell, status);
    }

    @Override
    public boolean importFunction(Shell shell, String name, String body) {
        String text = name + " " + body;
        ParserOptions options = new ParserOptions(
                true, true, shell.isOn(Option.POSIX), true, Encoding.UTF8, Map.of(), ParserOptions.CURRENT_LEVEL);
        try {
            Parser parser = new Parser(text, 0, 0);
            if (name.indexOf('/') < 0
                    && parser.next(options) instanceof Command.FunctionDefinition definition
                    && definition.name().equals(name)
                    && parser.next(options) == null) {
                Symbol symbol = symbols.command(name);
                FunctionBody code =
                        unit(origin("environment", text, 0), options).function(() -> definition);
                shell.commands().setFunction(symbol, new ShellFunction(symbol, code, "environment", Attribute.EXPORT));
                return true;
            }
            shell.report("warning: " + name + ": ignoring function definition attempt");
        } catch (SyntaxError e) {
            Diagnostics.reportSyntax(shell, name, e.diagnostics());
        }
        return false;
    }

    @Override
    public Expander expander() {
        return expander;
    }

    /** Runs a line of the script itself, where every error that does not end the shell stops. */
    static int runTopLevel(Shell shell, Code code) {
        shell.countCommand();
        shell.setInputRedirected(false);
        if (shell.isOn(Option.EXTDEBUG)) {
            ArgumentStack.of(shell).addParameters(shell);
        }
        try {
            return runNested(shell, code);
        } catch (AbortException e) {
            return shell.status();
        } catch (StackOverflowError e) {
            shell.report("maximum nesting level exceeded");
            shell.finish(1);
            return 1;
        } finally {
            JobTable.announce(shell);
        }
    }

    /** Runs a line of {@code eval} or a sourced file. After an error the next line runs, except in a subshell. */
    static int runNested(Shell shell, Code code) {
        if (shell.isCheckingSyntax()) {
            return shell.status();
        }
        try {
            return code.run(shell);
        } catch (AbortException e) {
            if (e.reachesTop() || shell.isSubshell()) {
                throw e;
            }
            return shell.status();
        } catch (ExitException e) {
            boolean here = e.isDeferred()
                    && shell.ownTextDepth() <= 1
                    && !SubshellOrigin.isMadeBy(shell, SubshellOrigin.Construct.COMMAND_SUBSTITUTION);
            throw here ? Lifecycle.exit(shell, e.status()) : e;
        }
    }

    Unit unit(CodeOrigin origin, ParserOptions options) {
        return new Unit(origin, symbols, dispatcher, options);
    }

    private CodeOrigin origin(String name, String text, int firstLine) {
        return new CodeOrigin(language, aroundFunctions, name, text, firstLine);
    }

    /** Debuggers know a file by its absolute path. Without tools, all copies of a file share their code. */
    private Script asToolsKnowIt(Shell shell, Script script) {
        String path = script.path();
        if (path == null) {
            return script;
        } else if (!language.mayHaveTools()) {
            return script.at("file");
        }
        String directory = shell.directory().equals("/") ? "" : shell.directory();
        return path.startsWith("/") ? script : script.at(directory.concat("/").concat(path));
    }

    /** Returns the unit of text that has turned up at the current line. */
    Unit unit(Shell shell, String text) {
        return unit(origin("input", text, shell.line()), shell.parserOptions());
    }
}
