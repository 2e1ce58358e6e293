package org.trufflebash.history;

import org.graalvm.polyglot.Context;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.option.Option;
import org.trufflebash.syntax.Fragments;
import org.trufflebash.syntax.LineSource;

/** Stands between the parser and its lines while history is on: it expands {@code !} and records what is read. */
public final class HistoryReader implements LineSource {
    private final Shell shell;
    private final LineSource lines;

    private int lineNumber;
    private boolean recorded;
    private boolean needsSemicolon;
    private boolean afterComment;
    private @Nullable String retry;

    /** Reads {@code lines}, of which the first has the number {@code line}. */
    public HistoryReader(Shell shell, LineSource lines, int line) {
        this.lineNumber = line;
        this.shell = shell;
        this.lines = lines;
    }

    /** Returns, once, the text that {@code histverify} or {@code histreedit} wants in the editor, or else "". */
    public String takeRetry() {
        String text = retry;
        retry = null;
        return text == null ? "" : text;
    }

    @Override
    public @Nullable String readLine(Context context) {
        String line = readExpanded(context);
        // A line that is not to run does not count as one, but a person gets a new prompt.
        while (line != null && line.isEmpty() && !shell.isInteractive()) {
            line = readExpanded(context);
        }
        lineNumber++;
        return line != null && line.isEmpty() ? "\n" : line;
    }

    /** Returns "" in place of a line that is not to run. */
    private @Nullable String readExpanded(Context context) {
        History history =
                shell.isOn(Option.HISTORY) ? History.of(shell) : shell.facets().find(History.class);
        if (history != null) {
            boolean continues =
                    context != Context.START && recorded && shell.isInteractive() && shell.isOn(Option.CMDHIST);
            history.setContinuation(continues ? more -> join(history.text(history.size() - 1), more, context) : null);
        }
        String line = lines.readLine(context);
        if (history != null && context == Context.START) {
            history.setHoldsCurrentCommand(false);
            recorded = false;
        }
        if (line == null || history == null || !shell.isOn(Option.HISTORY)) {
            return line;
        }
        String text = line.endsWith("\n") ? line.substring(0, line.length() - 1) : line;
        if (shell.isOn(Option.HISTEXPAND) && context != Context.HERE_DOCUMENT) {
            text = expand(history, text, context);
        }
        if (text == null) {
            return "";
        }
        record(history, text, context);
        return text + "\n";
    }

    /** Returns the line to run, or null if there is none. */
    private @Nullable String expand(History history, String text, Context context) {
        boolean editing = shell.isInteractive() && (shell.isOn(Option.EMACS) || shell.isOn(Option.VI));

        HistoryExpansion.Result result;
        try {
            result = HistoryExpansion.expand(shell, text, context.quote(), recorded && shell.isOn(Option.CMDHIST));
        } catch (ShellError e) {
            shell.setLine(lineNumber);
            shell.report(e.message());
            retry = editing && shell.isOn(Option.HISTREEDIT) ? text : null;
            return null;
        }
        if (result.changed() && !result.printOnly() && shell.isOn(Option.HISTVERIFY)) {
            retry = editing ? result.text() : null;
            return null;
        }
        if (result.changed()) {
            Diagnostics.print(shell, result.text() + "\n");
        }
        if (result.printOnly()) {
            record(history, result.text(), context);
            return null;
        }
        return result.text();
    }

    private void record(History history, String text, Context context) {
        if (context == Context.START || !shell.isOn(Option.CMDHIST)) {
            recorded = !text.isEmpty() && history.offer(shell, text);
            history.setHoldsCurrentCommand(recorded);
            needsSemicolon = false;
            afterComment = commentStart(text) >= 0;
        } else if (recorded && history.size() > 0) {
            history.replaceLast(join(history.text(history.size() - 1), text, context));
        }
    }

    /** Adds a line to the entry of a command, so that the entry still parses to the same command. */
    private String join(String entry, String text, Context context) {
        if (context == Context.HERE_DOCUMENT) {
            return entry + (entry.endsWith("\n") ? "" : "\n") + text + "\n";
        }
        if (context == Context.ESCAPED_NEWLINE && entry.endsWith("\\")) {
            return entry.substring(0, entry.length() - 1) + text;
        }
        if (!context.isBetweenTokens() || shell.isOn(Option.LITHIST)) {
            return entry + (context == Context.WORD && entry.endsWith("\n") ? "" : "\n") + text;
        }
        needsSemicolon |= context == Context.AFTER_COMMAND;
        if (text.isBlank() || text.stripLeading().startsWith("#")) {
            afterComment |= !text.isBlank();
            return entry;
        }
        String separator = afterComment ? "\n" : needsSemicolon ? "; " : " ";
        needsSemicolon = false;
        afterComment = commentStart(text) >= 0;
        return entry + separator + text;
    }

    private static int commentStart(String text) {
        for (int i = 0; i < text.length(); i = Fragments.skip(text, i)) {
            if (text.charAt(i) == '#' && (i == 0 || " \t;&|()".indexOf(text.charAt(i - 1)) >= 0)) {
                return i;
            }
        }
        return -1;
    }
}
