package org.gasattest.harness.internal.calculator.calc;

import java.util.Arrays;
import java.util.List;
import org.gasattest.candidates.conditions.Conversion;
import org.gasattest.candidates.conditions.ReferenceTemperatures;
import org.gasattest.harness.internal.calculator.calc.ResultColumns.Field;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.failure.Hint;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.reference.internal.text.Decimals;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Numbers;

/**
 * A value that was converted between reference temperatures by GOST 34770-2021.
 *
 * @param from in degrees Celsius, as {@code 20} or {@code 25/20}
 * @param uncertainty in percent
 */
public record Converted(Conversion quantity, String from, String to, double value, double result, double uncertainty) {
    private static final ResultColumns COLUMNS = new ResultColumns(
            List.of("quantity", "from", "to"),
            List.of(
                    new Field("value", "", Field.AS_TYPED),
                    new Field("result", "", Field.AS_TYPED),
                    new Field("uncertainty_percent", "", Field.AS_TYPED)),
            List.of());

    public static Converted of(
            Conversion quantity, double value, ReferenceTemperatures from, ReferenceTemperatures to) {
        if (value < 0) {
            throw BadInputException.of("convert.negative", quantity.id());
        }
        String source = text(from, quantity);
        String target = text(to, quantity);
        double uncertainty = source.equals(target) ? 0 : quantity.uncertainty();
        return new Converted(quantity, source, target, value, quantity.convert(value, from, to), uncertainty);
    }

    /** The quantity with this id, in any letter case and with hyphens or underscores. */
    public static Conversion quantityNamed(String name) {
        List<String> ids =
                Arrays.stream(Conversion.values()).map(Conversion::id).toList();
        return Arrays.stream(Conversion.values())
                .filter(each -> each.id().equalsIgnoreCase(name.replace('-', '_')))
                .findFirst()
                .orElseThrow(() ->
                        BadInputException.of("convert.unknown_quantity", CellText.shortened(name), Hint.of(name, ids)));
    }

    private static String text(ReferenceTemperatures temperatures, Conversion quantity) {
        return quantity.dependsOnCombustion() ? temperatures.toString() : Decimals.plain(temperatures.metering());
    }

    /** For a person. */
    public Message sentence() {
        return Message.of(
                "convert.result",
                quantity.id(),
                Numbers.exact(value),
                from,
                Decimals.significant(result, 7),
                to,
                Numbers.exact(uncertainty));
    }

    public ResultTable data() {
        double[] numbers = {value, result, uncertainty};
        return new ResultTable(COLUMNS, List.of(new ResultRow(List.of(quantity.id(), from, to), numbers)));
    }

    public List<Message> notes() {
        return quantity == Conversion.VOLUME ? List.of(Message.of("convert.water")) : List.of();
    }
}
