package org.gasattest.reports.internal.record;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gasattest.reference.Component;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.StatedError;
import org.gasattest.reports.internal.certificate.Branding;
import org.gasattest.reports.internal.certificate.Certificate;
import org.gasattest.reports.internal.certificate.Layout;
import org.gasattest.reports.internal.record.AttestationRecord.Procedure;
import org.gasattest.reports.internal.record.Software.Checksum;
import org.gasattest.reports.internal.text.Language;

/** A made-up attestation with consistent figures. A test sets the fields that it is about. */
public final class Sample {
    public static final String SHA = "0123456789abcdef".repeat(4);
    public boolean isShort;
    public List<String> asRead = List.of();
    public Review review;
    public int format = StoredFormat.RECORD.newest();
    public List<Note> warnings = List.of();
    public SubjectIdentity.Connection connection;
    public String interfaceText;

    public Layout layout = Layout.NEWEST;
    public String name = "gerg-91";
    public Software software;
    public SubjectIdentity.Kind external = SubjectIdentity.Kind.RESPONSE;
    public Paperwork paperwork = new Paperwork(null, null, null, null, null, null, null, null, null, null, null);
    public Procedure procedure = Procedure.SECTION_6;
    public List<Property> properties = List.of(Property.K, Property.DENSITY);
    public int mixtures = 6;
    public int components = 4;
    public int gridLines = 10;
    public Double limit;
    public Double maxDeviation;
    public int outOfScope;
    public int notGas;
    public int addedGases;
    public List<Mixture.Vertex> envelope = List.of();
    public Map<Component, Double> lastGas;
    public boolean surveyed;
    public List<Note> notes = List.of(Note.of("sample.note", "A note that has no Russian text."));

    /** From pressure and temperature; NaN for no answer. */
    public DoubleBinaryOperator deviation = (p, t) -> p * p * (320 - t) / 9000;

    /** A vendor's program with every optional part filled in, under one name. */
    public static Sample full(String text) {
        Sample sample = new Sample();
        sample.name = text;
        sample.properties = Property.atState();
        sample.limit = 0.9;
        sample.maxDeviation = 1.0;
        sample.outOfScope = 3;
        sample.surveyed = true;
        sample.software = new Software(
                text,
                text,
                List.of(new Checksum(text, "SHA-256", SHA, SHA), new Checksum(null, "CRC32", null, "cbf43926")));
        sample.paperwork = new Paperwork(
                text,
                "2026-03-04",
                text,
                new Paperwork.Laboratory(text, text, text, text, text),
                new Paperwork.Customer(text, text),
                null,
                null,
                Paperwork.Party.CUSTOMER,
                new Paperwork.Item(text, text, text, "2026-02-20"),
                new Paperwork.Testing(text, "2026-02-24", "2026-02-27", text, text),
                null);
        sample.notes = List.of(Note.of("sample.note", "{0}", text));
        return sample;
    }

    /** A short test with measured states and second readings, whose page 1 has the most to say. */
    public Sample typed() {
        isShort = true;
        asRead = List.of("p", "T");
        review = new Review(List.of(
                new Review.Reread("r1", Property.K, "0.9871", "0.9817", true),
                new Review.Reread("r2", Property.K, "0.95", "0.95", false)));
        return this;
    }

    public String html(Language language) {
        return html(language, Branding.NONE);
    }

    public String html(Language language, Branding branding) {
        return Certificate.html(record(), SHA, points(), language, branding, layout);
    }

    public List<Point> points() {
        List<Point> points = new ArrayList<>();
        int steps = Math.max(1, gridLines - 1);
        for (int m = 1; m <= mixtures; m++) {
            for (int i = 0; i < gridLines * gridLines; i++) {
                double p = Math.rint(100 + 11_900.0 * (i % gridLines) / steps) / 1000;
                double t = 250 + 90.0 * Math.floorDiv(i, gridLines) / steps;
                double off = deviation.applyAsDouble(p, t) * m / mixtures;
                Point.Status status = Double.isNaN(off) ? Point.Status.MISSING : Point.Status.COMPARED;
                for (Property property : properties) {
                    points.add(new Point("M" + m, p, t, property, 1, 1 + off / 100, off, status));
                }
            }
        }
        return points;
    }

