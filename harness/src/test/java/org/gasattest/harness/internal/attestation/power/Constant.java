package org.gasattest.harness.internal.attestation.power;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * One number in a compiled class: a literal at one place in the code, or one cell of a printed table.
 *
 * @param load which of the class's loads of a literal holds it
 * @param at where in a table's text it starts; -1 for a plain number
 */
record Constant(String className, int load, int at, String text, String place) {
    private static final Pattern CELL = Pattern.compile("(?<=\\s)-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?(?=\\s)");

    static List<Constant> allIn(String className) {
        List<Constant> found = new ArrayList<>();
        rewrite(className, (load, line, literal) -> {
            if (literal instanceof Double number && Double.isFinite(number)) {
                found.add(new Constant(className, load, -1, number.toString(), "line " + line));
            } else if (literal instanceof String table && table.lines().count() > 1) {
                CELL.matcher(table)
                        .results()
                        .filter(cell -> Double.parseDouble(cell.group()) != 0)
                        .forEach(cell -> found.add(new Constant(
                                className, load, cell.start(), cell.group(), placeIn(table, cell.start()))));
            }
            return literal;
        });
        return found;
    }

    private static String placeIn(String table, int at) {
        String[] before =
                table.substring(table.lastIndexOf('\n', at) + 1, at).strip().split(" +");
        String[] headings = table.lines().findFirst().orElseThrow().strip().split(" +");
        int column = before[0].isEmpty() ? 0 : before.length;
        return "row " + String.join(" ", List.of(before).subList(0, Math.min(3, before.length))) + ", column "
                + headings[Math.min(column, headings.length - 1)];
    }

    /** The class with this constant multiplied. */
    byte[] times(double factor) {
        double changed = Double.parseDouble(text) * factor + 0.0;
        return rewrite(className, (index, line, literal) -> {
            if (index != load) {
                return literal;
            }
            if (literal instanceof String table) {
                return table.substring(0, at)
                        + BigDecimal.valueOf(changed).stripTrailingZeros().toPlainString()
                        + table.substring(at + text.length());
            }
            return changed;
        });
    }

    private interface Change {
        Object of(int load, int line, Object literal);
    }

    private static byte[] rewrite(String className, Change change) {
        ClassWriter writer = new ClassWriter(0);
        int[] loadAndLine = new int[2];
        new ClassReader(bytesOf(className))
                .accept(
                        new ClassVisitor(Opcodes.ASM9, writer) {
                            @Override
                            public MethodVisitor visitMethod(
                                    int access, String name, String type, String generic, String[] thrown) {
                                return new MethodVisitor(
                                        Opcodes.ASM9, super.visitMethod(access, name, type, generic, thrown)) {
                                    @Override
                                    public void visitLineNumber(int line, org.objectweb.asm.Label start) {
                                        loadAndLine[1] = line;
                                    }

                                    @Override
                                    public void visitLdcInsn(Object literal) {
                                        super.visitLdcInsn(change.of(loadAndLine[0]++, loadAndLine[1], literal));
                                    }

                                    @Override
                                    public void visitInsn(int opcode) {
                                        if (opcode == Opcodes.DCONST_1) {
                                            visitLdcInsn(1.0);
                                        } else {
                                            super.visitInsn(opcode);
                                        }
                                    }
                                };
                            }
                        },
                        0);
        return writer.toByteArray();
    }

    static byte[] bytesOf(String className) {
        try (InputStream in = Constant.class.getResourceAsStream("/" + className.replace('.', '/') + ".class")) {
            return in.readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public String toString() {
        return className.substring(className.lastIndexOf('.') + 1) + ", " + place + ": " + text;
    }
}
