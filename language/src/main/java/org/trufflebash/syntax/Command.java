package org.trufflebash.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A command of the shell's grammar. */
public sealed interface Command {
    Span span();

    /** Assignments, words and redirections, of which any two may be absent. */
    record Simple(List<Assignment> assignments, List<Argument> arguments, List<Redirection> redirections, Span span)
            implements Command {}

    /**
     * Stages joined by pipes. There are fewer than two only if it is negated or timed, and none in a bare {@code !} or
     * {@code time}. The stage before {@code |&} has {@code 2>&1} as its last redirection.
     */
    record Pipeline(List<Command> stages, boolean negated, Timing timing, Span span) implements Command {
        /** No {@code time}, {@code time} and {@code time -p}. */
        public enum Timing {
            NONE,
            DEFAULT,
            POSIX
        }
    }

    /** {@code first && a || b}, flat so that a long chain needs no deep recursion. */
    record AndOr(Command first, List<Link> rest, Span span) implements Command {
        /** A command after {@code &&}, or after {@code ||} if {@code and} is false. */
        public record Link(boolean and, Command command) {}
    }

    /**
     * Commands run in turn: two or more, or none in an empty substitution or case clause.
     *
     * @param newlines for each command, whether a newline and not a semicolon ends it, which bash prints in {@code $( )}
     */
    record Sequence(List<Command> commands, List<Boolean> newlines, Span span) implements Command {}

    /** {@code command &}. */
    record Background(Command command, Span span) implements Command {}

    /** {@code if}, with one branch for itself and one for each {@code elif}. */
    record If(List<Branch> branches, @Nullable Command otherwise, Span span) implements Command {
        /** A condition and the commands after its {@code then}. */
        public record Branch(Command condition, Command body) {}
    }

    /** {@code case subject in clauses esac}. */
    record Case(Word subject, List<Clause> clauses, Span span) implements Command {
        /** {@code patterns) body ;;}. */
        public record Clause(List<Word> patterns, Command body, Terminator terminator) {}

        /** {@code ;;}, {@code ;&} and {@code ;;&}. */
        public enum Terminator {
            BREAK(FixedToken.END_CLAUSE),
            FALL_THROUGH(FixedToken.FALL_THROUGH),
            TEST_NEXT(FixedToken.TEST_NEXT);

            private final FixedToken token;

            Terminator(FixedToken token) {
                this.token = token;
            }

            FixedToken token() {
                return token;
            }
        }
    }

    /** {@code for name in words}. The name is checked at run time. Without {@code in}, the words are {@code "$@"}. */
    record For(String name, List<Word> words, Command body, Span span) implements Command {}

    /** {@code for ((initial; condition; step))}. An omitted expression is {@code 1}, as bash prints and traces it. */
    record ArithmeticFor(Word initial, Word condition, Word step, Command body, Span span) implements Command {}

    /** {@code select name in words}, with the conventions of {@link For}. */
    record Select(String name, List<Word> words, Command body, Span span) implements Command {}

    /** A {@code while} or {@code until} loop. */
    record While(boolean until, Command condition, Command body, Span span) implements Command {}

    /** {@code (( expression ))}. */
    record Arithmetic(Word expression, Span span) implements Command {}

    /** {@code [[ condition ]]}. */
    record Conditional(Condition condition, Span span) implements Command {}

    /** <code>{ body; }</code>. */
    record Group(Command body, Span span) implements Command {}

    /** {@code ( body )}. */
    record Subshell(Command body, Span span) implements Command {}

    /** {@code coproc name body}. The name is {@code COPROC} if none was given. */
    record Coproc(Word name, Command body, Span span) implements Command {
        static final String DEFAULT_NAME = "COPROC";
    }

    /** {@code name () body}. The name is raw text, checked at run time. The body may be {@link Redirected}. */
    record FunctionDefinition(String name, Command body, Span span) implements Command {}

    /** A compound command with redirections. */
    record Redirected(Command command, List<Redirection> redirections, Span span) implements Command {}

    /** Returns the simple command that is sure to run before anything else in this one, if there is one. */
    default @Nullable Command opening() {
        Command first = this;
        while (first != null && !(first instanceof Simple)) {
            first = switch (first) {
                case Group group -> group.body();
                case Sequence sequence ->
                    sequence.commands().isEmpty() ? null : sequence.commands().getFirst();
                case AndOr list -> list.first();
                default -> null;
            };
        }
        return first;
    }
}
