package org.gasattest.reports.internal.stored;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PointsCsvTest {
    private static final String STORED = """
            mixture,p_MPa,T_K,property,reference,value,deviation,status
            M1,0.1,250,K,0.30000000000000004,0.3,-1.85e-14,compared
            M2,12,340.5,speed_of_sound,400,,,missing
            M2,12,240,z,,,,out_of_scope
            """;
    private static final List<Point> POINTS = List.of(
            new Point("M1", 0.1, 250, Property.K, 0.1 + 0.2, 0.3, -1.85e-14, Point.Status.COMPARED),
            new Point("M2", 12, 340.5, Property.SPEED_OF_SOUND, 400, Double.NaN, Double.NaN, Point.Status.MISSING),
            new Point("M2", 12, 240, Property.Z, Double.NaN, Double.NaN, Double.NaN, Point.Status.OUT_OF_SCOPE));

    @Test
    void pointsAreWrittenInFullAndReadBack() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PointsCsv.write(POINTS, bytes);
        assertThat(bytes.toString(UTF_8)).isEqualTo(STORED);
        assertThat(read(STORED)).isEqualTo(POINTS);
    }

    @Test
    void aMixtureIdCannotBecomeAFormula() {
        Point point = new Point("=1+1", 1, 250, Property.K, 1, 1, 0, Point.Status.COMPARED);
        assertThatThrownBy(() -> PointsCsv.write(List.of(point), new ByteArrayOutputStream()))
                .hasMessageContaining("not a mixture's id");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p_MPa    | p_kPa     | line 1: expected the header
            0.1,250  | 0,1,250   | line 2: expected 8 cells, found 9
            ,0.3,    | ,,        | line 2, column value
            400      | NaN       | line 3, column reference
            400      | 4e999     | line 3, column reference
            400      | 400d      | line 3, column reference
            340.5,   | ,         | line 3, column T_K
            ,K,      | ,k,       | line 2, column property
            missing  | lost      | line 3, column status
            """)
    void aFaultIsNamedWithItsLine(String sound, String faulty, String message) {
        assertThatThrownBy(() -> read(STORED.replace(sound, faulty)))
                .isInstanceOf(StoredFormatException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void aFileThatWasCutOrConvertedIsRefused() {
        assertThatThrownBy(() -> read(STORED.strip())).hasMessageContaining("line 4: the file ends in the middle");
        assertThatThrownBy(() -> read(STORED.replace("\n", "\r\n"))).hasMessageContaining("line 1: a carriage return");
        assertThatThrownBy(() -> read(STORED + "1".repeat(5000))).hasMessageContaining("line 5: longer than");
        assertThatThrownBy(() -> read("")).hasMessageContaining("found nothing");
    }

    private static List<Point> read(String text) throws IOException {
        return PointsCsv.read(new ByteArrayInputStream(text.getBytes(UTF_8)));
    }
}
