package org.trufflebash.os.backend;

import com.oracle.truffle.api.TruffleLanguage.Env;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.trufflebash.os.Identity;
import org.trufflebash.os.Limits;
import org.trufflebash.text.Text;

/** What a shell inherits from a polyglot context when no launcher stands in front of it. */
public final class ContextStartup {
    private ContextStartup() {}

    /** The context's arguments are the whole {@code argv}, so the first is the name of the shell. */
    public static Startup of(Env env, Identity identity, int umask, Limits limits) {
        List<String> arguments = new ArrayList<>();
        for (String argument : env.getApplicationArguments()) {
            arguments.add(Text.fromUnicode(argument));
        }
        if (arguments.isEmpty()) {
            arguments.add("bash");
        }
        List<String> environment = new ArrayList<>();
        for (Map.Entry<String, String> entry : env.getEnvironment().entrySet()) {
            environment.add(Text.fromUnicode(entry.getKey() + '=' + entry.getValue()));
        }
        return new Startup(arguments, environment, identity, umask, limits, 0);
    }
}
