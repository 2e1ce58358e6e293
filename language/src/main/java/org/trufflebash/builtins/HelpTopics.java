package org.trufflebash.builtins;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads the help texts. Each starts with a line {@code == name}. A keyword adds {@code :: synopsis}, which a builtin
 * declares itself, and a second name for a builtin adds {@code = first name} and has no text.
 */
public final class HelpTopics {
    /** A topic. The first line of its text sums it up. Only a keyword has a synopsis here. */
    public record Topic(String name, @Nullable String synopsis, String text) {
        public String summary() {
            return text.substring(0, text.indexOf('\n'));
        }

        /** Returns what {@code help name} prints. */
        public String page(String usage) {
            return name + ": " + usage + "\n" + text.indent(4);
        }
    }

    private HelpTopics() {}

    /** Returns all topics by name. */
    public static SortedMap<String, Topic> all() {
        Map<String, String> texts = new TreeMap<>();
        for (String entry : Resources.read(HelpTopics.class, "topics.txt")
                .substring("== ".length())
                .split("\n== ", -1)) {
            String[] parts = entry.split("\n", 2);
            texts.put(parts[0], parts.length == 1 ? "" : parts[1].stripTrailing() + "\n");
        }
        SortedMap<String, Topic> topics = new TreeMap<>();
        texts.forEach((heading, text) -> {
            String[] keyword = heading.split(" :: ", 2);
            String[] names = keyword[0].split(" = ", 2);
            String synopsis = keyword.length > 1 ? keyword[1] : null;
            topics.put(names[0], new Topic(names[0], synopsis, texts.getOrDefault(names[names.length - 1], text)));
        });
        return topics;
    }
}
