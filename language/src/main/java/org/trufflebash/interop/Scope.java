package org.trufflebash.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trufflebash.nodes.ShellLanguage;
import org.trufflebash.state.Shell;
import org.trufflebash.state.command.ShellFunction;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.value.IndexedArray;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.state.variable.Variable;
import org.trufflebash.text.Text;

/** Names and their values: a host's variables and functions, or the variables that a debugger shows for a frame. */
@ExportLibrary(InteropLibrary.class)
public final class Scope implements TruffleObject {
    private static final String ARGUMENTS = "@";

    private final ShellLanguage<?> language;
    private final ShellAccess access;
    private final int depth;
    private final @Nullable RootNode root;
    private final Object @Nullable [] arguments;

    private Scope(
            ShellLanguage<?> language,
            ShellAccess access,
            int depth,
            @Nullable RootNode root,
            Object @Nullable [] arguments) {
        this.language = language;
        this.access = access;
        this.depth = depth;
        this.root = root;
        this.arguments = arguments;
    }

    static Scope ofHost(HostedShell host) {
        return new Scope(host.language(), host, Binding.INNERMOST, null, null);
    }

    /** Returns the locals of a frame and its arguments, as {@code @}. Its parent has the other variables it can see. */
    public static Scope ofFrame(ShellLanguage<?> language, Shell shell, int depth, Object[] arguments, RootNode root) {
        return new Scope(language, ShellAccess.direct(shell), depth, root, arguments);
    }

    @ExportMessage(name = "isScope")
    @ExportMessage(name = "hasMembers")
    @ExportMessage(name = "hasLanguage")
    boolean isScope() {
        return true;
    }

    @ExportMessage
    @SuppressWarnings("unchecked")
    Class<? extends TruffleLanguage<?>> getLanguage() {
        return (Class<? extends TruffleLanguage<?>>) language.getClass();
    }

    @ExportMessage
    @TruffleBoundary
    Object toDisplayString(boolean allowSideEffects) {
        return root != null && depth > 0 ? root.getName() : "global";
    }

    @ExportMessage
    boolean hasScopeParent() {
        return root != null && depth > 0;
    }

    @ExportMessage
    Scope getScopeParent() throws UnsupportedMessageException {
        if (!hasScopeParent()) {
            throw UnsupportedMessageException.create();
        }
        return new Scope(language, access, depth - 1, null, null);
    }

    @ExportMessage
    boolean hasSourceLocation() {
        return root != null;
    }

    @ExportMessage
    @TruffleBoundary
    SourceSection getSourceLocation() throws UnsupportedMessageException {
        if (root == null) {
            throw UnsupportedMessageException.create();
        }
        return root.getSourceSection();
    }

    /** A scope lists its own names and then those of its parent. */
    @ExportMessage
    @TruffleBoundary
    Object getMembers(boolean includeInternal) {
        return access.apply(shell -> {
            List<String> names = new ArrayList<>(arguments == null ? List.of() : List.of(ARGUMENTS));
            if (hasScopeParent()) {
                names.addAll(variables(shell, depth, depth));
            }
            Set<String> others = variables(shell, 0, hasScopeParent() ? depth - 1 : depth);
            if (access instanceof HostedShell) {
                shell.commands().functions().forEach(function -> others.add(Text.toUnicode(function.name())));
            }
            names.addAll(others);
            return new FixedList(names.toArray());
        });
    }

    @ExportMessage
    @TruffleBoundary
    boolean isMemberReadable(String name) {
        return isArguments(name)
                || access.apply(shell -> variable(shell, name) != null || callable(shell, name) != null);
    }

    /** A variable hides a function of the same name, except from a call. */
    @ExportMessage
    @TruffleBoundary
    Object readMember(String name) throws UnknownIdentifierException {
        if (arguments != null && isArguments(name)) {
            return Elements.copy(new IndexedArray(arguments), false).view(false);
        }
        return access.apply(shell -> {
                    Object value = variable(shell, name) == null
                            ? callable(shell, name)
                            : Objects.requireNonNullElse(binding(name).read(shell), "");
                    return Optional.ofNullable(value);
                })
                .orElseThrow(() -> UnknownIdentifierException.create(name));
    }

    /** Reading {@code RANDOM} changes it. */
    @ExportMessage
    @TruffleBoundary
    boolean hasMemberReadSideEffects(String name) {
        return name.equals("RANDOM") && isMemberReadable(name);
    }

    @ExportMessage
    @TruffleBoundary
    boolean isMemberInvocable(String name) {
        return access.apply(shell -> callable(shell, name) != null);
    }

