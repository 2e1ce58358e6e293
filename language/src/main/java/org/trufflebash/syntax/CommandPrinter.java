package org.trufflebash.syntax;

import java.util.List;
import org.trufflebash.syntax.Command.Pipeline.Timing;

/** Lays out the commands of one tree. Where bash's own text would not parse to the same commands, this departs from it. */
final class CommandPrinter {
    /** The variants of the layout. */
    enum Style {
        PLAIN,
        /** Definitions lack the word {@code function}. */
        POSIX,
        /** The commands of a list that were on separate lines stay so. */
        SUBSTITUTION
    }

    /** Bash prints each {@code elif} as an {@code if} one level deeper, which for a longer chain takes too much room. */
    private static final int LONGEST_NESTED_CHAIN = 500;

    private final PrintBuffer out;
    private final Style style;

    /** In a function each command of a list has a line of its own. */
    private int functions;

    /** Within a list or pipeline, a here-document waits for the operator after its command. */
    private int connections;

    /** Bash omits the next semicolon of a list after a here-document, even one several commands later. */
    private boolean afterDocument;

    CommandPrinter(PrintBuffer out, Style style) {
        this.out = out;
        this.style = style;
    }

    String print(Command command) {
        command(command);
        writeDocuments();
        return out.toString();
    }

    String function(String header, Command body) {
        out.add(header);
        functionBody(body);
        return out.toString();
    }

    private void command(Command command) {
        switch (command) {
            case Command.Simple simple -> simple(simple);
            case Command.Pipeline pipeline -> pipeline(pipeline);
            case Command.AndOr list -> andOr(list);
            case Command.Sequence list -> sequence(list.commands(), list.newlines());
            case Command.Background job -> sequence(List.of(job), List.of(false));
            case Command.If choice -> ifCommand(choice);
            case Command.Case choice -> caseCommand(choice);
            case Command.For loop -> loop(Printer.head(loop) + ";", loop.body());
            case Command.Select loop -> loop(Printer.head(loop) + ";", loop.body());
            case Command.ArithmeticFor loop -> arithmeticFor(loop);
            case Command.While loop -> whileCommand(loop);
            case Command.Arithmetic arithmetic ->
                out.add("((").add(arithmetic.expression().raw()).add("))");
            case Command.Conditional test ->
                out.add("[[ ").add(Printer.condition(test.condition())).add(" ]]");
            case Command.Group group -> group(group);
            case Command.Subshell subshell -> subshell(subshell);
            case Command.Coproc coproc -> coproc(coproc);
            case Command.FunctionDefinition definition -> definition(definition);
            case Command.Redirected redirected -> {
                command(redirected.command());
                redirections(" ", redirected.redirections());
            }
        }
    }

    private void simple(Command.Simple simple) {
        if (hidesKeyword(simple, 0)) {
            redirectionsFirst(simple);
            return;
        }
        String separator = "";
        for (Assignment assignment : simple.assignments()) {
            out.add(separator).add(assignment.raw());
            separator = " ";
        }
        for (Argument argument : simple.arguments()) {
            out.add(separator).add(argument.word().raw());
            separator = " ";
        }
        if (!simple.redirections().isEmpty()) {
            redirections(separator, simple.redirections());
        }
    }

    /** Tells whether only a redirection keeps the word at an index from being reserved, as in {@code >file if}. */
    private static boolean hidesKeyword(Command.Simple simple, int index) {
        return simple.assignments().isEmpty()
                && !simple.redirections().isEmpty()
                && index < simple.arguments().size()
                && Keywords.isReserved(simple.arguments().get(index).word().raw());
    }

    private void redirectionsFirst(Command.Simple simple) {
        connections++;
        redirections("", simple.redirections());
        for (Argument argument : simple.arguments()) {
            out.add(" ").add(argument.word().raw());
        }
        endConnection();
    }

    private void redirections(String first, List<Redirection> redirections) {
        afterDocument = false;
        String separator = first;
        for (Redirection redirection : redirections) {
            out.add(separator).add(Printer.redirection(redirection));
            separator = " ";
            HereDocument document = redirection.hereDocument();
            if (document != null) {
                out.defer(document);
            }
        }
        if (connections == 0) {
            writeDocuments();
        }
    }

    private boolean writeDocuments() {
        boolean any = out.writeDocuments();
        afterDocument |= any;
        return any;
    }

    private void operator(String symbol) {
        out.add(symbol);
        if (writeDocuments()) {
            out.add(" ");
        }
    }

    private void pipeline(Command.Pipeline pipeline) {
        if (pipeline.timing() != Timing.NONE) {
            out.add(pipeline.timing() == Timing.POSIX ? "time -p " : "time ");
        }
        out.add(pipeline.negated() ? "! " : "");
        List<Command> stages = pipeline.stages();
        connections++;
        for (int i = 0; i < stages.size(); i++) {
            if (i > 0) {
                operator(" |");
                out.add(" ");
            }
            command(stages.get(i));
        }
        endConnection();
    }

    private void andOr(Command.AndOr list) {
        connections++;
        command(list.first());
        for (Command.AndOr.Link link : list.rest()) {
            operator(link.and() ? " && " : " || ");
            command(link.command());
        }
        endConnection();
    }

