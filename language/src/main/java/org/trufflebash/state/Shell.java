package org.trufflebash.state;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.ControlFlowException;
import java.lang.invoke.VarHandle;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.process.VirtualProcess;
import org.trufflebash.state.call.CallFrame;
import org.trufflebash.state.call.Parameters;
import org.trufflebash.state.command.Aliases;
import org.trufflebash.state.command.Commands;
import org.trufflebash.state.command.ShellFunction;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.option.OptionEffects;
import org.trufflebash.state.option.Options;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.symbol.Symbols;
import org.trufflebash.state.value.CharacterIndex;
import org.trufflebash.state.value.Separators;
import org.trufflebash.state.value.TextJoiner;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Bindings;
import org.trufflebash.state.variable.DynamicVariable;
import org.trufflebash.state.variable.Variable;
import org.trufflebash.state.variable.Variables;
import org.trufflebash.syntax.ParserOptions;
import org.trufflebash.text.Encoding;

/** One shell or subshell. One thread at a time runs it, and nodes keep none of its state. */
public final class Shell extends Registers {
    public static final int STDIN = 0;
    public static final int STDOUT = 1;
    public static final int STDERR = 2;

    private final Symbols symbols;
    private final Evaluator evaluator;
    private final VirtualProcess process;
    private final Bindings bindings;
    private final Variables variables = new Variables(this);
    private final Facets facets;
    private final Traps traps;
    private final TextJoiner joiner = new TextJoiner();
    private CharacterIndex characters;
    private final boolean subshell;

    private Options options;
    private final Commands commands;
    private Parameters parameters;
    private @Nullable CallFrame frame;
    private ShellLocale locale;
    private ParserOptions parserOptions = ParserOptions.DEFAULT;
    private Separators separators;

    /** The very value of {@code IFS} that {@link #separators} is for, if that holds in any locale. */
    private String separatorsSource = Separators.DEFAULT.text();

    private String name;
    private String directory;
    private int subshellLevel;

    /** The nesting of calls and evaluated text beyond which {@link #subshellLevel} is one higher. */
    private int deferredLevelDepth = Integer.MAX_VALUE;

    private long startTime;
    private long functionLimit;

    private int lastBackground;

    /**
     * Set while a command has more to do than run: take signals, trace, or call the DEBUG trap. Other threads set it,
     * but it is not volatile, which would make each command read all variables anew. Loops have a fence instead.
     */
    private boolean attention;

    /** Makes a top-level shell with no variables; {@link Environment#initialize} gives it those. */
    public Shell(Symbols symbols, Evaluator evaluator, VirtualProcess process) {
        this.symbols = symbols;
        this.evaluator = evaluator;
        this.process = process;
        bindings = new Bindings();
        facets = new Facets();
        traps = new Traps();
        subshell = false;
        options = Options.defaults();
        commands = new Commands();
        parameters = Parameters.NONE;
        locale = ShellLocale.C;
        characters = new CharacterIndex(locale.encoding());
        separators = Separators.DEFAULT;
        name = "bash";
        directory = "";
        startTime = DynamicVariable.epochSeconds();
    }

    private Shell(Shell parent, VirtualProcess process, boolean concurrent) {
        super(parent);
        this.process = process;
        symbols = parent.symbols;
        evaluator = parent.evaluator;
        bindings = new Bindings(parent.bindings, concurrent);
        facets = parent.facets.forSubshell();
        traps = parent.traps.forSubshell(parent.options);
        subshell = true;
        options = parent.options;
        commands = new Commands(parent.commands, concurrent);

        parameters = parent.parameters;
        frame = parent.frame;
        locale = parent.locale;
        characters = new CharacterIndex(locale.encoding());
        separators = parent.separators;
        separatorsSource = parent.separatorsSource;
        name = parent.name;
        directory = parent.directory;
        subshellLevel = parent.subshellLevel();
        startTime = parent.startTime;
        functionLimit = parent.functionLimit;

        lastBackground = parent.lastBackground;
        if (parent.attention) {
            reviewAttention();
        }
    }

    /**
     * Makes a subshell, at a cost that does not depend on the size of this shell's variables. Unless it is {@code
     * concurrent}, this shell must do nothing until the subshell has been {@linkplain #release released}.
     */
    @TruffleBoundary
    public Shell fork(VirtualProcess child, boolean concurrent) {
        return new Shell(this, child, concurrent);
    }

    /** Says, once, that this subshell has ended. */
    @TruffleBoundary
    public void release() {
        bindings.release();
    }

    public boolean isSubshell() {
        return subshell;
    }

    /** Tells whether errors that end a script leave this shell running. */
    public boolean isInteractive() {
        return isOn(Option.INTERACTIVE) && !subshell;
    }

    /** Tells whether the errors that POSIX calls fatal end this shell. */
    public boolean isPosixScript() {
        return isOn(Option.POSIX) && !isInteractive();
    }

    /** Tells whether commands are only parsed, as {@code set -n} asks of a script. */
    public boolean isCheckingSyntax() {
        return isOn(Option.NOEXEC) && !isInteractive();
    }

    public boolean isOn(Option option) {
        return !(CompilerDirectives.inCompiledCode() && option.feature().isRuledOut()) && options.isOn(option);
    }

    /** Changes an option, with all that follows from it. */
    @TruffleBoundary
    public void setOption(Option option, boolean on) {
        OptionEffects.set(this, option, on);
    }

    public void setOptions(Options options) {
        this.options = options;
        reviewAttention();
    }

    public boolean needsAttention() {
        return attention;
    }

    /** Makes the next command take its slow path. Any thread may call this. */
    public void requestAttention() {
        attention = true;
        VarHandle.fullFence();
    }

