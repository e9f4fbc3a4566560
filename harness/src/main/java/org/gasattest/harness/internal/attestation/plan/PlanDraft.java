package org.gasattest.harness.internal.attestation.plan;

import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.testset.Revision;
import org.gasattest.harness.internal.attestation.testset.ShortTest;
import org.gasattest.harness.internal.attestation.verdict.Section6;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.ReferenceConditions;
import org.gasattest.reference.Scope;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reference.internal.vnic.Table1;
import org.gasattest.reports.internal.record.Controls;
import org.gasattest.reports.internal.record.Paperwork;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.StoredFormat;
import org.jspecify.annotations.Nullable;

/** A plan as it is gathered: first the file, then the flags over it. Resolving it fills in the defaults. */
public final class PlanDraft {
    public static final int USUAL_MIXTURES = 6;
    public static final long USUAL_SEED = 1;
    private static final int FRESH_SEEDS = 1_000_000_000;
    private static final Range VENDOR_PRESSURE = Range.of(0.1, 12);
    private static final Range VENDOR_TEMPERATURE = Range.of(250, 340);

    private final Map<PlanKey<?>, Object> given = new HashMap<>();
    private int format = StoredFormat.PLAN.newest();
    private boolean issuing;
    private int surveyStates = 1_000_000;
    private int surveySets = 1_000;
    private @Nullable String templateSha256;
    private @Nullable String logoSha256;

    final List<Message> notes = new ArrayList<>();

    @Nullable
    Path logo;

    @Nullable
    Path template;

    /** The default plan for the same question as that of a resolved one. */
    public static PlanDraft usualFor(Plan plan) {
        PlanDraft usual = new PlanDraft();
        usual.set(PlanKey.REFERENCE, plan.reference());
        usual.put(PlanKey.CONFORMITY, plan.conformity());
        usual.put(PlanKey.CONDITIONS, plan.conditions());
        return usual;
    }

    /** Asks for the optional properties that a plan names, beside the usual ones. A limit does that, whatever its size. */
    public PlanDraft withOptionalOf(Plan plan) {
        Map<Property, Double> optional = new EnumMap<>(Property.class);
        Stream.of(Property.values())
                .filter(property -> property.isOptional() && plan.names(property))
                .forEach(property -> optional.put(property, 1.0));
        put(PlanKey.MAX_DEVIATION, optional);
        return this;
    }

    /** Takes the text as it is typed after a flag. */
    public <T> void set(PlanKey<T> key, String text) {
        put(key, key.parse(text, this));
    }

    <T> void put(PlanKey<T> key, @Nullable T value) {
        if (value != null) {
            given.put(key, value);
        }
    }

    @SuppressWarnings("unchecked") // Only put fills the map.
    <T> Optional<T> given(PlanKey<T> key) {
        return Optional.ofNullable((T) given.get(key));
    }

    /** Takes the format and the test set of a stored result, to be compared with it. A test set that was named stays. */
    public void followStored(int storedFormat, int storedTestSet) {
        int testSet = given(PlanKey.TEST_SET).orElse(storedTestSet);
        put(PlanKey.TEST_SET, testSet);
        format = testSet == storedTestSet ? storedFormat : format;
    }

    /** The whole of an interface file. */
    public void interfaceText(String text) {
        put(PlanKey.INTERFACE, Values.interfaceText(text));
    }

    /** The run will issue a certificate, and not only gate. */
    public void issuing() {
        issuing = true;
    }

    public boolean namesTestSet() {
        return given(PlanKey.TEST_SET).isPresent();
    }

    /** What the user should know of how the file was read. */
    public List<Message> notes() {
        return List.copyOf(notes);
    }

    public void seedUnlessGiven(long fresh) {
        put(PlanKey.SEED, given(PlanKey.SEED).orElse(fresh));
    }

    public void freshSeedUnlessGiven() {
        seedUnlessGiven(new SecureRandom().nextInt(FRESH_SEEDS));
    }

    public void survey(boolean wanted) {
        put(PlanKey.SURVEY, wanted);
    }

    public void surveyStates(String text) {
        survey(true);
        surveyStates = (int) Values.whole(text, PlanLimits.LEAST_SURVEY_STATES, PlanLimits.MOST_SURVEY_STATES);
    }

    public void surveySets(String text) {
        survey(true);
        surveySets = (int) Values.whole(text, 2, PlanLimits.MOST_SURVEY_SETS);
    }

    /** Ties the record to the laboratory's own template and logo. */
    public void stationery(@Nullable String templateSha256, @Nullable String logoSha256) {
        this.templateSha256 = templateSha256;
        this.logoSha256 = logoSha256;
    }

