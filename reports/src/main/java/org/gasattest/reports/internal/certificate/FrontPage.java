package org.gasattest.reports.internal.certificate;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gasattest.reports.internal.page.Block;
import org.gasattest.reports.internal.page.Page;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.AttestationRecord.Procedure;
import org.gasattest.reports.internal.record.Paperwork;
import org.gasattest.reports.internal.record.PropertyResult;
import org.gasattest.reports.internal.record.Software;
import org.gasattest.reports.internal.record.SubjectIdentity;
import org.gasattest.reports.internal.record.Verdict;
import org.gasattest.reports.internal.text.Ids;
import org.gasattest.reports.internal.text.Printable;
import org.gasattest.reports.internal.text.Wording;

/** The first page: who tested what, the verdict, and whatever a reader must not miss before signing. */
record FrontPage(AttestationRecord record, Wording words) {
    private static final int DIGITS_OF_NUMBER = 12;
    private static final int LONGEST_NUMBER_IN_FOOTER = 40;

    Page with(List<Page.Section> sections, Supplement supplement, String recordSha256, String logo) {
        Contents contents = Contents.of(sections);
        Paperwork paperwork = record.plan().paperwork();
        String number = numberOf(record, recordSha256);
        String date = words.notation()
                .date(requireNonNullElse(paperwork.date(), record.run().time()));
        boolean draft = paperwork.laboratory() == null;
        List<String> warnings = new ArrayList<>(supplement.warnings());
        List<String> plain = new ArrayList<>();
        cautions(contents).forEach((key, text) -> (supplement.statesPlainly(key) ? plain : warnings).add(text));
        return supplement.revised(new Page(
                words.language().id(),
                title(),
                number,
                date,
                requireNonNullElse(paperwork.replaces(), ""),
                draft,
                logo,
                laboratory(),
                new MethodNames(words).ofSubject(record.subject()),
                conclusion(),
                new ResultTables(record, words, supplement).summary(),
                warnings,
                new Block.Fields(Stream.concat(
                                supplement.extent(contents).stream(),
                                new Identities(record, words).inBrief(contents).stream())
                        .toList()),
                statements(supplement, plain),
                sections,
                recordSha256,
                inCss(words.say(
                        draft ? "footer.draft" : "footer.issued", shortened(number, LONGEST_NUMBER_IN_FOOTER), date)),
                words.group("word")));
    }

    static String numberOf(AttestationRecord record, String recordSha256) {
        return requireNonNullElse(
                record.plan().paperwork().number(),
                recordSha256
                        .substring(0, Math.min(DIGITS_OF_NUMBER, recordSha256.length()))
                        .toUpperCase(Locale.ROOT));
    }

    String title() {
        return words.name("title", record.procedure());
    }

    /** Only an attestation by section 6 is called attested. */
    Page.Conclusion conclusion() {
        Verdict verdict = record.verdict();
        String text = verdict == Verdict.ATTESTED && record.procedure() != Procedure.SECTION_6
                ? words.say("verdict.determined")
                : words.name("verdict", verdict);
        return new Page.Conclusion(Ids.of(verdict), text, words.name("explanation", verdict));
    }

    private Page.Laboratory laboratory() {
        Paperwork.Laboratory given = record.plan().paperwork().laboratory();
        if (given == null) {
            return new Page.Laboratory("", "", "", "", "");
        }
        return new Page.Laboratory(
                given.name(),
                requireNonNullElse(given.address(), ""),
                requireNonNullElse(given.accreditation(), ""),
                requireNonNullElse(given.approverPosition(), ""),
                requireNonNullElse(given.approverName(), ""));
    }

    /** By the keys of their words. */
    private Map<String, String> cautions(Contents contents) {
        Map<String, String> cautions = new LinkedHashMap<>();
        Software software = record.subject().software();
        if (software != null && software.checksums().stream().anyMatch(Software.Checksum::contradictsDeclaration)) {
            add(cautions, "warning.checksum", contents.numberOf("software"));
        }
        if (record.procedure() != Procedure.SECTION_6) {
            add(cautions, "warning.not_section_6", record.reference().id(), contents.numberOf("notes"));
        }
        String excluded = symbolsOf(result -> result.outOfScope() > 0);
        if (!excluded.isEmpty()) {
            add(cautions, "warning.excluded", excluded, contents.numberOf("conditions"));
        }
        // The verdict incomplete says this itself.
        String unanswered = symbolsOf(result -> result.missing() > 0 || result.errors() > 0);
        if (!unanswered.isEmpty() && record.verdict() == Verdict.FAIL) {
            add(cautions, "warning.unanswered", unanswered, contents.numberOf("conditions"));
        }
        long unconfirmed =
                record.findings().stream().filter(each -> !each.confirmed()).count();
        if (unconfirmed > 0) {
            add(
                    cautions,
                    "warning.findings",
                    Long.toString(unconfirmed),
                    Integer.toString(record.findings().size()),
                    contents.numberOf("findings"));
        }
        if (record.survey() != null) {
            SurveySection survey = SurveySection.of(record, words);
            if (survey.dependsOnDraw()) {
                add(
                        cautions,
                        survey.failsOnAnyDraw() ? "warning.draw_in_part" : "warning.draw",
                        contents.numberOf("survey"));
            }
        }
        return cautions;
    }

    private void add(Map<String, String> cautions, String key, String... arguments) {
        cautions.put(key, words.say(key, arguments));
    }

    private String symbolsOf(Predicate<PropertyResult> chosen) {
        return record.results().stream()
                .filter(chosen)
                .map(result -> words.name("symbol", result.property()))
                .collect(Collectors.joining(", "));
    }

    private List<String> statements(Supplement supplement, List<String> cautions) {
        List<String> statements = new ArrayList<>();
        boolean limited = !record.plan().limits().isEmpty()
                || record.results().stream().anyMatch(each -> each.limit() != null || each.maxDeviation() != null);
        statements.add(words.say(limited ? "statement.rule" : "statement.no_rule"));
        statements.addAll(supplement.statements());
        statements.addAll(cautions);
        if (supplement.showsReferenceError()
                && record.results().stream()
                        .anyMatch(each -> each.figures().combined() != null
                                && each.figures().referenceError() == null)) {
            statements.add(words.say("statement.no_reference_error"));
        }
        if (record.subject().kind() == SubjectIdentity.Kind.RESPONSE) {
            statements.add(words.say(supplement.originOfResponse()));
        }
        statements.add(words.say("statement.scope"));
        return statements;
    }

    static String shortened(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest)) + "…";
    }

    /** Escapes all but ASCII letters and digits, so that neither the string nor the style sheet can be ended. */
    private static String inCss(String text) {
        return Printable.of(text.replace('\n', ' '))
                .codePoints()
                .mapToObj(each -> each < 0x80 && Character.isLetterOrDigit(each)
                        ? Character.toString(each)
                        : "\\" + Integer.toHexString(each) + " ")
                .collect(Collectors.joining());
    }
}