    /** Decides anew whether commands need their slow path. Call it after changing the DEBUG trap or taking signals. */
    @TruffleBoundary
    public void reviewAttention() {
        attention = isOn(Option.XTRACE)
                || isOn(Option.NOEXEC)
                || isOn(Option.KEYWORD)
                || traps.debug() != null
                || variables().isLastArgumentFrozen();
        // Second, so that a signal that comes in between is not lost.
        VarHandle.fullFence();
        if (process.signals().hasPending()) {
            attention = true;
        }
    }

    public Encoding encoding() {
        return locale.encoding();
    }

    /** Returns the current {@code IFS}. */
    @SuppressWarnings("ReferenceEquality")
    public Separators separators() {
        Variable ifs = bindings.find(symbols.ifs());
        return ifs != null && ifs.contents() == separatorsSource && ifs.isPlainToRead() ? separators : findSeparators();
    }

    @TruffleBoundary
    private Separators findSeparators() {
        Object value = variables.value(symbols.ifs());
        if (value == null) {
            return Separators.DEFAULT;
        }
        String text = Values.text(value);
        Separators found = Separators.of(text, encoding());
        if (found.isAscii()) {
            separators = found;
            separatorsSource = text;
        }
        return found;
    }

    /** Returns the function of a name that is known only at run time. */
    @TruffleBoundary
    public @Nullable ShellFunction function(String functionName) {
        Symbol symbol = symbols.findCommand(functionName);
        return symbol == null ? null : commands.function(symbol);
    }

    /** Returns how text is parsed now. */
    @TruffleBoundary
    public ParserOptions parserOptions() {
        ParserOptions now = new ParserOptions(
                isOn(Option.EXTGLOB),
                isOn(Option.EXTQUOTE),
                isOn(Option.POSIX),
                !isInteractive() || isOn(Option.INTERACTIVE_COMMENTS),
                encoding(),
                isOn(Option.EXPAND_ALIASES) ? commands.aliases() : Aliases.NONE,
                options().compatibility());
        // Each function keeps the options of its definition, so equal ones are shared. Aliases take long to compare.
        if (!now.aliases().isEmpty() || !now.equals(parserOptions)) {
            parserOptions = now;
        }
        return parserOptions;
    }

    /** Runs commands whose trace is one level deeper, and returns their status. */
    public int tracedDeeper(ToIntFunction<Shell> commands) {
        int depth = traceDepth();
        setTraceDepth(depth + 1);
        try {
            return commands.applyAsInt(this);
        } finally {
            setTraceDepth(depth);
        }
    }

    /** Prints a message on standard error, after the script's name and line. */
    public void report(String message) {
        Diagnostics.report(this, message);
    }

    /** Reports an error after which the command goes on, unless {@code set -e} ends the shell. */
    public void reportAndCheck(ShellError error) {
        Diagnostics.reportAndCheck(this, error);
    }

    /** Reports an error, and returns the exception that abandons the command line or ends the shell. */
    public ControlFlowException abandon(ShellError error) {
        return Diagnostics.abandon(this, error);
    }

    public Symbols symbols() {
        return symbols;
    }

    public Evaluator evaluator() {
        return evaluator;
    }

    public Expander expander() {
        return evaluator.expander();
    }

    public VirtualProcess process() {
        return process;
    }

    public Bindings bindings() {
        return bindings;
    }

    public Variables variables() {
        return variables;
    }

    public Facets facets() {
        return facets;
    }

    public Traps traps() {
        return traps;
    }

    public TextJoiner joiner() {
        return joiner;
    }

    public CharacterIndex characters() {
        return characters;
    }

    public Options options() {
        return options;
    }

    public Commands commands() {
        return commands;
    }

    public Parameters parameters() {
        return parameters;
    }

    public void setParameters(Parameters parameters) {
        this.parameters = parameters;
    }

    /** Returns the top of the call stack. */
    public @Nullable CallFrame frame() {
        return frame;
    }

    public void setFrame(@Nullable CallFrame frame) {
        this.frame = frame;
    }

    public ShellLocale locale() {
        return locale;
    }

    public void setLocale(ShellLocale locale) {
        if (locale.encoding().isLegacyMultibyte() || encoding().isLegacyMultibyte()) {
            characters = new CharacterIndex(locale.encoding());
            separators = Separators.DEFAULT;
            separatorsSource = separators.text();
        }
        this.locale = locale;
    }

    /** Returns {@code $0}. */
    public String name() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    /** Returns the logical working directory, which assigning to {@code PWD} does not change. */
    public String directory() {
        return directory;
    }

    public void setDirectory(String directory) {
        this.directory = directory;
    }

    /** Returns {@code BASH_SUBSHELL}. */
    public int subshellLevel() {
        return subshellLevel + (functionDepth() + textDepth() > deferredLevelDepth ? 1 : 0);
    }

    /** In a pipeline's simple command, only the code that it calls counts as a subshell. */
    public void countLevelInsideCalls() {
        deferredLevelDepth = functionDepth() + textDepth();
    }

    public void setSubshellLevel(int subshellLevel) {
        this.subshellLevel = subshellLevel;
        deferredLevelDepth = Integer.MAX_VALUE;
    }

    /** Returns the second from which {@code SECONDS} counts. */
    public long startTime() {
        return startTime;
    }

    public void setStartTime(long startTime) {
        this.startTime = startTime;
    }

    /** Returns {@code FUNCNEST}, which applies if it is positive. */
    public long functionLimit() {
        return functionLimit;
    }

    public void setFunctionLimit(long functionLimit) {
        this.functionLimit = functionLimit;
    }

    /** Returns {@code $!}, or 0 while that is unset. */
    public int lastBackground() {
        return lastBackground;
    }

    public void setLastBackground(int lastBackground) {
        this.lastBackground = lastBackground;
    }
}
