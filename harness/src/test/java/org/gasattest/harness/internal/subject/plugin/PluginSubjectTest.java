package org.gasattest.harness.internal.subject.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gasattest.harness.internal.subject.external.Requests.THREE_ROWS;
import static org.gasattest.harness.internal.subject.external.Requests.shown;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.subject.external.ExecSubject;
import org.gasattest.harness.internal.subject.external.RequestRows;
import org.gasattest.harness.internal.subject.external.Requests;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.reference.Component;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.Scope;
import org.gasattest.reports.internal.text.Language;
import org.gasattest.reports.internal.text.Messages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginSubjectTest {
    private static final String VENDOR = """
            import java.util.*;
            import org.gasattest.reference.*;

            public class Vendor implements Method {
                public Vendor() throws Exception {
                    System.out.println("Vendor library 1.0");
                    System.in.read();
                    new Timer().schedule(new TimerTask() { public void run() {} }, 3_600_000);
                    CONSTRUCTOR
                }
                public String id() { return "\\u0432"; }
                public String source() { return "a \\"manual\\""; }
                public Input input() { return Input.COMPOSITION; }
                public Set<Property> properties() { return Set.of(Property.K, Property.Z); }
                public Set<Component> components() { return Set.of(Component.METHANE); }
                public Scope scope(Property property) {
                    return Scope.of(new Range(0, property == Property.Z ? 12 : 7, false, true), Range.of(250, 340))
                            .withCompositionLimits(List.of(CompositionLimit.atMost(0.1, Component.ETHANE)))
                            .withConditions(List.of("dry gas"))
                            .withSourGas();
                }
                public PreparedMethod prepare(Gas gas) {
                    return (property, p, t) -> {
                        System.out.println("debug," + p);
                        VALUE
                        return property == Property.Z ? p / 3 : gas.standardDensity().getAsDouble();
                    };
                }
            }
            """;

    @TempDir
    Path folder;

    private PluginSubject plugin(String constructor, String value) throws IOException {
        String code = VENDOR.replace("CONSTRUCTOR", constructor).replace("VALUE", value);
        return new PluginSubject(PluginJars.build("Vendor", code, folder), ExecSubject.DEFAULT_TIMEOUT);
    }

    @Test
    void aPluginThatTakesAHeatingValueIsGivenThatOfTheRequest() throws IOException {
        String code = VENDOR.replace("CONSTRUCTOR", "")
                .replace("Input.COMPOSITION", "Input.HEATING_VALUE")
                .replace("VALUE\n", "p = 3 * gas.heatingValue().getAsDouble();\n");
        Request request = new Request(
                Requests.THREE_ROWS.blocks(), List.of(Property.Z), InterfaceFile.NONE, BuiltInMethods.byId("sgerg-88"));
        List<String> row = new RequestRows(request).values(0);
        Answers answers = new PluginSubject(PluginJars.build("Vendor", code, folder), ExecSubject.DEFAULT_TIMEOUT)
                .answer(request);
        assertThat(answers.columns().get(Property.Z).value(0))
                .isCloseTo(Double.parseDouble(row.get(row.size() - 2)), within(1e-12));
    }

    @Test
    void describesItselfAndAnswersToTheBitWhateverItPrints() throws IOException {
        PluginSubject subject = plugin("", "");
        PluginDescription description = subject.describe();
        assertThat(description.id()).isEqualTo("в");
        assertThat(description.source()).isEqualTo("a \"manual\"");
        assertThat(description.input()).isEqualTo(Method.Input.COMPOSITION);
        assertThat(description.properties()).containsExactly(Property.Z, Property.K);
        assertThat(description.components()).containsExactly(Component.METHANE);
        Scope scope = description.scopes().get(Property.K);
        assertThat(scope.pressure()).isEqualTo(new Range(0, 7, false, true));
        assertThat(scope.standardDensity()).isEqualTo(Range.POSITIVE);
        assertThat(scope.compositionLimits()).containsExactly(CompositionLimit.atMost(0.1, Component.ETHANE));
        assertThat(scope.conditions()).containsExactly("dry gas");
        assertThat(scope.coversSourGas()).isTrue();

        Answers answers = subject.answer(THREE_ROWS);
        assertThat(answers.faults()).isEmpty();
        assertThat(answers.remarks()).isEmpty();
        assertThat(answers.columns().get(Property.Z).value(0)).isEqualTo(0.1 / 3);
        assertThat(shown(answers, Property.K)).isEqualTo("0.6783 0.6783 0.668");
    }

    @Test
    void aRefusalOrAnExceptionCostsOneRow() throws IOException {
        Answers answers = plugin("", """
                        if (p == 0.1) throw RefusalException.outOfScope("too low, \\"by far\\"");
                        if (p == 1.125) throw new IllegalStateException("a bug");
                        """).answer(THREE_ROWS);
        assertThat(shown(answers, Property.K)).isEqualTo("ERROR ERROR 0.668");
        assertThat(answers.remarks())
                .extracting(Note::text)
                .anyMatch(text -> text.endsWith("too low, \"by far\""))
                .anyMatch(text -> text.contains("IllegalStateException: a bug"));
    }

    @Test
    void anExitEndsOnlyTheChild() throws IOException {
        Answers answers = plugin("", "if (p == 0.5) System.exit(7);").answer(THREE_ROWS);
        assertThat(shown(answers, Property.K)).isEqualTo("0.6783 0.6783 MISSING");
        assertThat(answers.faults().get(0).text()).contains("exit status 7");
    }

    @Test
    void aPluginThatCannotStartIsRefusedWithItsCause() {
        assertThatThrownBy(
                        () -> plugin("throw new Exception(\"no licence\");", "").describe())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no licence");
    }

    @Test
    void whatADeclarationLacksIsToldInTheUsersLanguage() throws IOException {
        String code = VENDOR.replace("CONSTRUCTOR", "").replace("VALUE", "").replace("Input.COMPOSITION", "null");
        PluginSubject plugin = new PluginSubject(PluginJars.build("Vendor", code, folder), ExecSubject.DEFAULT_TIMEOUT);

        assertThatThrownBy(plugin::describe)
                .hasMessageEndingWith(".jar: input() is null")
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        bad -> assertThat(Messages.of(Language.RU).say(bad.message()))
                                .endsWith(".jar: input() возвращает null"));
    }

    @Test
    void aFileWithoutAMethodIsRefused() throws IOException {
        Path notAJar = Files.writeString(folder.resolve("text.jar"), "text");
        assertThatThrownBy(() -> new PluginSubject(notAJar, ExecSubject.DEFAULT_TIMEOUT).describe())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("is not a jar");
        Path empty = folder.resolve("empty.jar");
        new JarOutputStream(Files.newOutputStream(empty), new Manifest()).close();
        assertThatThrownBy(() -> new PluginSubject(empty, ExecSubject.DEFAULT_TIMEOUT).describe())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("META-INF/services/org.gasattest.reference.Method");
    }
}
