package org.gasattest.harness.internal.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.stored.PointsCsv;

/** points.csv: what is read must come back the same from being written. */
final class StoredPointsTarget implements Target {
    @Override
    public List<byte[]> seeds() {
        return Target.texts("""
                mixture,p_MPa,T_K,property,reference,value,deviation,status
                M1,0.1,250,z,0.99,0.991,1.01e-1,compared
                M2,12,340,speed_of_sound,450,,,missing
                M2,-0,340,K,,,,out_of_scope
                """);
    }

    @Override
    public void read(byte[] input) throws IOException {
        List<Point> points = PointsCsv.read(new ByteArrayInputStream(input));
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        PointsCsv.write(points, written);
        assertThat(PointsCsv.read(new ByteArrayInputStream(written.toByteArray())))
                .isEqualTo(points.stream()
                        .map(StoredPointsTarget::withUnsignedZeros)
                        .toList());
    }

    /** Both zeros are stored as 0. */
    private static Point withUnsignedZeros(Point point) {
        return new Point(
                point.mixture(),
                point.pressure() + 0.0,
                point.temperature() + 0.0,
                point.property(),
                point.reference() + 0.0,
                point.value() + 0.0,
                point.deviation() + 0.0,
                point.status());
    }
}
