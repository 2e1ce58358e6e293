package org.trufflebash.state.variable;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.DirectoryStack;
import org.trufflebash.state.NumberedHistory;
import org.trufflebash.state.Shell;
import org.trufflebash.state.ShellLocale;
import org.trufflebash.state.call.ArgumentStack;
import org.trufflebash.state.call.CallFrame;
import org.trufflebash.state.command.CommandHash;
import org.trufflebash.state.command.Commands;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.value.IndexedArray;
import org.trufflebash.state.value.Values;
import org.trufflebash.syntax.Command;
import org.trufflebash.syntax.Printer;

/** The variables whose values are computed when they are read, so that commands need not keep them up to date. */
public enum DynamicVariable {
    BASHOPTS(Attribute.READONLY),
    BASHPID(Attribute.INTEGER),
    BASH_ALIASES(Attribute.ASSOCIATIVE),
    BASH_ARGC(Attribute.INDEXED),
    BASH_ARGV(Attribute.INDEXED),
    BASH_ARGV0(0),
    BASH_CMDS(Attribute.ASSOCIATIVE),
    BASH_COMMAND(0),
    BASH_LINENO(Attribute.INDEXED),
    BASH_SOURCE(Attribute.INDEXED),
    BASH_SUBSHELL(0),
    DIRSTACK(Attribute.INDEXED),
    EPOCHREALTIME(0),
    EPOCHSECONDS(0),
    FUNCNAME(Attribute.INDEXED),
    GROUPS(Attribute.INDEXED),
    HISTCMD(Attribute.INTEGER),
    LINENO(0),
    PIPESTATUS(Attribute.INDEXED),
    RANDOM(Attribute.INTEGER),
    SECONDS(0),
    SHELLOPTS(Attribute.READONLY),
    SRANDOM(Attribute.INTEGER),
    LAST_ARGUMENT(0);

    private final int attributes;

    DynamicVariable(int attributes) {
        this.attributes = attributes;
    }

    /** Returns the behaviour of a variable that has the dynamic attribute. */
    public static DynamicVariable of(Variable variable) {
        return (DynamicVariable) Objects.requireNonNull(variable.contents());
    }

    String variableName() {
        return this == LAST_ARGUMENT ? "_" : name();
    }

    int attributes() {
        return attributes | Attribute.DYNAMIC;
    }

    /** Tells whether {@code unset} is refused. The others lose their meaning for good. */
    public boolean isPermanent() {
        return this == BASH_ARGC || this == BASH_ARGV || this == BASH_LINENO || this == BASH_SOURCE;
    }

    /** Tells whether listings of all variables leave the value out, as they do where reading it has an effect. */
    public boolean isUnlisted() {
        return (attributes & (Attribute.ARRAY | Attribute.READONLY)) == 0 && this != LAST_ARGUMENT;
    }

    /** Tells whether the variable comes back by itself after {@code unset}. */
    boolean isRenewed() {
        return this == PIPESTATUS || this == LAST_ARGUMENT;
    }

    /** Tells whether assignments have no effect, and fail without a message where they can fail. */
    public boolean refusesAssignment() {
        return isPermanent() || this == FUNCNAME || this == GROUPS;
    }

    /** Returns a value, a {@link ShellArray}, or null if the variable is unset at present. */
    @TruffleBoundary
    @Nullable
    Object read(Shell shell) {
        return switch (this) {
            case BASHOPTS -> shell.options().list(Option.Group.SHOPT);
            case SHELLOPTS -> shell.options().list(Option.Group.SET);
            case BASHPID -> (long) shell.process().pid();
            case BASH_ALIASES -> shell.commands().aliasTable().reentered();
            case BASH_ARGC, BASH_ARGV -> ArgumentStack.of(shell).list(shell, this == BASH_ARGC);
            case BASH_ARGV0 -> shell.name();
            case BASH_CMDS -> CommandHash.of(shell).paths().reentered();
            case BASH_COMMAND -> {
                // Inside a trap it is the command that the trap interrupted.
                Command current =
                        shell.traps().interrupted() != null ? shell.traps().interrupted() : shell.command();
                yield current == null ? "" : Printer.head(current);
            }
            case BASH_LINENO, BASH_SOURCE -> frames(shell);
            case FUNCNAME -> shell.showsFunctionNames() ? frames(shell) : null;
            case BASH_SUBSHELL -> (long) shell.subshellLevel();
            case DIRSTACK -> IndexedArray.of(DirectoryStack.listing(shell));
            case EPOCHREALTIME -> realTime(shell);
            case EPOCHSECONDS -> epochSeconds();
            case GROUPS -> groups(shell);
            case HISTCMD -> {
                NumberedHistory history = shell.facets().find(NumberedHistory.class);
                yield history == null ? 0L : history.currentNumber();
            }
            case LINENO -> (long) CallFrame.shownLine(shell, shell.frame(), shell.line());
            case PIPESTATUS -> numbers(shell.pipeStatus());
            case RANDOM -> RandomSequence.of(shell).next(shell.options());
            case SECONDS -> epochSeconds() - shell.startTime();
            case SRANDOM -> Entropy.SOURCE.nextInt() & 0xFFFFFFFFL;
            case LAST_ARGUMENT -> Values.text(shell.lastArgument());
        };
    }

