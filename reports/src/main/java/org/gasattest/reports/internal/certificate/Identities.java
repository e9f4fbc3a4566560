package org.gasattest.reports.internal.certificate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.gasattest.reports.internal.page.Block;
import org.gasattest.reports.internal.page.Block.Field;
import org.gasattest.reports.internal.page.Cell;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.Paperwork;
import org.gasattest.reports.internal.record.Software;
import org.gasattest.reports.internal.record.Software.Checksum;
import org.gasattest.reports.internal.record.SubjectIdentity;
import org.gasattest.reports.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** The parties and the programs of a test. A program is identified by the four fields of GOST R 70927-2023, 5.2.3. */
record Identities(AttestationRecord record, Wording words) {
    /** A contradicted checksum comes first, then the strongest. */
    private static final Comparator<Checksum> MOST_TELLING = Comparator.comparing(
                    (Checksum each) -> !each.contradictsDeclaration())
            .thenComparing(each -> each.computed() == null)
            .thenComparing(each -> !each.algorithm().equals("SHA-256"));

    /** For the first page, with one checksum. */
    List<Field> inBrief(Contents contents) {
        List<Field> fields = new ArrayList<>(customer());
        fields.addAll(subject());
        fields.addAll(new ConnectionFields(record, words).inBrief(contents));
        fields.add(procedure());
        fields.add(reference());
        fields.add(harness());
        fields.add(
                field("test_date", Cell.text(words.notation().date(record.run().time()))));
        return fields;
    }

    List<Field> customer() {
        Paperwork.Customer customer = record.plan().paperwork().customer();
        return customer == null
                ? List.of()
                : List.of(field(
                        "customer",
                        Cell.text(customer.name()).noted(Objects.requireNonNullElse(customer.address(), ""))));
    }

    List<Field> subject() {
        Software software = record.subject().software();
        return software == null
                ? List.of(method())
                : identity(
                        software,
                        software.checksums().stream()
                                .sorted(MOST_TELLING)
                                .limit(1)
                                .toList());
    }

    Field procedure() {
        return field("procedure", Cell.text(words.name("procedure", record.procedure())));
    }

    Field harness() {
        Software harness = record.run().harness();
        return field("harness", Cell.text(harness.name() + " " + given(harness.version())));
    }

    List<Block> inFull(String recordSha256) {
        SubjectIdentity subject = record.subject();
        List<Field> tested = new ArrayList<>();
        if (subject.source() != null || subject.software() == null) {
            tested.add(method());
        }
        if (subject.software() != null) {
            tested.addAll(identity(subject.software(), subject.software().checksums()));
        }
        tested.add(field("answers", Cell.text(words.name("kind", subject.kind()))));
        tested.addAll(new ConnectionFields(record, words).inFull());
        List<Field> harness = new ArrayList<>(List.of(reference()));
        harness.addAll(identity(record.run().harness(), record.run().harness().checksums()));
        List<Field> files = new ArrayList<>();
        files.add(new Field("record.json, SHA-256", Cell.code(recordSha256)));
        files.add(new Field("points.csv, SHA-256", Cell.code(record.pointsSha256())));
        if (record.surveyAnswersSha256() != null) {
            files.add(field("survey_answers", Cell.code(record.surveyAnswersSha256())));
        }
        return List.of(
                new Block.Heading(words.say("software.tested")),
                new Block.Fields(tested),
                new Block.Heading(words.say("field.harness")),
                new Block.Fields(harness),
                new Block.Heading(words.say("software.files")),
                new Block.Paragraph(words.say("software.verify")),
                new Block.Fields(files));
    }

    private Field method() {
        String source = record.subject().source();
        return field(
                "method",
                Cell.text(new MethodNames(words).ofSubject(record.subject()))
                        .noted(source == null ? "" : words.source(source)));
    }

    private Field reference() {
        return field(
                "reference",
                Cell.text(new MethodNames(words).of(record.reference().id()))
                        .noted(words.source(record.reference().source())));
    }

    private List<Field> identity(Software software, List<Checksum> checksums) {
        List<Field> fields = new ArrayList<>();
        fields.add(field("name", Cell.text(software.name())));
        fields.add(field("version", Cell.text(given(software.version()))));
        if (checksums.isEmpty()) {
            fields.add(field("checksum", Cell.text(given(null))));
        }
        for (Checksum checksum : checksums) {
            fields.add(field("checksum", value(checksum)));
            fields.add(field("algorithm", Cell.text(checksum.algorithm())));
        }
        return fields;
    }

    private Cell value(Checksum checksum) {
        String computed = checksum.computed();
        String declared = checksum.declared();
        String origin;
        if (computed == null) {
            origin = words.say("checksum.declared");
        } else if (declared == null) {
            origin = words.say("checksum.computed");
        } else {
            origin = words.say(checksum.contradictsDeclaration() ? "checksum.differs" : "checksum.agrees", declared);
        }
        return Cell.code(given(computed == null ? declared : computed))
                .noted(checksum.file() == null ? origin : checksum.file() + ": " + origin)
                .badIf(checksum.contradictsDeclaration());
    }

    private String given(@Nullable String text) {
        return text == null ? words.say("not_given") : text;
    }

    private Field field(String key, Cell value) {
        return new Field(words.say("field." + key), value);
    }
}
