package org.gasattest.reports.internal.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gasattest.reference.Note;
import org.gasattest.reports.internal.page.Block;
import org.gasattest.reports.internal.page.Block.Field;
import org.gasattest.reports.internal.page.Cell;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.Controls;
import org.gasattest.reports.internal.record.Controls.Example;
import org.gasattest.reports.internal.record.Controls.Printed;
import org.gasattest.reports.internal.record.SubjectIdentity;
import org.gasattest.reports.internal.text.Notation;
import org.gasattest.reports.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** What the built-in methods of a run rest on, in gasattest's own name, and the laboratory's check of the reference. */
record ReferenceSection(AttestationRecord record, Wording words) {
    /** A note's code begins with one of these if a method says it of itself. */
    private static final Set<String> METHODS = Set.of(
            "aga8gross",
            "detail",
            "gerg2008",
            "gerg91",
            "gost2015",
            "gost30319_1",
            "gost30319_2",
            "gost30319_2_2015",
            "gost70927",
            "gross",
            "helmholtz",
            "iso6976",
            "sd13",
            "sgerg",
            "vnic");

    private record Line(Example example, Printed value, boolean isFirst) {}

    static boolean isAboutMethod(Note note) {
        return note.code().endsWith(".evidence") || METHODS.contains(note.code().replaceFirst("\\..*", ""));
    }

    /** The ids of the built-in methods that had a part in a run. */
    static Stream<String> methodsOf(AttestationRecord record) {
        SubjectIdentity subject = record.subject();
        return Stream.of(
                        record.reference().id(),
                        subject.kind() == SubjectIdentity.Kind.BUILT_IN ? subject.name() : null,
                        record.plan().scopeOf())
                .filter(Objects::nonNull)
                .distinct();
    }

    List<Block> blocks() {
        MethodNames names = new MethodNames(words);
        List<Field> methods = new ArrayList<>();
        methods.add(method(
                "field.reference", record.reference().id(), record.reference().source()));
        SubjectIdentity subject = record.subject();
        String source = subject.source();
        if (subject.kind() == SubjectIdentity.Kind.BUILT_IN && source != null) {
            methods.add(method("field.method", subject.name(), source));
        }
        List<Block> blocks = new ArrayList<>(List.of(new Block.Fields(methods)));
        List<Note> notes =
                record.notes().stream().filter(ReferenceSection::isAboutMethod).toList();
        List<String> evidence = new ArrayList<>(new NoteLists(words).of(names.in(notes)));
        evidence.addAll(basesOfProperties());
        if (!evidence.isEmpty()) {
            blocks.add(new Block.Heading(words.say("reference.evidence")));
            blocks.add(new Block.Paragraph(words.say("reference.intro")));
            blocks.add(new Block.Bullets(evidence));
        }
        Controls controls = record.plan().paperwork().controls();
        if (controls != null) {
            blocks.add(new Block.Heading(words.say("controls.title")));
            blocks.add(new Block.Paragraph(words.say("controls.intro")));
            blocks.add(table(controls));
            if (!controls.remarks().isEmpty()) {
                blocks.add(new Block.Bullets(new NoteLists(words).of(controls.remarks())));
            }
        }
        return blocks;
    }

    /** What a method's values of a property rest on, where the layout has words for that pair. */
    private List<String> basesOfProperties() {
        Map<String, String> bases = words.group("basis");
        return methodsOf(record)
                .flatMap(method -> record.results().stream()
                        .map(result -> result.property().id() + "." + method))
                .filter(bases::containsKey)
                .map(bases::get)
                .distinct()
                .toList();
    }

    private Field method(String label, String id, String source) {
        return new Field(words.say(label), Cell.text(words.source(source)).noted(words.say("reference.id", id)));
    }

    private Block.Table table(Controls controls) {
        Notation notation = words.notation();
        List<Line> lines = new ArrayList<>();
        for (Example example : controls.examples()) {
            for (int i = 0; i < example.values().size(); i++) {
                lines.add(new Line(example, example.values().get(i), i == 0));
            }
        }
        return new Columns<>(lines, words)
                .texts("line", line -> Integer.toString(line.example.row()))
                .cells("inputs", line -> line.isFirst ? inputs(line) : Cell.text(""))
                .texts(
                        "property",
                        line -> ReadingTables.withUnit(
                                words.name("symbol", line.value.property()), line.value.unit(), words))
                .numbers("printed", line -> notation.number(line.value.printed()))
                .numbers("by_reference", line -> notation.decimal(line.value.shown()))
                .numbers("allowed", line -> notation.decimal(line.value.tolerance()))
                .table(words.say("caption.controls", controls.source()));
    }

    private Cell inputs(Line line) {
        Notation notation = words.notation();
        Controls.ExampleGas gas = line.example.gas();
        String fractions = gas.fractions().entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .map(part -> words.say(
                        "extent.amount",
                        words.name("component", part.getKey()),
                        notation.quantity(100 * part.getValue())))
                .collect(Collectors.joining("; "));
        String figures = Stream.of(
                        figure("controls.rho_c", gas.rhoC()),
                        figure("controls.heating_value", gas.heatingValue()),
                        figure("controls.relative_density", gas.relativeDensity()),
                        Stream.of(words.say("controls.fractions", fractions)))
                .flatMap(each -> each)
                .collect(Collectors.joining("; "));
        String state = words.say(
                "range.states",
                notation.quantity(line.example.pressure()),
                notation.quantity(line.example.temperature()));
        return Cell.text(line.value.property().dependsOnState() ? state : "")
                .noted(figures)
                .styled("inputs");
    }

    private Stream<String> figure(String key, @Nullable Double value) {
        return value == null
                ? Stream.of()
                : Stream.of(words.say(key, words.notation().exact(value)));
    }
}
