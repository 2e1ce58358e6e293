package org.trufflebash.state;

import java.util.List;
import org.trufflebash.state.value.ArrayElements;
import org.trufflebash.syntax.Word;

/** Expands text that turns up at run time. The parts of a word can run commands, so this too is the interpreter's. */
public interface Expander {
    /** Evaluates an arithmetic expression whose parameters have been expanded. */
    long arithmetic(Shell shell, String expression);

    /** Expands a subscript to text if it is an associative array's, and else evaluates it to a {@code Long}. */
    Object subscript(Shell shell, String subscript, boolean associative);

    /** Expands text as if it stood in double quotes, as for prompts. */
    String expandQuoted(Shell shell, String text);

    /** Expands a word without splitting it, as for the value of an assignment. */
    String expandText(Shell shell, Word word);

    /** Expands words as the arguments of a command. */
    List<String> expandFields(Shell shell, List<Word> words);

    /** Expands the text {@code ( elements )} for an array of the given kind. */
    ArrayElements expandArray(Shell shell, String text, boolean associative);
}
