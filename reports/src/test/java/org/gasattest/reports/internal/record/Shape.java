package org.gasattest.reports.internal.record;

import java.util.List;
import java.util.function.Consumer;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.AttestationRecord.Procedure;
import org.gasattest.reports.internal.record.Software.Checksum;

/** The shapes of record that every rendering must cope with. */
public enum Shape {
    DRAFT(null, sample -> {}),
    FULL("Placeholder text", sample -> {}),
    LONG_NAMES("W".repeat(200), Shape::oneProperty),
    MARKUP(Shape.HOSTILE, Shape::oneProperty),
    MANY_MIXTURES(null, sample -> {
        oneProperty(sample);
        sample.mixtures = 50;
        sample.components = 21;
    }),
    NO_ANSWERS("Silent", sample -> {
        oneProperty(sample);
        sample.deviation = (p, t) -> Double.NaN;
    }),
    SOME_ANSWERS(null, sample -> sample.deviation = (p, t) -> p > 9 && t < 275 ? Double.NaN : p / 10),
    ALL_ZERO("Exact", sample -> conformity(sample, 0)),
    TINY("Tiny", sample -> conformity(sample, 1e-13)),
    HUGE("Huge", sample -> conformity(sample, 1e6)),
    ONE_POINT(null, sample -> {
        sample.mixtures = 1;
        sample.gridLines = 1;
        sample.procedure = Procedure.COMPARISON;
    }),
    WRONG_CHECKSUM("Altered", sample -> {
        oneProperty(sample);
        sample.software = new Software(
                "Altered",
                null,
                List.of(
                        new Checksum("a.bin", "SHA-256", Sample.SHA, null),
                        new Checksum("a.bin", "CRC32", "cbf43926", "deadbeef")));
    }),
    DEVICE("Flow computer", sample -> {
        conformity(sample, 0.01);
        sample.surveyed = false;
        sample.gridLines = 3;
        sample.mixtures = 9;
        sample.addedGases = 3;
        sample.components = 60;
        sample.notGas = 7;
        sample.warnings = List.of(Note.of("sample.warning", "The test is weaker than the default."));
        sample.connection = new SubjectIdentity.Connection(
                "tcp://127.0.0.1:5020",
                List.of(new SubjectIdentity.DeviceValue("version", "2.14")),
                SubjectIdentity.Tie.UNTIED);
        sample.interfaceText = "inputs:\n  p: {unit: kPa}  # <b>" + "W".repeat(200);
    });

    public static final String HOSTILE =
            "</style></title><script>document.title='run'</script><img src=\"x.png\"> \"'\\ ${1+1} {0} &amp; \u0001\u202e漢";

    private final String text;
    private final Consumer<Sample> change;

    Shape(String text, Consumer<Sample> change) {
        this.text = text;
        this.change = change;
    }

    public Sample sample() {
        Sample sample = text == null ? new Sample() : Sample.full(text);
        change.accept(sample);
        return sample;
    }

    private static void oneProperty(Sample sample) {
        sample.properties = List.of(Property.DENSITY);
    }

    private static void conformity(Sample sample, double size) {
        sample.properties = List.of(Property.K);
        sample.procedure = Procedure.CONFORMITY;
        sample.limit = null;
        sample.maxDeviation = 0.02;
        sample.deviation = (p, t) -> size * (p - 5) / 7 + 0.0;
    }
}
