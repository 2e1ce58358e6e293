package org.trufflebash.builtins.help;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Builtins;
import org.trufflebash.builtins.Resources;

/**
 * Reads the help texts. Each starts with a line {@code == name}. A keyword adds {@code :: synopsis}, which a builtin
 * declares itself, and a second name for a builtin adds {@code = first name} and has no text.
 */
public final class HelpTopics {
    /** A topic. The first line of its text sums it up. */
    record Topic(String name, String synopsis, String text) {
        String summary() {
            return text.substring(0, text.indexOf('\n'));
        }
    }

    private HelpTopics() {}

    /** Returns the names of all topics, sorted. */
    public static List<String> names() {
        return all().stream().map(Topic::name).toList();
    }

    /** Returns the names of the topics that are about builtins. */
    public static List<String> builtinNames() {
        return names().stream().filter(name -> Builtins.create(name) != null).toList();
    }

    static List<Topic> all() {
        Map<String, String> texts = new TreeMap<>();
        for (String entry : Resources.read(HelpTopics.class, "topics.txt")
                .substring("== ".length())
                .split("\n== ", -1)) {
            String[] parts = entry.split("\n", 2);
            texts.put(parts[0], parts.length == 1 ? "" : parts[1].stripTrailing() + "\n");
        }
        Map<String, Topic> topics = new TreeMap<>();
        texts.forEach((heading, text) -> {
            String[] keyword = heading.split(" :: ", 2);
            String[] names = keyword[0].split(" = ", 2);
            Builtin builtin = Builtins.create(names[0]);
            String synopsis = builtin != null ? builtin.usage() : keyword[keyword.length - 1];
            topics.put(names[0], new Topic(names[0], synopsis, texts.getOrDefault(names[names.length - 1], text)));
        });
        return List.copyOf(topics.values());
    }
}
