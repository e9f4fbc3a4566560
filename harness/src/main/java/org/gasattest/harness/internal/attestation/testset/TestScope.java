package org.gasattest.harness.internal.attestation.testset;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.harness.internal.subject.exchange.Column;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.harness.internal.subject.exchange.MethodSubject;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.Scope;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.Plan.StateRanges;
import org.gasattest.reports.internal.record.Point.Status;
import org.jspecify.annotations.Nullable;

/** What the plan, the reference and a built-in subject have in common: properties, states and gases. */
public final class TestScope {
    /** Where a scope reaches down to vacuum, a test starts at about one atmosphere unless the plan says otherwise. */
    private static final Range USUAL_PRESSURES = new Range(0.1, Double.POSITIVE_INFINITY, true, false);

    private final Plan plan;
    private final Method reference;
    private final @Nullable Method subject;
    private final @Nullable Method declared;
    private final Map<Property, StateRanges> ranges = new EnumMap<>(Property.class);
    private final Set<CompositionLimit> limits = new LinkedHashSet<>();
    private final Set<Note> notes = new LinkedHashSet<>();
    private Range standardDensity;

    private TestScope(Plan plan, Method reference, @Nullable Method subject) {
        this.plan = plan;
        this.reference = reference;
        this.subject = subject;
        this.declared = plan.scopeOf() == null ? null : BuiltInMethods.byId(plan.scopeOf());
        if (declared != null) {
            notes.add(Note.of(
                    "scope.of-method", "The test keeps to the scope of {0}, as the plan declares.", declared.id()));
        }
        this.standardDensity = Objects.requireNonNullElse(plan.rhoC(), Range.POSITIVE);
        this.limits.addAll(plan.compositionLimits());
    }

    /** The subject is null for external software, whose scope the plan declares. */
    public static TestScope of(Plan plan, Method reference, @Nullable Method subject) throws EmptyScopeException {
        TestScope scope = new TestScope(plan, reference, subject);
        scope.findStates();
        scope.findGases();
        return scope;
    }

    private void findStates() throws EmptyScopeException {
        List<Property> shared = new ArrayList<>(List.of(Property.values()));
        methods().forEach(method -> shared.retainAll(Revision.of(plan).properties(method)));
        if (!plan.properties().isEmpty()) {
            shared.retainAll(plan.properties());
        }
        if (shared.isEmpty()) {
            throw new EmptyScopeException("no property to test is calculated by "
                    + methods().stream().map(Method::id).distinct().collect(Collectors.joining(" and by ")));
        }
        for (Property property : shared) {
            Optional<StateRanges> own =
                    Optional.ofNullable(plan.propertyRanges().get(property));
            Optional<Range> pressure = common(
                            property, Scope::pressure, plan.pressure(), own.map(StateRanges::pressure))
                    .map(range -> plan.pressure() == null
                            ? range.intersect(USUAL_PRESSURES).orElse(range)
                            : range);
            Optional<Range> temperature =
                    common(property, Scope::temperature, plan.temperature(), own.map(StateRanges::temperature));
            if (pressure.isPresent() && temperature.isPresent()) {
                ranges.put(property, new StateRanges(pressure.get(), temperature.get()));
                noteNarrowing(property, pressure.get(), temperature.get());
            } else {
                notes.add(Note.of(
                        "scope.property-left-out", "{0} is not tested: no state asked for is in scope.", property));
            }
        }
        if (ranges.isEmpty()) {
            throw new EmptyScopeException("no state is in scope: " + statesInWords(shared.get(0)));
        }
    }

    private Optional<Range> common(
            Property property, Function<Scope, Range> quantity, @Nullable Range planned, Optional<Range> own) {
        Optional<Range> common =
                own.orElse(Range.POSITIVE).intersect(Objects.requireNonNullElse(planned, Range.POSITIVE));
        for (Method method : methods()) {
            common = common.flatMap(quantity.apply(method.scope(property))::intersect);
        }
        return common;
    }

    private void noteNarrowing(Property property, Range pressure, Range temperature) {
        if (isNarrower(pressure, plan.pressure()) || isNarrower(temperature, plan.temperature())) {
            notes.add(Note.of(
                    "scope.narrowed",
                    "{0} is tested over {1} MPa and {2} K only: the rest of the range asked for is out of scope.",
                    property,
                    pressure,
                    temperature));
        }
    }

