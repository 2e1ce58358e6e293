package org.trufflebash.builtins;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.exec.Lifecycle;
import org.trufflebash.expand.Arithmetic;
import org.trufflebash.os.OsException;
import org.trufflebash.state.Shell;
import org.trufflebash.state.command.CommandPrefix;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.value.Values;

/** One call of a builtin: its flags and operands, and its ways to print and to fail. */
public final class Invocation {
    public static final int USAGE_STATUS = 2;

    private final Builtin builtin;
    private final Shell shell;
    private final Object[] words;
    private Flags flags = Flags.NONE;
    private int first = 1;

    Invocation(Builtin builtin, Shell shell, Object[] words) {
        this.builtin = builtin;
        this.shell = shell;
        this.words = words;
    }

    void parseFlags(String letters, Flags earlier) {
        flags = Flags.parse(this, letters, words, earlier);
        first = flags.firstOperand();
    }

    void skipEndOfFlags() {
        first = words.length > 1 && "--".equals(words[1]) ? 2 : 1;
    }

    public Shell shell() {
        return shell;
    }

    public String name() {
        return builtin.name();
    }

    public Flags flags() {
        return flags;
    }

    /** Tells whether {@code -letter} was given. */
    public boolean has(char letter) {
        return flags.has(letter);
    }

    /** Returns the argument of the last {@code -letter}. */
    public @Nullable String value(char letter) {
        return flags.value(letter);
    }

    /** Returns the number of operands, which are the words after the flags. */
    public int count() {
        return words.length - first;
    }

    public String operand(int index) {
        return Values.text(words[first + index]);
    }

    /** Returns an operand as it was passed, which saves turning a {@code Long} into text and back. */
    public Object rawOperand(int index) {
        return words[first + index];
    }

    public List<String> operands() {
        return Values.texts(words, first);
    }

    /** Returns the operands from the given one on, as they were passed. */
    public Object[] rawOperands(int from) {
        return Arrays.copyOfRange(words, first + from, words.length);
    }

    /** Returns a copy of all the words, the builtin's name included. */
    public Object[] words() {
        return words.clone();
    }

    /** Writes to standard output, or fails the builtin. */
    public void print(String text) {
        try {
            shell.process().write(Shell.STDOUT, text);
        } catch (OsException e) {
            throw failure("write error: " + e.getMessage());
        }
    }

    public void println(String line) {
        print(line.concat("\n"));
    }

    /** Prints an error after the builtin's name, and goes on. */
    public void report(String message) {
        Diagnostics.reportForBuiltin(shell, builtin.name() + ": " + message);
    }

    /** Returns the error that fails the builtin with status 1. */
    public ShellError failure(String message) {
        return failure(message, 1);
    }

    public ShellError failure(String message, int status) {
        return new ShellError(ShellError.Kind.BUILTIN, message, status);
    }

    /** Returns the error that prints the message, unless it is empty, and then the synopsis, with status 2. */
    public ShellError usageError(String message) {
        return new ShellError(ShellError.Kind.USAGE, message, USAGE_STATUS);
    }

    /** Returns the status, unless this is a special builtin whose error ends a shell in POSIX mode. */
    public int specialFailure(int status) {
        if (builtin.isSpecial() && shell.isPosixScript() && !CommandPrefix.isActive(shell)) {
            throw Lifecycle.exit(shell, status);
        }
        return status;
    }

    /** Reports an error as this builtin's, and returns its status. An error that reaches further is thrown on. */
    public int recover(ShellError error) {
        switch (error.kind()) {
            case BUILTIN, NAME -> {
                if (!error.message().isEmpty()) {
                    report(error.message());
                }
            }
            case USAGE -> {
                if (!error.message().isEmpty()) {
                    report(error.message());
                }
                Diagnostics.print(shell, builtin.name() + ": usage: " + builtin.usage() + "\n");
                return specialFailure(error.status());
            }
            case ASSIGNMENT -> shell.report(error.message());
            case ARITHMETIC -> throw shell.abandon(Arithmetic.blame(error, builtin.name()));
            case EXPANSION, FATAL -> throw shell.abandon(error);
        }
        return error.status();
    }
}
