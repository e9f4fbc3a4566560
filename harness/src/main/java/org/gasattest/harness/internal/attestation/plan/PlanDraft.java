package org.gasattest.harness.internal.attestation.plan;

import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.testset.Revision;
import org.gasattest.harness.internal.attestation.verdict.Section6;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.gasfile.ComponentNames;
import org.gasattest.harness.internal.input.units.Quantity;
import org.gasattest.harness.internal.input.yaml.Entry;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.reference.Component;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.ReferenceConditions;
import org.gasattest.reference.Scope;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Paperwork;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.StoredFormat;
import org.jspecify.annotations.Nullable;

/** A plan as it is gathered: first the file, then the flags over it. Setters take the text as it was typed. */
public final class PlanDraft {
    public static final int USUAL_MIXTURES = 6;
    public static final long USUAL_SEED = 1;
    private static final int FRESH_SEEDS = 1_000_000_000;
    private static final Range VENDOR_PRESSURE = Range.of(0.1, 12);
    private static final Range VENDOR_TEMPERATURE = Range.of(250, 340);

    /** In kg/m3. A mixture's standard density has four decimals, and needs some room. */
    static final double NARROWEST_DENSITY_RANGE = 0.001;

    private Method reference = BuiltInMethods.byId(Section6.REFERENCE);
    private int format = StoredFormat.PLAN.newest();
    private @Nullable Integer testSet;
    private Plan.@Nullable PhaseRule phase;
    private @Nullable String conditions;
    private @Nullable String interfaceText;
    private boolean issuing;
    private final Set<Component> components = EnumSet.noneOf(Component.class);
    private @Nullable Boolean conformity;
    private @Nullable Long seed;
    private @Nullable Integer mixtures;
    private int pointsPerMixture = Section6.LEAST_POINTS;
    private boolean sour;
    private @Nullable String scopeOf;
    private @Nullable Range pressure;
    private @Nullable Range temperature;
    private @Nullable Range rhoC;
    private Method.@Nullable Input input;
    private boolean survey;
    private int surveyStates = 1_000_000;
    private int surveySets = 1_000;
    private final Set<Property> properties = EnumSet.noneOf(Property.class);

    final Map<Property, Double> referenceErrors = new EnumMap<>(Property.class);
    final Map<Property, Double> limits = new EnumMap<>(Property.class);
    final Map<Property, Double> maxDeviation = new EnumMap<>(Property.class);
    final List<CompositionLimit> compositionLimits = new ArrayList<>();
    final List<Plan.OwnGas> gases = new ArrayList<>();
    final List<Message> notes = new ArrayList<>();
    Paperwork paperwork = Paperwork.NONE;
    PlanAttachments dossier = PlanAttachments.EMPTY;

    /** The default plan for the same question as that of a resolved one. */
    public static PlanDraft usualFor(Plan plan) {
        PlanDraft usual = new PlanDraft();
        usual.reference(plan.reference());
        usual.conformity = plan.conformity();
        usual.conditions = plan.conditions();
        return usual;
    }

    public void reference(String id) {
        reference = BuiltInMethods.byId(id);
    }

    public void testSet(String text) {
        testSet = (int) Values.whole(text, 1, Revision.NEWEST.number());
    }

    /** Takes the format and the test set of a stored result, to be compared with it. A test set that was named stays. */
    public void followStored(int storedFormat, int storedTestSet) {
        testSet = Objects.requireNonNullElse(testSet, storedTestSet);
        format = testSet == storedTestSet ? storedFormat : format;
    }

    public void phase(String text) {
        phase = Values.phase(text);
    }

    /** They replace any given before. */
    public void components(List<String> names) {
        components.clear();
        names.forEach(name -> components.add(ComponentNames.require(Entry.strip(name))));
        if (!components.contains(Component.METHANE)) {
            throw new BadInputException(Message.todo("the components must include methane"));
        }
    }

    public void conditions(String text) {
        try {
            conditions = ReferenceConditions.parse(text).toString();
        } catch (IllegalArgumentException malformed) {
            throw new BadInputException(Message.todo(String.valueOf(malformed.getMessage())));
        }
    }

    /** The whole of an interface file. */
    public void interfaceText(String text) {
        InterfaceFile.of(text);
        interfaceText = text;
    }

    /** The run will issue a certificate, and not only gate. */
    public void issuing() {
        issuing = true;
    }

    public boolean namesTestSet() {
        return testSet != null;
    }

