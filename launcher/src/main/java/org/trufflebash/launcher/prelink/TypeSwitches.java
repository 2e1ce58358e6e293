package org.trufflebash.launcher.prelink;

import java.lang.classfile.ClassBuilder;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.CodeElement;
import java.lang.classfile.Label;
import java.lang.classfile.instruction.InvokeDynamicInstruction;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDesc;
import java.lang.reflect.AccessFlag;
import java.util.ArrayList;
import java.util.List;

/**
 * Has each {@code switch} over types call a method of its own class. As javac leaves it, each makes a class when it first
 * runs, and then goes through method handles, which are slow until C2 has compiled them.
 */
final class TypeSwitches {
    private static final String PREFIX = "typeSwitch$";
    private static final int FLAGS = ClassFile.ACC_PRIVATE | ClassFile.ACC_STATIC | ClassFile.ACC_SYNTHETIC;

    private final ClassModel owner;
    private final List<InvokeDynamicInstruction> switches = new ArrayList<>();

    private TypeSwitches(ClassModel owner) {
        this.owner = owner;
    }

    /** Returns a class file with its switches linked. The classes that it uses have to be on the class path. */
    static byte[] link(byte[] original) {
        ClassFile format = ClassFile.of();
        TypeSwitches linker = new TypeSwitches(format.parse(original));
        byte[] linked = format.transformClass(
                linker.owner,
                ClassTransform.transformingMethodBodies(linker::replace)
                        .andThen(ClassTransform.endHandler(linker::addMethods)));
        return linker.switches.isEmpty() ? original : linked;
    }

    private void replace(CodeBuilder code, CodeElement element) {
        if (element instanceof InvokeDynamicInstruction call && selectsByType(call)) {
            code.invokestatic(
                    owner.thisClass().asSymbol(),
                    PREFIX + switches.size(),
                    call.typeSymbol(),
                    owner.flags().has(AccessFlag.INTERFACE));
            switches.add(call);
        } else {
            code.with(element);
        }
    }

    private static boolean selectsByType(InvokeDynamicInstruction call) {
        return call.bootstrapMethod().methodName().equals("typeSwitch")
                && call.bootstrapArgs().stream()
                        .allMatch(label -> label instanceof ClassDesc type && !type.isPrimitive());
    }

    private void addMethods(ClassBuilder builder) {
        for (int i = 0; i < switches.size(); i++) {
            InvokeDynamicInstruction call = switches.get(i);
            builder.withMethodBody(PREFIX + i, call.typeSymbol(), FLAGS, code -> select(code, call.bootstrapArgs()));
        }
    }

    /** The method takes a value and the first case to try. It returns the case that matches, or -1 for null. */
    private static void select(CodeBuilder code, List<ConstantDesc> types) {
        Label present = code.newLabel();
        code.aload(0).ifnonnull(present).iconst_m1().ireturn().labelBinding(present);
        for (int i = 0; i < types.size(); i++) {
            Label next = code.newLabel();
            code.aload(0).instanceOf((ClassDesc) types.get(i)).ifeq(next);
            code.iload(1).loadConstant(i).if_icmpgt(next);
            code.loadConstant(i).ireturn().labelBinding(next);
        }
        code.loadConstant(types.size()).ireturn();
    }
}
