package org.gasattest.harness.internal.cli;

import java.util.List;
import java.util.OptionalDouble;
import org.gasattest.harness.internal.calculator.calc.GivenGas;
import org.gasattest.harness.internal.calculator.calc.Remarks;
import org.gasattest.harness.internal.input.failure.BadInputException;
import org.gasattest.harness.internal.input.gasfile.GasReading;
import org.gasattest.harness.internal.input.gasfile.Gases;
import org.gasattest.harness.internal.input.units.Quantity;
import org.gasattest.reference.Gas;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that give a gas and the atmosphere. */
final class GasOptions {
    @Option(
            names = "--gas",
            paramLabel = "GAS",
            description = "A file of one or more analyses, or a list: methane=95,ethane=3,nitrogen=2.")
    private @Nullable String gas;

    @Option(names = "--normalize", description = "Divide the amounts by their sum, even if it is over 0.1 %% off.")
    private boolean normalize;

    @Option(
            names = "--basis",
            paramLabel = "BASIS",
            description =
                    "mole or volume: what the amounts are fractions of, where the file does not say so in known words.")
    private @Nullable String basis;

    @Option(
            names = "--gas-column",
            paramLabel = "HEADING",
            description = "The one column of amounts to read, by its heading or its letter.")
    private @Nullable String column;

    @Option(
            names = "--rho-c",
            paramLabel = "KG/M3",
            description = "Standard density: with the next two flags, or as a measured value beside --gas.")
    private @Nullable String standardDensity;

    @Option(names = "--n2-percent", paramLabel = "MOL%", description = "Nitrogen, in mole percent.")
    private @Nullable String nitrogen;

    @Option(names = "--co2-percent", paramLabel = "MOL%", description = "Carbon dioxide, in mole percent.")
    private @Nullable String carbonDioxide;

    @Option(
            names = "--atmosphere",
            paramLabel = "PRESSURE",
            description = "What is added to pressures that are marked as gauge, such as 101.325kPa.")
    private @Nullable String atmosphere;

    boolean normalize() {
        return normalize;
    }

    /** In MPa. */
    OptionalDouble atmosphere() {
        String text = atmosphere;
        return text == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(FlagValue.of("--atmosphere", () -> Quantity.atmosphere(text)));
    }

    /** At least one. */
    List<GivenGas> required(Remarks remarks) {
        List<GivenGas> gases = optional(remarks);
        if (gases.isEmpty()) {
            throw new BadInputException("no gas is given. Use --gas FILE, --gas methane=95,ethane=3,nitrogen=2,"
                    + " or --rho-c with --n2-percent and --co2-percent.");
        }
        return gases;
    }

    List<GivenGas> optional(Remarks remarks) {
        try {
            if (gas != null) {
                return ofAnalyses(gas, remarks);
            }
            if (basis != null || column != null) {
                throw new BadInputException("--basis and --gas-column say how to read --gas, which is not given");
            }
            if (standardDensity == null && nitrogen == null && carbonDioxide == null) {
                return List.of();
            }
            if (standardDensity == null || nitrogen == null || carbonDioxide == null) {
                throw new BadInputException(
                        "--rho-c, --n2-percent and --co2-percent go together. Give 0 for a component that is absent.");
            }
            return List.of(new GivenGas(
                    "",
                    Gas.of(
                            density(standardDensity),
                            GivenGas.fraction("--n2-percent", nitrogen),
                            GivenGas.fraction("--co2-percent", carbonDioxide))));
        } catch (IllegalArgumentException impossible) {
            throw new BadInputException(String.valueOf(impossible.getMessage()));
        }
    }

    private List<GivenGas> ofAnalyses(String argument, Remarks remarks) {
        if (nitrogen != null || carbonDioxide != null) {
            throw new BadInputException("--gas already gives nitrogen and carbon dioxide. Leave out one or the other.");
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
