package org.gasattest.harness.internal.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.gasattest.candidates.conditions.Conversion;
import org.gasattest.candidates.conditions.ReferenceTemperatures;
import org.gasattest.harness.internal.calculator.calc.ConditionNames;
import org.gasattest.harness.internal.calculator.calc.OutputFormat;
import org.gasattest.harness.internal.calculator.calc.ResultColumns;
import org.gasattest.harness.internal.calculator.calc.ResultColumns.Field;
import org.gasattest.harness.internal.calculator.calc.ResultRow;
import org.gasattest.harness.internal.calculator.calc.RowWriter;
import org.gasattest.harness.internal.cli.console.ExitStatus;
import org.gasattest.harness.internal.cli.console.HeldOutput;
import org.gasattest.harness.internal.cli.console.Subcommand;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.harness.internal.input.failure.BadInputException;
import org.gasattest.harness.internal.input.failure.NearestName;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.reference.internal.text.Decimals;
import org.gasattest.reports.internal.text.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        mixinStandardHelpOptions = true,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 110,
        description = {
            "Converts a quantity between reference temperatures by GOST 34770-2021. Its unit stays the same.",
            "CONDITIONS are gost (25/20), a country, a metering temperature such as 15, or that of",
            "combustion and that of metering such as 25/0, in degrees Celsius."
        },
        footer = {
            "",
            "Example:",
            "  gasattest convert volume 1000 --from 20 --to 0",
            "  gasattest convert wobbe_index 49.6 --to Germany"
        })
public final class ConvertCommand implements Callable<Integer> {
    /** Lists the command. */
    public static final class Provider implements Subcommand {
        @Override
        public String name() {
            return "convert";
        }

        @Override
        public Callable<Integer> create(Terminal terminal) {
            return new ConvertCommand(terminal);
        }
    }

    private static final String STANDARD = "gost";
    private static final ResultColumns LAYOUT = new ResultColumns(
            List.of("quantity", "from", "to"),
            List.of(
                    new Field("value", "", Field.AS_TYPED),
                    new Field("result", "", Field.AS_TYPED),
                    new Field("uncertainty_percent", "", Field.AS_TYPED)),
            List.of());

    private final Terminal terminal;

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "QUANTITY",
            description = "volume, density, relative_density, compression_factor, mass_concentration,"
                    + " superior_heating_value, inferior_heating_value or wobbe_index.")
    private @Nullable String quantity;

    @Parameters(index = "1", arity = "0..1", paramLabel = "VALUE", description = "In any unit.")
    private @Nullable String value;

    @Option(names = "--from", paramLabel = "CONDITIONS", description = "Those of the value; gost by default.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "CONDITIONS", description = "Those of the result; gost by default.")
    private @Nullable String to;

    @Option(names = "--countries", description = "List the countries and their temperatures instead.")
    private boolean countries;

    @Option(names = "--format", paramLabel = "FORMAT", description = "table (the default), csv or json.")
    private OutputFormat format = OutputFormat.TABLE;

    private ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (countries) {
            HeldOutput.print(terminal, format, out -> ConditionNames.list(format, out));
        } else if (quantity == null || value == null || (from == null && to == null)) {
            throw new BadInputException("give a quantity, its value, and --from or --to or both, as in:"
                    + " gasattest convert volume 1000 --from 20 --to 0");
        } else {
            convert(conversion(quantity), NumberText.toDouble(NumberText.parse(value)));
        }
        return ExitStatus.DONE;
    }

    private void convert(Conversion conversion, double given) {
        if (given < 0) {
            throw new BadInputException(conversion.id() + " cannot be negative");
        }
        ReferenceTemperatures source =
                FlagValue.of("--from", () -> ConditionNames.parse(from == null ? STANDARD : from, conversion));
        ReferenceTemperatures target =
                FlagValue.of("--to", () -> ConditionNames.parse(to == null ? STANDARD : to, conversion));
        double result = conversion.convert(given, source, target);
        List<String> labels = List.of(conversion.id(), text(source, conversion), text(target, conversion));
        double uncertainty = labels.get(1).equals(labels.get(2)) ? 0 : conversion.uncertainty();
        HeldOutput.print(terminal, format, out -> {
            if (format == OutputFormat.TABLE) {
                out.write(conversion.id() + " " + Numbers.exact(given) + " at " + labels.get(1) + " C is "
                        + Decimals.significant(result, 7) + " at " + labels.get(2) + " C, within "
                        + Numbers.exact(uncertainty) + " %" + System.lineSeparator());
            } else {
                RowWriter writer = format.open(LAYOUT, out);
                writer.write(new ResultRow(labels, new double[] {given, result, uncertainty}, Map.of(), ""));
                writer.finish();
            }
        });
        if (conversion == Conversion.VOLUME) {
            terminal.note("Water vapour above 0.020 mol % must be taken into account when a volume is reduced"
                    + " (GOST 34770-2021, 3.3). This factor does not do that.");
        }
    }

    private static String text(ReferenceTemperatures temperatures, Conversion conversion) {
        return conversion.dependsOnCombustion() ? temperatures.toString() : Decimals.plain(temperatures.metering());
    }

    private static Conversion conversion(String name) {
        List<String> ids =
                Arrays.stream(Conversion.values()).map(Conversion::id).toList();
        return Arrays.stream(Conversion.values())
                .filter(each -> each.id().equalsIgnoreCase(name.replace('-', '_')))
                .findFirst()
                .orElseThrow(() -> new BadInputException("unknown quantity " + CellText.quoted(name)
                        + ". The nearest is " + NearestName.to(name, ids) + ", of: " + String.join(", ", ids) + "."));
    }
}