    public PlanAttachments attachments() {
        return given(PlanKey.SOFTWARE)
                .orElse(PlanAttachments.EMPTY)
                .with(
                        logo,
                        template,
                        given(PlanKey.CONTROLS)
                                .map(PaperworkSection.ControlsFile::file)
                                .orElse(null));
    }

    public Plan forBuiltIn() {
        return resolve(BuiltInMethods.isCandidate(reference()), asked(null));
    }

    /** For a program or a response, whose scope only the plan can declare. */
    public Plan forVendor() {
        Declared asked = asked(given(PlanKey.INPUT).orElse(null));
        Declared declared = given(PlanKey.SCOPE_OF).isPresent() || BuiltInMethods.isCandidate(reference())
                ? asked
                : asked.over(
                        given(PlanKey.PRESSURE).orElse(VENDOR_PRESSURE),
                        given(PlanKey.TEMPERATURE).orElse(VENDOR_TEMPERATURE));
        return resolveExternal(given(PlanKey.INTERFACE)
                .map(text -> declared.through(text, reference()))
                .orElse(declared));
    }

    /** A plug-in's own scope goes into the plan, so that the record can be checked without the plug-in. */
    public Plan forPlugin(Method.Input takes, Map<Property, Scope> scopes) {
        if (given(PlanKey.INTERFACE).isPresent()) {
            throw BadInputException.of("plan.plugin_with_interface");
        }
        Set<Property> limited = new HashSet<>(byProperty(PlanKey.LIMITS).keySet());
        limited.addAll(byProperty(PlanKey.MAX_DEVIATION).keySet());
        return resolveExternal(new PluginScope(reference(), scopes, asked(takes), limited)
                .declared(given(PlanKey.GASES).isEmpty()));
    }

    private Method reference() {
        return given(PlanKey.REFERENCE).orElseGet(() -> BuiltInMethods.byId(Section6.REFERENCE));
    }

    private Declared asked(Method.@Nullable Input takes) {
        return new Declared(
                takes,
                given(PlanKey.PROPERTIES).orElse(Set.of()),
                given(PlanKey.PRESSURE).orElse(null),
                given(PlanKey.TEMPERATURE).orElse(null),
                given(PlanKey.RHO_C).orElse(null),
                Map.of(),
                List.of(),
                given(PlanKey.SOUR).orElse(false),
                given(PlanKey.COMPONENTS).orElse(Set.of()),
                null);
    }

    /** Against any reference but that of section 6, software is taken to implement it, unless its input rules that out. */
    private Plan resolveExternal(Declared declared) {
        Method reference = reference();
        boolean couldImplement = declared.input() == null || declared.input() == reference.input();
        boolean usually =
                BuiltInMethods.isCandidate(reference) || (!Section6.isItsReference(reference.id()) && couldImplement);
        PlanLimits.requireUseOfConditions(
                given(PlanKey.CONDITIONS).orElse(null),
                Stream.concat(Stream.of(reference), given(PlanKey.SCOPE_OF).stream()));
        // Answers to the usual seed could be stored in the software beforehand.
        if (issuing && given(PlanKey.LABORATORY).isPresent()) {
            freshSeedUnlessGiven();
        }
        return resolve(usually, declared);
    }

    private Plan resolve(boolean usuallyConforms, Declared declared) {
        requireReferenceFits();
        boolean conforms = given(PlanKey.CONFORMITY).orElse(usuallyConforms);
        List<CompositionLimit> allLimits =
                new ArrayList<>(given(PlanKey.MOLE_PERCENT).orElse(List.of()));
        allLimits.addAll(declared.compositionLimits());
        Revision revision =
                given(PlanKey.TEST_SET).map(number -> Revision.of(number)).orElse(Revision.NEWEST);
        String conditions =
                given(PlanKey.CONDITIONS).or(() -> usualConditions(revision)).orElse(null);
        boolean isShort = given(PlanKey.SHORT).orElse(false);
        int mixtures = mixtures(isShort ? ShortTest.mixtures(conforms) : USUAL_MIXTURES);
        Plan plan = new Plan(
                format,
                revision.number(),
                reference().id(),
                byProperty(PlanKey.REFERENCE_ERRORS),
                conforms,
                given(PlanKey.SEED).orElse(USUAL_SEED),
                mixtures,
                given(PlanKey.POINTS_PER_MIXTURE)
                        .orElse(isShort ? ShortTest.pointsPerMixture(conforms, mixtures) : Section6.LEAST_POINTS),
                declared.sour(),
                declared.pressure(),
                declared.temperature(),
                declared.rhoC(),
                allLimits.stream().distinct().toList(),
                declared.input(),
                List.copyOf(declared.properties()),
                declared.propertyRanges(),
                byProperty(PlanKey.LIMITS),
                byProperty(PlanKey.MAX_DEVIATION),
                given(PlanKey.GASES).orElse(List.of()),
                given(PlanKey.SURVEY).orElse(false) ? new Plan.SurveySize(surveyStates, surveySets) : null,
                paperwork(controls(conditions)),
                given(PlanKey.SCOPE_OF).map(Method::id).orElse(null),
                given(PlanKey.PHASE).orElse(usualPhase(revision, conforms)),
                List.copyOf(declared.components()),
                conditions,
                declared.interfaceText(),
                isShort,
                byProperty(PlanKey.DECIMALS),
                byProperty(PlanKey.DIGITS),
                given(PlanKey.AS_READ).orElse(List.of()));
        PlanLimits.require(plan);
        requireKnownTo(revision, plan);
        if (issuing) {
            PaperworkDates.requirePast(plan.paperwork(), LocalDate.now(ZoneId.systemDefault()));
        }
        return plan;
    }

