package org.gasattest.harness.internal.attestation.plan;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.gasattest.harness.internal.input.units.Quantity;
import org.gasattest.harness.internal.input.yaml.Entry;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Component;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reports.internal.record.Paperwork;
import org.gasattest.reports.internal.record.Plan;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a plan, in the order of its schema. The reader of a file, the flags, the writer and the page's form all
 * follow this list. {@link PlanDraft} keeps the value that was given for a key, and says what holds without one.
 *
 * @param <T> the key's value once it is read
 */
public final class PlanKey<T> {
    private static final List<PlanKey<?>> ALL = new ArrayList<>();

    static final PlanKey<Long> FORMAT = nested("format", PlanFile::format, Plan::format);
    public static final PlanKey<Integer> TEST_SET =
            text("test_set", Values::testSet, Plan::testSet).flag("N");
    static final PlanKey<Method> REFERENCE =
            text("reference", BuiltInMethods::byId, Plan::reference).flag("ID").inForm();
    static final PlanKey<Map<Property, Double>> REFERENCE_ERRORS = percents("reference_errors", Plan::referenceErrors);
    static final PlanKey<Boolean> CONFORMITY =
            yesOrNo("conformity", Plan::conformity).inForm();
    public static final PlanKey<Long> SEED =
            text("seed", Values::seed, Plan::seed).flag("N").field();
    public static final PlanKey<Integer> MIXTURES = count(
                    "mixtures", PlanLimits.MOST_MIXTURES, plan -> plan.isShort() ? null : plan.mixtures())
            .field();
    public static final PlanKey<Integer> POINTS_PER_MIXTURE = count(
                    "points_per_mixture",
                    PlanLimits.MOST_POINTS_PER_MIXTURE,
                    plan -> plan.isShort() ? null : plan.pointsPerMixture())
            .field();
    static final PlanKey<Boolean> SHORT =
            yesOrNo("short", plan -> plan.isShort() ? true : null).field();
    static final PlanKey<Map<Property, Integer>> DECIMALS = byProperty("decimals", Values::decimals, Plan::decimals)
            .repeatedFlag("--decimals", "PROPERTY=N")
            .inForm();
    static final PlanKey<Map<Property, Integer>> DIGITS = byProperty("digits", Values::digits, Plan::digits)
            .repeatedFlag("--digits", "PROPERTY=N")
            .inForm();
    static final PlanKey<List<String>> AS_READ =
            list("as_read", Values::asRead, Plan::asRead).field();
    static final PlanKey<Boolean> SOUR = yesOrNo("sour", Plan::sour).field();
    static final PlanKey<Method> SCOPE_OF =
            text("scope_of", BuiltInMethods::byId, Plan::scopeOf).flag("ID").inForm();
    public static final PlanKey<Range> PRESSURE =
            range("pressure", text -> Values.range(Quantity.PRESSURE, text), Plan::pressure);
    public static final PlanKey<Range> TEMPERATURE =
            range("temperature", text -> Values.range(Quantity.TEMPERATURE, text), Plan::temperature);
    static final PlanKey<Range> RHO_C = range("rho_c", Values::densityRange, Plan::rhoC);
    static final PlanKey<List<CompositionLimit>> MOLE_PERCENT = nested(
                    "mole_percent", PlanFile::compositionLimits, PlanWriter::molePercent)
            .inForm();
    static final PlanKey<Method.Input> INPUT =
            text("input", Values::input, Plan::input).field();
    public static final PlanKey<Set<Component>> COMPONENTS =
            list("components", Values::components, Plan::components).field();
    public static final PlanKey<Plan.PhaseRule> PHASE =
            text("phase", Values::phase, Plan::phase).flag("gas|any").inForm();
    public static final PlanKey<String> CONDITIONS = text("conditions", Values::conditions, Plan::conditions)
            .flag("T1/T2")
            .field();
    static final PlanKey<String> INTERFACE = nested("interface", PlanFile::interfaceText, Plan::interfaceText);
    static final PlanKey<Set<Property>> PROPERTIES =
            list("properties", Values::properties, Plan::properties).inForm();
    static final PlanKey<Map<Property, Double>> LIMITS = percents("limits", Plan::limits)
            .repeatedFlag("--limit", "PROPERTY=PERCENT")
            .inForm();
    public static final PlanKey<Map<Property, Double>> MAX_DEVIATION = percents("max_deviation", Plan::maxDeviation)
            .repeatedFlag("--max-deviation", "PROPERTY=PERCENT")
            .inForm();
    static final PlanKey<List<Plan.OwnGas>> GASES = nested("gases", PlanGases::read, PlanWriter::gases);
    /** Never written: a written plan goes with a request, and a response cannot be surveyed. */
    static final PlanKey<Boolean> SURVEY = nested("survey", PlanFile::survey, plan -> null);

    static final PlanKey<Paperwork.Party> ANSWERS_BY = text("answers_by", Values::party, PlanWriter::answersBy)
            .flag("laboratory|customer")
            .field();
    static final PlanKey<Paperwork.Laboratory> LABORATORY =
            section("laboratory", PaperworkSection::laboratory, PlanWriter::laboratory);
    static final PlanKey<Paperwork.Customer> CUSTOMER =
            section("customer", PaperworkSection::customer, PlanWriter::customer);
    static final PlanKey<PaperworkSection.Issue> CERTIFICATE =
            section("certificate", PaperworkSection::certificate, PlanWriter::certificate);
    static final PlanKey<PlanAttachments> SOFTWARE =
            section("software", PaperworkSection::software, PlanWriter::software);
    static final PlanKey<Paperwork.Item> ITEM = section("item", PaperworkSection::item, PlanWriter::item);
    static final PlanKey<Paperwork.Testing> TEST = section("test", PaperworkSection::test, PlanWriter::test);
    static final PlanKey<PaperworkSection.ControlsFile> CONTROLS =
            section("controls", PaperworkSection::controls, PlanWriter::controls);