    public AttestationRecord record() {
        List<Point> points = points();
        List<PropertyResult> results =
                properties.stream().map(each -> result(each, points)).toList();
        PropertyResult first = results.get(0);
        boolean acceptable = first.verdict().isAcceptable();
        return new AttestationRecord(
                format,
                first.verdict(),
                procedure,
                procedure == Procedure.SECTION_6
                        ? List.of()
                        : List.of(Note.of("sample.departure", "Another reference.")),
                warnings,
                new SubjectIdentity(
                        name,
                        software == null ? SubjectIdentity.Kind.BUILT_IN : external,
                        software == null ? "GOST 30319.2-96, GERG-91 mod." : name,
                        software,
                        properties,
                        List.of(),
                        notes,
                        connection,
                        review),
                procedure == Procedure.SECTION_6
                        ? new AttestationRecord.ReferenceIdentity(
                                "gost-30319.3-96", "GOST 30319.3-96, sections 3 and 4")
                        : new AttestationRecord.ReferenceIdentity("gerg-2008", "GERG-2008"),
                new AttestationRecord.Run(
                        "2026-03-01T23:30:00+03:00",
                        new Software(
                                "gasattest", "1.0.0", List.of(new Checksum("gasattest.jar", "SHA-256", SHA, null))),
                        "JVM 17",
                        "Linux"),
                plan(),
                format < 3
                        ? null
                        : new Defaults(
                                new Defaults.MethodLists(properties, List.of(Component.HELIUM)),
                                new Defaults.UsualTest(
                                        1,
                                        6,
                                        100,
                                        Range.of(0.66, 1.05),
                                        Map.of(
                                                properties.get(0),
                                                new Plan.StateRanges(Range.of(0.1, 12), Range.of(240, 340))))),
                IntStream.rangeClosed(1, mixtures).mapToObj(this::mixture).toList(),
                results,
                acceptable ? List.of() : List.of(Note.of("sample.reason", "The reason for the verdict.")),
                findings(first),
                acceptable ? List.of() : List.of(Note.of("sample.diagnosis", "The likely cause.")),
                notes,
                List.of(new AttestationRecord.MixtureNote("M1", notes.get(0))),
                surveyed
                        ? results.stream()
                                .map(result -> SampleSurvey.of(result, composition(1)))
                                .toList()
                        : null,
                SHA,
                surveyed ? SHA : null);
    }

    private List<Finding> findings(PropertyResult result) {
        if (result.covered() == null) {
            return List.of();
        }
        double measured = result.figures().maxAbs();
        return List.of(new Finding(
                result.property(),
                software == null ? "GOST 30319.1-96, 3.4.4" : name,
                StatedError.Measure.LARGEST_DEVIATION,
                1.5,
                measured,
                measured <= 1.5,
                result.figures().n(),
                result.covered()));
    }

    private Plan plan() {
        boolean own = software != null;
        return new Plan(
                format,
                format,
                "gost-30319.3-96",
                Map.of(),
                procedure == Procedure.CONFORMITY,
                own ? Long.MAX_VALUE : 1,
                mixtures,
                gridLines * gridLines,
                false,
                own ? new Range(0, 12, false, true) : null,
                null,
                own ? Range.POSITIVE : null,
                own ? List.of(CompositionLimit.atMost(0.15, Component.NITROGEN, Component.HELIUM)) : List.of(),
                own ? Method.Input.COMPOSITION : null,
                properties,
                own ? Map.of(Property.K, new Plan.StateRanges(Range.of(0.1, 12), Range.of(250, 340))) : Map.of(),
                forEach(limit),
                forEach(maxDeviation),
                own ? List.of(new Plan.OwnGas(name, composition(1), notes)) : List.of(),
                surveyed ? new Plan.SurveySize(1_000_000, 1000) : null,
                paperwork,
                null,
                format == 1 ? Plan.PhaseRule.ANY : Plan.PhaseRule.GAS,
                List.of(),
                null,
                interfaceText,
                isShort,
                Map.of(),
                Map.of(),
                asRead);
    }

