package org.trufflebash.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.state.Shell;
import org.trufflebash.state.command.ShellFunction;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.text.Text;

/** {@code interop}: evaluates other languages, and passes values through the polyglot bindings. */
final class InteropBuiltin extends Builtin {
    private final Supplier<HostedShell> current;

    InteropBuiltin(Supplier<HostedShell> current) {
        super(
                "interop",
                RAW,
                "interop eval [-v name] language code [arg ...] | import key [name] | export key [name] | languages");
        this.current = current;
    }

    @Override
    @TruffleBoundary
    protected int run(Invocation call) {
        HostedShell host = current.get();
        List<String> operands = call.operands();
        String action = operands.isEmpty() ? "--help" : operands.getFirst();
        List<String> rest = operands.subList(Math.min(1, operands.size()), operands.size());
        return switch (action) {
            case "eval" -> evaluate(call, host, rest);
            case "import", "export" -> {
                if (rest.isEmpty() || rest.size() > 2) {
                    throw call.usageError("");
                } else if (!host.env().isPolyglotBindingsAccessAllowed()) {
                    throw call.failure("the polyglot bindings are not accessible");
                }
                yield action.equals("import")
                        ? importValue(call, host, rest.getFirst(), rest.getLast())
                        : exportValue(call, host, rest.getFirst(), rest.getLast());
            }
            case "languages" -> {
                new TreeSet<>(host.env().getPublicLanguages().keySet()).forEach(call::println);
                yield 0;
            }
            default -> throw call.usageError(action.equals("--help") ? "" : action + ": invalid action");
        };
    }

    /** With arguments, the code must give a function, which gets them as data. */
    private static int evaluate(Invocation call, HostedShell host, List<String> operands) {
        int first = !operands.isEmpty() && operands.getFirst().equals("-v") ? 2 : 0;
        if (operands.size() < first + 2) {
            throw call.usageError("");
        }
        Env env = host.env();
        String language = operands.get(first);
        if (!env.isPolyglotEvalAllowed(null) || !env.getPublicLanguages().containsKey(language)) {
            throw call.failure(language + ": no such language");
        }
        Source source = Source.newBuilder(language, Text.toUnicode(operands.get(first + 1)), "<interop>")
                .build();
        Object[] arguments =
                operands.stream().skip(first + 2L).map(Text::toUnicode).toArray();
        HostCommand.Task task = () -> {
            Object result = env.parsePublic(source).call();
            return arguments.length == 0 ? result : InteropLibrary.getUncached().execute(result, arguments);
        };
        return first == 0 ? command(call, host).print(task) : bind(call, host, operands.get(1), task);
    }

    private static int importValue(Invocation call, HostedShell host, String key, String name) {
        String symbol = Text.toUnicode(key);
        return bind(call, host, name, () -> {
            InteropLibrary interop = InteropLibrary.getUncached();
            Object bindings = host.env().getPolyglotBindings();
            if (!interop.isMemberReadable(bindings, symbol)) {
                throw new IOException(symbol + ": nothing is exported under this key");
            }
            return interop.readMember(bindings, symbol);
        });
    }

    private static int exportValue(Invocation call, HostedShell host, String key, String name) {
        Shell shell = call.shell();
        Object variable = Text.isName(name) ? new Binding(host, name, Binding.INNERMOST).copy(shell) : null;
        ShellFunction function = shell.function(name);
        if (variable == null && function == null) {
            throw call.failure(name + ": not a variable or function");
        }
        Object value = variable != null ? variable : host.valueOf(Objects.requireNonNull(function));
        return command(call, host).print(() -> {
            InteropLibrary.getUncached().writeMember(host.env().getPolyglotBindings(), Text.toUnicode(key), value);
            return true;
        });
    }

    /** Makes a task's result a variable, or a command if it is a function. */
    private static int bind(Invocation call, HostedShell host, String name, HostCommand.Task task) {
        Shell shell = call.shell();
        HostCommand.Outcome outcome = command(call, host).run(task);
        Foreign value = outcome.value();
        if (value instanceof Foreign.Callable(HostFunction function)) {
            ShellFunction old = shell.function(name);
            if (old != null && old.has(Attribute.READONLY)) {
                throw call.failure(name + ": readonly function");
            }
            host.define(shell, name, function);
        } else if (value != null) {
            if (!Text.isName(name)) {
                throw call.failure("`" + name + "': not a valid identifier");
            }
            new Binding(host, name, Binding.INNERMOST).write(shell, value);
        }
        return outcome.status();
    }

    private static HostCommand command(Invocation call, HostedShell host) {
        return new HostCommand(host, call.shell(), call.name());
    }
}