    /**
     * A flag of the command line that overrides the key.
     *
     * @param label of its value; empty for a switch, which has a form with {@code --no-} too
     * @param repeated whether it may be given again, which is the same as joining the values by commas
     */
    public record Flag(String name, String label, boolean repeated) {}

    /** Reads a key's value in a file. The draft takes notes, and whatever else the entry says. */
    interface Reader<T> {
        @Nullable
        T read(Entry entry, PlanDraft draft);
    }

    /** What is written for a key, in any form that {@link PlanWriter} knows. Null or empty leaves the key out. */
    interface Written<F> {
        @Nullable
        Object of(F from);
    }

    private final String name;
    private final Reader<T> reader;
    private final Written<PlanWriter> written;
    // The rest are set only in the list above.
    private @Nullable Function<String, T> parser;
    private BinaryOperator<T> override = (earlier, later) -> later;
    private @Nullable Flag flag;
    private boolean inForm;
    private boolean hasField;

    private PlanKey(String name, Reader<T> reader, Written<PlanWriter> written) {
        this.name = name;
        this.reader = reader;
        this.written = written;
    }

    /** A key that may point at files, which the resolved plan does not hold. */
    private static <T> PlanKey<T> section(String name, Reader<T> reader, Written<PlanWriter> written) {
        PlanKey<T> key = new PlanKey<>(name, reader, written);
        ALL.add(key);
        return key;
    }

    /** A key that only a file can give. */
    private static <T> PlanKey<T> nested(String name, Reader<T> reader, Written<Plan> written) {
        return section(name, reader, writer -> written.of(writer.plan()));
    }

    /** A key that can be given as one text too. */
    private static <T> PlanKey<T> typed(
            String name, Function<String, T> parser, Function<Entry, T> inFile, Written<Plan> written) {
        PlanKey<T> key = nested(name, (entry, draft) -> inFile.apply(entry), written);
        key.parser = parser;
        return key;
    }

    private static <T> PlanKey<T> text(String name, Function<String, T> parser, Written<Plan> written) {
        return typed(name, parser, entry -> entry.as(parser), written);
    }

    private static PlanKey<Boolean> yesOrNo(String name, Written<Plan> written) {
        return text(name, Values::yesOrNo, written).flag("");
    }

    private static PlanKey<Integer> count(String name, int most, Written<Plan> written) {
        return text(name, text -> (int) Values.whole(text, 1, most), written).flag("N");
    }

    private static PlanKey<Range> range(String name, Function<String, Range> parser, Written<Plan> written) {
        return typed(name, parser, entry -> PlanFile.range(entry, parser), written)
                .flag("MIN..MAX")
                .inForm();
    }

    private static <T> PlanKey<T> list(String name, Function<List<String>, T> parser, Written<Plan> written) {
        return typed(name, text -> parser.apply(Values.items(text)), entry -> PlanFile.list(entry, parser), written)
                .flag("LIST");
    }

    private static PlanKey<Map<Property, Double>> percents(String name, Written<Plan> written) {
        return byProperty(name, Values::percent, written);
    }

    /** A flag overrides the properties that it names, and leaves the file's others. */
    private static <T> PlanKey<Map<Property, T>> byProperty(
            String name, Function<String, T> parser, Written<Plan> written) {
        PlanKey<Map<Property, T>> key = typed(
                name, text -> Values.byProperty(text, parser), entry -> PlanFile.byProperty(entry, parser), written);
        key.override = (earlier, later) -> {
            Map<Property, T> both = new EnumMap<>(earlier);
            both.putAll(later);
            return both;
        };
        return key;
    }

    private PlanKey<T> flag(String label) {
        flag = new Flag("--" + name.replace('_', '-'), label, false);
        return this;
    }

    private PlanKey<T> repeatedFlag(String flagName, String label) {
        flag = new Flag(flagName, label, true);
        return this;
    }

    /** The page may set it, from fields that it puts together. Never for a key that can name a file. */
    private PlanKey<T> inForm() {
        inForm = true;
        return this;
    }

    /** The page sets it from the field of the same name, as typed. */
    private PlanKey<T> field() {
        hasField = true;
        return inForm();
    }

    /** The properties of a list such as {@code K,density}, read as {@link #PROPERTIES} reads it. */
    public static Set<Property> properties(String text) {
        return Values.properties(Values.items(text));
    }

    public static List<PlanKey<?>> all() {
        return List.copyOf(ALL);
    }

    public String name() {
        return name;
    }

    public Optional<Flag> flag() {
        return Optional.ofNullable(flag);
    }

    public boolean isInForm() {
        return inForm;
    }

    public boolean hasField() {
        return hasField;
    }

    void read(Entry entry, PlanDraft draft) {
        draft.put(this, reader.read(entry, draft));
    }

    /** The value once this text has been given over what the draft has. */
    T parse(String text, PlanDraft draft) {
        T value = Objects.requireNonNull(parser, name).apply(text);
        return draft.given(this).map(earlier -> override.apply(earlier, value)).orElse(value);
    }

    @Nullable
    Object writtenBy(PlanWriter writer) {
        return written.of(writer);
    }
}
