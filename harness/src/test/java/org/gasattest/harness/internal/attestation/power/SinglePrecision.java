package org.gasattest.harness.internal.attestation.power;

import java.util.Set;
import org.gasattest.harness.internal.attestation.run.Runs;
import org.gasattest.harness.internal.attestation.run.VendorFormulas;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Property;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Loads a vendor's formulas anew, with every operand and every result rounded to single precision. */
public final class SinglePrecision extends ClassLoader {
    private static final String FORMULAS = VendorFormulas.class.getName();
    private static final Set<Integer> ARITHMETIC = Set.of(Opcodes.DADD, Opcodes.DSUB, Opcodes.DMUL, Opcodes.DDIV);

    private SinglePrecision() {
        super(SinglePrecision.class.getClassLoader());
    }

    /** By the name of its method in {@link VendorFormulas}. */
    public static Runs.Formula of(String name) throws ReflectiveOperationException {
        Class<?> rounded = new SinglePrecision().define();
        Object sound = rounded.getConstructor(VendorFormulas.Slip.class).newInstance(VendorFormulas.Slip.NONE);
        var formula = rounded.getMethod(name, Property.class, Gas.class, double.class, double.class);
        return (property, gas, p, t) -> {
            try {
                return (double) formula.invoke(sound, property, gas, (double) (float) p, (double) (float) t);
            } catch (ReflectiveOperationException broken) {
                throw new AssertionError(broken);
            }
        };
    }

    private Class<?> define() {
        ClassWriter writer = new ClassWriter(0);
        new ClassReader(Constant.bytesOf(FORMULAS))
                .accept(
                        new ClassVisitor(Opcodes.ASM9, writer) {
                            @Override
                            public MethodVisitor visitMethod(
                                    int access, String name, String type, String generic, String[] thrown) {
                                return new Rounding(super.visitMethod(access, name, type, generic, thrown));
                            }
                        },
                        0);
        // The table of its switch is private to the package, so it must have the same loader.
        byte[] table = Constant.bytesOf(FORMULAS + "$1");
        defineClass(FORMULAS + "$1", table, 0, table.length);
        byte[] code = writer.toByteArray();
        return defineClass(FORMULAS, code, 0, code.length);
    }

    private static final class Rounding extends MethodVisitor {
        Rounding(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitInsn(int opcode) {
            super.visitInsn(opcode);
            roundIf(ARITHMETIC.contains(opcode));
        }

        @Override
        public void visitLdcInsn(Object literal) {
            super.visitLdcInsn(literal);
            roundIf(literal instanceof Double);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String type, boolean isInterface) {
            super.visitMethodInsn(opcode, owner, name, type, isInterface);
            roundIf(type.endsWith(")D"));
        }

        private void roundIf(boolean isDouble) {
            if (isDouble) {
                super.visitInsn(Opcodes.D2F);
                super.visitInsn(Opcodes.F2D);
            }
        }
    }
}
