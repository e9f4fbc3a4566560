package org.gasattest.reports.internal.certificate;

import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.gasattest.reports.internal.page.Block;
import org.gasattest.reports.internal.page.Cell;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.PropertyResult;
import org.gasattest.reports.internal.record.Review;
import org.gasattest.reports.internal.text.Notation;
import org.gasattest.reports.internal.text.Numbers;
import org.gasattest.reports.internal.text.Wording;

/** The single answers of a test that a person typed: every point, and the rows that were read twice. */
record ReadingTables(AttestationRecord record, Wording words) {
    private static final MathContext REFERENCE_DIGITS = new MathContext(7, RoundingMode.HALF_UP);
    private static final MathContext ANSWER_DIGITS = new MathContext(9, RoundingMode.HALF_UP);

    /** The unit is given in ASCII, and is empty for a pure number. */
    static String withUnit(String name, String unit, Wording words) {
        return unit.isEmpty() ? name : name + ", " + words.unit(unit);
    }

    List<Block> everyPoint(List<Point> points) {
        Notation notation = words.notation();
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(words.say("points.intro"))));
        for (PropertyResult result : record.results()) {
            List<Point> asked = points.stream()
                    .filter(point -> point.property() == result.property()
                            && point.status().isAsked())
                    .toList();
            Columns<Point> columns = new Columns<>(asked, words).texts("mixture", Point::mixture);
            if (result.property().dependsOnState()) {
                columns.numbers("pressure", point -> rounded(point.pressure(), ANSWER_DIGITS))
                        .numbers("temperature", point -> rounded(point.temperature(), ANSWER_DIGITS));
            }
            blocks.add(columns.numbers("by_reference", point -> rounded(point.reference(), REFERENCE_DIGITS))
                    .cells("by_subject", this::answer)
                    .cells("deviation", point -> {
                        Double deviation = point.status() == Point.Status.COMPARED ? point.deviation() : null;
                        return Cell.number(notation.signed(deviation, result.maxDeviation()))
                                .badIf(Columns.breaks(deviation, result.maxDeviation()));
                    })
                    .table(withUnit(
                            words.name("property", result.property()),
                            result.property().unit(),
                            words)));
        }
        return blocks;
    }

    private Cell answer(Point point) {
        return point.status() == Point.Status.COMPARED
                ? Cell.number(rounded(point.value(), ANSWER_DIGITS))
                : Cell.number(words.say(point.status() == Point.Status.MISSING ? "column.missing" : "column.errors"))
                        .badIf(true);
    }

    private String rounded(double value, MathContext digits) {
        return Double.isFinite(value)
                ? words.notation().exact(Numbers.decimal(value).round(digits).doubleValue())
                : Notation.NONE;
    }

    List<Block> secondReadings() {
        Review review = record.subject().review();
        if (review == null || review.answers().isEmpty()) {
            return List.of();
        }
        return List.of(
                new Block.Paragraph(words.say("review.intro")),
                new Columns<>(review.answers(), words)
                        .texts("request_row", Review.Reread::id)
                        .texts("property", each -> words.name("property", each.property()))
                        .texts("first_reading", Review.Reread::first)
                        .texts("second_reading", Review.Reread::second)
                        .cells(
                                "finding",
                                each -> each.corrected()
                                        ? Cell.text(words.say("review.corrected"))
                                                .strong()
                                        : Cell.text(words.say("review.same")))
                        .table(""));
    }
}
