package org.gasattest.harness.internal.attestation.power;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gasattest.harness.internal.cli.Outputs;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Method;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Alters each constant of each method in turn, and puts the result to the default conformity test. The default build
 * tries one small method; {@code -Dpower=all}, or a list of ids, tries them on 20 seeds, and prints what escapes.
 * {@code -Dpower.only=short} leaves out the full test, and {@code -Dpower.properties=LIST} tests only those properties.
 */
class PowerTest {
    private static final String CHOSEN = System.getProperty("power");
    private static final String BULK = "BulkGas|";
    private static final String VIRIAL = BULK + "VirialEquation|";
    private static final String HELMHOLTZ = "IdealGas|";

    /** The classes that hold each method's formulas and tables. */
    private static final Map<String, String> CLASSES = new TreeMap<>(Map.ofEntries(
            Map.entry("gost-30319.2-2015", VIRIAL + "Gerg91|Correlations|Gost30319Part2Of2015"),
            Map.entry("sgerg-88", "Virial|EquivalentGas|Sgerg88"),
            Map.entry("aga8-gross-1", "Virial|EquivalentGas|Aga8Gross"),
            Map.entry("aga8-gross-2", "Virial|EquivalentGas|Aga8Gross"),
            Map.entry("iso-6976-2016", "Iso6976|Iso6976Table|TabulatedTemperature"),
            Map.entry("iso-6976-1995", "Iso6976Of1995|Iso6976Table1995"),
            Map.entry("gost-r-70927-2023-corrector", VIRIAL + "Gerg91|GostR70927|AnnexB"),
            Map.entry("nx19", BULK + "Nx19"),
            Map.entry("gerg-91", VIRIAL + "Gerg91"),
            Map.entry("gost-r-70927-2023", VIRIAL + "GostR70927"),
            Map.entry("gost-30319.1-96", VIRIAL + "Gerg91|Correlations"),
            Map.entry("gost-30319.1-96-nx19", BULK + "Nx19|Correlations"),
            Map.entry("gost-30319.1-96-linear", BULK + "LinearK"),
            Map.entry("sd-13-2008", VIRIAL + "Gerg91|Sd13Equation"),
            Map.entry("sd-13-2008-detail", BULK + "Sd13Equation"),
            Map.entry(
                    "gost-30319.3-96",
                    "Coefficients|MainComponent|PseudoCritical|IdealHeatCapacity|HeatCapacitySeries|Viscosity|Lumping|Reduction|VnicGas"),
            Map.entry("aga8-detail", HELMHOLTZ + "Detail(Binary|Component|Equation|Pair|Term)"),
            Map.entry(
                    "gost-30319.3-2015",
                    HELMHOLTZ + "Constituent|MixtureViscosity|Detail(Binary|Component|Equation|Pair|Term)"),
            Map.entry(
                    "gerg-2008",
                    HELMHOLTZ + "DepartureTerms|GergComponent|GergEquation|PureTerms|Reducing(Function|Parameters)")));

    static Stream<String> methods() {
        if (CHOSEN == null) {
            return Stream.of("gost-30319.1-96-linear");
        }
        return CHOSEN.equals("all") ? BuiltInMethods.all().stream().map(Method::id) : Stream.of(CHOSEN.split(","));
    }

    static List<Constant> constantsOf(String id) throws IOException, ClassNotFoundException {
        String further = Power.PROPERTIES.contains("conversion_factor") ? "|VolumeConversion" : "";
        List<Constant> constants = new ArrayList<>();
        for (String module : List.of("reference", "candidates")) {
            Path source = Outputs.ROOT.resolve(module + "/src/main/java");
            try (Stream<Path> files = Files.walk(source)) {
                for (Path file : files.filter(each ->
                                each.getFileName().toString().matches("(" + CLASSES.get(id) + further + ")\\.java"))
                        .sorted()
                        .toList()) {
                    String name = source.relativize(file)
                            .toString()
                            .replace(".java", "")
                            .replaceAll("[/\\\\]", ".");
                    Arrays.stream(Class.forName(name).getNestMembers())
                            .map(Class::getName)
                            .sorted()
                            .forEach(member -> constants.addAll(Constant.allIn(member)));
                }
            }
        }
        return constants;
    }