    /** Bash writes the documents at once, which would cut them off from an operator that follows. */
    private void endConnection() {
        if (--connections == 0) {
            writeDocuments();
        }
    }

    private void sequence(List<Command> commands, List<Boolean> newlines) {
        connections++;
        for (int i = 0; i < commands.size(); i++) {
            boolean last = i == commands.size() - 1;
            if (commands.get(i) instanceof Command.Background job) {
                command(job.command());
                operator(" &");
                out.add(last ? "" : " ");
            } else {
                command(commands.get(i));
                writeDocuments();
                if (!last) {
                    separator(style == Style.SUBSTITUTION && newlines.get(i));
                }
            }
        }
        connections--;
    }

    private void separator(boolean newline) {
        boolean omitted = afterDocument && (functions > 0 || out.isAtLineStart());
        afterDocument = false;
        if (!omitted) {
            out.add(newline ? "\n" : ";");
        }
        if (functions > 0) {
            out.newline();
        } else if (!newline) {
            out.add(" ");
        } else if (omitted) {
            out.newline();
        }
    }

    /** Prints commands on the following lines, one level deeper. */
    private void block(Command body) {
        out.deepen(1);
        out.newline();
        command(body);
        writeDocuments();
        out.deepen(-1);
    }

    private void ifCommand(Command.If choice) {
        List<Command.If.Branch> branches = choice.branches();
        boolean nested = branches.size() <= LONGEST_NESTED_CHAIN;
        branch("if ", branches.getFirst());
        for (Command.If.Branch branch : branches.subList(1, branches.size())) {
            out.semicolon().newline();
            if (nested) {
                out.add("else").deepen(1).newline();
            }
            branch(nested ? "if " : "elif ", branch);
        }
        Command otherwise = choice.otherwise();
        if (otherwise != null) {
            out.semicolon().newline().add("else");
            block(otherwise);
        }
        out.semicolon().newline().add("fi");
        for (int i = 1; nested && i < branches.size(); i++) {
            out.deepen(-1).semicolon().newline().add("fi");
        }
    }

    private void branch(String keyword, Command.If.Branch branch) {
        out.add(keyword);
        command(branch.condition());
        out.semicolon().add(" then");
        block(branch.body());
    }

    private void caseCommand(Command.Case choice) {
        out.add(Printer.head(choice)).deepen(1);
        for (Command.Case.Clause clause : choice.clauses()) {
            String patterns = Printer.join(clause.patterns(), " | ");
            out.newline().add(clause.patterns().getFirst().raw().equals("esac") ? "(" : "");
            out.add(patterns).add(")");
            if (clause.body() instanceof Command.Sequence list
                    && list.commands().isEmpty()) {
                out.add("\n");
            } else {
                block(clause.body());
            }
            out.newline().add(clause.terminator().token().text());
        }
        out.deepen(-1);
        out.newline().add("esac");
    }

    private void arithmeticFor(Command.ArithmeticFor loop) {
        loop("for ((" + Printer.join(List.of(loop.initial(), loop.condition(), loop.step()), "; ") + "))", loop.body());
    }

    private void loop(String head, Command body) {
        out.add(head).newline().add("do");
        block(body);
        out.semicolon().newline().add("done");
    }

    private void whileCommand(Command.While loop) {
        out.add(loop.until() ? "until " : "while ");
        command(loop.condition());
        writeDocuments();
        out.semicolon().add(" do");
        block(loop.body());
        out.semicolon().newline().add("done");
    }

    private void group(Command.Group group) {
        out.add("{ ");
        if (functions > 0) {
            block(group.body());
            out.newline().add("}");
        } else {
            command(group.body());
            writeDocuments();
            out.semicolon().add(" }");
        }
    }

    private void subshell(Command.Subshell subshell) {
        out.add("( ");
        command(subshell.body());
        writeDocuments();
        out.add(" )");
    }

    private void coproc(Command.Coproc coproc) {
        out.add(
                coproc.body() instanceof Command.Simple
                        ? "coproc "
                        : "coproc " + coproc.name().raw() + " ");
        if (coproc.body() instanceof Command.Simple simple && hidesKeyword(simple, 1)) {
            redirectionsFirst(simple);
        } else {
            command(coproc.body());
        }
    }

    private void definition(Command.FunctionDefinition definition) {
        out.add(style == Style.POSIX ? "" : "function ")
                .add(definition.name())
                .add(" () ")
                .newline()
                .add("{ \n");
        functionBody(definition.body());
    }

    /** Every body is printed in braces, which take the place and the redirections of a group's own. */
    private void functionBody(Command body) {
        Command bare = body instanceof Command.Redirected redirected ? redirected.command() : body;
        functions++;
        out.deepen(1);
        out.indent();
        command(bare instanceof Command.Group group ? group.body() : body);
        writeDocuments();
        out.deepen(-1);
        functions--;
        out.newline().add("}");
        afterDocument = false;
        if (bare instanceof Command.Group && body instanceof Command.Redirected redirected) {
            redirections(" ", redirected.redirections());
        }
    }
}
