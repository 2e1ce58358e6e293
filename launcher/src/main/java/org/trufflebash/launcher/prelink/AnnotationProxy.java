package org.trufflebash.launcher.prelink;

import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An annotation at run time. Truffle reads many kinds as it starts, and the JDK would generate a proxy class for each. The
 * distribution has a subclass of this one for each instead.
 */
@SuppressWarnings("serial") // No annotation is serialized.
public abstract class AnnotationProxy extends Proxy {
    static final List<String> ANNOTATIONS = List.of(
            "java.lang.annotation.Inherited",
            "java.lang.annotation.Repeatable",
            "java.lang.annotation.Retention",
            "java.lang.annotation.Target",
            "jdk.internal.ValueBased",
            "com.oracle.truffle.api.CompilerDirectives$CompilationFinal",
            "com.oracle.truffle.api.CompilerDirectives$TruffleBoundary",
            "com.oracle.truffle.api.TruffleLanguage$Registration",
            "com.oracle.truffle.api.dsl.GeneratedBy",
            "com.oracle.truffle.api.instrumentation.ProvidedTags",
            "com.oracle.truffle.api.instrumentation.TruffleInstrument$Registration",
            "com.oracle.truffle.api.library.ExportLibrary",
            "com.oracle.truffle.api.library.GenerateLibrary",
            "com.oracle.truffle.api.nodes.DenyReplace",
            "com.oracle.truffle.api.nodes.ExplodeLoop",
            "com.oracle.truffle.api.nodes.Node$Child",
            "com.oracle.truffle.api.nodes.Node$Children",
            "com.oracle.truffle.api.nodes.NodeInfo",
            "com.oracle.truffle.runtime.TruffleCallBoundary");

    protected AnnotationProxy(InvocationHandler handler) {
        super(handler);
    }

    static String nameFor(String annotation) {
        return AnnotationProxy.class.getName().concat("$").concat(annotation.replace('.', '_'));
    }

    /** Enters the subclasses into the JDK's table of proxy classes. */
    public static void install() {
        try {
            Field table = Proxy.class.getDeclaredField("proxyCache");
            table.setAccessible(true);
            Method forInterface = table.getType().getMethod("sub", Object.class);
            Method put = table.getType().getMethod("putIfAbsent", ClassLoader.class, Object.class);
            for (String name : ANNOTATIONS) {
                Class<?> annotation = Class.forName(name);
                Constructor<?> constructor = Class.forName(nameFor(name)).getConstructor(InvocationHandler.class);
                put.invoke(forInterface.invoke(table.get(null), annotation), annotation.getClassLoader(), constructor);
            }
        } catch (ReflectiveOperationException otherJdk) {
            // That one generates the classes as usual.
        }
    }

    /** Returns the value of an element of the annotation. */
    protected final Object element(String name) {
        return call(getClass().getInterfaces()[0], name, null);
    }

    /** Implements {@link Annotation#annotationType}. */
    public final Class<? extends Annotation> annotationType() {
        return getClass().getInterfaces()[0].asSubclass(Annotation.class);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other != null && (boolean) call(Object.class, "equals", other);
    }

    @Override
    public final int hashCode() {
        return (int) call(Object.class, "hashCode", null);
    }

    @Override
    public final String toString() {
        return (String) call(Object.class, "toString", null);
    }

    private Object call(Class<?> owner, String name, @Nullable Object argument) {
        try {
            return argument == null
                    ? h.invoke(this, owner.getMethod(name), null)
                    : h.invoke(this, owner.getMethod(name, Object.class), new Object[] {argument});
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new UndeclaredThrowableException(e);
        }
    }
}
