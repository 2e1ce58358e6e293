package org.trufflebash.nodes.process;

import java.util.ArrayList;
import java.util.List;
import org.trufflebash.exec.ProcessSubstitutions;
import org.trufflebash.exec.SubshellBody;
import org.trufflebash.nodes.Code;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.nodes.NodeBuilder;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.redirect.RedirectionsNode;
import org.trufflebash.syntax.Command;
import org.trufflebash.syntax.WordPart;

/** Makes the nodes of this package. */
public final class ProcessNodes {
    private ProcessNodes() {}

    public static CommandNode pipeline(NodeBuilder builder, List<Command> stages) {
        return new PipelineNode(bodies(builder, stages));
    }

    public static CommandNode timed(CommandNode pipeline, Command.Pipeline.Timing timing) {
        return new TimedNode(pipeline, timing == Command.Pipeline.Timing.POSIX);
    }

    public static CommandNode subshell(NodeBuilder builder, Command.Subshell subshell) {
        return new SubshellNode(body(builder, subshell));
    }

    public static CommandNode background(NodeBuilder builder, Command.Background background) {
        // In `! false &` the negation is lost.
        List<Command> stages = background.command() instanceof Command.Pipeline pipeline
                        && pipeline.timing() == Command.Pipeline.Timing.NONE
                ? pipeline.stages()
                : List.of(background.command());
        return new BackgroundNode(bodies(builder, stages));
    }

    public static CommandNode coproc(NodeBuilder builder, Command.Coproc coproc) {
        return new CoprocNode(builder.text(coproc.name()), body(builder, coproc.body()));
    }

    public static ValueNode commandSubstitution(NodeBuilder builder, Command body) {
        if (body instanceof Command.Simple simple && FileSubstitutionNode.matches(simple)) {
            return new FileSubstitutionNode(RedirectionsNode.create(builder, simple.redirections()));
        }
        if (body instanceof Command.Sequence sequence && sequence.commands().isEmpty()) {
            return backquote(builder, "");
        }
        return new CommandSubstitutionNode(builder.subshell(body));
    }

    public static ValueNode aliasedSubstitution(NodeBuilder builder, Command body) {
        return new AliasedSubstitutionNode(builder, body, commandSubstitution(builder, body));
    }

    public static ValueNode backquote(NodeBuilder builder, String text) {
        return new BackquoteNode(builder, text);
    }

    public static ValueNode functionSubstitution(NodeBuilder builder, WordPart.FunctionSubstitution substitution) {
        return new FunctionSubstitutionNode(builder.code("substitution", substitution.body()), substitution.reply());
    }

    public static ValueNode processSubstitution(NodeBuilder builder, WordPart.ProcessSubstitution substitution) {
        if (substitution.body() instanceof Command.Simple simple && FileSubstitutionNode.matches(simple)) {
            Code redirect = builder.subshell(simple);
            // The redirection of a subshell's only command is permanent, so the file is still there to copy.
            SubshellBody copy = new SubshellBody(simple, shell -> {
                if (redirect.run(shell) == 0) {
                    ProcessSubstitutions.copyInput(shell);
                }
            });
            return new ProcessSubstitutionNode(copy, substitution.output());
        }
        return new ProcessSubstitutionNode(body(builder, substitution.body()), substitution.output());
    }

    /** Wraps a command whose words hold process substitutions, so that their pipes close when it ends. */
    public static CommandNode closingSubstitutions(CommandNode command) {
        return new SubstitutionScopeNode(command);
    }

    private static List<SubshellBody> bodies(NodeBuilder builder, List<Command> stages) {
        List<SubshellBody> bodies = new ArrayList<>(stages.size());
        for (Command stage : stages) {
            bodies.add(body(builder, stage));
        }
        return bodies;
    }

    private static SubshellBody body(NodeBuilder builder, Command command) {
        return new SubshellBody(command, builder.subshell(SubshellBody.unwrap(command))::run);
    }
}
