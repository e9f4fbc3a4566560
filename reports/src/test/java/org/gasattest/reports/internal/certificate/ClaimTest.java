package org.gasattest.reports.internal.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.gasattest.reference.Component;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.Mixture;
import org.gasattest.reports.internal.record.Sample;
import org.gasattest.reports.internal.record.Shape;
import org.gasattest.reports.internal.record.SubjectIdentity;
import org.gasattest.reports.internal.text.Language;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

/** Page 1 says how far the test went. */
class ClaimTest {
    private static final String BARE_TEMPLATE = """
            </head><body><h1 data-shows="title">${title}</h1><p data-shows="verdict">${verdict.text}</p>
            <#list results.rows as row><#list row as cell><p data-shows="${cell.shows}">${cell.text}</p></#list></#list>
            <p data-shows="record-sha256">${recordSha256}</p></body></html>
            """;

    private final Sample sample = small();

    private static Sample small() {
        Sample sample = new Sample();
        sample.gridLines = 2;
        sample.mixtures = 2;
        return sample;
    }

    private static String text(Sample sample, Language language, String part) {
        return Jsoup.parse(sample.html(language)).select(part).text();
    }

    private String firstPage() {
        return text(sample, Language.EN, ".front");
    }

    @Test
    void aRangeThatAddedGasesWidenSaysThatTheyHadFewStates() {
        assertThat(firstPage()).doesNotContain("added gases");

        sample.addedGases = 1;

        assertThat(firstPage()).contains("added gases, each tested at only a few states");
    }

    /** The first gas has 96.277 % of methane, 2.031 % of ethane and neither of the last gas's other two. */
    @Test
    void theRangeOfCompositionIsRoundedInwardsAndHydrogenSulfideIsNamed() {
        assertThat(firstPage()).contains("Hydrogen sulfide None in any mixture", "Points compared 8 for each property");

        sample.lastGas =
                Map.of(Component.METHANE, 0.85111, Component.NITROGEN, 0.00599, Component.HYDROGEN_SULFIDE, 0.1429);

        assertThat(firstPage())
                .contains("Methane 85.2–96.2", "Ethane 0–2.03", "Nitrogen 0–0.599", "Up to 14.2 mole %", "1 of 2");
        assertThat(text(sample, Language.RU, ".front")).contains("Азот 0–0,599", "До 14,2 мол. %");
    }

    @Test
    void aGasWithNoComparedPointWasNotTested() {
        sample.deviation = (p, t) -> Double.NaN;

        assertThat(firstPage()).contains("Points compared 0").doesNotContain("Methane", "None in any");
    }

    @Test
    void aDevicesPageHasItsWarningsAddressFirmwareAndPhase() {
        Sample device = Shape.DEVICE.sample();
        device.external = SubjectIdentity.Kind.MODBUS;

        assertThat(text(device, Language.EN, ".front"))
                .contains("weaker than the default", "not tied to what ran", "tcp://127.0.0.1:5020")
                .contains("Firmware version 2.14", "as read from the device", "by GERG-2008", "left out: 7")
                .contains("other components: 54");
        assertThat(text(device, Language.EN, ".details"))
                .contains("What gas 9 is for.", "p: {unit: kPa} # <b>", "has no place in it")
                .doesNotContain("Reference error, %", "Combined error, %");
    }

    @Test
    void aPropertyWithNoStateHasNoPlotsPhaseOrStandardDensity() {
        sample.properties = List.of(Property.WOBBE_INDEX);

        assertThat(sample.html(Language.EN))
                .contains("Wobbe index")
                .doesNotContain("<svg", ">Phase<", "tandard density", "293.15");
    }

    @Test
    void anOldRecordSaysWhatItLeavesOpen() {
        assertThat(firstPage()).doesNotContain("test set 1");

        sample.format = 1;

        assertThat(firstPage()).contains("test set 1", "wide gaps", "Not checked");
    }

    @Test
    void whatALaboratorysTemplateLeavesOutIsPutAtItsTop() {
        sample.warnings = List.of(Note.of("sample.warning", "Only <8> points."));

        String page = sample.html(Language.EN, Branding.of(BARE_TEMPLATE, null));

        assertThat(Jsoup.parse(page).body().text())
                .startsWith("Only <8> points.")
                .contains("Methane 96.2");
        String hiding = "<style>div { display: none }</style>" + BARE_TEMPLATE;
        assertThatThrownBy(() -> sample.html(Language.EN, Branding.of(hiding, null)))
                .hasMessageContaining("hides the line 'Only <8> points.'");
    }

    /** The map spans 0.1 to 12 MPa over x = 580 to 3180, and 250 to 340 K over y = 1560 to 60. */
    @Test
    void theTwoPhaseRegionIsDrawnAsFarAsTheMapReaches() {
        sample.envelope =
                List.of(new Mixture.Vertex(6.05, 160), new Mixture.Vertex(6.05, 295), new Mixture.Vertex(0.1, 160));
        assertThat(sample.html(Language.EN)).contains("d=\"M1880 1560L1880 810M", "edge of the two-phase region");

        sample.envelope = List.of(new Mixture.Vertex(1, 160), new Mixture.Vertex(6, 240), new Mixture.Vertex(5, 190));
        assertThat(sample.html(Language.EN)).doesNotContain("edge of the two-phase region");
    }
}
