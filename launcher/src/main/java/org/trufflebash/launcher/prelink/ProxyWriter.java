package org.trufflebash.launcher.prelink;

import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_String;
import static java.lang.constant.ConstantDescs.CD_void;
import static java.lang.constant.ConstantDescs.INIT_NAME;

import java.lang.classfile.ClassFile;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.TypeKind;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;

/** Writes the subclass of {@link AnnotationProxy} for one kind of annotation. */
final class ProxyWriter {
    private static final ClassDesc BASE = describe(AnnotationProxy.class);
    private static final MethodTypeDesc CONSTRUCTOR = MethodTypeDesc.of(CD_void, describe(InvocationHandler.class));

    private ProxyWriter() {}

    static byte[] write(Class<?> annotation) {
        return ClassFile.of().build(ClassDesc.of(AnnotationProxy.nameFor(annotation.getName())), proxy -> {
            proxy.withSuperclass(BASE).withInterfaceSymbols(describe(annotation));
            proxy.withMethodBody(
                    INIT_NAME,
                    CONSTRUCTOR,
                    ClassFile.ACC_PUBLIC,
                    code -> code.aload(0)
                            .aload(1)
                            .invokespecial(BASE, INIT_NAME, CONSTRUCTOR)
                            .return_());
            for (Method element : annotation.getDeclaredMethods()) {
                proxy.withMethodBody(
                        element.getName(),
                        MethodTypeDesc.of(describe(element.getReturnType())),
                        ClassFile.ACC_PUBLIC,
                        code -> returnValue(code, element));
            }
        });
    }

    private static void returnValue(CodeBuilder code, Method element) {
        Class<?> type = element.getReturnType();
        ClassDesc boxed = describe(MethodType.methodType(type).wrap().returnType());
        code.aload(0).ldc(element.getName());
        code.invokevirtual(BASE, "element", MethodTypeDesc.of(CD_Object, CD_String))
                .checkcast(boxed);
        if (type.isPrimitive()) {
            code.invokevirtual(boxed, type.getName() + "Value", MethodTypeDesc.of(describe(type)));
        }
        code.return_(TypeKind.from(type));
    }

    private static ClassDesc describe(Class<?> type) {
        return ClassDesc.ofDescriptor(type.descriptorString());
    }
}
