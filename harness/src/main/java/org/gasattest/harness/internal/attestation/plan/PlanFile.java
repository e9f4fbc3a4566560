package org.gasattest.harness.internal.attestation.plan;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.gasfile.ComponentNames;
import org.gasattest.harness.internal.input.gasfile.GasReading;
import org.gasattest.harness.internal.input.gasfile.Gases;
import org.gasattest.harness.internal.input.gasfile.NamedGas;
import org.gasattest.harness.internal.input.table.TextFile;
import org.gasattest.harness.internal.input.yaml.Entry;
import org.gasattest.reference.Component;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.StoredFormat;
import org.jspecify.annotations.Nullable;

/** Reads a plan from YAML. No key of it can cause a command to run. */
public final class PlanFile {
    static final String[] KEYS = {
        "format",
        "test_set",
        "reference",
        "reference_errors",
        "conformity",
        "seed",
        "mixtures",
        "points_per_mixture",
        "sour",
        "scope_of",
        "pressure",
        "temperature",
        "rho_c",
        "mole_percent",
        "input",
        "components",
        "phase",
        "conditions",
        "interface",
        "properties",
        "limits",
        "max_deviation",
        "gases",
        "survey",
        "laboratory",
        "customer",
        "certificate",
        "software"
    };

    private final Map<String, Entry> keys;
    private final PlanDraft draft = new PlanDraft();

    private PlanFile(Map<String, Entry> keys) {
        this.keys = keys;
    }

    public static PlanDraft read(Path file) {
        return parse(file, TextFile.read(file));
    }

    /** The file names the plan in errors, and paths in the plan start from its folder. */
    public static PlanDraft parse(Path file, String text) {
        Entry root = Entry.root(file, text)
                .orElseThrow(() -> new BadInputException(Message.todo(file + ": the plan is empty")));
        // A later format may have keys that this release does not know, and the format is the cause to name.
        Entry format = root.entries().get("format");
        if (format != null) {
            requireFormat(format);
        }
        PlanFile plan = new PlanFile(root.section(KEYS));
        plan.readTestSet();
        plan.readJudgement();
        PaperworkSections sections = new PaperworkSections(plan.keys, plan.draft.notes::add);
        plan.draft.paperwork = sections.paperwork();
        plan.draft.dossier = sections.dossier();
        return plan.draft;
    }

    private static void requireFormat(Entry format) {
        long version = format.as(text -> Values.whole(text, 1, Integer.MAX_VALUE));
        StoredFormat.PLAN.objectionTo(version).ifPresent(objection -> {
            throw format.problem(objection);
        });
    }

    private void on(String key, Consumer<Entry> reader) {
        Entry entry = keys.get(key);
        if (entry != null) {
            reader.accept(entry);
        }
    }

    private void readTestSet() {
        on("format", PlanFile::requireFormat);
        on("reference", entry -> entry.into(draft::reference));
        on("seed", entry -> entry.into(draft::seed));
        on("mixtures", entry -> entry.into(draft::mixtures));
        on("points_per_mixture", entry -> entry.into(draft::pointsPerMixture));
        on("sour", entry -> draft.sour(entry.as(Values::yesOrNo)));
        on("scope_of", entry -> entry.into(draft::scopeOf));
        on("pressure", entry -> range(entry, draft::pressure));
        on("temperature", entry -> range(entry, draft::temperature));
        on("rho_c", entry -> range(entry, draft::rhoC));
        on("mole_percent", entry -> entry.entries().forEach(this::compositionLimit));
        on("input", entry -> entry.into(draft::input));
        on("properties", entry -> entry.at(() -> draft.properties(joined(entry.items(), ","))));
        on("gases", this::gases);
        on("test_set", entry -> entry.into(draft::testSet));
        on("phase", entry -> entry.into(draft::phase));
        on(
                "components",
                entry -> entry.at(() -> draft.components(
                        entry.isText()
                                ? List.of(entry.text().split(",", -1))
                                : entry.items().stream().map(Entry::text).toList())));
        on("interface", entry -> {
            if (!entry.isText() || !entry.verbatim().contains(":")) {
                throw entry.problem(
                        Message.todo(
                                "this key holds the text of an interface file, as 'gasattest request' writes it. Name a file with --interface"));
            }
            entry.at(() -> draft.interfaceText(entry.verbatim()));
        });
        on("conditions", entry -> entry.into(draft::conditions));
    }

    private void readJudgement() {
        on("conformity", entry -> draft.conformity(entry.as(Values::yesOrNo)));
        on("reference_errors", entry -> percents(entry, draft.referenceErrors));
        on("limits", entry -> percents(entry, draft.limits));
        on("max_deviation", entry -> percents(entry, draft.maxDeviation));
        on("survey", this::survey);
    }

    private static String joined(List<Entry> items, String separator) {
        return items.stream().map(Entry::text).collect(Collectors.joining(separator));
    }

