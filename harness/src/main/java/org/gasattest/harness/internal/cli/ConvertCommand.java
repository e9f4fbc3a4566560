package org.gasattest.harness.internal.cli;

import java.util.concurrent.Callable;
import org.gasattest.candidates.conditions.Conversion;
import org.gasattest.candidates.conditions.ReferenceTemperatures;
import org.gasattest.harness.internal.calculator.calc.ConditionNames;
import org.gasattest.harness.internal.calculator.calc.Converted;
import org.gasattest.harness.internal.calculator.calc.Output;
import org.gasattest.harness.internal.calculator.calc.OutputFormat;
import org.gasattest.harness.internal.cli.console.ExitStatus;
import org.gasattest.harness.internal.cli.console.HeldOutput;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.NumberText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(mixinStandardHelpOptions = true, sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 110)
public final class ConvertCommand implements Callable<Integer> {
    private static final String STANDARD = "gost";

    private final Terminal terminal;

    @Parameters(index = "0", arity = "0..1", paramLabel = "QUANTITY")
    private @Nullable String quantity;

    @Parameters(index = "1", arity = "0..1", paramLabel = "VALUE")
    private @Nullable String value;

    @Option(names = "--from", paramLabel = "CONDITIONS")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "CONDITIONS")
    private @Nullable String to;

    @Option(names = "--countries")
    private boolean countries;

    @Option(names = "--format", paramLabel = "FORMAT")
    private OutputFormat format = OutputFormat.TABLE;

    ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (countries) {
            if (quantity != null || from != null || to != null) {
                throw BadInputException.of("convert.countries_go_alone");
            }
            HeldOutput.print(
                    terminal, format, out -> ConditionNames.list().write(new Output(format, terminal.messages(), out)));
        } else if (quantity == null || value == null || (from == null && to == null)) {
            throw BadInputException.of("convert.incomplete");
        } else {
            convert(Converted.quantityNamed(quantity), NumberText.toDouble(NumberText.parse(value)));
        }
        return ExitStatus.DONE;
    }

    private void convert(Conversion conversion, double given) {
        ReferenceTemperatures source =
                FlagValue.of("--from", () -> ConditionNames.parse(from == null ? STANDARD : from, conversion));
        ReferenceTemperatures target =
                FlagValue.of("--to", () -> ConditionNames.parse(to == null ? STANDARD : to, conversion));
        Converted converted = Converted.of(conversion, given, source, target);
        HeldOutput.print(terminal, format, out -> {
            if (format == OutputFormat.TABLE) {
                out.write(terminal.say(converted.sentence()) + System.lineSeparator());
            } else {
                converted.data().write(new Output(format, terminal.messages(), out));
            }
        });
        converted.notes().forEach(terminal::note);
    }
}
