package org.trufflebash.nodes;

import java.util.List;
import org.trufflebash.state.symbol.Symbols;
import org.trufflebash.syntax.Command;
import org.trufflebash.syntax.Word;

/** Makes nodes from syntax, for the root that is being built. */
public interface NodeBuilder {
    /** Builds a command that runs in the current shell, as a root of its own. */
    Code code(String name, Command command);

    /**
     * Builds the whole life of a subshell as a root of its own. If its last act is an external command, that replaces
     * the subshell.
     */
    Code subshell(Command body);

    /** Builds a word that is not split, as the value of an assignment is. */
    ValueNode text(Word word);

    /** Builds words that undergo every expansion. */
    FieldsNode fields(List<Word> words);

    Symbols symbols();
}
