package org.trufflebash.syntax;

import java.util.List;
import org.trufflebash.syntax.CommandPrinter.Style;
import org.trufflebash.text.Quoting;

/** Prints commands in bash's layout. */
public final class Printer {
    private Printer() {}

    /** Returns a function as {@code declare -f} and {@code type} show it, without a final newline. */
    public static String function(String name, Command body, boolean posix) {
        String keyword = Keywords.isReserved(name) ? "function " : "";
        return new CommandPrinter(PrintBuffer.indented(), posix ? Style.POSIX : Style.PLAIN)
                .function(keyword + name + " () \n{ \n", body);
    }

    /** Returns the value of the environment variable that exports a function. */
    public static String exportedFunction(Command body) {
        return new CommandPrinter(PrintBuffer.flat(), Style.PLAIN).function("() { ", body);
    }

    /** Returns a command as {@code jobs} shows it. */
    public static String command(Command command) {
        return new CommandPrinter(PrintBuffer.indented(), Style.PLAIN).print(command);
    }

    /** Returns a command as {@code --pretty-print} shows it. */
    public static String pretty(Command command) {
        return new CommandPrinter(PrintBuffer.indented(), Style.POSIX).print(command);
    }

    /** Returns {@code BASH_COMMAND} for a command: only the head of a {@code for}, {@code select} or {@code case}. */
    public static String head(Command command) {
        return switch (command) {
            case Command.For loop -> "for " + loop.name() + " in " + join(loop.words(), " ");
            case Command.Select loop -> "select " + loop.name() + " in " + join(loop.words(), " ");
            case Command.Case choice -> "case " + choice.subject().raw() + " in ";
            default -> command(command);
        };
    }

    /** Returns the body of a substitution as bash keeps it, to be parsed again when it runs. */
    public static String substituted(Command body) {
        return new CommandPrinter(PrintBuffer.indented(), Style.SUBSTITUTION).print(body);
    }

    /** Returns a substitution from its opening to its closing parenthesis or brace. */
    static String substitution(Command body, boolean braces, boolean reply) {
        String text = substituted(body);
        if (!braces) {
            return (text.startsWith("(") ? "( " : "(") + text + ")";
        }
        boolean terminated = text.isEmpty() || text.endsWith("\n") || text.endsWith(" &");
        return (reply ? "{| " : "{ ") + text + (terminated ? " }" : "; }");
    }

    static String condition(Condition condition) {
        return switch (condition) {
            case Condition.And and -> condition(and.left()) + " && " + condition(and.right());
            case Condition.Or or -> condition(or.left()) + " || " + condition(or.right());
            case Condition.Not not -> "! " + condition(not.operand());
            case Condition.Parenthesized group -> "( " + condition(group.inner()) + " )";
            case Condition.Unary test -> test.operator() + " " + test.operand().raw();
            case Condition.Binary test ->
                test.left().raw() + " " + test.operator() + " " + test.right().raw();
        };
    }

    /** Returns a redirection without the body of a here-document. */
    static String redirection(Redirection redirection) {
        Redirection.Operator operator = redirection.operator();
        String target = redirection.target().raw();
        HereDocument document = redirection.hereDocument();
        if (document != null && document.quoted()) {
            target = Quoting.single(document.delimiter());
        }
        return switch (operator) {
            case CLOSE -> descriptor(redirection, true) + ">&-";
            case MOVE_INPUT, MOVE_OUTPUT -> descriptor(redirection, true) + operator.symbol() + target + "-";
            case DUPLICATE_INPUT, DUPLICATE_OUTPUT ->
                descriptor(redirection, RedirectionParser.descriptorNumber(target) >= 0) + operator.symbol() + target;
            case HERE_DOCUMENT, HERE_DOCUMENT_STRIPPED -> descriptor(redirection, false) + operator.symbol() + target;
            case READ_WRITE -> descriptor(redirection, true) + "<> " + target;
            default -> descriptor(redirection, false) + operator.symbol() + " " + target;
        };
    }

    private static String descriptor(Redirection redirection, boolean evenIfDefault) {
        if (redirection.variable() != null) {
            return "{" + redirection.variable() + "}";
        }
        boolean shown = evenIfDefault
                || redirection.descriptor() != redirection.operator().defaultDescriptor();
        return shown ? Integer.toString(redirection.descriptor()) : "";
    }

    static String join(List<Word> words, String separator) {
        StringBuilder text = new StringBuilder();
        for (Word word : words) {
            text.append(text.isEmpty() ? "" : separator).append(word.raw());
        }
        return text.toString();
    }
}
