package org.trufflebash.interactive;

import org.trufflebash.exec.TrapRunner;
import org.trufflebash.exec.job.JobControl;
import org.trufflebash.exec.job.JobTable;
import org.trufflebash.expand.Prompt;
import org.trufflebash.history.History;
import org.trufflebash.os.OsException;
import org.trufflebash.os.ProcessKilled;
import org.trufflebash.os.Signal;
import org.trufflebash.os.process.Signals;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.AbortException;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.error.ExitException;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.state.variable.Variable;
import org.trufflebash.syntax.Command;
import org.trufflebash.syntax.Parser;
import org.trufflebash.syntax.Printer;
import org.trufflebash.syntax.SyntaxError;

/** Reads and runs commands for a person. No error ends it. */
public final class InteractiveSession {
    private static final int DEFAULT_IGNORED_EOFS = 10;
    private static final int SYNTAX_STATUS = 2;

    private final Shell shell;
    private final PromptedInput input;
    private final Parser parser;
    private final MailCheck mail;
    private int ignoredEofs;

    private InteractiveSession(Shell shell) {
        this.shell = shell;
        this.input = new PromptedInput(shell);
        this.parser = new Parser(input.withHistory(), 1);
        this.mail = new MailCheck(shell);
    }

    /** Sets the variables that the start-up files of an interactive shell expect. */
    public static void prepare(Shell shell) {
        setIfUnset(shell, "PS1", "\\s-\\v\\$ ");
        setIfUnset(shell, "PS2", "> ");
        setIfUnset(shell, "MAILCHECK", shell.isOn(Option.POSIX) ? "600" : "60");
        shell.bindings().writable(shell.symbols().variable("MAILCHECK")).add(Attribute.INTEGER);
        setIfUnset(shell, "LINES", "24");
        setIfUnset(shell, "COLUMNS", "80");
        JobControl.measureWindow(shell);
        JobControl.begin(shell);
    }

    /** Runs the shell until it exits. */
    public static void run(Shell shell) {
        History.of(shell).load(shell);
        InteractiveSession session = new InteractiveSession(shell);
        try {
            do {
                session.step();
            } while (!shell.isOn(Option.ONECMD));
        } catch (ProcessKilled killed) {
            // A hang-up often comes twice, and the second must not cut short the saving of history or the last trap.
            Signals signals = shell.process().signals();
            signals.shield(Signal.bit(Signal.HUP));
            signals.take(Signal.HUP);
            throw killed;
        }
    }

    private void step() {
        try {
            TrapRunner.runPending(shell);
            beforePrompt();
            readAndRun();
        } catch (AbortException abandoned) {
            input.discard();
        } catch (ShellError error) {
            shell.report(error.message());
            shell.finish(error.status());
        } catch (LineEditor.Timeout timeout) {
            Diagnostics.print(shell, "\007timed out waiting for input: auto-logout\n");
            throw new ExitException(shell.status());
        }
    }

    private void beforePrompt() {
        try {
            if (shell.isOn(Option.CHECKWINSIZE)) {
                JobControl.measureWindow(shell);
            }
        } catch (OsException hungUp) {
            // Reading the next line finds out what has become of the terminal.
        }
        JobTable.announce(shell);
        Variable commands = shell.variables().lookUp(shell.symbols().variable("PROMPT_COMMAND"));
        for (String command : Values.texts(shell.variables().values(commands), 0)) {
            Hooks.run(shell, command, "PROMPT_COMMAND");
        }
        mail.check();
    }

    private void readAndRun() {
        Command command;
        try {
            command = parser.nextLine(shell.parserOptions());
        } catch (SyntaxError error) {
            Diagnostics.reportSyntax(shell, "", parser.warnings());
            report(error);
            if (error.kind() == SyntaxError.Kind.GRAMMAR && error.incomplete()) {
                endOfInput();
            }
            return;
        }
        Diagnostics.reportSyntax(shell, "", parser.warnings());
        if (command == null) {
            endOfInput();
            return;
        }
        ignoredEofs = 0;
        if (!(command instanceof Command.Sequence list && list.commands().isEmpty())) {
            Diagnostics.print(shell, Prompt.withoutMarkers(input.prompt("PS0")));
            boolean warned = JobControl.hasWarned(shell);
            shell.evaluator().run(shell, command, null);
            if (warned && !Printer.command(command).startsWith("jobs")) {
                JobControl.forgetWarning(shell);
            }
        }
    }

    private void report(SyntaxError error) {
        Diagnostics.reportSyntax(shell, "", error.diagnostics());
        shell.finish(error.kind() == SyntaxError.Kind.GRAMMAR ? SYNTAX_STATUS : error.exitStatus(shell.status()));
    }

    private void endOfInput() {
        if (shell.variables().get("IGNOREEOF") != null
                && ignoredEofs++ < shell.variables().integer("IGNOREEOF", DEFAULT_IGNORED_EOFS)) {
            String command = shell.isOn(Option.LOGIN_SHELL) ? "logout" : "exit";
            Diagnostics.print(shell, "Use \"" + command + "\" to leave the shell.\n");
        } else {
            shell.evaluator().dispatch(shell, new Object[] {"exit"}, false);
        }
    }

    private static void setIfUnset(Shell shell, String name, String value) {
        if (shell.variables().get(name) == null) {
            shell.variables().set(name, value);
        }
    }
}
