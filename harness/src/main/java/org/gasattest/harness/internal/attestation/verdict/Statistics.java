package org.gasattest.harness.internal.attestation.verdict;

import java.util.List;
import org.gasattest.reports.internal.record.Figures;
import org.gasattest.reports.internal.record.Point;
import org.jspecify.annotations.Nullable;

/** Formulas (23), (24) and (26) of GOST 30319.3-96. Everything is in percent. */
final class Statistics {
    private Statistics() {}

    /** Without a reference error, (26) is formed of the other two terms. */
    static Figures of(List<Point> compared, @Nullable Double referenceError) {
        int n = compared.size();
        if (n == 0) {
            return new Figures(0, null, null, null, null, null, null);
        }
        double sum = 0;
        Point worst = compared.get(0);
        for (Point point : compared) {
            sum += point.deviation();
            if (Math.abs(point.deviation()) > Math.abs(worst.deviation())) {
                worst = point;
            }
        }
        double systematic = sum / n;
        double largest = Math.abs(worst.deviation());
        Figures.Place place =
                new Figures.Place(worst.mixture(), worst.pressure(), worst.temperature(), worst.deviation());
        if (n == 1) {
            return new Figures(n, systematic, null, referenceError, null, largest, place);
        }
        double squares = 0;
        for (Point point : compared) {
            squares += square(point.deviation() - systematic);
        }
        double standard = Math.sqrt(squares / (n - 1));
        double combined = Math.sqrt(
                square(systematic) + square(2 * standard) + square(referenceError == null ? 0 : referenceError));
        return new Figures(n, systematic, standard, referenceError, combined, largest, place);
    }

    private static double square(double value) {
        return value * value;
    }
}
