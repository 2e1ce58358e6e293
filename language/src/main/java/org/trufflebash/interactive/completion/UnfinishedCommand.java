package org.trufflebash.interactive.completion;

import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Facet;
import org.trufflebash.state.Shell;
import org.trufflebash.syntax.LineSource.Context;

/** The earlier lines of the command that is being typed, which decide whether a word on the next line names a command. */
public final class UnfinishedCommand implements Facet {
    private final StringBuilder earlier = new StringBuilder();
    private Context context = Context.START;

    public static UnfinishedCommand of(Shell shell) {
        return shell.facets().get(UnfinishedCommand.class, UnfinishedCommand::new);
    }

    /** Notes what the parser wants the next line for. */
    public void beginLine(Context wanted) {
        context = wanted;
        if (context.isBetweenTokens()) {
            earlier.setLength(0);
        }
    }

    /** Adds a line, which has its newline. */
    public void endLine(String line) {
        earlier.append(line, 0, line.length() - (line.endsWith("\\\n") ? 2 : 0));
    }

    /** Tells whether a word may name a command, given that it would if the text before it were all there is. */
    boolean allowsCommandAfter(String before) {
        if (context.isBetweenTokens()) {
            return true;
        } else if (!before.isBlank()) {
            return context.quote() == 0 || before.indexOf(context.quote()) >= 0;
        }
        String text = earlier.toString().replaceFirst("\n\\z", "");
        return context != Context.HERE_DOCUMENT
                && CommandLine.parse(text, text.length(), CommandLine.DEFAULT_BREAKS, 0, 0)
                        .initial();
    }

    @Override
    public @Nullable Facet forSubshell() {
        return null;
    }
}
