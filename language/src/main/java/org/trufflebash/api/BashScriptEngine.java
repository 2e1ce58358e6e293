package org.trufflebash.api;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import javax.script.AbstractScriptEngine;
import javax.script.Bindings;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.SourceSection;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/**
 * One lasting shell behind {@code javax.script}. Attributes become variables before each evaluation, and the variables
 * that scripts set become attributes after it.
 */
final class BashScriptEngine extends AbstractScriptEngine implements Invocable, AutoCloseable {
    /** The attribute that, if true at the first evaluation, makes the shell more than a sandbox. */
    private static final String ALL_ACCESS = "bash.allowAllAccess";

    private static final Pattern NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");

    private final ScriptEngineFactory factory;
    private final ScriptStreams streams = new ScriptStreams(context);

    /** The attributes as the shell last had them. Only those that have changed since are copied. */
    private final Map<String, @Nullable Object> known = new HashMap<>();

    private Set<String> ownVariables = Set.of();
    private @Nullable Context shell;

    BashScriptEngine(ScriptEngineFactory factory) {
        this.factory = factory;
    }

    @Override
    public Object eval(String script, ScriptContext given) throws ScriptException {
        String name = Objects.toString(given.getAttribute(FILENAME), "script");
        Source source = Source.newBuilder(Bash.LANGUAGE, script, name).buildLiteral();
        return within(given, current -> current.eval(source).asInt());
    }

    @Override
    public Object eval(Reader reader, ScriptContext given) throws ScriptException {
        StringWriter script = new StringWriter();
        try {
            reader.transferTo(script);
        } catch (IOException e) {
            throw new ScriptException(e);
        }
        return eval(script.toString(), given);
    }

    @Override
    public Object invokeFunction(String name, Object... arguments) throws ScriptException, NoSuchMethodException {
        if (!isFunction(name)) {
            throw new NoSuchMethodException(name);
        }
        return within(
                context,
                current -> current.getBindings(Bash.LANGUAGE)
                        .invokeMember(name, arguments)
                        .as(Object.class));
    }

    @Override
    public Object invokeMethod(Object object, String name, Object... arguments) {
        throw new IllegalArgumentException("bash has no objects");
    }

    /** Each method calls the function of its name, and returns what that prints. */
    @Override
    public <T> @Nullable T getInterface(Class<T> type) {
        if (!type.isInterface()) {
            throw new IllegalArgumentException(type + " is not an interface");
        }
        for (Method method : type.getMethods()) {
            if (Modifier.isAbstract(method.getModifiers()) && !isFunction(method.getName())) {
                return null;
            }
        }
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (proxy, method, given) -> {
                    Object[] arguments = given == null ? new Object[0] : given;
                    if (method.getDeclaringClass() == Object.class) {
                        return method.getName().equals("equals")
                                ? proxy == arguments[0]
                                : method.invoke(this, arguments);
                    }
                    return method.isDefault()
                            ? InvocationHandler.invokeDefault(proxy, method, arguments)
                            : invokeFunction(method.getName(), arguments);
                }));
    }

    @Override
    public <T> T getInterface(Object object, Class<T> type) {
        throw new IllegalArgumentException("bash has no objects");
    }

    @Override
    public Bindings createBindings() {
        return new SimpleBindings();
    }

    @Override
    public ScriptEngineFactory getFactory() {
        return factory;
    }

    @Override
    public synchronized void close() {
        if (shell != null) {
            shell.close();
        }
    }

    private synchronized boolean isFunction(String name) {
        return shell != null && shell.getBindings(Bash.LANGUAGE).canInvokeMember(name);
    }

    private synchronized Object within(ScriptContext given, Function<Context, Object> action) throws ScriptException {
        streams.use(given);
        Context current = shell != null ? shell : start(given);
        try {
            Value variables = current.getBindings(Bash.LANGUAGE);
            copyIn(given, variables);
            try {
                return action.apply(current);
            } finally {
                copyOut(variables, given.getBindings(ScriptContext.ENGINE_SCOPE));
            }
        } catch (PolyglotException e) {
            SourceSection place = e.getSourceLocation();
            ScriptException failure = place == null
                    ? new ScriptException(e.getMessage())
                    : new ScriptException(e.getMessage(), place.getSource().getName(), place.getStartLine());
            failure.initCause(e);
            throw failure;
        }
    }

    private Context start(ScriptContext given) {
        Context started = Context.newBuilder(Bash.LANGUAGE)
                .allowAllAccess(Boolean.TRUE.equals(given.getAttribute(ALL_ACCESS)))
                .allowHostAccess(Bash.COLLECTIONS)
                .in(streams.input())
                .out(streams.output(ScriptContext::getWriter))
                .err(streams.output(ScriptContext::getErrorWriter))
                .build();
        ownVariables = Set.copyOf(started.getBindings(Bash.LANGUAGE).getMemberKeys());
        shell = started;
        return started;
    }

    /** Hosts put their own objects among the attributes, so whatever bash has no form for is left out. */
    private void copyIn(ScriptContext given, Value variables) {
        Map<String, @Nullable Object> wanted = new HashMap<>();
        for (int scope : List.of(ScriptContext.GLOBAL_SCOPE, ScriptContext.ENGINE_SCOPE)) {
            wanted.putAll(Objects.requireNonNullElse(given.getBindings(scope), Map.of()));
        }
        known.keySet().forEach(name -> wanted.putIfAbsent(name, null));
        wanted.forEach((name, value) -> {
            boolean mayHaveChanged = value instanceof Collection || value instanceof Map;
            if (NAME.matcher(name).matches() && (mayHaveChanged || !Objects.equals(value, known.get(name)))) {
                try {
                    variables.putMember(name, value);
                    known.put(name, value);
                } catch (IllegalArgumentException | ClassCastException | UnsupportedOperationException refused) {
                    known.remove(name);
                }
            }
        });
        known.values().removeIf(Objects::isNull);
    }

    private void copyOut(Value variables, Bindings attributes) {
        Set<String> names = new HashSet<>(variables.getMemberKeys());
        names.removeAll(ownVariables);
        names.addAll(known.keySet());
        for (String name : names) {
            Value variable = variables.getMember(name);
            if (variable == null) {
                known.remove(name);
                attributes.remove(name);
            } else if (!variable.canExecute() && !(known.get(name) instanceof Filter)) {
                Object value = copyOf(variable);
                if (!known.containsKey(name) || !value.toString().equals(String.valueOf(known.get(name)))) {
                    known.put(name, value);
                    attributes.put(name, value);
                }
            }
        }
    }

    private static Object copyOf(Value variable) {
        if (variable.hasHashEntries()) {
            Map<?, ?> entries = variable.as(Map.class);
            return new LinkedHashMap<>(entries);
        } else if (variable.hasArrayElements()) {
            List<?> elements = variable.as(List.class);
            return new ArrayList<>(elements);
        }
        return variable.as(Object.class);
    }
}
