package org.trufflebash;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.graalvm.options.OptionDescriptor;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Language;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds what a host can compile against or name in the polyglot API. Each file in {@code resources/api} lists facts, one
 * a line, that must stay true. The facts of this build are written to {@code target/api.txt}.
 */
class PublicApiTest {
    private static final Path PROMISES = Path.of("src/test/resources/api");

    static List<Path> promises() throws IOException {
        try (Stream<Path> files = Files.list(PROMISES)) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("promises")
    void staysAsPromised(Path promise) throws IOException {
        SortedSet<String> facts = new TreeSet<>();
        describeLanguage(facts);
        for (JavaClass type : new ClassFileImporter().importPackages("org.trufflebash.api")) {
            describe(type.reflect(), facts);
        }
        Files.write(Path.of("target/api.txt"), facts);
        List<String> broken = Files.readAllLines(promise).stream()
                .filter(line -> !line.startsWith("#") && !facts.contains(line))
                .toList();
        assertEquals(List.of(), broken);
    }

    private static void describeLanguage(SortedSet<String> facts) {
        try (Engine engine = Engine.create("bash")) {
            Language bash = engine.getLanguages().get("bash");
            facts.add("language " + bash.getId() + " named " + bash.getName() + " by " + bash.getImplementationName());
            facts.add("default MIME type " + bash.getDefaultMimeType());
            bash.getMimeTypes().forEach(type -> facts.add("MIME type " + type));
            for (OptionDescriptor option : bash.getOptions()) {
                facts.add("option " + option.getName() + " " + option.getStability() + " "
                        + option.getKey().getType().getName() + " = "
                        + option.getKey().getDefaultValue());
            }
        }
    }

    private static void describe(Class<?> type, SortedSet<String> facts) {
        if (!Modifier.isPublic(type.getModifiers())) {
            return;
        }
        facts.add(type.toGenericString());
        for (Class<?> implemented : type.getInterfaces()) {
            facts.add(type.getName() + " is a " + implemented.getName());
        }
        if (!type.isInterface()) {
            facts.add(type.getName() + " is a " + type.getSuperclass().getName());
        }
        for (Constructor<?> constructor : type.getConstructors()) {
            facts.add(constructor.toGenericString());
        }
        for (Field field : type.getDeclaredFields()) {
            if (Modifier.isPublic(field.getModifiers())) {
                facts.add(field.toGenericString());
            }
        }
        SortedSet<String> required = new TreeSet<>();
        for (Method method : type.getDeclaredMethods()) {
            if (Modifier.isPublic(method.getModifiers()) && !method.isSynthetic()) {
                facts.add(method.toGenericString().replace(" synchronized ", " "));
            }
            if (Modifier.isAbstract(method.getModifiers())) {
                required.add(method.getName() + "/" + method.getParameterCount());
            }
        }
        // An addition to either of these breaks a host's classes or switches.
        if (type.isSealed()) {
            facts.add(type.getName() + " permits " + Arrays.toString(type.getPermittedSubclasses()));
        } else if (type.isInterface()) {
            facts.add(type.getName() + " requires " + required);
        }
    }
}
