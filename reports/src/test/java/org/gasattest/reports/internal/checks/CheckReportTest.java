package org.gasattest.reports.internal.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.StringReader;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.checks.CheckReport.Case;
import org.gasattest.reports.internal.checks.CheckReport.Outcome;
import org.gasattest.reports.internal.checks.CheckReport.Table;
import org.gasattest.reports.internal.record.Sample;
import org.gasattest.reports.internal.record.Shape;
import org.gasattest.reports.internal.text.Messages;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class CheckReportTest {
    @Test
    void namesAreMadeUnique() {
        List<Case> cases = List.of("a", "a", "a (2)").stream()
                .map(name -> new Case(name, Outcome.PASSED, Message.just("")))
                .toList();
        assertThat(new CheckReport("s", cases, List.of()).cases())
                .extracting(Case::name)
                .containsExactly("a", "a (2)", "a (2) (2)");
    }

    @Test
    void xmlCountsOutcomesAndKeepsTextAsText() throws Exception {
        String name = "<a b=\"c\"> & ]]> \0\ud800";
        CheckReport report = new CheckReport(
                "suite",
                List.of(
                        new Case(name, Outcome.FAILED, Message.just("first <line>\nsecond")),
                        new Case("b", Outcome.SKIPPED, Message.just("why")),
                        new Case("c", Outcome.PASSED, Message.just(""))),
                List.of());
        Document xml = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(JUnitXml.of(report))));
        Element suite = first(xml, "testsuite");
        assertThat(List.of("tests", "failures", "skipped"))
                .map(suite::getAttribute)
                .containsExactly("3", "1", "1");
        assertThat(first(xml, "testcase").getAttribute("name")).isEqualTo("<a b=\"c\"> & ]]> \ufffd\ufffd");
        assertThat(first(xml, "failure").getAttribute("message")).isEqualTo("first <line>");
        assertThat(first(xml, "failure").getTextContent()).isEqualTo("first <line>\nsecond");
    }

    private static Element first(Document xml, String tag) {
        return (Element) xml.getElementsByTagName(tag).item(0);
    }

    @Test
    void markdownKeepsTextAsText() {
        CheckReport report = new CheckReport(
                "suite",
                List.of(new Case(
                        "*a* @all", Outcome.FAILED, Message.just("# [x](http://example.org)\n1. <b>\n---\n0.5 moved"))),
                List.of(
                        new Table(
                                Message.just("Moves"),
                                List.of(Message.just("Name")),
                                List.of(List.of("a|b\n_c_ speed_of_sound"))),
                        new Table(Message.just("Empty"), List.of(Message.just("Name")), List.of())));
        assertThat(MarkdownSummary.of(report, Messages.ENGLISH)).isEqualTo("""
                ## suite: failed

                0 passed, 1 failed, 0 skipped.

                ### Failed

                - **\\*a\\* \\@all**
                  - \\# \\[x\\](http\\://example.org)
                  - 1\\. \\<b\\>
                  - \\---
                  - 0.5 moved

                ### Moves

                | Name |
                | --- |
                | a\\|b \\_c\\_ speed_of_sound |
                """);
    }

    @Test
    void aVerdictThatIsNotAcceptableFailsItsCases() {
        Sample broken = new Sample();
        broken.name = "vendor";
        broken.deviation = (p, t) -> 0.504;
        broken.maxDeviation = 0.5;
        CheckReport report = AttestationChecks.of(
                List.of(
                        new Sample().record(),
                        broken.record(),
                        Shape.NO_ANSWERS.sample().record()),
                Map.of());
        assertThat(report.cases())
                .extracting(Case::name, Case::outcome)
                .containsExactly(
                        tuple("gerg-91: verdict", Outcome.PASSED),
                        tuple("gerg-91: K", Outcome.PASSED),
                        tuple("gerg-91: density", Outcome.PASSED),
                        tuple("vendor: verdict", Outcome.FAILED),
                        tuple("vendor: K", Outcome.FAILED),
                        tuple("vendor: density", Outcome.FAILED),
                        tuple("Silent: verdict", Outcome.FAILED),
                        tuple("Silent: density", Outcome.FAILED));
        assertThat(Messages.ENGLISH.say(report.cases().get(3).message()))
                .contains("The reason for the verdict.", "The likely cause.");
        assertThat(Messages.ENGLISH.say(report.cases().get(4).message()))
                .contains("largest deviation 0.504 (limit 0.5)");
    }
}
