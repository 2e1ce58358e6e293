package org.trufflebash;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.Env;
import org.graalvm.options.OptionCategory;
import org.graalvm.options.OptionDescriptors;
import org.graalvm.options.OptionKey;
import org.graalvm.options.OptionStability;
import org.trufflebash.builtins.Builtins;
import org.trufflebash.nodes.run.Interpreter;
import org.trufflebash.state.Environment;

/** The language {@code bash}. One instance, with its parsed and compiled code, serves all contexts of an engine. */
@TruffleLanguage.Registration(
        id = BashLanguage.ID,
        name = "Bash",
        implementationName = "TruffleBash",
        version = Environment.BASH_VERSION,
        defaultMimeType = BashLanguage.MIME_TYPE,
        characterMimeTypes = {BashLanguage.MIME_TYPE, BashLanguage.MAIN_MIME_TYPE},
        contextPolicy = TruffleLanguage.ContextPolicy.SHARED)
public final class BashLanguage extends TruffleLanguage<BashContext> {
    public static final String ID = "bash";
    public static final String MIME_TYPE = "application/x-sh";

    /** The type of a source whose text is ignored, and which runs a whole invocation of the shell instead. */
    public static final String MAIN_MIME_TYPE = "application/x-bash-main";

    @com.oracle.truffle.api.Option(
            name = "Front",
            help = "The descriptor of the socket to the native launcher.",
            category = OptionCategory.INTERNAL,
            stability = OptionStability.STABLE)
    static final OptionKey<Integer> FRONT = new OptionKey<>(-1);

    private final Interpreter interpreter = new Interpreter(this, Builtins::create);

    @Override
    protected BashContext createContext(Env env) {
        return new BashContext(env, interpreter);
    }

    @Override
    protected CallTarget parse(ParsingRequest request) {
        return new EntryNode(this, request.getSource()).getCallTarget();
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
    protected OptionDescriptors getOptionDescriptors() {
        return new BashLanguageOptionDescriptors();
    }
}