    private Map<Property, Double> forEach(Double value) {
        Map<Property, Double> values = new EnumMap<>(Property.class);
        if (value != null) {
            properties.forEach(property -> values.put(property, value));
        }
        return values;
    }

    private Mixture mixture(int number) {
        return new Mixture(
                "M" + number,
                software == null ? null : name,
                1 + (number - 1) % 4,
                (680 + number) / 1000.0,
                number == mixtures && lastGas != null ? lastGas : composition(number),
                number > mixtures - addedGases ? Note.of("sample.purpose", "What gas {0} is for.", number) : null,
                envelope);
    }

    private Map<Component, Double> composition(int number) {
        Map<Component, Double> fractions = new EnumMap<>(Component.class);
        int rest = 100_000;
        for (int i = 1; i < components; i++) {
            int part = (2000 + 31 * number) / i;
            fractions.put(Component.values()[i], part / 1e5);
            rest -= part;
        }
        fractions.put(Component.METHANE, rest / 1e5);
        return fractions;
    }

    private PropertyResult result(Property property, List<Point> all) {
        List<Point> compared = all.stream()
                .filter(point -> point.property() == property && point.status() == Point.Status.COMPARED)
                .toList();
        Figures figures = figures(compared);
        int missing = all.size() / properties.size() - compared.size();
        Verdict verdict = limit == null && maxDeviation == null ? Verdict.ATTESTED : Verdict.PASS;
        if (exceeds(figures.combined(), limit) || exceeds(figures.maxAbs(), maxDeviation)) {
            verdict = Verdict.FAIL;
        } else if (missing > 0) {
            verdict = Verdict.INCOMPLETE;
        }
        return new PropertyResult(
                property,
                figures,
                verdict,
                limit,
                maxDeviation,
                missing,
                0,
                outOfScope,
                notGas,
                compared.isEmpty()
                        ? null
                        : new PropertyResult.Covered(
                                extent(compared, Point::pressure),
                                extent(compared, Point::temperature),
                                Range.of(0.681, (680 + mixtures) / 1000.0)),
                IntStream.rangeClosed(1, mixtures)
                        .mapToObj(m -> "M" + m)
                        .map(id -> new PropertyResult.OfMixture(
                                id,
                                figures(compared.stream()
                                        .filter(it -> it.mixture().equals(id))
                                        .toList())))
                        .toList(),
                List.of(new PropertyResult.OfRegion(PropertyResult.Region.WARM, false, figures)));
    }

    private static boolean exceeds(Double value, Double bound) {
        return value != null && bound != null && value > bound;
    }

    private static Range extent(List<Point> points, ToDoubleFunction<Point> quantity) {
        DoubleSummaryStatistics values = points.stream().mapToDouble(quantity).summaryStatistics();
        return Range.of(values.getMin(), values.getMax());
    }

    private Figures figures(List<Point> points) {
        if (points.isEmpty()) {
            return new Figures(0, null, null, null, null, null, null);
        }
        int n = points.size();
        double mean = points.stream().mapToDouble(Point::deviation).reduce(0, Double::sum) / n;
        double squares = points.stream()
                .mapToDouble(it -> (it.deviation() - mean) * (it.deviation() - mean))
                .reduce(0, Double::sum);
        Double own = procedure == Procedure.SECTION_6 ? Double.valueOf(0.2) : null;
        Point worst = points.stream()
                .max(Comparator.comparingDouble(it -> Math.abs(it.deviation())))
                .orElseThrow();
        return new Figures(
                n,
                mean + 0.0,
                n < 2 ? null : Math.sqrt(squares / (n - 1)),
                own,
                n < 2 ? null : Math.sqrt(mean * mean + 4 * squares / (n - 1) + (own == null ? 0 : own * own)),
                Math.abs(worst.deviation()),
                new Figures.Place(worst.mixture(), worst.pressure(), worst.temperature(), worst.deviation() + 0.0));
    }
}
