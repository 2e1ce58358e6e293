package org.trufflebash.session;

import org.trufflebash.session.CommandLine.Request;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.error.ExitException;
import org.trufflebash.syntax.Command;
import org.trufflebash.syntax.Diagnostic;
import org.trufflebash.syntax.LineSource;
import org.trufflebash.syntax.Parser;
import org.trufflebash.syntax.Printer;
import org.trufflebash.syntax.SyntaxError;

/** Prints a script instead of running it: its {@code $"..."} strings, or with {@code --pretty-print} its commands. */
final class Listing {
    private final Shell shell;
    private final CommandLine commandLine;
    private final String fileName;
    private boolean afterBlankLine;

    Listing(Shell shell, CommandLine commandLine, String fileName) {
        this.shell = shell;
        this.commandLine = commandLine;
        this.fileName = fileName;
    }

    void print(LineSource lines) {
        Parser parser = new Parser(lines, 1);
        boolean dumping = commandLine.dumpsStrings();
        Command command;
        try {
            do {
                command = parser.nextLine(shell.parserOptions());
                if (dumping) {
                    parser.translatable().forEach(this::printString);
                } else {
                    printLine(command == null ? "" : Printer.pretty(command));
                }
            } while (command != null);
        } catch (SyntaxError error) {
            if (dumping) {
                parser.translatable().forEach(this::printString);
            }
            Diagnostics.reportSyntax(shell, commandLine.command() == null ? "" : "-c", error.diagnostics());
            throw new ExitException(dumping ? error.exitStatus(0) : 1);
        }
    }

    /** A run of blank lines and comments becomes one blank line. */
    private void printLine(String line) {
        if (!line.isEmpty() || !afterBlankLine) {
            Output.print(shell, line + "\n");
        }
        afterBlankLine = line.isEmpty();
    }

    private void printString(Diagnostic string) {
        if (!commandLine.has(Request.DUMP_PO_STRINGS)) {
            Output.print(shell, "\"" + string.message() + "\"\n");
            return;
        }
        String escaped = string.message().replace("\\", "\\\\").replace("\"", "\\\"");
        String lines = escaped.contains("\n") ? "\"\n\"" + escaped.replace("\n", "\\n\"\n\"") : escaped;
        Output.print(shell, "#: " + fileName + ":" + string.line() + "\nmsgid \"" + lines + "\"\nmsgstr \"\"\n");
    }
}
