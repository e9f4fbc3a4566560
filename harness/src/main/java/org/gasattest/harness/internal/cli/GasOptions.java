package org.gasattest.harness.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.gasattest.harness.internal.calculator.calc.GivenGas;
import org.gasattest.harness.internal.calculator.calc.Remarks;
import org.gasattest.harness.internal.calculator.calc.ValueList;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.gasfile.GasReading;
import org.gasattest.harness.internal.input.gasfile.Gases;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.harness.internal.input.units.Quantity;
import org.gasattest.reference.Gas;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Causes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that give a gas and the atmosphere. */
final class GasOptions {
    @Option(names = "--gas", paramLabel = "GAS")
    private @Nullable String gas;

    @Option(names = "--normalize")
    private boolean normalize;

    @Option(names = "--basis", paramLabel = "BASIS")
    private @Nullable String basis;

    @Option(names = "--gas-column", paramLabel = "HEADING")
    private @Nullable String column;

    @Option(names = "--rho-c", paramLabel = "KG/M3")
    private @Nullable String standardDensity;

    @Option(names = "--n2-percent", paramLabel = "MOL%")
    private @Nullable String nitrogen;

    @Option(names = "--co2-percent", paramLabel = "MOL%")
    private @Nullable String carbonDioxide;

    @Option(names = "--hs", paramLabel = "MJ/M3")
    private @Nullable String heatingValue;

    @Option(names = "--relative-density", paramLabel = "D")
    private @Nullable String relativeDensity;

    @Option(names = "--h2-percent", paramLabel = "MOL%")
    private @Nullable String hydrogen;

    @Option(names = "--atmosphere", paramLabel = "PRESSURE")
    private @Nullable String atmosphere;

    boolean normalize() {
        return normalize;
    }

    boolean omitsHydrogen() {
        return heatingValue != null && hydrogen == null;
    }

    /** In MPa. */
    OptionalDouble atmosphere() {
        String text = atmosphere;
        return text == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(FlagValue.of("--atmosphere", () -> Quantity.atmosphere(text)));
    }

    /** The values of {@code --p}, in MPa and absolute. */
    List<Double> pressures(List<String> arguments, Remarks remarks) {
        List<Double> values = values("--p", arguments, Quantity.PRESSURE, remarks);
        if (atmosphere != null && arguments.stream().noneMatch(ValueList::hasGaugePressure)) {
            remarks.addUnusedAtmosphere();
        }
        return values;
    }

    /** The values of {@code --T}, in K. */
    List<Double> temperatures(List<String> arguments, Remarks remarks) {
        return values("--T", arguments, Quantity.TEMPERATURE, remarks);
    }

    private List<Double> values(String flag, List<String> arguments, Quantity quantity, Remarks remarks) {
        OptionalDouble added = atmosphere();
        List<Double> values = new ArrayList<>();
        for (String argument : arguments) {
            values.addAll(FlagValue.of(flag, () -> ValueList.parse(argument, quantity, added)));
            if (ValueList.mayBeOneNumber(argument, quantity)) {
                remarks.add(Message.of("calc.values.read_as_two", flag, argument, argument.replace(',', '.')));
            }
        }
        return values;
    }

    /** At least one. */
    List<GivenGas> required(Remarks remarks) {
        List<GivenGas> gases = optional(remarks);
        if (gases.isEmpty()) {
            throw BadInputException.of("gas_flag.none");
        }
        remarkOnUnusedNormalize(remarks);
        return gases;
    }

    /** Call unless a table of points has compositions to normalise. */
    void remarkOnUnusedNormalize(Remarks remarks) {
        if (normalize && gas == null) {
            remarks.add(Message.of("gas_flag.normalize_unused"));
        }
    }

    List<GivenGas> optional(Remarks remarks) {
        try {
            if (gas != null) {
                return ofAnalyses(gas, remarks);
            }
            if (basis != null || column != null) {
                throw BadInputException.of("gas_flag.reading_without_gas");
            }
            if (hasGrossFigures()) {
                return List.of(
                        new GivenGas("", heatingValue == null ? ofRelativeDensity() : ofHeatingValue(heatingValue)));
            }
            return standardDensity == null && nitrogen == null && carbonDioxide == null
                    ? List.of()
                    : List.of(new GivenGas("", ofStandardDensity()));
        } catch (IllegalArgumentException impossible) {
            throw new BadInputException(Causes.of(impossible));
        }
    }

    private boolean hasGrossFigures() {
        return heatingValue != null || relativeDensity != null || hydrogen != null;
    }

    private Gas ofStandardDensity() {
        if (standardDensity == null || nitrogen == null || carbonDioxide == null) {
            throw BadInputException.of("gas_flag.density_incomplete");
        }
        return Gas.of(
                density(standardDensity),
                GivenGas.fraction("--n2-percent", nitrogen),
                GivenGas.fraction("--co2-percent", carbonDioxide));
    }

    private Gas ofHeatingValue(String typed) {
        if (standardDensity != null || nitrogen != null) {
            throw BadInputException.of("gas_flag.heating_value_with_nitrogen");
        }
        if (relativeDensity == null || carbonDioxide == null) {
            throw BadInputException.of("gas_flag.heating_value_incomplete");
        }
        return Gas.ofHeatingValue(
                number(Message.of("gas_flag.heating_value"), typed.replaceFirst("(?iu)\\h*(MJ/m|МДж/м)[3³]$", "")),
                number("--relative-density", relativeDensity),
                GivenGas.fraction("--co2-percent", carbonDioxide),
                hydrogen == null ? 0 : GivenGas.fraction("--h2-percent", hydrogen));
    }

    private Gas ofRelativeDensity() {
        if (hydrogen != null && (relativeDensity == null || GivenGas.fraction("--h2-percent", hydrogen) > 0)) {
            throw BadInputException.of("gas_flag.hydrogen_alone");
        }
        if (standardDensity != null) {
            throw BadInputException.of("gas_flag.two_densities");
        }
        if (relativeDensity == null || nitrogen == null || carbonDioxide == null) {
            throw BadInputException.of("gas_flag.relative_density_incomplete");
        }
        return Gas.ofRelativeDensity(
                number("--relative-density", relativeDensity),
                GivenGas.fraction("--n2-percent", nitrogen),
                GivenGas.fraction("--co2-percent", carbonDioxide));
    }

    private static double number(Object flag, String text) {
        return FlagValue.of(flag, () -> NumberText.toDouble(NumberText.parse(text)));
    }

    private List<GivenGas> ofAnalyses(String argument, Remarks remarks) {
        if (nitrogen != null || carbonDioxide != null) {
            throw BadInputException.of("gas_flag.inerts_twice");
        }
        if (hasGrossFigures()) {
            throw BadInputException.of("gas_flag.figures_twice");
        }
        return GivenGas.of(
                Gases.fromArgument(argument, GasReading.of(normalize, basis, column)),
                standardDensity == null ? OptionalDouble.empty() : OptionalDouble.of(density(standardDensity)),
                remarks);
    }

    private static double density(String text) {
        return FlagValue.of("--rho-c", () -> Quantity.STANDARD_DENSITY.parse(text));
    }
}
