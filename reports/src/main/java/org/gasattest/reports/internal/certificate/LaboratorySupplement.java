package org.gasattest.reports.internal.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.page.Block;
import org.gasattest.reports.internal.page.Block.Field;
import org.gasattest.reports.internal.page.Cell;
import org.gasattest.reports.internal.page.Page;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.AttestationRecord.Procedure;
import org.gasattest.reports.internal.record.Paperwork;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.Review;
import org.gasattest.reports.internal.record.SubjectIdentity;
import org.gasattest.reports.internal.text.Wording;

/** What a laboratory needs to sign for its own work: who did what, how, and against which requirement. */
record LaboratorySupplement(AttestationRecord record, Wording words) implements Supplement {
    /** None of these makes a test weaker than its title and its verdict claim. */
    private static final Set<String> PLAIN =
            Set.of("warning.not_section_6", "warning.excluded", "warning.findings", "warning.not-asked");

    private static final String EDITION_OF_1996 = "gost-30319.3-96";

    private ClaimSupplement claims() {
        return new ClaimSupplement(record, words);
    }

    @Override
    public List<Field> extent(Contents contents) {
        List<Field> fields = new ArrayList<>();
        if (record.plan().isShort()) {
            fields.add(new Field(
                    words.say("field.extent"), Cell.text(words.say("extent.short", contents.numberOf("points")))));
        }
        fields.addAll(claims().extent(contents));
        return fields;
    }

    /** A line may refer to the one before it. The record has already put like properties together. */
    @Override
    public boolean keepsDiagnosisInOrder() {
        return record.format() >= Layout.THIRD.number();
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(ofRecord(false));
        warnings.addAll(claims().ownWarnings());
        return warnings;
    }

    private List<String> ofRecord(boolean plain) {
        return new NoteLists(words)
                .of(new MethodNames(words)
                        .in(record.warnings().stream()
                                .filter(note -> statesPlainly(note.code()) == plain)
                                .toList()));
    }

    @Override
    public boolean statesPlainly(String key) {
        return PLAIN.contains(key);
    }

    @Override
    public List<String> statements() {
        Plan plan = record.plan();
        List<String> statements = new ArrayList<>();
        if (record.procedure() == Procedure.SECTION_6 || plan.reference().equals(EDITION_OF_1996)) {
            statements.add(words.say("statement.edition"));
        }
        if (record.procedure() == Procedure.SECTION_6 && plan.isShort()) {
            statements.add(words.say("statement.short_section_6"));
        }
        Map<String, String> about = words.group("about");
        Stream.concat(
                        record.results().stream()
                                .map(result -> result.property().id()),
                        ReferenceSection.methodsOf(record))
                .filter(about::containsKey)
                .forEach(id -> statements.add(about.get(id)));
        statements.addAll(claims().statements());
        statements.addAll(ofRecord(true));
        List<String> shown = Stream.concat(
                        display("display.decimals", plan.decimals()), display("display.digits", plan.digits()))
                .toList();
        if (!shown.isEmpty()) {
            statements.add(words.say("statement.display", String.join("; ", shown)));
        }
        if (!plan.asRead().isEmpty()) {
            statements.add(words.say("statement.as_read", String.join(", ", plan.asRead())));
        }
        Review review = record.subject().review();
        if (review != null) {
            statements.add(
                    words.say("statement.review", Long.toString(review.rows()), Long.toString(review.correctedRows())));
        }
        return statements;
    }

    private Stream<String> display(String key, Map<Property, Integer> counts) {
        return counts.entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .map(each -> words.say(
                        key,
                        words.name("symbol", each.getKey()),
                        each.getValue().toString()));
    }

    @Override
    public String originOfResponse() {
        Paperwork.Party party = record.plan().paperwork().answersBy();
        if (party == null) {
            return "statement.origin_unknown";
        }
        return party == Paperwork.Party.LABORATORY ? "statement.laboratory_data" : "statement.customer_data";
    }

    @Override
    public List<Field> conditionFields() {
        List<Field> fields = new ArrayList<>();
        SubjectIdentity.Connection connection = record.subject().connection();
        if (connection != null && record.subject().kind() == SubjectIdentity.Kind.RESPONSE) {
            fields.add(new Field(
                    words.say("target.response"), Cell.code(connection.target()).noted(words.say(originOfResponse()))));
        }
        fields.addAll(claims().conditionFields());
        return fields;
    }

    @Override
    public List<Block> conditionTables() {
        return claims().conditionTables();
    }

    @Override
    public boolean showsReferenceError() {
        return claims().showsReferenceError();
    }

    @Override
    public boolean showsCombinedError() {
        return claims().showsCombinedError();
    }

    @Override
    public List<Note> amongDepartures(List<Note> notes) {
        return new MethodNames(words)
                .in(notes.stream()
                        .filter(note -> !ReferenceSection.isAboutMethod(note))
                        .toList());
    }

    @Override
    public List<Page.Section> sections(List<Point> points) {
        ReadingTables readings = new ReadingTables(record, words);
        return Stream.of(
                        section("points", record.plan().isShort() ? readings.everyPoint(points) : List.of()),
                        section("review", readings.secondReadings()),
                        section("reference", new ReferenceSection(record, words).blocks()))
                .filter(section -> !section.blocks().isEmpty())
                .toList();
    }

    private Page.Section section(String id, List<Block> blocks) {
        return new Page.Section(id, words.say("section." + id), blocks);
    }

    @Override
    public Page revised(Page page) {
        Contents contents = Contents.of(page.sections());
        Particulars particulars = new Particulars(record, words);
        return page.with(
                particulars.withRequirement(page.verdict()),
                new Block.Fields(Stream.concat(particulars.fields(contents).stream(), extent(contents).stream())
                        .toList()));
    }

    /** A laboratory may have its own words for the decision rule and the scope, but not for the facts of this run. */
    @Override
    public List<Field> indispensable(Page page) {
        List<String> general = Stream.of("statement.rule", "statement.no_rule", "statement.scope")
                .map(words::say)
                .toList();
        Stream<String> lines = Stream.of(
                        page.warnings().stream(),
                        new Particulars(record, words).requirement().stream(),
                        page.statements().stream().filter(each -> !general.contains(each)))
                .flatMap(each -> each);
        return Stream.concat(
                        lines.map(line -> new Field("", Cell.text(line))),
                        extent(Contents.of(page.sections())).stream())
                .toList();
    }
}
