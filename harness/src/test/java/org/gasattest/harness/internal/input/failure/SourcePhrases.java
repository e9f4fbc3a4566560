package org.gasattest.harness.internal.input.failure;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.gasattest.harness.internal.cli.Outputs;

/** Finds the English in the product's source: each text that it puts together, with a number for each value in it. */
final class SourcePhrases extends TreeScanner<Void, Void> {
    private static final String VALUE = "\u0000";
    private static final Pattern PROSE = Pattern.compile(
            "(?<![\\w\\\\/.=<\"|(\\[-])[A-Za-z][a-z']* [a-z]{2,}|[a-z]{2,} \u0000|\u0000,? [a-z]{2,}|^[A-Z][a-z]+ [\u0000'A-Z-]");
    private static final Pattern NOT_PROSE =
            Pattern.compile("(?s).*([а-яё]|</?[a-z]+[ >]|=\"|\\(\\?|\\\\[a-z]|\n.*\n.*\n).*");

    /** Calls whose texts go to standard output, name a pattern, or tell of a fault in gasattest itself. */
    private static final Pattern NO_MESSAGE = Pattern.compile(
            "(?s).*(out(\\(\\))?\\s*\\.(print|println|write)|\\.with|\\.compile|\\.matches|\\.split|IllegalStateException|AssertionError|UncheckedIOException)");

    /** The wording of standard output, and of documents that have their own bundles. */
    private static final Pattern NOT_READ =
            Pattern.compile(".*/((plot|certificate|checks)/\\w+|\\w+Summary|\\w+Listing|Drift|Gate)\\.java");

    /** English to the code of its note, or to an empty text. */
    private final Map<String, String> phrases = new LinkedHashMap<>();

    private SourcePhrases() {}

    static Map<String, String> all() throws IOException {
        List<Path> files = new ArrayList<>();
        for (String module : List.of("reference", "candidates", "reports", "harness", "benchmarks")) {
            try (Stream<Path> tree = Files.walk(Outputs.ROOT.resolve(module + "/src/main/java"))) {
                tree.filter(file -> file.toString().endsWith(".java")
                                && !NOT_READ.matcher(file.toString().replace('\\', '/'))
                                        .matches())
                        .sorted()
                        .forEach(files::add);
            }
        }
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        SourcePhrases found = new SourcePhrases();
        try (StandardJavaFileManager manager = compiler.getStandardFileManager(null, null, UTF_8)) {
            JavacTask task = (JavacTask) compiler.getTask(
                    null, manager, null, List.of("-proc:none"), null, manager.getJavaFileObjectsFromPaths(files));
            for (CompilationUnitTree unit : task.parse()) {
                found.scan(unit, null);
            }
        }
        return found.phrases;
    }

    @Override
    public Void visitAnnotation(AnnotationTree help, Void unused) {
        return null;
    }

    @Override
    public Void visitNewClass(NewClassTree call, Void unused) {
        return NO_MESSAGE.matcher(call.getIdentifier().toString()).matches() ? null : super.visitNewClass(call, null);
    }

    @Override
    public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
        String callee = call.getMethodSelect().toString();
        List<? extends ExpressionTree> arguments = call.getArguments();
        if (callee.equals("Note.of")) {
            phrases.put(
                    variants(arguments.get(1)).get(0).replaceFirst("\\.$", ""),
                    variants(arguments.get(0)).get(0));
            return scan(arguments.subList(2, arguments.size()), null);
        }
        return NO_MESSAGE.matcher(callee).matches()
                ? scan(call.getMethodSelect(), null)
                : super.visitMethodInvocation(call, null);
    }

    @Override
    public Void visitLiteral(LiteralTree literal, Void unused) {
        variants(literal).forEach(this::add);
        return null;
    }

    @Override
    public Void visitBinary(BinaryTree sum, Void unused) {
        if (sum.getKind() != Tree.Kind.PLUS) {
            return super.visitBinary(sum, null);
        }
        variants(sum).forEach(this::add);
        return null;
    }

    /** Each text that an expression can give. Whatever is not spelt out in it is a value, and is searched in turn. */
    private List<String> variants(Tree tree) {
        if (tree instanceof LiteralTree literal && literal.getValue() instanceof String text) {
            return List.of(text);
        }
        if (tree instanceof LiteralTree) {
            return List.of(VALUE);
        }
        if (tree instanceof ParenthesizedTree inner) {
            return variants(inner.getExpression());
        }
        if (tree instanceof ConditionalExpressionTree choice) {
            return Stream.concat(
                            variants(choice.getTrueExpression()).stream(),
                            variants(choice.getFalseExpression()).stream())
                    .distinct()
                    .toList();
        }
        if (tree instanceof BinaryTree sum && sum.getKind() == Tree.Kind.PLUS) {
            List<String> ends = variants(sum.getRightOperand());
            return variants(sum.getLeftOperand()).stream()
                    .flatMap(start -> ends.stream().map(start::concat))
                    .toList();
        }
        scan(tree, null);
        return List.of(VALUE);
    }

    /** A place before a colon, and each further sentence, is a phrase of its own. */
    private void add(String text) {
        if (NOT_PROSE.matcher(text).matches()) {
            return;
        }
        for (String sentence : text.replaceAll("\u0000( ?\u0000)+", VALUE)
                .split("(?<!\\.)\\.( (?=[A-Z'\u0000-])|(?=\u0000)|$)|(?<=\\?) |\\.?\\n\\s*")) {
            String bare = sentence.replaceAll("^([\\s.:;,]|\u0000[:;,] |\u0000, )+|([:;] \u0000|[\\s.:;,])+$", "");
            if (PROSE.matcher(bare).find()) {
                int[] number = {0};
                phrases.putIfAbsent(
                        Pattern.compile(VALUE).matcher(bare).replaceAll(value -> "{" + number[0]++ + "}"), "");
            }
        }
    }
}
