package org.gasattest.harness.internal.attestation.testset;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.subject.mapping.ExactInputs;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.reference.Component;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.Scope;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Defaults.MethodLists;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.Plan.StateRanges;
import org.gasattest.reports.internal.text.Causes;
import org.gasattest.reports.internal.text.Notes;
import org.jspecify.annotations.Nullable;

/** What the plan, the reference and a built-in subject have in common: properties, states and gases. */
public final class TestScope {
    /** Where a scope reaches down to vacuum, a test starts at about one atmosphere unless the plan says otherwise. */
    static final Range USUAL_PRESSURES = new Range(0.1, Double.POSITIVE_INFINITY, true, false);

    private final Plan plan;
    private final Method reference;
    private final @Nullable Method subject;
    private final @Nullable Method declared;
    private final MethodLists lists;
    private final @Nullable Scope part;
    private final InterfaceFile interfaceFile;
    private final Margins margins;
    private final Map<Property, StateRanges> ranges = new EnumMap<>(Property.class);
    private final Set<CompositionLimit> limits = new LinkedHashSet<>();
    private final Set<Note> notes = new LinkedHashSet<>();
    private final Set<Component> excluded = EnumSet.noneOf(Component.class);
    private List<List<Property>> byRange = List.of();
    private Display display = Display.EXACT;
    private TestScope withoutDisplay = this;
    private boolean hasStates;
    private Range standardDensity;

    private TestScope(Plan plan, Method reference, @Nullable Method subject, MethodLists lists, @Nullable Scope part) {
        this.part = part;
        this.lists = lists;
        this.plan = plan;
        this.reference = reference;
        this.subject = subject;
        this.interfaceFile = InterfaceFile.of(subject == null ? plan.interfaceText() : null);
        this.declared = plan.scopeOf() == null ? null : PlannedMethods.byId(plan.scopeOf(), plan);
        if (declared != null) {
            notes.add(Notes.of("scope.of-method", declared.id()));
        }
        this.standardDensity = Objects.requireNonNullElse(plan.rhoC(), Range.POSITIVE);
        this.limits.addAll(plan.compositionLimits());
        this.limits.addAll(part == null ? List.of() : part.compositionLimits());
        this.margins = new Margins(this);
    }

    /** Against the plan's reference, for software whose scope the plan declares. */
    public static TestScope ofExternal(Plan plan) throws EmptyScopeException {
        return of(plan, PlannedMethods.byId(plan.reference(), plan), null);
    }

    /** The subject is null for external software, whose scope the plan declares. */
    public static TestScope of(Plan plan, Method reference, @Nullable Method subject) throws EmptyScopeException {
        return of(plan, reference, subject, Revision.of(plan).lists(plan, reference, subject));
    }

    /** With the lists of a stored run, in place of those that the methods have now. */
    public static TestScope of(Plan plan, Method reference, @Nullable Method subject, MethodLists lists)
            throws EmptyScopeException {
        return of(plan, reference, subject, lists, null);
    }

    /** What this scope has in common with a part of the reference's. */
    TestScope within(Scope narrower) throws EmptyScopeException {
        return of(plan, reference, subject, lists, narrower);
    }

    boolean isPart() {
        return part != null;
    }

    private static TestScope of(
            Plan plan, Method reference, @Nullable Method subject, MethodLists lists, @Nullable Scope part)
            throws EmptyScopeException {
        TestScope exact = found(new TestScope(plan, reference, subject, lists, part));
        if (plan.decimals().isEmpty() && plan.digits().isEmpty()) {
            return exact;
        }
        TestScope scope = found(new TestScope(plan, reference, subject, lists, part));
        scope.display = Display.of(plan, scope.interfaceFile);
        scope.withoutDisplay = exact;
        return scope;
    }

    private static TestScope found(TestScope scope) throws EmptyScopeException {
        scope.findStates();
        scope.findGases();
        scope.keepToComponents();
        if (scope.hasStates) {
            scope.ranges.values().forEach(own -> scope.lattice().requireFineEnough(own.pressure(), own.temperature()));
        }
        for (StateRanges own : scope.ranges.values()) {
            Clearance.requireRoom(scope, own);
        }
        return scope;
    }

