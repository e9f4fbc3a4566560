package org.gasattest.candidates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gasattest.reference.Composition;
import org.gasattest.reference.ExternalData;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.Refusals;
import org.gasattest.reference.equations.ReferenceMethods;
import org.gasattest.reference.internal.text.PrintedTable.Row;
import org.gasattest.reference.internal.vnic.Table1;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The methods against densities measured in laboratories, which docs/results.md credits and sums up. */
class MeasuredDensitiesTest {
    private static final List<String> SETS = List.of(
            "chamorro2006",
            "li2013",
            "tibaduiza2016",
            "richter2014",
            "liu2018",
            "hernandez_gomez2018",
            "hernandez_gomez2016a",
            "hernandez_gomez2016b");

    private record Deviation(String set, Table1.Region region, double percent) {}

    /** Up to 12 MPa and from 240 K, in one phase, wherever the method gives a number. */
    private static List<Deviation> deviations(Method method) {
        Map<String, Composition> gases = ExternalData.gases("../measured/gases.csv");
        List<Deviation> deviations = new ArrayList<>();
        Map<String, List<Row>> byGas = ExternalData.rows("../measured/points.csv").stream()
                .filter(row -> row.number("p_MPa") <= 12 && row.number("T_K") >= 240)
                .filter(row -> !row.text("phase_by_gerg_2008").equals("two-phase"))
                .collect(Collectors.groupingBy(row -> row.text("gas"), TreeMap::new, Collectors.toList()));
        byGas.forEach((name, rows) -> {
            PreparedMethod gas;
            try {
                gas = method.prepare(Gas.of(Objects.requireNonNull(gases.get(name))));
            } catch (RefusalException outsideTheScope) {
                return;
            }
            for (Row row : rows) {
                double p = row.number("p_MPa");
                double t = row.number("T_K");
                double percent = 100 * (Refusals.valueOrNaN(gas, Property.DENSITY, p, t) / row.number("value") - 1);
                if (!Double.isNaN(percent)) {
                    deviations.add(new Deviation(row.text("source"), Table1.Region.of(p, t), percent));
                }
            }
        });
        return deviations;
    }

    private static DoubleSummaryStatistics squares(List<Deviation> deviations, String set) {
        return deviations.stream()
                .filter(each -> each.set().equals(set))
                .mapToDouble(each -> each.percent() * each.percent())
                .summaryStatistics();
    }

    private static String row(
            Method method, List<Deviation> deviations, ToDoubleFunction<DoubleSummaryStatistics> square) {
        return SETS.stream()
                .map(set -> squares(deviations, set))
                .map(squares -> squares.getCount() == 0
                        ? ""
                        : String.format(Locale.ROOT, "%.2f ", Math.sqrt(square.applyAsDouble(squares))))
                .collect(Collectors.joining("| ", "| `" + method.id() + "` | ", "|"));
    }

    private static List<Method> withDensity() {
        return Stream.concat(ReferenceMethods.all().stream(), CandidateMethods.all().stream())
                .filter(method -> method.properties().contains(Property.DENSITY))
                .toList();
    }

    /** Root mean square and largest deviation by a second implementation, to 0.6 of its last digit. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gost-30319.3-96 | 0.04 0.11 0.15 0.60 0.28 0.95
            aga8-detail     | 0.05 0.15 0.14 0.64 0.46 1.15 0.04 0.15
            gerg-2008       | 0.01 0.03 0.15 0.65 0.49 1.18 0.03 0.12
            gerg-91         | 0.06 0.09 0.33 1.25 0.07 0.11
            nx19            | 0.11 0.16 0.68 1.84 0.48 0.67
            """)
    void deviatesAsExpected(String id, String figures) {
        List<Deviation> deviations = deviations(withDensity().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow());
        double[] found = Stream.of("chamorro2006", "tibaduiza2016", "liu2018", "hernandez_gomez2018")
                .map(set -> squares(deviations, set))
                .filter(squares -> squares.getCount() > 0)
                .flatMapToDouble(squares -> DoubleStream.of(squares.getAverage(), squares.getMax()))
                .map(Math::sqrt)
                .toArray();

        assertThat(found).containsExactly(Fixtures.numbers(figures), within(0.006));
    }

    @Test
    void table1HoldsAtMostPointsButNotForCarbonDioxide() {
        Map<Boolean, List<Deviation>> isLiu = deviations(ReferenceMethods.gost1996()).stream()
                .collect(Collectors.partitioningBy(each -> each.set().equals("liu2018")));
        Predicate<Deviation> beyond =
                each -> Math.abs(each.percent()) > Table1.percent(Property.DENSITY, each.region(), false);

        assertThat(isLiu.get(false)).hasSize(243).filteredOn(beyond).hasSize(6);
        assertThat(isLiu.get(true)).hasSize(41).filteredOn(beyond).hasSize(19);
    }

    @Test
    void theManualShowsEveryMethodThatReachesAPoint() throws IOException {
        List<String> rootMeanSquares = new ArrayList<>();
        List<String> largest = new ArrayList<>();
        for (Method method : withDensity()) {
            List<Deviation> deviations = deviations(method);
            if (!deviations.isEmpty()) {
                rootMeanSquares.add(row(method, deviations, DoubleSummaryStatistics::getAverage));
                largest.add(row(method, deviations, DoubleSummaryStatistics::getMax));
            }
        }

        assertThat(Files.readAllLines(Path.of(System.getProperty("gasattest.root", "."), "docs", "results.md")))
                .containsSequence(rootMeanSquares)
                .containsSequence(largest);
    }
}
