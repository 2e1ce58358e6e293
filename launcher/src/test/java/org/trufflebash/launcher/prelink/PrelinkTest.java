package org.trufflebash.launcher.prelink;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.classfile.ClassFile;
import java.lang.classfile.instruction.InvokeDynamicInstruction;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;

@PrelinkTest.Sample(name = "one", count = 3, marked = true)
class PrelinkTest {
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Sample {
        String name();

        long count();

        boolean marked();
    }

    public static final class Kinds implements ToIntFunction<Object> {
        @Override
        public int applyAsInt(Object value) {
            return switch (value) {
                case null -> 0;
                case String text when text.isEmpty() -> 1;
                case Integer _, Long _ -> 2;
                case CharSequence _ -> 3;
                default -> 4;
            };
        }
    }

    @Test
    void linkedSwitchTakesTheSameCases() throws IOException, ReflectiveOperationException {
        byte[] linked;
        try (InputStream in = Kinds.class.getResourceAsStream("PrelinkTest$Kinds.class")) {
            linked = TypeSwitches.link(in.readAllBytes());
        }
        assertFalse(ClassFile.of().parse(linked).methods().stream()
                .flatMap(method -> method.code().orElseThrow().elementStream())
                .anyMatch(InvokeDynamicInstruction.class::isInstance));
        @SuppressWarnings("unchecked")
        ToIntFunction<Object> kinds = (ToIntFunction<Object>) MethodHandles.lookup()
                .defineHiddenClass(linked, true)
                .lookupClass()
                .getConstructor()
                .newInstance();
        List<Object> values = Arrays.asList(null, "", 1, 1L, "text", new StringBuilder(), 1.5);
        assertEquals(
                List.of(0, 1, 2, 2, 3, 3, 4),
                values.stream().map(kinds::applyAsInt).toList());
    }

    @Test
    void writtenProxyActsAsTheGeneratedOne() throws ReflectiveOperationException {
        Sample generated = PrelinkTest.class.getAnnotation(Sample.class);
        Sample written = (Sample) MethodHandles.lookup()
                .defineClass(ProxyWriter.write(Sample.class))
                .getConstructor(InvocationHandler.class)
                .newInstance(Proxy.getInvocationHandler(generated));
        assertEquals(List.of("one", 3L, true), List.of(written.name(), written.count(), written.marked()));
        assertEquals(describe(generated), describe(written));
        assertEquals(written, generated);
        assertEquals(generated, written);
        assertNotEquals(written, Sample.class.getAnnotation(Retention.class));
    }

    private static List<Object> describe(Annotation annotation) {
        return List.of(annotation.annotationType(), annotation.hashCode(), annotation.toString());
    }
}
