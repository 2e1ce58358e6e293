package org.trufflebash.api;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.Nullable;

/** Offers bash to {@code javax.script}, under the names {@code bash} and {@code tbash}. */
public final class BashScriptEngineFactory implements ScriptEngineFactory {
    /** Makes the factory, as the service loader does. */
    public BashScriptEngineFactory() {}

    @Override
    public String getEngineName() {
        return "TruffleBash";
    }

    @Override
    public String getEngineVersion() {
        return Objects.requireNonNullElse(getClass().getPackage().getImplementationVersion(), "unknown");
    }

    @Override
    public List<String> getExtensions() {
        return List.of("sh", "bash");
    }

    @Override
    public List<String> getMimeTypes() {
        return List.of("application/x-sh");
    }

    @Override
    public List<String> getNames() {
        return List.of(Bash.LANGUAGE, "tbash", getEngineName());
    }

    @Override
    public String getLanguageName() {
        return "Bash";
    }

    @Override
    public String getLanguageVersion() {
        return "5.2";
    }

    @Override
    public @Nullable Object getParameter(String key) {
        return switch (key) {
            case ScriptEngine.NAME -> Bash.LANGUAGE;
            case ScriptEngine.ENGINE -> getEngineName();
            case ScriptEngine.ENGINE_VERSION -> getEngineVersion();
            case ScriptEngine.LANGUAGE -> getLanguageName();
            case ScriptEngine.LANGUAGE_VERSION -> getLanguageVersion();
            default -> null;
        };
    }

    /** Bash has no methods, so the object is the function's first argument. */
    @Override
    public String getMethodCallSyntax(String object, String method, String... arguments) {
        return Stream.concat(Stream.of(object), Arrays.stream(arguments))
                .map(name -> " \"$" + name + "\"")
                .collect(Collectors.joining("", method, ""));
    }

    @Override
    public String getOutputStatement(String text) {
        return "printf '%s\\n' '" + text.replace("'", "'\\''") + "'";
    }

    @Override
    public String getProgram(String... statements) {
        return String.join("\n", statements) + "\n";
    }

    @Override
    public ScriptEngine getScriptEngine() {
        return new BashScriptEngine(this);
    }
}
