package org.gasattest.harness.internal.attestation.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.gasfile.ComponentNames;
import org.gasattest.harness.internal.input.table.TextFile;
import org.gasattest.harness.internal.input.yaml.Entry;
import org.gasattest.reference.Component;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.StoredFormat;

/** Reads a plan from YAML. No key of it can cause a command to run. */
public final class PlanFile {
    private PlanFile() {}

    public static PlanDraft read(Path file) {
        return parse(file, TextFile.read(file));
    }

    /** The file names the plan in errors, and paths in the plan start from its folder. */
    public static PlanDraft parse(Path file, String text) {
        Entry root = Entry.root(file, text)
                .orElseThrow(() -> BadInputException.of("plan.empty").at(file));
        PlanDraft draft = new PlanDraft();
        // A later format may have keys that this release does not know, and the format is the cause to name.
        Entry format = root.entries().get(PlanKey.FORMAT.name());
        if (format != null) {
            PlanKey.FORMAT.read(format, draft);
        }
        Map<String, Entry> entries =
                root.section(PlanKey.all().stream().map(PlanKey::name).toArray(String[]::new));
        for (PlanKey<?> key : PlanKey.all()) {
            Entry entry = entries.get(key.name());
            if (entry != null) {
                key.read(entry, draft);
            }
        }
        try {
            PaperworkDates.requireInOrder(draft.paperwork(null));
        } catch (BadInputException outOfOrder) {
            throw new BadInputException(outOfOrder.message().at(file));
        }
        return draft;
    }

    /** Only checked: a run has the newest format, whichever its plan was written in. */
    static long format(Entry entry, PlanDraft draft) {
        long version = entry.as(text -> Values.whole(text, 1, Integer.MAX_VALUE));
        StoredFormat.PLAN.objectionTo(version).ifPresent(objection -> {
            throw entry.problem(objection);
        });
        return version;
    }

    /** {@code 0.1..7.5}, {@code [0.1, 7.5]}, or {@code min} and {@code max}. */
    static Range range(Entry entry, Function<String, Range> parser) {
        if (entry.isList() && entry.items().size() != 2) {
            throw entry.problem(Message.of("plan.range_has_two_ends"));
        }
        List<Entry> ends = entry.items();
        if (!entry.isText() && !entry.isList()) {
            Map<String, Entry> section = entry.section("min", "max");
            ends = List.of(entry.required(section, "min"), entry.required(section, "max"));
        }
        return entry.reading(ends.stream().map(Entry::text).collect(Collectors.joining("..")), parser);
    }

    /** A list, or one text with commas. */
    static <T> T list(Entry entry, Function<List<String>, T> parser) {
        return entry.reading(
                entry.isText()
                        ? Values.items(entry.text())
                        : entry.items().stream().map(Entry::text).toList(),
                parser);
    }

    static List<CompositionLimit> compositionLimits(Entry entry, PlanDraft draft) {
        List<CompositionLimit> limits = new ArrayList<>();
        entry.entries().forEach((names, value) -> {
            Set<Component> components = EnumSet.noneOf(Component.class);
            for (String name : names.split("\\s*\\+\\s*", -1)) {
                components.add(value.reading(name, ComponentNames::require));
            }
            limits.add(new CompositionLimit(components, range(value, Values::fractions)));
        });
        return limits;
    }

    static <T> Map<Property, T> byProperty(Entry entry, Function<String, T> parser) {
        Map<Property, T> values = new EnumMap<>(Property.class);
        entry.entries().forEach((name, value) -> {
            T parsed = value.as(parser);
            if (values.put(value.reading(name, Values::property), parsed) != null) {
                throw value.problem(Message.of("plan.property_twice"));
            }
        });
        return values;
    }

    static String interfaceText(Entry entry, PlanDraft draft) {
        if (!entry.isText() || !entry.verbatim().contains(":")) {
            throw entry.problem(Message.of("plan.interface_is_text"));
        }
        return entry.reading(entry.verbatim(), Values::interfaceText);
    }

    static boolean survey(Entry entry, PlanDraft draft) {
        if (entry.isText()) {
            return entry.as(Values::yesOrNo);
        }
        entry.section("states", "sets")
                .forEach((key, value) -> value.into(key.equals("states") ? draft::surveyStates : draft::surveySets));
        return true;
    }

    /** Text that goes on a certificate. */
    public static String shortText(String text) {
        if (text.length() > PlanLimits.LONGEST_TEXT) {
            throw BadInputException.of("plan.text_too_long", PlanLimits.LONGEST_TEXT);
        }
        return text;
    }
}
