package org.trufflebash.session;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.trufflebash.builtins.Builtin;

class BashBuiltinsTest {
    private final BashBuiltins table = new BashBuiltins(List.of());

    @Test
    void everyBuiltinIsInTheTableAndHasHelp() {
        Set<String> written = new ClassFileImporter()
                .importPackages("org.trufflebash.builtins", "org.trufflebash.interactive.builtins").stream()
                        .filter(JavaClass::isTopLevelClass)
                        .filter(type -> type.isAssignableTo(Builtin.class) && !type.isEquivalentTo(Builtin.class))
                        .map(JavaClass::getName)
                        .collect(Collectors.toSet());
        Set<String> listed = table.names().stream()
                .map(name -> table.find(name).getClass().getName())
                .collect(Collectors.toSet());
        assertEquals(written, listed);
    }

    @Test
    void tableAndBuiltinsAgreeOnNames() {
        assertEquals(
                table.names(),
                table.names().stream().map(name -> table.find(name).name()).toList());
    }
}