    @ExportMessage
    @TruffleBoundary
    Object invokeMember(String name, Object[] values)
            throws UnknownIdentifierException, UnsupportedTypeException, ArityException, UnsupportedMessageException {
        Object function = access.apply(shell -> Optional.ofNullable(callable(shell, name)))
                .orElseThrow(() -> UnknownIdentifierException.create(name));
        return InteropLibrary.getUncached().execute(function, values);
    }

    @ExportMessage(name = "isMemberModifiable")
    @ExportMessage(name = "isMemberRemovable")
    @TruffleBoundary
    boolean isChangeable(String name) {
        return isMemberReadable(name) && !isFixed(name);
    }

    @ExportMessage
    @TruffleBoundary
    boolean isMemberInsertable(String name) {
        return access instanceof HostedShell && !name.isEmpty() && !isMemberReadable(name) && !isFixed(name);
    }

    @ExportMessage
    @TruffleBoundary
    void writeMember(String name, Object value)
            throws UnsupportedMessageException, UnknownIdentifierException, UnsupportedTypeException {
        if (!isChangeable(name) && !isMemberInsertable(name)) {
            throw UnsupportedMessageException.create();
        }
        Foreign data = Foreign.of(access instanceof HostedShell host ? host.env() : null, value);
        if (data instanceof Foreign.Callable(HostFunction function)) {
            if (!(access instanceof HostedShell host)) {
                throw UnsupportedMessageException.create();
            }
            change(shell -> host.define(shell, Text.fromUnicode(name), function));
        } else if (!Text.isName(name)) {
            throw UnknownIdentifierException.create(name);
        } else {
            try {
                change(shell -> binding(name)
                        .write(shell, access instanceof HostedShell ? data : keepingType(shell, name, data)));
            } catch (ShellError e) {
                throw UnsupportedTypeException.create(new Object[] {value}, e.message());
            }
        }
    }

    @ExportMessage
    @TruffleBoundary
    void removeMember(String name) throws UnsupportedMessageException, UnknownIdentifierException {
        if (!isMemberReadable(name)) {
            throw UnknownIdentifierException.create(name);
        } else if (isFixed(name)) {
            throw UnsupportedMessageException.create();
        }
        change(shell -> {
            Variable variable = variable(shell, name);
            if (variable != null) {
                shell.variables().unset(variable);
            } else {
                ((HostedShell) access).undefine(shell, Text.fromUnicode(name));
            }
        });
    }

    /** A debugger's user types a value, and means no change of the integer attribute by that. */
    private Foreign keepingType(Shell shell, String name, Foreign data) {
        if (data instanceof Foreign.Scalar(Object value)) {
            String text = Values.text(value);
            return new Foreign.Scalar(binding(name).place(shell).has(Attribute.INTEGER) ? Values.compact(text) : text);
        }
        return data;
    }

    private void change(Consumer<Shell> action) {
        access.apply(shell -> {
            action.accept(shell);
            return shell;
        });
    }

    private boolean isArguments(String name) {
        return arguments != null && name.equals(ARGUMENTS);
    }

    private boolean isFixed(String name) {
        return isArguments(name)
                || access.apply(shell -> {
                    ShellFunction function = shell.function(Text.fromUnicode(name));
                    return (function != null && function.has(Attribute.READONLY))
                            || (shell.symbols().findVariable(name) != null
                                    && binding(name).place(shell).has(Attribute.READONLY));
                });
    }

    private Binding binding(String name) {
        return new Binding(access, name, depth);
    }

    private @Nullable Variable variable(Shell shell, String name) {
        Symbol symbol = Text.isName(name) ? shell.symbols().findVariable(name) : null;
        Variable variable = symbol == null ? null : shell.bindings().findFrom(symbol, depth);
        return variable != null && isShown(variable) ? variable : null;
    }

    private @Nullable Object callable(Shell shell, String name) {
        ShellFunction function = shell.function(Text.fromUnicode(name));
        return function != null && access instanceof HostedShell host ? host.valueOf(function) : null;
    }

    /** Returns the names that are visible from the {@code deepest} scope and bound no further out than {@code first}. */
    private static Set<String> variables(Shell shell, int first, int deepest) {
        Set<String> names = new TreeSet<>();
        for (Variable innermost : shell.variables().all()) {
            Variable variable = shell.bindings().findFrom(innermost.symbol(), deepest);
            if (variable != null && variable.scope() >= first && isShown(variable)) {
                names.add(variable.name());
            }
        }
        return names;
    }

    /** A local without a value shows too, as it hides whatever is outside it. */
    private static boolean isShown(Variable variable) {
        return variable.isSet() || variable.has(Attribute.ARRAY) || variable.scope() > 0;
    }
}