    /** {@code 0.1..7.5}, {@code [0.1, 7.5]}, or {@code min} and {@code max}. */
    private static void range(Entry entry, Consumer<String> setter) {
        if (entry.isList() && entry.items().size() != 2) {
            throw entry.problem(Message.todo("a range has two ends, as in 0.1..7.5"));
        }
        List<Entry> ends = entry.items();
        if (!entry.isText() && !entry.isList()) {
            Map<String, Entry> section = entry.section("min", "max");
            ends = List.of(entry.required(section, "min"), entry.required(section, "max"));
        }
        String text = joined(ends, "..");
        entry.at(() -> setter.accept(text));
    }

    private void compositionLimit(String names, Entry entry) {
        Set<Component> components = EnumSet.noneOf(Component.class);
        for (String name : names.split("\\s*\\+\\s*", -1)) {
            entry.at(() -> components.add(ComponentNames.require(name)));
        }
        range(entry, text -> draft.compositionLimits.add(new CompositionLimit(components, Values.fractions(text))));
    }

    private static void percents(Entry entry, Map<Property, Double> percents) {
        entry.entries().forEach((name, value) -> {
            double percent = value.as(Values::percent);
            value.at(() -> {
                if (percents.put(Values.property(name), percent) != null) {
                    throw new BadInputException(Message.todo("the property is given twice"));
                }
            });
        });
    }

    private void survey(Entry entry) {
        draft.survey(!entry.isText() || entry.as(Values::yesOrNo));
        if (!entry.isText()) {
            entry.section("states", "sets")
                    .forEach(
                            (key, value) -> value.into(key.equals("states") ? draft::surveyStates : draft::surveySets));
        }
    }

    private void gases(Entry entry) {
        if (entry.items().isEmpty()) {
            throw entry.problem(Message.todo("the list is empty; leave the key out to draw gases from Table 3"));
        }
        for (Entry item : entry.items()) {
            if (item.isText()) {
                gasFile(item, GasReading.PLAIN);
            } else {
                gas(item, item.section("name", "composition", "file", "normalize", "basis", "column"));
            }
            if (draft.gases.size() > PlanLimits.MOST_MIXTURES) {
                throw item.problem(Message.todo("a plan takes at most " + PlanLimits.MOST_MIXTURES + " gases"));
            }
        }
    }

    private void gas(Entry item, Map<String, Entry> section) {
        boolean normalize = section.containsKey("normalize")
                && item.required(section, "normalize").as(Values::yesOrNo);
        GasReading reading = reading(item, normalize, section.get("basis"), section.get("column"));
        if (section.containsKey("file")) {
            if (section.containsKey("composition") || section.containsKey("name")) {
                throw item.problem(Message.todo("give either a file, or a name and a composition"));
            }
            gasFile(item.required(section, "file"), reading);
            return;
        }
        Optional.ofNullable(section.get("name")).flatMap(Entry::cutShort).ifPresent(draft.notes::add);
        String name = section.containsKey("name")
                ? item.required(section, "name").as(PlanFile::shortText)
                : "gas " + (draft.gases.size() + 1);
        Map<String, String> amounts = new LinkedHashMap<>();
        item.required(section, "composition")
                .entries()
                .forEach((component, amount) -> amounts.put(component, amount.text()));
        addGases(item, () -> List.of(Gases.of(name, amounts, reading)));
    }

    private static GasReading reading(Entry item, boolean normalize, @Nullable Entry basis, @Nullable Entry column) {
        String basisText = basis == null ? null : basis.text();
        String columnText = column == null ? null : column.text();
        try {
            return GasReading.of(normalize, basisText, columnText);
        } catch (BadInputException bad) {
            throw item.problem(Message.todo(withKeysForFlags(bad)));
        }
    }

    private static String withKeysForFlags(BadInputException bad) {
        return bad.getMessage()
                .replace("--normalize", "'normalize: true'")
                .replaceAll("--basis (mole|volume)", "'basis: $1'")
                .replace("--basis", "'basis'")
                .replace("--gas-column", "'column'");
    }

    private void gasFile(Entry entry, GasReading reading) {
        Path file = entry.path();
        addGases(entry, () -> Gases.forCertificate(file, reading));
    }

    private void addGases(Entry entry, Supplier<List<NamedGas>> reader) {
        try {
            reader.get()
                    .forEach(gas -> draft.gases.add(
                            new Plan.OwnGas(gas.name(), gas.composition().fractions(), gas.notes())));
        } catch (BadInputException bad) {
            throw entry.problem(Message.todo(withKeysForFlags(bad)));
        }
    }

    /** Text that goes on a certificate. */
    public static String shortText(String text) {
        if (text.length() > PlanLimits.LONGEST_TEXT) {
            throw new BadInputException(
                    Message.todo("the text is longer than " + PlanLimits.LONGEST_TEXT + " characters"));
        }
        return text;
    }
}