    private void findStates() throws EmptyScopeException {
        List<Property> shared = new ArrayList<>(lists.properties());
        methods().forEach(method -> shared.removeIf(property -> !method.gives(property)));
        shared.removeIf(property -> property.isOptional() && !plan.names(property));
        if (!plan.properties().isEmpty()) {
            shared.retainAll(plan.properties());
        }
        if (shared.isEmpty()) {
            throw new EmptyScopeException(Message.of(
                    "empty.no_property",
                    methods().stream()
                            .map(method -> Message.just(method.id()))
                            .distinct()
                            .reduce((some, next) -> Message.of("empty.and_by", some, next))
                            .orElseThrow()));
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
                notes.add(Notes.of("scope.property-left-out", property));
            }
        }
        if (ranges.isEmpty()) {
            throw EmptyScopeException.noState(plan, methods(), shared.get(0));
        }
        if (plan.isShort() && !plan.conformity()) {
            // Every one of the 100 rows must count for every property.
            StateRanges common = commonRanges()
                    .orElseThrow(() -> new EmptyScopeException(Message.of("empty.short_no_common_state")));
            ranges.replaceAll((property, own) -> common);
            notes.removeIf(note -> note.code().equals("scope.narrowed"));
            ranges.keySet().forEach(property -> noteNarrowing(property, common.pressure(), common.temperature()));
        }
        hasStates = ranges.keySet().stream().anyMatch(Property::dependsOnState);
        byRange = List.copyOf(ranges.keySet().stream()
                .collect(Collectors.groupingBy(ranges::get, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    Optional<Range> common(
            Property property, Function<Scope, Range> quantity, @Nullable Range planned, Optional<Range> own) {
        Optional<Range> common =
                own.orElse(Range.POSITIVE).intersect(Objects.requireNonNullElse(planned, Range.POSITIVE));
        for (Method method : methods()) {
            common = common.flatMap(quantity.apply(method.scope(property))::intersect);
        }
        return part == null ? common : common.flatMap(quantity.apply(part)::intersect);
    }

    private void noteNarrowing(Property property, Range pressure, Range temperature) {
        if (isNarrower(pressure, plan.pressure()) || isNarrower(temperature, plan.temperature())) {
            notes.add(Notes.of("scope.narrowed", property, pressure, temperature));
        }
    }

    static boolean isNarrower(Range range, @Nullable Range planned) {
        return planned != null && (range.min() > planned.min() || range.max() < planned.max());
    }

    private void findGases() throws EmptyScopeException {
        for (Method method : methods()) {
            for (Property property : ranges.keySet()) {
                Scope scope = method.scope(property);
                Range before = standardDensity;
                standardDensity = before.intersect(scope.standardDensity())
                        .orElseThrow(() -> new EmptyScopeException(
                                Message.of("empty.no_density", method.id(), scope.standardDensity(), before)));
                limits.addAll(scope.compositionLimits());
            }
        }
    }

    /** A method that takes no composition is sent one all the same, so there the list limits only its own inputs. */
    private void keepToComponents() {
        if (plan.components().isEmpty()) {
            return;
        }
        excluded.addAll(isBlindToComposition() ? lists.components() : EnumSet.allOf(Component.class));
        excluded.removeAll(plan.components());
        if (!excluded.isEmpty()) {
            limits.add(new CompositionLimit(excluded, Range.of(0, 0)));
        }
    }

    /** Whether this is a conformity test of a method that takes no composition. */
    boolean isBlindToComposition() {
        return plan.conformity() && reference.input() != Method.Input.COMPOSITION;
    }

    /** The reference, the subject if it is built in, and the method whose scope the plan declares. */
    public List<Method> methods() {
        return Stream.of(reference, subject, declared).filter(Objects::nonNull).toList();
    }

    /** The method whose scope the plan declares for external software. */
    Optional<Method> declared() {
        return Optional.ofNullable(declared);
    }

    /** Whether states are left out for their phase. */
    boolean keepsToGas() {
        return plan.phase() == Plan.PhaseRule.GAS && hasStates;
    }

    /** Asks the subject in its own names and units, with whatever further inputs its method takes. */
    public Request request(List<GasStates> blocks, List<Property> properties) {
        Method implemented = plan.conformity() ? reference : declared;
        return new Request(blocks, properties, interfaceFile, subject == null ? implemented : null);
    }

    Margins margins() {
        return margins;
    }

    Display display() {
        return display;
    }

    /** The same for a device that shows every digit. */
    TestScope withoutDisplay() {
        return withoutDisplay;
    }

    InterfaceFile interfaceFile() {
        return interfaceFile;
    }

    /** The inputs that the subject can hold exactly. */
    ExactInputs lattice() {
        return interfaceFile.lattice();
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

    /** What the subject takes. Software that declares nothing is taken to need what the reference does. */
    Method.Input input() {
        return subject == null ? Objects.requireNonNullElse(plan.input(), reference.input()) : subject.input();
    }

    public List<Property> properties() {
        return List.copyOf(ranges.keySet());
    }

    public StateRanges ranges(Property property) {
        return Objects.requireNonNull(ranges.get(property));
    }

    /** The properties in groups that have the same ranges. */
    List<List<Property>> propertiesByRange() {
        return byRange;
    }

    /** Where every property is tested; empty if there is no such state. */
    Optional<StateRanges> commonRanges() {
        Optional<Range> pressure = Optional.of(Range.POSITIVE);
        Optional<Range> temperature = pressure;
        for (StateRanges own : ranges.values()) {
            pressure = pressure.flatMap(own.pressure()::intersect);
            temperature = temperature.flatMap(own.temperature()::intersect);
        }
        return pressure.isPresent() && temperature.isPresent()
                ? Optional.of(new StateRanges(pressure.get(), temperature.get()))
                : Optional.empty();
    }

    /** From the least to the greatest pressure or temperature of any property. */
    Range hull(Function<StateRanges, Range> input) {
        return GridLines.hull(ranges.values().stream().map(input).toList());
    }

    /** False if the properties belong to the gas alone, as its heating value does. */
    public boolean hasStates() {
        return hasStates;
    }

    int statesPerMixture() {
        return hasStates ? plan.pointsPerMixture() : 1;
    }

    /** Those that the reference's own standard defines, and the vendor takes. */
    Set<Component> sentComponents() {
        Set<Component> sent = EnumSet.noneOf(Component.class);
        sent.addAll(lists.components());
        sent.removeAll(excluded);
        return sent;
    }

    /** The mole fractions that the limits leave to one component, ends included. */
    Range fractions(Component component) {
        double least = 0;
        double most = 1;
        for (CompositionLimit limit : limits) {
            if (limit.components().contains(component)) {
                least = Math.max(
                        least, limit.components().size() == 1 ? limit.fraction().min() : 0);
                most = Math.min(most, limit.fraction().max());
            }
        }
        return Range.of(Math.min(least, most), most);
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

    /** What the person who runs the test should know, and a record need not keep. */
    public List<Note> advice() {
        return WholeRange.advice(this).stream().toList();
    }

    /** Whether mixtures with hydrogen sulfide belong in the test. */
    boolean includesSourGas() {
        boolean isClaimed = subject != null || declared != null || plan.conformity();
        return plan.sour()
                || (isClaimed
                        && methods().stream()
                                .allMatch(method -> properties().stream()
                                        .allMatch(property ->
                                                method.scope(property).coversSourGas())));
    }

    /** Why a gas, given with its composition and standard density, is out of scope; empty if it is in. */
    public Optional<Message> objectionTo(Gas gas) {
        try {
            methods().forEach(method -> method.prepare(gas));
        } catch (RefusalException refused) {
            return Optional.of(Causes.of(refused));
        }
        for (Component component : excluded) {
            if (gas.composition().orElseThrow().fraction(component) > 0) {
                return Optional.of(Message.of("empty.component_left_out", component));
            }
        }
        if (!standardDensity.contains(gas.standardDensity().orElseThrow())) {
            return Optional.of(Message.of("empty.density_outside", standardDensity));
        }
        return limits.stream()
                .filter(limit -> !limit.admits(gas.composition().orElseThrow()))
                .findFirst()
                .map(limit -> Message.of(
                        "empty.fraction_outside", Message.joined(" + ", limit.components()), limit.fraction()));
    }
}
