package org.gasattest.harness.internal.subject.external;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.gasattest.harness.internal.subject.external.Requests.LEAN;
import static org.gasattest.harness.internal.subject.external.Requests.THREE_ROWS;
import static org.gasattest.harness.internal.subject.external.Requests.WITH_HELIUM;
import static org.gasattest.harness.internal.subject.external.Requests.withIds;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.text.Language;
import org.junit.jupiter.api.Test;

class RequestTest {
    /** Responses that vendors hold carry these ids, so the fingerprint must never change. */
    @Test
    void hasTheColumnsAndIdsOfTheFirstRelease() {
        assertThat(Requests.csv(THREE_ROWS)).isEqualTo("""
                id,p_MPa,T_K,rho_c,nitrogen,carbon_dioxide,methane,ethane,propane,n_butane,n_pentane,hydrogen_sulfide,helium
                g05d299aaef1e-1,0.1,280,0.6783,0.011,0.004,0.985,0,0,0,0,0,0
                g05d299aaef1e-2,1.125,290.15,0.6783,0.011,0.004,0.985,0,0,0,0,0,0
                g05d299aaef1e-3,0.5,300,0.668,0,0,0.9999,0,0,0,0,0,0.0001
                """);
    }

    @Test
    void idsDependOnEveryNumberButNotOnTheProperties() {
        assertThat(new RowIds(new Request(THREE_ROWS.blocks(), List.of(Property.K))).of(0))
                .isEqualTo(withIds("@1"));
        Gas denser = Gas.of(LEAN.composition().orElseThrow(), 0.6784);
        Gas sameDensity = Gas.of(WITH_HELIUM.composition().orElseThrow(), 0.6783);
        assertThat(Stream.of(
                        idOf(LEAN, 1, 290),
                        idOf(LEAN, Math.nextUp(1.0), 290),
                        idOf(LEAN, 1, 291),
                        idOf(denser, 1, 290),
                        idOf(sameDensity, 1, 290)))
                .doesNotHaveDuplicates();
    }

    private static String idOf(Gas gas, double pressure, double temperature) {
        GasStates block = new GasStates(gas, new double[] {pressure}, new double[] {temperature});
        return new RowIds(new Request(List.of(block), List.of())).of(0);
    }

    @Test
    void bothFormatsReadBackToTheBit() throws IOException {
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        RequestWorkbook.write(THREE_ROWS, Language.EN, workbook);
        for (byte[] bytes : List.of(Requests.csv(THREE_ROWS).getBytes(UTF_8), workbook.toByteArray())) {
            try (PointsTable table =
                    PointsTable.open(new ByteArrayInputStream(bytes), "request", OptionalDouble.empty(), false, null)) {
                assertThat(StreamSupport.stream(table.spliterator(), false))
                        .extracting(
                                PointRow::id,
                                PointRow::pressure,
                                PointRow::temperature,
                                row -> row.gas().get())
                        .containsExactly(
                                tuple(withIds("@1"), 0.1, 280.0, LEAN),
                                tuple(withIds("@2"), 1.125, 290.15, LEAN),
                                tuple(withIds("@3"), 0.5, 300.0, WITH_HELIUM));
                assertThat(table.notes()).isEmpty();
            }
        }
    }
}
