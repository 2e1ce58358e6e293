package org.trufflebash;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Holds the order of the packages: each uses only those before it. */
class ArchitectureTest {
    private static final String ROOT = "org.trufflebash";
    private static final List<String> ORDER = List.of(
            "api",
            "limits",
            "text",
            "syntax",
            "pattern",
            "os",
            "state",
            "time",
            "history",
            "expand",
            "exec",
            "nodes",
            "builtins",
            "interactive",
            "session",
            "interop");
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(ROOT);

    @ParameterizedTest
    @FieldSource("ORDER")
    void packageUsesOnlyEarlierOnes(String name) {
        Stream<String> later = ORDER.stream().skip(ORDER.indexOf(name) + 1).map(ArchitectureTest::tree);
        noClasses()
                .that()
                .resideInAPackage(tree(name))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(Stream.concat(later, Stream.of(ROOT)).toArray(String[]::new))
                .allowEmptyShould(true)
                .check(CLASSES);
    }

    @Test
    void partsOfTheOperatingSystemAreFreeOfCycles() {
        slices().matching(ROOT + ".os.(*)..").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void parserKnowsNothingOfTruffle() {
        noClasses()
                .that()
                .resideInAPackage(tree("syntax"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.oracle.truffle..")
                .allowEmptyShould(true)
                .check(CLASSES);
    }

    private static String tree(String name) {
        return ROOT + "." + name + "..";
    }
}
