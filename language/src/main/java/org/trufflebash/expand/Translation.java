package org.trufflebash.expand;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.OsException;
import org.trufflebash.state.Facet;
import org.trufflebash.state.Shell;
import org.trufflebash.state.ShellLocale;
import org.trufflebash.text.Text;

/** Looks up {@code $"..."} in the gettext catalogues of {@code TEXTDOMAIN}, each of which a shell reads once. */
public final class Translation implements Facet {
    private static final String SYSTEM_DIRECTORY = "/usr/share/locale";

    private final Map<String, Map<String, String>> catalogues = new HashMap<>();

    private Translation() {}

    /** Returns the translation of the text between the quotes, or null if there is none. */
    @TruffleBoundary
    public static @Nullable String translate(Shell shell, String message) {
        String domain = orElse(shell, "TEXTDOMAIN", "");
        String locale = domain.isEmpty() ? "C" : ShellLocale.nameFor(shell, "LC_MESSAGES");
        if (message.isEmpty() || locale.equals("C") || locale.equals("POSIX")) {
            return null;
        }
        Translation translation = shell.facets().get(Translation.class, Translation::new);
        String directory = orElse(shell, "TEXTDOMAINDIR", SYSTEM_DIRECTORY);
        for (String language : orElse(shell, "LANGUAGE", locale).split(":", -1)) {
            for (String variant : variants(language)) {
                String path = directory + "/" + variant + "/LC_MESSAGES/" + domain + ".mo";
                String translated = translation
                        .catalogues
                        .computeIfAbsent(path, key -> read(shell, key))
                        .get(message);
                if (translated != null) {
                    return translated;
                }
            }
        }
        return null;
    }

    private static String orElse(Shell shell, String variable, String fallback) {
        String value = shell.variables().get(variable);
        return value == null || value.isEmpty() ? fallback : value;
    }

    /** Returns ever vaguer forms of {@code language_TERRITORY.codeset@modifier}. */
    private static List<String> variants(String locale) {
        String plain = Text.before(locale, '@');
        String regional = Text.before(plain, '.');
        List<String> variants = new ArrayList<>();
        for (String modifier : List.of(locale.substring(plain.length()), "")) {
            for (String language : List.of(regional, Text.before(regional, '_'))) {
                variants.add(language + plain.substring(regional.length()) + modifier);
                variants.add(language + modifier);
            }
        }
        return variants;
    }

    private static Map<String, String> read(Shell shell, String path) {
        try {
            return MessageCatalogue.parse(shell.process().files().read(path));
        } catch (OsException missing) {
            return Map.of();
        }
    }

    @Override
    public Facet forSubshell() {
        Translation copy = new Translation();
        copy.catalogues.putAll(catalogues);
        return copy;
    }
}
