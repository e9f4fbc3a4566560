package org.gasattest.distribution;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** How the compiled product uses messages. */
final class MessageUses {
    private static final Set<String> TAKE_A_KEY =
            Set.of("Message.of", "BadInputException.of", "Messages.say", "Notes.of", "Notes.about", "Note.of");
    private static final Set<String> MAKE_TEXT = Set.of(
            "StringBuilder.append", "String.valueOf", "PrintWriter.print", "PrintWriter.println", "Message.toString");

    final List<Use> uses = new ArrayList<>();
    final Set<String> strings = new HashSet<>();

    /** The methods in which a message becomes text without a voice, as it does in a sum of strings. */
    final List<String> unvoiced = new ArrayList<>();

    /** A call with a literal key. The count of arguments is -1 where they come as a ready array. */
    record Use(String place, String callee, String key, int arguments) {}

    MessageUses() throws IOException, AnalyzerException {
        for (JavaClass type : new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .withImportOption(location -> !location.contains("jmh_generated"))
                .importPackages("org.gasattest")) {
            ClassNode node = new ClassNode();
            try (InputStream bytes =
                    type.getSource().orElseThrow().getUri().toURL().openStream()) {
                new ClassReader(bytes).accept(node, 0);
            }
            for (MethodNode method : node.methods) {
                read(node, method);
            }
        }
    }

    private void read(ClassNode type, MethodNode method) throws AnalyzerException {
        Frame<SourceValue>[] frames = new Analyzer<>(new KeepingOrigins()).analyze(type.name, method);
        String place = type.sourceFile + " " + method.name;
        for (int i = 0; i < frames.length; i++) {
            AbstractInsnNode instruction = method.instructions.get(i);
            if (instruction instanceof LdcInsnNode constant && constant.cst instanceof String text) {
                strings.add(text);
            } else if (instruction instanceof MethodInsnNode call && frames[i] != null) {
                String callee = call.owner.substring(call.owner.lastIndexOf('/') + 1) + "." + call.name;
                if (TAKE_A_KEY.contains(callee) && call.desc.startsWith("(Ljava/lang/String;")) {
                    addUses(place, callee, frames[i]);
                } else if (MAKE_TEXT.contains(callee)
                        && top(frames[i], 0).insns.stream().anyMatch(origin -> givesMessage(origin, method))) {
                    unvoiced.add(place);
                }
            }
        }
    }

    private void addUses(String place, String callee, Frame<SourceValue> frame) {
        AbstractInsnNode array = top(frame, 0).insns.iterator().next();
        int count = array.getOpcode() == Opcodes.ANEWARRAY ? constant(array.getPrevious()) : -1;
        for (AbstractInsnNode origin :
                top(frame, callee.equals("Note.of") || callee.equals("Notes.about") ? 2 : 1).insns) {
            if (origin instanceof LdcInsnNode key && !key.cst.equals("")) {
                uses.add(new Use(
                        place,
                        callee,
                        (String) key.cst,
                        count >= 0 && callee.equals("Notes.about") ? count + 1 : count));
            }
        }
    }

    private static SourceValue top(Frame<SourceValue> frame, int depth) {
        return frame.getStack(frame.getStackSize() - 1 - depth);
    }

    private static int constant(AbstractInsnNode push) {
        return push instanceof IntInsnNode wide ? wide.operand : push.getOpcode() - Opcodes.ICONST_0;
    }

    private static boolean givesMessage(AbstractInsnNode origin, MethodNode method) {
        if (origin instanceof VarInsnNode load) {
            int at = method.instructions.indexOf(load);
            return method.localVariables != null
                    && method.localVariables.stream()
                            .anyMatch(local -> local.index == load.var
                                    && method.instructions.indexOf(local.start) <= at
                                    && at <= method.instructions.indexOf(local.end)
                                    && local.desc.endsWith("/Message;"));
        }
        return origin instanceof MethodInsnNode call && call.desc.endsWith("/Message;")
                || origin instanceof FieldInsnNode field && field.desc.endsWith("/Message;")
                || origin instanceof TypeInsnNode cast && cast.desc.endsWith("/Message");
    }

    /** An array of arguments is duplicated while it is filled, and must still be known by where it was made. */
    private static final class KeepingOrigins extends SourceInterpreter {
        KeepingOrigins() {
            super(Opcodes.ASM9);
        }

        @Override
        public SourceValue copyOperation(AbstractInsnNode instruction, SourceValue value) {
            return instruction.getOpcode() == Opcodes.DUP ? value : super.copyOperation(instruction, value);
        }
    }
}
