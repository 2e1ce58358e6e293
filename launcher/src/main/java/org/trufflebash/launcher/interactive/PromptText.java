package org.trufflebash.launcher.interactive;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.trufflebash.expand.Prompt;

/**
 * A prompt, split for JLine, which measures colours itself but knows no other escape sequences.
 *
 * @param commands the sequences that draw nothing, such as the one that sets the window's title
 * @param pattern the rest, in JLine's notation
 */
record PromptText(String commands, String pattern) {
    private static final Pattern COMMAND = Pattern.compile(
            "\033[]_Pk^][^\007\033]*(?:\007|\033\\\\)?|\033\\[[0-?]*[ -/]*[@-ln-~]|\033[()].|\033[^\\[]|[\007\r\016\017]");

    static PromptText of(String prompt) {
        Matcher commands = COMMAND.matcher(Prompt.withoutMarkers(prompt));
        String found = commands.results().map(match -> match.group()).collect(Collectors.joining());
        return new PromptText(found, commands.replaceAll("").replace("%", "%%"));
    }
}
