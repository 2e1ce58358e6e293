package org.trufflebash.nodes;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.trufflebash.syntax.ParserOptions;
import org.trufflebash.syntax.Span;
import org.trufflebash.text.Encoding;

/** The language instance that a piece of code belongs to, and the text that it was parsed from. */
public final class CodeOrigin {
    /** How to parse a text before it runs, when the options that it will set are not known. */
    public static final ParserOptions LOOK_AHEAD =
            new ParserOptions(true, true, false, true, Encoding.UTF8, Map.of(), ParserOptions.CURRENT_LEVEL);

    private final ShellLanguage<?> language;
    private final @Nullable UnaryOperator<CommandNode> aroundFunctions;
    private final String name;
    private final String text;
    private final int firstLine;
    private volatile @Nullable SourceMap map;
    private volatile @Nullable StatementLocations locations;

    /**
     * Describes a text.
     *
     * @param aroundFunctions what to put around the body of each function, if anything
     * @param name the file's absolute path, or a word for where else the text came from
     */
    public CodeOrigin(
            ShellLanguage<?> language,
            @Nullable UnaryOperator<CommandNode> aroundFunctions,
            String name,
            String text,
            int firstLine) {
        this.language = language;
        this.aroundFunctions = aroundFunctions;
        this.name = name;
        this.text = text;
        this.firstLine = firstLine;
    }

    /** Says that tools already know the text as the given source. */
    public CodeOrigin knownAs(Source source) {
        map = new SourceMap(source, text, firstLine);
        return this;
    }

    /** Lets a debugger, if there is one, place its breakpoints in all of the text. */
    public void prepareForDebugger() {
        if (locations == null && language.isDebugged()) {
            locations = new StatementLocations(this, text, firstLine);
        }
    }

    /** Returns what the root of a function with the given commands runs. */
    public CommandNode functionBody(CommandNode commands) {
        return body(aroundFunctions == null ? commands : aroundFunctions.apply(commands));
    }

    CommandNode body(CommandNode commands) {
        return mayHaveTools() ? new BodyNode(commands) : commands;
    }

    ShellLanguage<?> language() {
        return language;
    }

    /** Tells whether the code needs a root from its first run on. */
    public boolean mayHaveTools() {
        return language.mayHaveTools();
    }

    /** Tells whether nothing that would take a jump for a status stands between a function and its commands. */
    public boolean allowsJumps() {
        return aroundFunctions == null && !mayHaveTools();
    }

    /** Returns a span as tools show it. */
    SourceSection section(Span span) {
        SourceMap made = map;
        if (made == null) {
            made = SourceMap.of(name, text, firstLine);
            map = made;
        }
        return made.section(span);
    }
}
