package org.trufflebash;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.nodes.ExecutableNode;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.Source;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.graalvm.options.OptionCategory;
import org.graalvm.options.OptionDescriptors;
import org.graalvm.options.OptionKey;
import org.graalvm.options.OptionStability;
import org.graalvm.options.OptionValues;
import org.graalvm.polyglot.SandboxPolicy;
import org.jspecify.annotations.Nullable;
import org.trufflebash.interop.HostedCode;
import org.trufflebash.interop.InspectionNode;
import org.trufflebash.interop.Outline;
import org.trufflebash.interop.Scope;
import org.trufflebash.nodes.ShellLanguage;
import org.trufflebash.nodes.run.Interpreter;
import org.trufflebash.session.BashBuiltins;
import org.trufflebash.state.Shell;
import org.trufflebash.state.Version;

/** The language {@code bash}. One instance, with its parsed and compiled code, serves all contexts of an engine. */
@TruffleLanguage.Registration(
        id = BashLanguage.ID,
        name = "Bash",
        implementationName = "TruffleBash",
        version = Version.BASH,
        defaultMimeType = BashLanguage.MIME_TYPE,
        characterMimeTypes = {BashLanguage.MIME_TYPE, BashLanguage.MAIN_MIME_TYPE, BashLanguage.HOST_MIME_TYPE},
        contextPolicy = TruffleLanguage.ContextPolicy.SHARED,
        sandbox = SandboxPolicy.CONSTRAINED,
        fileTypeDetectors = ScriptDetector.class)
@ProvidedTags({StandardTags.RootTag.class, StandardTags.RootBodyTag.class, StandardTags.StatementTag.class})
public final class BashLanguage extends ShellLanguage<BashContext> {
    public static final String ID = "bash";
    public static final String MIME_TYPE = "application/x-sh";

    /** The type of a source whose text is ignored, and which runs a whole invocation of the shell instead. */
    public static final String MAIN_MIME_TYPE = "application/x-bash-main";

    /** The type of a source whose text is ignored, and whose value is the shell as an object. */
    public static final String HOST_MIME_TYPE = "application/x-bash-host";

    @com.oracle.truffle.api.Option(
            name = "Front",
            help = "The descriptor of the socket to the native launcher.",
            category = OptionCategory.INTERNAL,
            stability = OptionStability.STABLE)
    static final OptionKey<Integer> FRONT = new OptionKey<>(-1);

    @com.oracle.truffle.api.Option(
            name = "Program",
            help = "Run each source that the host evaluates as a program: a status other than 0 is an exit.",
            category = OptionCategory.EXPERT,
            stability = OptionStability.STABLE)
    static final OptionKey<Boolean> PROGRAM = new OptionKey<>(false);

    @com.oracle.truffle.api.Option(
            name = "Tools",
            help = "Let tools and limits watch the code. Without, code that runs seldom gets no call target.",
            category = OptionCategory.INTERNAL,
            stability = OptionStability.STABLE)
    static final OptionKey<Boolean> TOOLS = new OptionKey<>(true);

    @com.oracle.truffle.api.Option(
            name = "Patience",
            help = "Without tools, the milliseconds for which code has to be hot before the compiler starts.",
            category = OptionCategory.INTERNAL,
            stability = OptionStability.STABLE)
    static final OptionKey<Integer> PATIENCE = new OptionKey<>(0);

    @com.oracle.truffle.api.Option(
            name = "Attended",
            help = "Wait for the command of exec, so that tools report after it.",
            category = OptionCategory.INTERNAL,
            stability = OptionStability.STABLE)
    static final OptionKey<Boolean> ATTENDED = new OptionKey<>(false);

    @com.oracle.truffle.api.Option(
            name = "OwnShell",
            help = "A folder with a link named bash to the launcher, which is to run the scripts that a script starts.",
            category = OptionCategory.INTERNAL,
            stability = OptionStability.STABLE)
    static final OptionKey<String> OWN_SHELL = new OptionKey<>("");

    @com.oracle.truffle.api.Option(
            name = "MaxMemory",
            help = "The memory that a script may hold. In a sandbox the default is a quarter of the heap.",
            usageSyntax = "none|<number>[B|KB|MB|GB]",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE,
            sandbox = SandboxPolicy.CONSTRAINED)
    static final OptionKey<Long> MAX_MEMORY = LimitOptions.newKey();