    /** What the user should know of how the file was read. */
    public List<Message> notes() {
        return List.copyOf(notes);
    }

    public void conformity(boolean wanted) {
        conformity = wanted;
    }

    public void seed(String text) {
        seed = Values.whole(text, -PlanLimits.LARGEST_SEED, PlanLimits.LARGEST_SEED);
    }

    public void seedUnlessGiven(long fresh) {
        seed = Objects.requireNonNullElse(seed, fresh);
    }

    public void freshSeedUnlessGiven() {
        seedUnlessGiven(new SecureRandom().nextInt(FRESH_SEEDS));
    }

    public void mixtures(String text) {
        mixtures = (int) Values.whole(text, 1, PlanLimits.MOST_MIXTURES);
    }

    public void pointsPerMixture(String text) {
        pointsPerMixture = (int) Values.whole(text, 1, PlanLimits.MOST_POINTS_PER_MIXTURE);
    }

    public void sour(boolean wanted) {
        sour = wanted;
    }

    public void scopeOf(String id) {
        scopeOf = BuiltInMethods.byId(id).id();
    }

    public void pressure(String text) {
        pressure = Values.range(Quantity.PRESSURE, text);
    }

    public void temperature(String text) {
        temperature = Values.range(Quantity.TEMPERATURE, text);
    }

    public void rhoC(String text) {
        Range range = Values.range(Quantity.STANDARD_DENSITY, text);
        if (range.max() - range.min() < NARROWEST_DENSITY_RANGE - 1e-12) {
            throw new BadInputException(
                    Message.todo("the range must be at least 0.001 kg/m3 wide. For one gas, name it in a plan"));
        }
        rhoC = range;
    }

    void input(String text) {
        input = Values.input(text);
    }

    /** Names with commas between them; they replace any given before. */
    public void properties(String text) {
        properties.clear();
        for (String name : text.split(",", -1)) {
            properties.add(Values.property(name));
        }
    }

    /** {@code PROPERTY=PERCENT}, or several with commas between them. */
    public void limit(String text) {
        assign(text, limits);
    }

    public void maxDeviation(String text) {
        assign(text, maxDeviation);
    }

    private static void assign(String text, Map<Property, Double> percents) {
        Set<Property> given = EnumSet.noneOf(Property.class);
        for (String assignment : text.split(",(?=\\s*\\p{L})", -1)) {
            String[] sides = assignment.split("=", -1);
            if (sides.length != 2) {
                throw new BadInputException(
                        Message.todo("'" + assignment + "' is not of the form PROPERTY=PERCENT, as density=0.5"));
            }
            Property property = Values.property(sides[0]);
            if (!given.add(property)) {
                throw new BadInputException(Message.todo(property.id() + " is given twice"));
            }
            percents.put(property, Values.percent(sides[1]));
        }
    }

    public void survey(boolean wanted) {
        survey = wanted;
    }

    public void surveyStates(String text) {
        survey = true;
        surveyStates = (int) Values.whole(text, PlanLimits.LEAST_SURVEY_STATES, PlanLimits.MOST_SURVEY_STATES);
    }

    public void surveySets(String text) {
        survey = true;
        surveySets = (int) Values.whole(text, 2, PlanLimits.MOST_SURVEY_SETS);
    }

    /** Ties the record to the laboratory's own template and logo. */
    public void stationery(@Nullable String templateSha256, @Nullable String logoSha256) {
        paperwork = paperwork.printedWith(templateSha256, logoSha256);
    }

    public PlanAttachments dossier() {
        return dossier;
    }

    public Plan forBuiltIn() {
        boolean conforms = Objects.requireNonNullElse(conformity, BuiltInMethods.isCandidate(reference));
        return resolve(conforms, Objects.requireNonNullElse(seed, USUAL_SEED), asked(null));
    }

    /** For a program or a response, whose scope only the plan can declare. */
    public Plan forVendor() {
        boolean hasItsScope = scopeOf != null || BuiltInMethods.isCandidate(reference);
        Declared declared = hasItsScope
                ? asked(input)
                : asked(input)
                        .over(
                                Objects.requireNonNullElse(pressure, VENDOR_PRESSURE),
                                Objects.requireNonNullElse(temperature, VENDOR_TEMPERATURE));
        return resolveExternal(interfaceText == null ? declared : declared.through(interfaceText, reference));
    }