    private static boolean isNarrower(Range range, @Nullable Range planned) {
        return planned != null && (range.min() > planned.min() || range.max() < planned.max());
    }

    private String statesInWords(Property property) {
        List<String> parts = new ArrayList<>();
        Optional.ofNullable(plan.pressure()).ifPresent(range -> parts.add("the plan asks for " + range + " MPa"));
        Optional.ofNullable(plan.temperature()).ifPresent(range -> parts.add("the plan asks for " + range + " K"));
        for (Method method : methods()) {
            Scope scope = method.scope(property);
            parts.add(method.id() + " covers " + scope.pressure() + " MPa and " + scope.temperature() + " K");
        }
        return String.join("; ", parts);
    }

    private void findGases() throws EmptyScopeException {
        for (Method method : methods()) {
            for (Property property : ranges.keySet()) {
                Scope scope = method.scope(property);
                Range before = standardDensity;
                standardDensity = before.intersect(scope.standardDensity())
                        .orElseThrow(() -> new EmptyScopeException("no gas is in scope: " + method.id()
                                + " covers a standard density of " + scope.standardDensity() + " kg/m3, not "
                                + before));
                limits.addAll(scope.compositionLimits());
            }
        }
    }

    /** The reference, the subject if it is built in, and the method whose scope the plan declares. */
    public List<Method> methods() {
        return Stream.of(reference, subject, declared).filter(Objects::nonNull).toList();
    }

    /** Puts NaN where the plan's method refuses a state that its ranges admit, as NX19 does in cold, heavy gas. */
    public void leaveOutUndeclared(GasStates states, List<Property> properties, double[][] values) {
        if (declared != null) {
            leaveOutRefused(declared, states, properties, values);
        }
    }

    static void leaveOutRefused(Method method, GasStates states, List<Property> properties, double[][] values) {
        Answers answers = new MethodSubject(method).answer(new Request(List.of(states), properties));
        for (int j = 0; j < values.length; j++) {
            Column column = Objects.requireNonNull(answers.columns().get(properties.get(j)));
            for (int i = 0; i < states.size(); i++) {
                if (column.status(i) == Status.OUT_OF_SCOPE) {
                    values[j][i] = Double.NaN;
                }
            }
        }
    }

    public Plan plan() {
        return plan;
    }

    public Method reference() {
        return reference;
    }

    /** Empty for external software. */
    public Optional<Method> subject() {
        return Optional.ofNullable(subject);
    }

    public List<Property> properties() {
        return List.copyOf(ranges.keySet());
    }

    public StateRanges ranges(Property property) {
        return Objects.requireNonNull(ranges.get(property));
    }

    Range standardDensity() {
        return standardDensity;
    }

    List<CompositionLimit> limits() {
        return List.copyOf(limits);
    }

    public List<Note> notes() {
        return List.copyOf(notes);
    }

    /** Whether mixtures with hydrogen sulfide belong in the test. */
    boolean includesSourGas() {
        if (plan.sour()) {
            return true;
        }
        boolean isClaimed = subject != null || declared != null || plan.conformity();
        return isClaimed
                && methods().stream()
                        .allMatch(method -> properties().stream()
                                .allMatch(property -> method.scope(property).coversSourGas()));
    }

    /** Why a gas, given with its composition and standard density, is out of scope; empty if it is in. */
    public Optional<String> objectionTo(Gas gas) {
        try {
            methods().forEach(method -> method.prepare(gas));
        } catch (RefusalException refused) {
            return Optional.of(refused.getMessage());
        }
        if (!standardDensity.contains(gas.standardDensity().orElseThrow())) {
            return Optional.of("its standard density is outside " + standardDensity + " kg/m3");
        }
        return limits.stream()
                .filter(limit -> !limit.admits(gas.composition().orElseThrow()))
                .findFirst()
                .map(limit -> "the mole fraction of " + namesOf(limit) + " is outside " + limit.fraction());
    }

    private static String namesOf(CompositionLimit limit) {
        return limit.components().stream().map(each -> each.id()).collect(Collectors.joining(" + "));
    }
}
