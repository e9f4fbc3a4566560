package org.gasattest.candidates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gasattest.candidates.Fixtures.methaneWith;
import static org.gasattest.candidates.Fixtures.method;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gasattest.candidates.quality.GasQuality;
import org.gasattest.candidates.quality.Iso6976;
import org.gasattest.candidates.quality.Iso6976.Figure;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.ExternalData;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.ReferenceConditions;
import org.gasattest.reference.Refusals;
import org.gasattest.reference.internal.substance.Iso6976Table;
import org.gasattest.reference.internal.substance.Iso6976Table.Element;
import org.gasattest.reference.internal.substance.TabulatedTemperature;
import org.gasattest.reference.internal.text.PrintedTable;
import org.gasattest.reference.internal.text.PrintedTable.Row;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Iso6976Test {
    private static final Map<String, Figure> SYMBOLS = Map.ofEntries(
            Map.entry("M", Figure.MOLAR_MASS),
            Map.entry("Z", Figure.Z_C),
            Map.entry("D", Figure.RHO_C),
            Map.entry("G", Figure.RELATIVE_DENSITY),
            Map.entry("Hcg", Figure.SUPERIOR_MOLAR_HEATING_VALUE),
            Map.entry("Hcn", Figure.INFERIOR_MOLAR_HEATING_VALUE),
            Map.entry("Hmg", Figure.SUPERIOR_MASS_HEATING_VALUE),
            Map.entry("Hmn", Figure.INFERIOR_MASS_HEATING_VALUE),
            Map.entry("Hvg", Figure.SUPERIOR_HEATING_VALUE),
            Map.entry("Hvn", Figure.INFERIOR_HEATING_VALUE),
            Map.entry("Wg", Figure.WOBBE_INDEX),
            Map.entry("Wn", Figure.INFERIOR_WOBBE_INDEX));

    /** The three gases of Annex D. */
    private static final List<Row> ANNEX_D = PrintedTable.rows("""
            gas  component       x         u
            1    methane         0.933212  0.000346
            1    ethane          0.025656  0.000243
            1    propane         0.015368  0.000148
            1    nitrogen        0.01035   0.000195
            1    carbon_dioxide  0.015414  0.000111
            2    methane         0.931819  0.000350
            2    ethane          0.025618  0.000243
            2    nitrogen        0.010335  0.000195
            2    carbon_dioxide  0.015391  0.000111
            2    water           0.016837  0.000162
            3    methane         0.922393  0.000348
            3    ethane          0.025358  0.000247
            3    propane         0.01519   0.000149
            3    n_butane        0.000523  0.000018
            3    isobutane       0.001512  0.000027
            3    n_pentane       0.002846  0.000007
            3    isopentane      0.002832  0.000009
            3    neopentane      0.001015  0.000004
            3    n_hexane        0.002865  0.000008
            3    nitrogen        0.01023   0.000195
            3    carbon_dioxide  0.015236  0.000112
            """);

    /** The correlations of the third gas below the diagonal, in the order above. */
    private static final List<String> CORRELATIONS =
            """
            -0.657246
            -0.377458 -0.035617
            -0.041205 -0.007450 -0.004442
            -0.056924 -0.013720 -0.007810 -0.000824
             0.099228 -0.085690 -0.039877 -0.000592  0.002803
             0.061961 -0.063295 -0.029677 -0.000551  0.001827  0.079557
             0.064295 -0.054908 -0.025538 -0.000372  0.001811  0.071180  0.051085
             0.080202 -0.074061 -0.034574 -0.000567  0.002303  0.094670  0.067927  0.060788
            -0.512347 -0.030668 -0.024994 -0.005703 -0.010740 -0.072794 -0.053627 -0.046653 -0.062845
            -0.265664 -0.038371 -0.023925 -0.003373 -0.005392 -0.014019 -0.010845 -0.008952 -0.012357 -0.028699
            """.lines().map(String::strip).toList();

    private static Map<Component, Double> column(List<Row> rows, String gas, String heading) {
        Map<Component, Double> values = new LinkedHashMap<>();
        rows.stream()
                .filter(row -> row.text("gas").equals(gas))
                .forEach(row -> values.put(Component.byId(row.text("component")).orElseThrow(), row.number(heading)));
        return values;
    }

    private static double correlation(Component first, Component second) {
        List<Component> order = List.copyOf(column(ANNEX_D, "3", "x").keySet());
        int i = order.indexOf(first);
        int j = order.indexOf(second);
        return Double.parseDouble(CORRELATIONS.get(Math.max(i, j) - 1).split(" +", -1)[Math.min(i, j)]);
    }

    private static void assertPrinted(double value, @Nullable BigDecimal printed) {
        if (printed != null) {
            assertThat(value)
                    .isCloseTo(printed.doubleValue(), within(0.6 * printed.ulp().doubleValue()));
        }
    }

    /** From a secondary copy: the value, its uncertainty, and its uncertainty with the correlations. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | 15/15       | M   | 17.388430  |             |
            1 | 15/15       | Z   | 0.99776224 |             |
            1 | 15/15       | Hcg | 906.179959 | 0.615609872 |
            1 | 15/15       | Hmg | 52.113961  | 0.024301    |
            1 | 15/15       | Hvg | 38.410611  | 0.026267    |
            2 | 15.55/15.55 | M   | 16.989170  |             |
            2 | 15.55/15.55 | Z   | 0.9975690  |             |
            2 | 15.55/15.55 | Hcg | 871.443916 | 0.522493911 |
            2 | 15.55/15.55 | Hmg | 51.294085  | 0.025938    |
            2 | 15.55/15.55 | Hvg | 36.874304  | 0.022289    |
            3 | 15/15       | Hvg | 39.73351   | 0.026917    | 0.016316
            3 | 15/15       | Hvn | 35.86811   | 0.024757    | 0.015305
            3 | 15/15       | D   | 0.76462    | 0.000586    | 0.000277
            3 | 15/15       | G   | 0.62391    | 0.000478    | 0.000226
            3 | 15/15       | Wg  | 50.30318   | 0.021588    | 0.019823
            3 | 15/15       | Wn  | 45.40954   | 0.020151    | 0.018498
            3 | 25/0        | Hvg | 41.89360   | 0.028425    | 0.017241
            3 | 25/0        | Hvn | 37.85228   | 0.026164    | 0.016181
            3 | 25/0        | D   | 0.80701    | 0.000619    | 0.000293
            3 | 25/0        | G   | 0.62411    | 0.000479    | 0.000227
            3 | 25/0        | Wg  | 53.02930   | 0.022783    | 0.020914
            3 | 25/0        | Wn  | 47.91376   | 0.021278    | 0.019528
            """)
    void givesThePrintedExamples(
            String gas,
            String conditions,
            String symbol,
            BigDecimal value,
            @Nullable BigDecimal u,
            @Nullable BigDecimal correlated) {
        Iso6976 figures = Iso6976.of(Composition.of(column(ANNEX_D, gas, "x")), ReferenceConditions.parse(conditions));
        Figure figure = Objects.requireNonNull(SYMBOLS.get(symbol));

        assertPrinted(figures.value(figure), value);
        assertPrinted(figures.uncertainty(figure, column(ANNEX_D, gas, "u")), u);
        if (correlated != null) {
            assertPrinted(figures.uncertainty(figure, column(ANNEX_D, gas, "u"), Iso6976Test::correlation), correlated);
        }
    }

    /** From iso6976-py, for a gas that holds a different amount of each of the 60. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            25/20/101.325kPa | 0.997129013642 | 37.5174170138 | 0.650019800624 | 0.0146404873331
            25/0/101.325kPa  | 0.996268499993 | 40.2992142522 | 0.650434162994 | 0.0157624937607
            0/0/101.325kPa   | 0.996268499993 | 40.3106561243 | 0.650434162994 | 0.015764878813
            15/15/101.325kPa | 0.996937783229 | 38.1800159216 | 0.650111967224 | 0.0149059137639
            20/20/101.325kPa | 0.997129013642 | 37.5197132155 | 0.650019800624 | 0.0146409341731
            15.55/15/100kPa  | 0.996977827021 | 37.6790460024 | 0.650089299661 | 0.0147078070501
            """)
    void knowsEveryComponent(String conditions, double z, double inferior, double relativeDensity, double uWobbe) {
        Map<Component, Double> x = new EnumMap<>(Component.class);
        Map<Component, Double> u = new EnumMap<>(Component.class);
        for (Component component : Component.values()) {
            x.put(component, 0.00049 + 1e-5 * Iso6976Table.of(component).number());
            u.put(component, 1e-5);
        }
        x.put(Component.METHANE, 0.9528);
        u.put(Component.METHANE, 0.0004);
        Iso6976 figures = Iso6976.of(Composition.of(x), ReferenceConditions.parse(conditions));

        assertThat(figures.value(Figure.Z_C)).isCloseTo(z, withinPercentage(1e-9));
        assertThat(figures.value(Figure.INFERIOR_HEATING_VALUE)).isCloseTo(inferior, withinPercentage(1e-9));
        assertThat(figures.value(Figure.RELATIVE_DENSITY)).isCloseTo(relativeDensity, withinPercentage(1e-9));
        assertThat(figures.uncertainty(Figure.INFERIOR_WOBBE_INDEX, u)).isCloseTo(uWobbe, withinPercentage(1e-4));
    }

    /** 60 F lies a ninth of the way from 15 to 20 degrees Celsius, and no independent value is at hand for it. */
    @Test
    void everyRowAgreesWithItself() {
        Map<Element, Double> weights = Map.of(
                Element.C, 12.0107, Element.H, 1.00794, Element.N, 14.0067, Element.O, 15.9994, Element.S, 32.065);
        for (Component component : Component.values()) {
            Iso6976Table.Entry entry = Iso6976Table.of(component);
            double mass = weights.entrySet().stream()
                    .mapToDouble(each -> entry.atoms(each.getKey()) * each.getValue())
                    .sum();
            if (!Set.of(Component.HELIUM, Component.NEON, Component.ARGON).contains(component)) {
                assertThat(entry.molarMass()).as(component.id()).isCloseTo(mass, within(1e-9));
            }
            double at15 = entry.summationFactor(TabulatedTemperature.CELSIUS_15);
            double step = (entry.summationFactor(TabulatedTemperature.CELSIUS_20) - at15) / 9;
            assertThat(entry.summationFactor(TabulatedTemperature.FAHRENHEIT_60))
                    .as(component.id())
                    .isCloseTo(at15 + step, within(3e-4));
        }
    }

    @Test
    void matchesAnIndependentProgram() {
        List<Row> gases = ExternalData.rows("iso6976_gases.csv");
        assertThat(ExternalData.rows("iso6976_2016.csv")).hasSize(48).allSatisfy(row -> {
            Iso6976 figures = Iso6976.of(
                    Composition.of(column(gases, row.text("gas"), "x")),
                    ReferenceConditions.parse(row.text("t_combustion_C") + "/" + row.text("t_metering_C") + "/"
                            + row.text("p_kPa") + "kPa"));
            SYMBOLS.forEach((symbol, figure) -> {
                assertThat(figures.value(figure)).as(symbol).isCloseTo(row.number(symbol), withinPercentage(1e-7));
                if (row.headings().contains("u_" + symbol)) {
                    // That program leaves the uncertainty of air's molar mass out of G.
                    assertThat(figures.uncertainty(figure, column(gases, row.text("gas"), "u")))
                            .as("u_" + symbol)
                            .isCloseTo(row.number("u_" + symbol), withinPercentage(symbol.equals("G") ? 1e-2 : 1e-4));
                }
            });
        });
    }

    @Test
    void theMethodGivesTheSameFiguresUnderTheSameNames() {
        ReferenceConditions conditions = ReferenceConditions.parse("15/15");
        Method method = method("iso-6976-2016").withReferenceConditions(conditions);
        PreparedMethod gas = method.prepare(Gas.of(Composition.of(column(ANNEX_D, "3", "x")), 0.9));

        assertThat(gas.value(Property.WOBBE_INDEX, 0.101325, 288.15)).isCloseTo(50.30318, within(6e-6));
        assertThat(gas.value(Property.RHO_C, 0.101325, 288.15)).isCloseTo(0.76462, within(6e-6));
        assertThat(method.properties()).hasSize(7).allSatisfy(property -> {
            assertThat(Figure.valueOf(property.name()).id()).isEqualTo(property.id());
            assertThat(Figure.valueOf(property.name()).unit()).isEqualTo(property.unit());
            assertThat(GasQuality.Figure.valueOf(property.name()).unit()).isEqualTo(property.unit());
        });
        assertThat(method.notes().get(0).text()).contains("combustion at 15 °C, and metering at 15 °C and 101.325 kPa");
    }

    @Test
    void aGasThatDoesNotBurnHasAnUncertainty() {
        Iso6976 nitrogen = Iso6976.of(methaneWith("nitrogen=1"), ReferenceConditions.STANDARD);

        assertThat(nitrogen.value(Figure.WOBBE_INDEX)).isZero();
        assertThat(nitrogen.uncertainty(Figure.SUPERIOR_MOLAR_HEATING_VALUE, Map.of(Component.METHANE, 0.001)))
                .isCloseTo(0.89058, within(1e-12));
    }

    @Test
    void refusesWhatTheStandardDoesNotCover() {
        Method method = method("iso-6976-2016");

        assertThat(Refusals.of(() -> method.withReferenceConditions(ReferenceConditions.parse("20/25"))))
                .contains("metering");
        assertThat(Refusals.of(() -> method.withReferenceConditions(ReferenceConditions.parse("15.56/15"))))
                .contains("combustion");
        assertThat(Refusals.of(() -> method.prepare(Gas.of(methaneWith("n_decane=0.6")))))
                .contains("more than 0.9");
        assertThat(Refusals.of(() -> method.scope(Property.Z))).contains("does not calculate z");
        Iso6976 gas = Iso6976.of(methaneWith("ethane=0.1"), ReferenceConditions.STANDARD);
        Map<Component, Double> u = Map.of(Component.METHANE, 1e-3, Component.ETHANE, 1e-3);
        assertThatIllegalArgumentException().isThrownBy(() -> gas.uncertainty(Figure.RHO_C, u, (i, j) -> 1.1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> gas.uncertainty(Figure.RHO_C, Map.of(Component.ETHANE, -1.0)));
    }
}
