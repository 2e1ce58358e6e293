package org.trufflebash.builtins.help;

import java.util.List;
import java.util.Objects;
import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.HelpTopics;
import org.trufflebash.builtins.HelpTopics.Topic;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.nodes.BuiltinCommand;
import org.trufflebash.nodes.BuiltinTable;
import org.trufflebash.pattern.Glob;
import org.trufflebash.state.Shell;
import org.trufflebash.state.Version;
import org.trufflebash.state.option.Option;

/** {@code help}. */
public final class HelpBuiltin extends Builtin {
    /** The line by which scripts recognise bash and its version. */
    public static final String VERSION = "GNU bash, version " + Version.BASH + " (" + Version.MACHINE_TYPE + ")";

    private static final String INTRODUCTION = """
            The shell itself provides the commands below.
            `help NAME' describes one, and `help -d PATTERN' sums up several.
            The manual of bash (`info bash') has the whole language.

            A command that `enable' has turned off is marked with a star.

            """;
    private static final int DEFAULT_COLUMNS = 80;
    private static final int FEWEST_COLUMNS = 8;
    private static final int MOST_COLUMNS = 256;

    private final BuiltinTable table;

    public HelpBuiltin(BuiltinTable table) {
        super("help", "dms", "help [-dms] [pattern ...]");
        this.table = table;
    }

    @Override
    protected int run(Invocation call) {
        List<Topic> topics = List.copyOf(HelpTopics.all().values());
        if (call.count() == 0) {
            call.print(VERSION + "\n" + INTRODUCTION + index(call.shell(), topics));
            return 0;
        }
        if (Glob.hasMagic(call.operand(0), true)) {
            call.println("Shell commands matching keyword" + (call.count() > 1 ? "s" : "") + " `"
                    + String.join(", ", call.operands()) + "'\n");
        }
        boolean found = false;
        for (String pattern : call.operands()) {
            for (Topic topic : matching(call.shell(), topics, pattern)) {
                call.print(describe(call, topic));
                found = true;
            }
        }
        if (!found) {
            String last = call.operand(call.count() - 1);
            throw call.failure("no help topics match `" + last + "'.  Try `help help' or `man -k " + last
                    + "' or `info " + last + "'.");
        }
        return 0;
    }

    /** Only a pattern that matches nothing is taken for the start of a name. */
    private static List<Topic> matching(Shell shell, List<Topic> topics, String pattern) {
        Glob glob = Glob.compile(pattern, shell.isOn(Option.EXTGLOB) ? Glob.EXTGLOB : 0, shell.encoding());
        List<Topic> exact = topics.stream()
                .filter(topic -> topic.name().equals(pattern) || glob.matches(topic.name()))
                .toList();
        return exact.isEmpty()
                ? topics.stream()
                        .filter(topic -> topic.name().startsWith(pattern))
                        .toList()
                : exact;
    }

    private String describe(Invocation call, Topic topic) {
        String summary = topic.name() + " - " + topic.summary() + "\n";
        if (call.has('d')) {
            return summary;
        } else if (call.has('m')) {
            return String.join(
                    "\n",
                    section("NAME", summary),
                    section("SYNOPSIS", synopsis(topic)),
                    section("DESCRIPTION", topic.text()),
                    section("SEE ALSO", "bash(1)"),
                    section("IMPLEMENTATION", "TruffleBash " + Version.TRUFFLE_BASH),
                    "");
        }
        return call.has('s') ? topic.name() + ": " + synopsis(topic) + "\n" : topic.page(synopsis(topic));
    }

    private static String section(String heading, String body) {
        return heading + "\n" + body.indent(4);
    }

    /** Lays out the synopses in two columns. */
    private String index(Shell shell, List<Topic> topics) {
        long columns = shell.variables().integer("COLUMNS", 0);
        int width = (columns < FEWEST_COLUMNS ? DEFAULT_COLUMNS : Math.clamp(columns, 0, MOST_COLUMNS)) / 2;
        int rows = (topics.size() + 1) / 2;
        StringBuilder lines = new StringBuilder();
        for (int row = 0; row < rows; row++) {
            String left = cell(shell, topics.get(row), width - 1);
            lines.append(left);
            if (row + rows < topics.size()) {
                lines.repeat(' ', width - left.length()).append(cell(shell, topics.get(row + rows), width - 2));
            }
            lines.append('\n');
        }
        return lines.toString();
    }

    private String cell(Shell shell, Topic topic, int width) {
        String cell = (shell.commands().isDisabled(topic.name()) ? "*" : " ") + synopsis(topic);
        return cell.length() < width ? cell : cell.substring(0, width - 1) + ">";
    }

    private String synopsis(Topic topic) {
        BuiltinCommand builtin = table.find(topic.name());
        return builtin != null ? builtin.usage() : Objects.requireNonNullElse(topic.synopsis(), topic.name());
    }
}