    /** Reacts to an assignment; {@code key} is null unless it is to an element. */
    public void write(Shell shell, @Nullable Object key, Object value) {
        String text = Values.text(value);
        long number = Objects.requireNonNullElse(Values.parseInteger(text), 0L);
        String name = key == null ? "0" : Values.text(key);
        switch (this) {
            case BASH_ALIASES -> {
                if (Commands.isAliasName(name)) {
                    shell.commands().setAlias(name, text);
                } else {
                    shell.report("`" + name + "': invalid alias name");
                }
            }
            case BASH_ARGV0 -> shell.setName(text);
            case BASH_CMDS -> {
                if (shell.isOn(Option.RESTRICTED) && text.contains("/")) {
                    Diagnostics.reportRefusal(shell, text + ": restricted");
                } else if (shell.isOn(Option.RESTRICTED) && !shell.evaluator().findsProgram(shell, text)) {
                    Diagnostics.reportRefusal(shell, text + ": not found");
                } else {
                    CommandHash.of(shell).put(name, text, 0);
                }
            }
            case BASH_SUBSHELL -> shell.setSubshellLevel((int) number);
            case DIRSTACK -> {
                List<String> saved = DirectoryStack.of(shell).saved();
                if (key instanceof Long index && index >= 1 && index <= saved.size()) {
                    saved.set(index.intValue() - 1, text);
                }
            }
            case RANDOM -> RandomSequence.of(shell).seed(number);
            case SECONDS -> shell.setStartTime(epochSeconds() - number);
            case LAST_ARGUMENT -> shell.setLastArgument(value);
            default -> {}
        }
    }

    public static long epochSeconds() {
        return System.currentTimeMillis() / 1000;
    }

    private static String realTime(Shell shell) {
        Instant now = Instant.now();
        return now.getEpochSecond()
                + ShellLocale.numbers(shell).point()
                + Integer.toString(1_000_000 + now.getNano() / 1000).substring(1);
    }

    private static IndexedArray groups(Shell shell) {
        List<Integer> ids = new ArrayList<>(shell.process().identity().groups());
        int own = shell.process().identity().gid();
        if (ids.contains(own)) {
            Collections.swap(ids, 0, ids.indexOf(own));
        } else {
            ids.addFirst(own);
        }
        IndexedArray groups = new IndexedArray();
        for (long group : ids) {
            groups.add(group);
        }
        return groups;
    }

    private static IndexedArray numbers(int[] numbers) {
        IndexedArray array = new IndexedArray();
        for (long number : numbers) {
            array.add(number);
        }
        return array;
    }

    private IndexedArray frames(Shell shell) {
        IndexedArray array = new IndexedArray();
        for (CallFrame frame = shell.frame(); frame != null; frame = frame.caller()) {
            array.add(describe(shell, frame));
        }
        return array;
    }

    /** Returns one element of {@code FUNCNAME} and its kin, without making the array. */
    @Nullable
    Object frame(Shell shell, long index) {
        CallFrame frame = this == FUNCNAME && !shell.showsFunctionNames() ? null : shell.frame();
        for (long i = 0; i < index && frame != null; i++) {
            frame = frame.caller();
        }
        return frame == null ? null : describe(shell, frame);
    }

    boolean listsFrames() {
        return this == FUNCNAME || this == BASH_SOURCE || this == BASH_LINENO;
    }

    private Object describe(Shell shell, CallFrame frame) {
        return this == FUNCNAME
                ? frame.name()
                : this == BASH_SOURCE ? frame.source() : (Object) (long) frame.shownCallLine(shell);
    }

    /** Holds the system's generator, which is slow to load, until it is first needed. */
    private static final class Entropy {
        static final SecureRandom SOURCE = new SecureRandom();
    }
}