    private void requireKnownTo(Revision revision, Plan plan) {
        for (Property property : Property.values()) {
            if (property.isOptional()
                    && plan.names(property)
                    && reference().gives(property)
                    && !revision.knows(reference(), property)) {
                throw BadInputException.of(
                        "plan.test_set_lacks_property", revision.number(), property.id(), Revision.NEWEST.number());
            }
        }
    }

    private int mixtures(int usual) {
        Optional<Integer> own = given(PlanKey.GASES).map(List::size);
        int mixtures = given(PlanKey.MIXTURES).or(() -> own).orElse(usual);
        if (own.isPresent() && own.get() != mixtures) {
            throw BadInputException.of("plan.mixtures_and_gases", mixtures, own.get());
        }
        return mixtures;
    }

    private <T> Map<Property, T> byProperty(PlanKey<Map<Property, T>> key) {
        Map<Property, T> values = new EnumMap<>(Property.class);
        given(key).ifPresent(values::putAll);
        return values;
    }

    /** Checked as the plan is resolved, which is before anything is written and before any subject is asked. */
    private @Nullable Controls controls(@Nullable String conditions) {
        return given(PlanKey.CONTROLS)
                .map(given -> ControlExamples.check(
                        given.file(),
                        given.source(),
                        BuiltInMethods.byId(
                                reference().id(), conditions == null ? null : ReferenceConditions.parse(conditions))))
                .orElse(null);
    }

    Paperwork paperwork(@Nullable Controls controls) {
        PaperworkSection.Issue issue = given(PlanKey.CERTIFICATE).orElse(PaperworkSection.Issue.UNSTATED);
        return new Paperwork(
                issue.number(),
                issue.date(),
                issue.replaces(),
                given(PlanKey.LABORATORY).orElse(null),
                given(PlanKey.CUSTOMER).orElse(null),
                templateSha256,
                logoSha256,
                given(PlanKey.ANSWERS_BY).orElse(Paperwork.Party.CUSTOMER),
                given(PlanKey.ITEM).orElse(null),
                given(PlanKey.TEST).orElse(null),
                controls);
    }

    /** Software that takes no composition cannot know the phase, so its conformity does not depend on it. */
    private Plan.PhaseRule usualPhase(Revision revision, boolean conforms) {
        boolean cannotKnow = conforms && reference().input() != Method.Input.COMPOSITION;
        boolean hasStates = reference().properties().stream().anyMatch(Property::dependsOnState);
        return revision.isAdjustable() && hasStates && !cannotKnow ? Plan.PhaseRule.GAS : Plan.PhaseRule.ANY;
    }

    private Optional<String> usualConditions(Revision revision) {
        return reference()
                .referenceConditions()
                .filter(own -> revision.isAdjustable() && BuiltInMethods.takesConditions(reference()))
                .map(ReferenceConditions::toString);
    }

    private void requireReferenceFits() {
        Method reference = reference();
        if (Section6.isItsReference(reference.id())
                && byProperty(PlanKey.REFERENCE_ERRORS).keySet().stream()
                        .anyMatch(property -> Table1.covers(property) || !reference.gives(property))) {
            throw BadInputException.of("plan.reference_has_errors", reference.id());
        }
        for (Property property : given(PlanKey.PROPERTIES).orElse(Set.of())) {
            if (!reference.gives(property)) {
                throw BadInputException.of("plan.reference_lacks_property", property.id(), reference.id());
            }
        }
    }
}
