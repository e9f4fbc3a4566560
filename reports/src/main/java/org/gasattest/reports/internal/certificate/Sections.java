package org.gasattest.reports.internal.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Note;
import org.gasattest.reference.Range;
import org.gasattest.reports.internal.page.Block;
import org.gasattest.reports.internal.page.Block.Field;
import org.gasattest.reports.internal.page.Cell;
import org.gasattest.reports.internal.page.Page.Section;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.Mixture;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.text.Notation;
import org.gasattest.reports.internal.text.NoteLines;
import org.gasattest.reports.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** The parts after the first page, in their order. A part with nothing to say is left out. */
final class Sections {
    private final AttestationRecord record;
    private final Wording words;
    private final Supplement supplement;
    private final List<Section> sections = new ArrayList<>();

    private Sections(AttestationRecord record, Wording words, Supplement supplement) {
        this.supplement = supplement;
        this.record = record;
        this.words = words;
    }

    static List<Section> of(
            AttestationRecord record, String recordSha256, List<Point> points, Wording words, Supplement supplement) {
        return new Sections(record, words, supplement).all(recordSha256, points);
    }

    private List<Section> all(String recordSha256, List<Point> points) {
        ResultTables tables = new ResultTables(record, words, supplement);
        add("reasons", reasons());
        add("results", tables.statistics());
        add("conditions", conditions(tables));
        add("breakdowns", tables.breakdowns());
        add("findings", tables.findings());
        add("notes", notes());
        add("plots", new PlotSection(record, words).blocks(points));
        if (record.survey() != null) {
            add("survey", SurveySection.of(record, words).blocks());
        }
        sections.addAll(supplement.sections(points));
        add("software", new Identities(record, words).inFull(recordSha256));
        add("interface", new ConnectionFields(record, words).interfaceFile());
        return sections;
    }

    private void add(String id, List<Block> blocks) {
        if (!blocks.isEmpty()) {
            sections.add(new Section(id, words.say("section." + id), blocks));
        }
    }

    private List<Block> reasons() {
        List<Block> blocks = new ArrayList<>();
        List<String> reasons = texts(Stream.concat(record.reasons().stream(), record.subject().faults().stream()));
        if (!reasons.isEmpty()) {
            blocks.add(new Block.Bullets(reasons));
        }
        if (!record.diagnosis().isEmpty()) {
            list(
                    blocks,
                    "reasons.diagnosis",
                    supplement.keepsDiagnosisInOrder()
                            ? NoteLines.of(record.diagnosis(), words::note)
                            : texts(record.diagnosis().stream()));
            blocks.add(new Block.Paragraph(words.say("reasons.diagnosis_caveat")));
        }
        return blocks;
    }

    private List<Block> conditions(ResultTables tables) {
        Plan plan = record.plan();
        Notation notation = words.notation();
        List<Field> fields = new ArrayList<>();
        fields.add(field("test_time", notation.time(record.run().time())));
        addRange(fields, "planned_pressure", plan.pressure());
        addRange(fields, "planned_temperature", plan.temperature());
        addRange(fields, "planned_rho_c", plan.rhoC());
        plan.propertyRanges().entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(entry -> fields.add(new Field(
                        words.say("field.planned_property", words.name("property", entry.getKey())),
                        Cell.text(words.say(
                                "range.states",
                                notation.range(entry.getValue().pressure()),
                                notation.range(entry.getValue().temperature()))))));
        if (!plan.compositionLimits().isEmpty()) {
            fields.add(field(
                    "planned_composition",
                    plan.compositionLimits().stream().map(this::limit).collect(Collectors.joining("; "))));
        }
        fields.add(field("mixtures", notation.count(record.mixtures().size())));
        fields.addAll(supplement.conditionFields());
        fields.add(field("seed", Long.toString(plan.seed())));
        fields.add(field("platform", record.run().jvm() + "; " + record.run().os()));
        List<Block> blocks = new ArrayList<>(List.of(new Block.Fields(fields), tables.counts()));
        blocks.addAll(supplement.conditionTables());
        List<Mixture> ordinary = record.mixtures().stream()
                .filter(mixture -> mixture.purpose() == null)
                .toList();
        boolean hasStates = new Extent(record, words).hasStates();
        blocks.addAll(GasTable.of(ordinary, words.say("caption.mixtures"), hasStates, words));
        List<String> names = record.mixtures().stream()
                .filter(mixture -> mixture.name() != null)
                .map(mixture -> mixture.id() + ": " + mixture.name())
                .toList();
        list(blocks, "conditions.names", names);
        if (hasStates) {
            blocks.add(new Block.Paragraph(words.say("conditions.units")));
        }
        return blocks;
    }

    private void addRange(List<Field> fields, String key, @Nullable Range range) {
        if (range != null) {
            fields.add(field(key, words.notation().range(range)));
        }
    }

    private String limit(CompositionLimit limit) {
        return limit.components().stream()
                        .map(component -> words.name("component", component))
                        .collect(Collectors.joining(" + "))
                + ": " + words.notation().range(limit.fraction());
    }

    private Field field(String key, String value) {
        return new Field(words.say("field." + key), Cell.text(value));
    }

    private List<Block> notes() {
        List<Block> blocks = new ArrayList<>();
        list(blocks, "notes.departures", texts(supplement.amongDepartures(record.departures()).stream()));
        list(blocks, "notes.choices", texts(supplement.amongDepartures(record.notes()).stream()));
        list(
                blocks,
                "notes.mixtures",
                new NoteLists(words)
                        .ofMixtures(
                                record.mixtureNotes(),
                                record.mixtures().stream().map(Mixture::id).toList()));
        list(blocks, "notes.answers", texts(record.subject().remarks().stream()));
        return blocks.isEmpty() ? List.of(new Block.Paragraph(words.say("notes.none"))) : blocks;
    }

    private void list(List<Block> blocks, String heading, List<String> items) {
        if (!items.isEmpty()) {
            blocks.add(new Block.Heading(words.say(heading)));
            blocks.add(new Block.Bullets(items));
        }
    }

    private List<String> texts(Stream<Note> notes) {
        return new NoteLists(words).of(notes.toList());
    }
}