    @ParameterizedTest
    @MethodSource("methods")
    @DisabledIfSystemProperty(named = "power.only", matches = "short")
    void aWrongConstantThatMattersFailsOnEverySeed(String id) throws IOException, ClassNotFoundException {
        Power power =
                CHOSEN == null ? new Power(id, 2, 30) : new Power(id, 20, Integer.getInteger("power.gases", 1000));
        List<Constant> constants = constantsOf(id);
        int stride = Integer.getInteger("power.stride", 1);

        List<Power.Fault> faults = IntStream.range(0, constants.size())
                .filter(i -> i % stride == 0)
                .parallel()
                .boxed()
                .flatMap(i -> Arrays.stream(Power.FACTORS).mapToObj(factor -> power.of(constants.get(i), factor)))
                .toList();

        assertThat(shareCaught(id + ": " + constants.size() + " constants", faults))
                .isGreaterThanOrEqualTo(CLASSES.get(id).startsWith(HELMHOLTZ) ? 0.99 : 1);
    }

    /** There is no aim for a method that takes a composition: its certificate warns of what is lost. */
    @ParameterizedTest
    @MethodSource("methods")
    void theShortTestFailsNearlyAllOfThem(String id) throws IOException, ClassNotFoundException {
        ShortPower power = new ShortPower(id, Integer.getInteger("power.seed", 1), CHOSEN == null ? 2 : 20);
        List<Constant> constants = constantsOf(id);
        int ways = Power.FACTORS.length;
        List<Power.Fault> faults = thoseThatMatter(id, constants).parallelStream()
                .map(fault -> power.of(constants.get(fault / ways), Power.FACTORS[fault % ways]))
                .toList();
        double share = shareCaught(id + ", short: " + power.gaps(), faults);
        if (BuiltInMethods.byId(id).input() != Method.Input.COMPOSITION) {
            assertThat(share).isGreaterThanOrEqualTo(0.99);
        }
    }

    /** By their numbers. Finding them is slow, so {@code -Dpower.cache=FOLDER} keeps them while the equations stay the same. */
    private static List<Integer> thoseThatMatter(String id, List<Constant> constants) throws IOException {
        int gases = CHOSEN == null ? 30 : Integer.getInteger("power.gases", 1000);
        int stride = Integer.getInteger("power.stride", 1);
        Optional<Path> cache = Optional.ofNullable(System.getProperty("power.cache"))
                .map(folder -> Path.of(
                        folder, id + Power.PROPERTIES + "-" + gases + "-" + stride + "-" + constants.size() + ".txt"));
        if (cache.filter(Files::exists).isPresent()) {
            return Files.readAllLines(cache.get()).stream()
                    .map(Integer::valueOf)
                    .toList();
        }
        Power full = new Power(id, 2, gases);
        int ways = Power.FACTORS.length;
        List<Integer> faults = IntStream.range(0, ways * constants.size())
                .filter(fault -> fault / ways % stride == 0)
                .parallel()
                .filter(fault -> Set.of(Power.Fate.CAUGHT, Power.Fate.ESCAPED)
                        .contains(full.of(constants.get(fault / ways), Power.FACTORS[fault % ways])
                                .fate()))
                .boxed()
                .toList();
        if (cache.isPresent()) {
            Files.write(cache.get(), faults.stream().map(String::valueOf).toList());
        }
        return faults;
    }

    private static double shareCaught(String title, List<Power.Fault> faults) {
        Map<Power.Fate, Long> counts =
                faults.stream().collect(Collectors.groupingBy(Power.Fault::fate, TreeMap::new, Collectors.counting()));
        if (CHOSEN != null) {
            System.out.println(title + ", " + counts);
            faults.stream()
                    .filter(fault -> fault.fate() == Power.Fate.ESCAPED)
                    .forEach(fault -> System.out.println("  " + fault.story()));
        }
        long caught = counts.getOrDefault(Power.Fate.CAUGHT, 0L);
        assertThat(caught).isPositive();
        return (double) caught / (caught + counts.getOrDefault(Power.Fate.ESCAPED, 0L));
    }
}
