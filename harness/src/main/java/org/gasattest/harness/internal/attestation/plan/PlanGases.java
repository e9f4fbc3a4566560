package org.gasattest.harness.internal.attestation.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.gasfile.GasReading;
import org.gasattest.harness.internal.input.gasfile.Gases;
import org.gasattest.harness.internal.input.gasfile.NamedGas;
import org.gasattest.harness.internal.input.yaml.Entry;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Plan;

/** Reads the gases that a plan names in place of those of Table 3. */
final class PlanGases {
    /** What a plan says in place of each flag that a refusal names as its cure. */
    private static final Map<String, String> CURES = Map.of(
            "cure.normalize", "normalize: true",
            "cure.basis", "basis",
            "cure.basis_mole", "basis: mole",
            "cure.basis_volume", "basis: volume",
            "cure.gas_column", "column");

    private PlanGases() {}

    static List<Plan.OwnGas> read(Entry entry, PlanDraft draft) {
        if (entry.items().isEmpty()) {
            throw entry.problem(Message.of("plan.no_gases"));
        }
        List<Plan.OwnGas> gases = new ArrayList<>();
        for (Entry item : entry.items()) {
            List<NamedGas> read =
                    item.isText() ? inFile(item, GasReading.PLAIN) : described(item, gases.size() + 1, draft);
            read.forEach(gas ->
                    gases.add(new Plan.OwnGas(gas.name(), gas.composition().fractions(), gas.notes())));
            if (gases.size() > PlanLimits.MOST_MIXTURES) {
                throw item.problem(Message.of("plan.too_many_gases", PlanLimits.MOST_MIXTURES));
            }
        }
        return List.copyOf(gases);
    }

    private static List<NamedGas> described(Entry item, int number, PlanDraft draft) {
        Map<String, Entry> section = item.section("name", "composition", "file", "normalize", "basis", "column");
        boolean normalize = section.containsKey("normalize")
                && item.required(section, "normalize").as(Values::yesOrNo);
        String basis =
                section.containsKey("basis") ? item.required(section, "basis").text() : null;
        String column =
                section.containsKey("column") ? item.required(section, "column").text() : null;
        GasReading reading = at(item, () -> GasReading.of(normalize, basis, column));
        if (section.containsKey("file")) {
            if (section.containsKey("composition") || section.containsKey("name")) {
                throw item.problem(Message.of("plan.file_or_composition"));
            }
            return inFile(item.required(section, "file"), reading);
        }
        Optional.ofNullable(section.get("name")).flatMap(Entry::cutShort).ifPresent(draft.notes::add);
        // The name goes into the record, so it is the same in every language.
        String name =
                section.containsKey("name") ? item.required(section, "name").as(PlanFile::shortText) : "gas " + number;
        Map<String, String> amounts = new LinkedHashMap<>();
        item.required(section, "composition")
                .entries()
                .forEach((component, amount) -> amounts.put(component, amount.text()));
        return List.of(at(item, () -> Gases.of(name, amounts, reading)));
    }

    private static List<NamedGas> inFile(Entry entry, GasReading reading) {
        Path file = entry.path();
        return at(entry, () -> Gases.forCertificate(file, reading));
    }

    private static <T> T at(Entry entry, Supplier<T> step) {
        try {
            return step.get();
        } catch (BadInputException bad) {
            throw entry.problem(bad.message().replacing(PlanGases::keyForFlag));
        }
    }

    private static Object keyForFlag(Object part) {
        return part instanceof Message cure && CURES.containsKey(cure.key())
                ? new Message("quoted", List.of(CURES.get(cure.key())), cure.cause())
                : part;
    }
}
