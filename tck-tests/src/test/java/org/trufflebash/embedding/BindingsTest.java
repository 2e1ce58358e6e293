package org.trufflebash.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Variables as a Java host reads and writes them. */
class BindingsTest {
    @AutoClose
    private final Host host = Host.sandboxed();

    private final Value bindings = host.bindings();

    @Test
    void variablesAreRead() {
        host.run("s=né digits=12; declare -i n=6*7; a=(x [9]=y); declare -A m=([k]=v); declare -n r=a; f() { :; }");
        assertEquals("né", bindings.getMember("s").asString());
        assertEquals("12", bindings.getMember("digits").asString());
        assertEquals(42, bindings.getMember("n").asInt());
        assertEquals(List.of("x", "y"), bindings.getMember("r").as(List.class));
        assertEquals(Map.of("k", "v"), bindings.getMember("m").as(Map.class));
        assertTrue(bindings.getMemberKeys().containsAll(List.of("s", "a", "f")));
        assertNull(bindings.getMember("absent"));
    }

    @Test
    void variablesAreWritten() {
        bindings.putMember("s", "$(echo no) *");
        bindings.putMember("n", 41);
        bindings.putMember("a", List.of("x y", 2, 1.5, true));
        bindings.putMember("m", Map.of("$k", "v"));
        assertEquals("""
                declare -- s="\\$(echo no) *"
                declare -i n="42"
                declare -a a=([0]="x y" [1]="2" [2]="1.5" [3]="true")
                declare -A m=(["\\$k"]="v" )
                """, host.run("((++n)); declare -p s n a m"));
        bindings.putMember("a", null);
        bindings.removeMember("m");
        assertEquals("\n", host.run("echo ${a+set}${m[@]+set}"));
    }

    @Test
    void arraysAreLive() {
        host.run("a=(x [5]=y); declare -A m=([old]=1)");
        Value list = bindings.getMember("a");
        list.setArrayElement(1, "Y");
        list.setArrayElement(2, "z");
        list.removeArrayElement(0);
        bindings.getMember("m").putHashEntry("new", 2);
        bindings.getMember("m").removeHashEntry("old");
        assertEquals("5 6 Y z new 2\n", host.run("echo ${!a[@]} ${a[@]} ${!m[@]} ${m[@]}; a+=(more)"));
        assertEquals(3, list.getArraySize());
    }

    @Test
    void textIsNeverEvaluatedAsArithmetic() {
        String trap = "x[$(echo evaluated >&2)]";
        host.run("declare -i n; declare -ai a=(1)");
        bindings.putMember("n", trap);
        assertThrows(RuntimeException.class, () -> bindings.getMember("a").setArrayElement(0, trap));
        assertThrows(RuntimeException.class, () -> bindings.putMember("RANDOM", trap));
        assertEquals(trap + " 1\n", host.run("echo \"$n\" $a"));
    }

    @Test
    void whatTheShellCannotHoldIsRefused() {
        host.run("readonly fixed=1 list=(a)");
        assertThrows(UnsupportedOperationException.class, () -> bindings.putMember("fixed", 2));
        assertThrows(
                UnsupportedOperationException.class,
                () -> bindings.getMember("list").setArrayElement(0, 2));
        assertThrows(UnsupportedOperationException.class, () -> bindings.putMember("not a name", 2));
        assertThrows(IllegalArgumentException.class, () -> bindings.putMember("s", "a\0b"));
        assertThrows(IllegalArgumentException.class, () -> bindings.putMember("s", List.of(List.of())));
        try (Context hidden = Context.create("bash")) {
            assertThrows(
                    IllegalArgumentException.class,
                    () -> hidden.getBindings("bash").putMember("a", List.of(1)));
        }
    }
}
