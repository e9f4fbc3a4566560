package org.gasattest.harness.internal.attestation.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.testset.PlannedMethods;
import org.gasattest.harness.internal.attestation.testset.TestScope;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.attestation.verdict.Deviations;
import org.gasattest.harness.internal.attestation.verdict.Limits;
import org.gasattest.harness.internal.attestation.verdict.Results;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.harness.internal.subject.exchange.Column;
import org.gasattest.harness.internal.subject.exchange.MethodSubject;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.subject.mapping.Signal;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Figures;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.text.Numbers;
import org.gasattest.reports.internal.text.Percent;

/**
 * What is known of a test's outcome before any software is asked. It changes no result, and is never stored.
 *
 * @param unreachable for each limit on the combined error that no software can keep, why not
 * @param expected the figures of a correct program for the vendor's method, if the plan names that method
 * @param warnings each other limit that a correct program would break
 */
public record LimitForecast(Map<Property, Message> unreachable, List<Message> expected, List<Message> warnings) {
    private static final LimitForecast NONE = new LimitForecast(Map.of(), List.of(), List.of());

    public static LimitForecast of(TestSet testSet) {
        Plan plan = testSet.scope().plan();
        Map<Property, Message> unreachable = new EnumMap<>(Property.class);
        List<Message> expected = new ArrayList<>();
        List<Message> warnings = new ArrayList<>();
        Optional<Method> claimed = claimedIn(testSet.scope());
        if (plan.limits().isEmpty() && claimed.isEmpty()) {
            return NONE;
        }
        Method method = claimed.orElse(testSet.scope().reference());
        figuresOf(method, testSet).forEach((property, figures) -> {
            Double limit = plan.limits().get(property);
            Double floor = figures.referenceError();
            // Formula (26) adds the reference's error in quadrature, so the result is never less than that.
            if (limit != null && floor != null && limit < floor) {
                unreachable.put(property, Message.of("forecast.below_reference", property, limit, floor));
            } else if (claimed.isPresent()) {
                Limits.of(plan, property)
                        .brokenBy(figures)
                        .forEach(broken -> warnings.add(Message.of("forecast.would_fail", method.source(), broken)));
            } else if (limit != null && limit.equals(floor)) {
                warnings.add(Message.of("forecast.no_room", property, limit));
            }
            if (claimed.isPresent() && figures.combined() != null) {
                expected.add(inWords(method, Limits.of(plan, property), figures, plan.conformity()));
            }
        });
        if (!expected.isEmpty() && !plan.asRead().isEmpty()) {
            expected.add(Message.of("forecast.as_read"));
        }
        return new LimitForecast(unreachable, expected, warnings);
    }

    /** A built-in subject is about to give its own figures, and a method is known to conform to itself. */
    private static Optional<Method> claimedIn(TestScope scope) {
        Plan plan = scope.plan();
        return Optional.ofNullable(plan.scopeOf())
                .filter(id -> scope.subject().isEmpty() && !(plan.conformity() && id.equals(plan.reference())))
                .map(id -> PlannedMethods.byId(id, plan));
    }

    private static Map<Property, Figures> figuresOf(Method method, TestSet testSet) {
        Plan plan = testSet.scope().plan();
        Request request = testSet.request();
        Answers answers = new MethodSubject(method).answer(request);
        answers.columns().forEach((property, column) -> roundAsDisplayed(column, property, plan, request));
        Results results = new Results(plan, testSet.mixtures());
        Map<Property, Figures> figures = new EnumMap<>(Property.class);
        Deviations.between(testSet, answers, request.properties())
                .forEach((property, points) -> figures.put(property, results.figures(property, points)));
        return figures;
    }

    /** A display rounds in its own unit. */
    private static void roundAsDisplayed(Column column, Property property, Plan plan, Request request) {
        Integer decimals = plan.decimals().get(property);
        Integer digits = plan.digits().get(property);
        Signal output = request.interfaceFile().outputs().get(property);
        for (int row = 0; row < column.size(); row++) {
            double value = column.value(row);
            if (Double.isFinite(value) && (decimals != null || digits != null)) {
                BigDecimal shown = output == null ? Numbers.decimal(value) : output.cell(value);
                shown = decimals == null ? shown : shown.setScale(decimals, RoundingMode.HALF_UP);
                shown = digits == null ? shown : shown.round(new MathContext(digits));
                column.set(row, output == null ? NumberText.toDouble(shown) : output.valueOfCell(shown));
            }
        }
    }

    private static Message inWords(Method method, Limits limits, Figures figures, boolean conformity) {
        BigDecimal largest =
                new BigDecimal(Percent.beside(Objects.requireNonNull(figures.maxAbs()), limits.maxDeviation()));
        BigDecimal combined =
                new BigDecimal(Percent.beside(Objects.requireNonNull(figures.combined()), limits.combined()));
        return conformity
                ? Message.of("forecast.deviation", method.source(), limits.property(), largest)
                : Message.of("forecast.error", method.source(), limits.property(), combined, largest);
    }

    /** For a front that refuses nothing. */
    public List<Message> notes() {
        return Stream.of(expected, unreachable.values(), warnings)
                .flatMap(Collection::stream)
                .toList();
    }
}