    /** A plug-in's own scope goes into the plan, so that the record can be checked without the plug-in. */
    public Plan forPlugin(Method.Input takes, Map<Property, Scope> scopes) {
        if (interfaceText != null) {
            throw new BadInputException(
                    Message.todo("a plug-in takes no interface file. Leave the key 'interface' out of the plan"));
        }
        return resolveExternal(new PluginScope(reference, scopes, asked(takes)).declared(gases.isEmpty()));
    }

    private Declared asked(Method.@Nullable Input takes) {
        return new Declared(
                takes, properties, pressure, temperature, rhoC, Map.of(), List.of(), sour, components, null);
    }

    /** Against any reference but that of section 6, software is taken to implement it, unless its input rules that out. */
    private Plan resolveExternal(Declared declared) {
        boolean couldImplement = declared.input() == null || declared.input() == reference.input();
        boolean usually =
                BuiltInMethods.isCandidate(reference) || (!Section6.isItsReference(reference.id()) && couldImplement);
        PlanLimits.requireUseOfConditions(
                conditions,
                Stream.concat(Stream.of(reference), Stream.ofNullable(scopeOf).map(BuiltInMethods::byId)));
        // Answers to the usual seed could be stored in the software beforehand.
        if (issuing && paperwork.laboratory() != null) {
            freshSeedUnlessGiven();
        }
        return resolve(
                Objects.requireNonNullElse(conformity, usually),
                Objects.requireNonNullElse(seed, USUAL_SEED),
                declared);
    }

    private Plan resolve(boolean conforms, long chosenSeed, Declared declared) {
        requireReferenceFits();
        if (mixtures != null && !gases.isEmpty() && mixtures != gases.size()) {
            throw new BadInputException(
                    Message.todo("the plan asks for " + mixtures + " mixtures, and names its own gases, of which "
                            + "there are " + gases.size() + ". Leave out one or the other"));
        }
        List<CompositionLimit> allLimits = new ArrayList<>(compositionLimits);
        allLimits.addAll(declared.compositionLimits());
        Revision revision = testSet == null ? Revision.NEWEST : Revision.of(testSet);
        Plan plan = new Plan(
                format,
                revision.number(),
                reference.id(),
                new EnumMap<>(referenceErrors),
                conforms,
                chosenSeed,
                gases.isEmpty() ? Objects.requireNonNullElse(mixtures, USUAL_MIXTURES) : gases.size(),
                pointsPerMixture,
                declared.sour(),
                declared.pressure(),
                declared.temperature(),
                declared.rhoC(),
                allLimits.stream().distinct().toList(),
                declared.input(),
                List.copyOf(declared.properties()),
                declared.propertyRanges(),
                new EnumMap<>(limits),
                new EnumMap<>(maxDeviation),
                List.copyOf(gases),
                survey ? new Plan.SurveySize(surveyStates, surveySets) : null,
                paperwork,
                scopeOf,
                Objects.requireNonNullElse(phase, usualPhase(revision, conforms)),
                List.copyOf(declared.components()),
                conditions == null && revision.isAdjustable() ? usualConditions() : conditions,
                declared.interfaceText());
        PlanLimits.require(plan);
        return plan;
    }

    /** Software that takes no composition cannot know the phase, so its conformity does not depend on it. */
    private Plan.PhaseRule usualPhase(Revision revision, boolean conforms) {
        boolean cannotKnow = conforms && reference.input() != Method.Input.COMPOSITION;
        boolean hasStates = reference.properties().stream().anyMatch(Property::dependsOnState);
        return revision.isAdjustable() && hasStates && !cannotKnow ? Plan.PhaseRule.GAS : Plan.PhaseRule.ANY;
    }

    private @Nullable String usualConditions() {
        return reference
                .referenceConditions()
                .filter(own -> BuiltInMethods.takesConditions(reference))
                .map(ReferenceConditions::toString)
                .orElse(null);
    }

    private void requireReferenceFits() {
        if (Section6.isItsReference(reference.id()) && !referenceErrors.isEmpty()) {
            throw new BadInputException(
                    Message.todo("reference_errors is for a reference that states none; the errors of " + reference.id()
                            + " are those of its Table 1"));
        }
        for (Property property : properties) {
            if (!reference.properties().contains(property)) {
                throw new BadInputException(Message.todo("the plan tests " + property.id() + ", which the reference "
                        + reference.id() + " does not calculate"));
            }
        }
    }
}