    @com.oracle.truffle.api.Option(
            name = "MaxOutput",
            help = "What one call may write to streams and files. Under CONSTRAINED the default is 16MB.",
            usageSyntax = "none|<number>[B|KB|MB|GB]",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE,
            sandbox = SandboxPolicy.CONSTRAINED)
    static final OptionKey<Long> MAX_OUTPUT = LimitOptions.newKey();

    @com.oracle.truffle.api.Option(
            name = "MaxThreads",
            help = "The threads that pipelines and jobs may have at once. In a sandbox the default is 256.",
            usageSyntax = "none|<number>",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE,
            sandbox = SandboxPolicy.CONSTRAINED)
    static final OptionKey<Long> MAX_THREADS = LimitOptions.newKey();

    /** A shell's tables have a slot for each name that its interpreter has met, in any script. */
    private static final int MOST_SHARED_NAMES = 100_000;

    private final Map<Boolean, HostedCode> hostedCode = new ConcurrentHashMap<>();

    private @Nullable Interpreter interpreter;
    private volatile boolean tools = true;
    private volatile int patienceMillis;

    /** Returns the interpreter for a whole invocation, which is a new one if earlier scripts have made too many names. */
    synchronized Interpreter interpreter() {
        if (interpreter == null || interpreter.symbols().count() > MOST_SHARED_NAMES) {
            interpreter = new Interpreter(this, new BashBuiltins(List.of()), null);
        }
        return interpreter;
    }

    HostedCode hostedCode(boolean interop) {
        HostedCode code = hostedCode.get(interop);
        if (code == null || code.nameCount() > MOST_SHARED_NAMES) {
            code = new HostedCode(this, () -> BashContext.get(null).hosted(), interop);
            hostedCode.put(interop, code);
        }
        return code;
    }

    @Override
    protected BashContext createContext(Env env) {
        tools = env.getOptions().get(TOOLS);
        patienceMillis = env.getOptions().get(PATIENCE);
        return new BashContext(this, env);
    }

    @Override
    protected CallTarget parse(ParsingRequest request) {
        Source source = request.getSource();
        if (MAIN_MIME_TYPE.equals(source.getMimeType())) {
            return new EntryNode(this, null).getCallTarget();
        } else if (HOST_MIME_TYPE.equals(source.getMimeType())) {
            return new HostNode(this).getCallTarget();
        }
        Outline outline = Outline.of(source);
        if (source.isInteractive() || !BashContext.get(null).runsPrograms()) {
            outline.check();
        }
        return new EntryNode(this, outline).getCallTarget();
    }

    @Override
    protected ExecutableNode parse(InlineParsingRequest request) {
        return new InspectionNode(this, request.getSource());
    }

    @Override
    protected @Nullable Object getScope(BashContext context) {
        return context.bindings();
    }

    @Override
    protected Object scope(Shell shell, int depth, Object[] arguments, RootNode root) {
        return Scope.ofFrame(this, shell, depth, arguments, root);
    }

    @Override
    protected boolean isDebugged() {
        return BashContext.get(null).isDebugged();
    }

    @Override
    public boolean mayHaveTools() {
        return tools;
    }

    @Override
    protected int firstPatienceMillis() {
        return patienceMillis;
    }

    /** A prompt shows what commands print, and not their status. */
    @Override
    protected boolean isVisible(BashContext context, Object value) {
        return false;
    }

    @Override
    protected void exitContext(BashContext context, ExitMode mode, int status) {
        context.exit();
    }

    @Override
    protected void finalizeContext(BashContext context) {
        context.close();
    }

    @Override
    protected boolean isThreadAccessAllowed(Thread thread, boolean singleThreaded) {
        return true;
    }

    @Override
    protected boolean areOptionsCompatible(OptionValues first, OptionValues second) {
        return first.get(PROGRAM).equals(second.get(PROGRAM))
                && first.get(TOOLS).equals(second.get(TOOLS));
    }

    @Override
    protected OptionDescriptors getOptionDescriptors() {
        return new BashLanguageOptionDescriptors();
    }
}
