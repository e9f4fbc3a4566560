package org.gasattest.reports.internal.certificate;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.page.Block.Field;
import org.gasattest.reports.internal.page.Cell;
import org.gasattest.reports.internal.page.Page;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.AttestationRecord.Procedure;
import org.gasattest.reports.internal.record.Controls;
import org.gasattest.reports.internal.record.Paperwork;
import org.gasattest.reports.internal.record.PropertyResult;
import org.gasattest.reports.internal.record.SubjectIdentity.Kind;
import org.gasattest.reports.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** For page 1, by clause 7.8 of ISO/IEC 17025: the item, the method, the place and dates, and the requirement. */
record Particulars(AttestationRecord record, Wording words) {
    Page.Conclusion withRequirement(Page.Conclusion verdict) {
        return requirement()
                .map(sentence ->
                        new Page.Conclusion(verdict.id(), verdict.text(), sentence + " " + verdict.explanation()))
                .orElse(verdict);
    }

    /** Empty where no limit was set. */
    Optional<String> requirement() {
        String limits = Stream.concat(
                        limits("requirement.combined", record.plan().limits(), PropertyResult::limit),
                        limits("requirement.deviation", record.plan().maxDeviation(), PropertyResult::maxDeviation))
                .collect(Collectors.joining("; "));
        String reference = new MethodNames(words).of(record.reference().id());
        return limits.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        words.say(isConformity() ? "requirement.conformity" : "requirement.error", reference, limits));
    }

    /** The plan may set a limit for a property that has no result. */
    private Stream<String> limits(
            String key, Map<Property, Double> planned, Function<PropertyResult, @Nullable Double> limitOf) {
        Map<Property, Double> limits = new EnumMap<>(Property.class);
        limits.putAll(planned);
        for (PropertyResult result : record.results()) {
            Double limit = limitOf.apply(result);
            if (limit != null) {
                limits.put(result.property(), limit);
            }
        }
        Map<Double, List<String>> symbols = new LinkedHashMap<>();
        limits.forEach((property, limit) ->
                symbols.computeIfAbsent(limit, fresh -> new ArrayList<>()).add(words.name("symbol", property)));
        String all = symbols.entrySet().stream()
                .map(each -> words.say(
                        "requirement.limit", words.notation().exact(each.getKey()), String.join(", ", each.getValue())))
                .collect(Collectors.joining("; "));
        return all.isEmpty() ? Stream.of() : Stream.of(words.say(key, all));
    }

    private boolean isConformity() {
        return record.procedure() == Procedure.CONFORMITY;
    }

    List<Field> fields(Contents contents) {
        Identities identities = new Identities(record, words);
        Paperwork paperwork = record.plan().paperwork();
        Kind kind = record.subject().kind();
        List<Field> fields = new ArrayList<>(identities.customer());
        Paperwork.Item item = paperwork.item();
        if (item != null) {
            fields.add(item(item));
        }
        fields.addAll(identities.subject());
        if (kind != Kind.RESPONSE) {
            fields.addAll(new ConnectionFields(record, words).inBrief(contents));
        } else if (record.plan().interfaceText() != null) {
            fields.add(field("interface", Cell.text(words.say("interface.used", contents.numberOf("interface")))));
        }
        if (kind != Kind.BUILT_IN && !isConformity()) {
            fields.add(field("vendors_method", vendorsMethod()));
        }
        fields.add(identities.procedure());
        fields.add(reference(paperwork.controls(), contents));
        fields.add(identities.harness());
        fields.addAll(test(
                Objects.requireNonNullElse(paperwork.test(), new Paperwork.Testing(null, null, null, null, null))));
        return fields;
    }

    private Field item(Paperwork.Item item) {
        String received = item.received();
        String text = joined(item.type(), labelled("item.serial_number", item.serialNumber()));
        return field(
                "item",
                Cell.text(text.isEmpty() ? words.say("not_given") : text)
                        .noted(joined(
                                labelled("item.manufacturer", item.manufacturer()),
                                labelled("item.received", received == null ? null : date(received)))));
    }

    private Cell vendorsMethod() {
        String named = record.plan().scopeOf();
        String source = record.subject().source();
        if (named != null) {
            return Cell.text(new MethodNames(words).of(named));
        }
        return Cell.text(source == null ? words.say("not_given") : words.source(source));
    }

    private Field reference(@Nullable Controls controls, Contents contents) {
        Cell name = Cell.text(new MethodNames(words).of(record.reference().id()));
        String section = contents.numberOf("reference");
        return field(
                "reference",
                name.noted(
                        controls == null
                                ? words.say("reference.see", section)
                                : words.say(
                                        "reference.checked",
                                        Integer.toString(controls.examples().size()),
                                        section)));
    }

    private List<Field> test(Paperwork.Testing test) {
        List<Field> fields = new ArrayList<>();
        String place = test.place();
        if (place != null) {
            fields.add(field("place", Cell.text(place)));
        }
        fields.add(field("test_date", dates(test.started(), test.finished())));
        String tester = Stream.of(test.testerPosition(), test.testerName())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
        if (!tester.isEmpty()) {
            fields.add(field("tester", Cell.text(tester)));
        }
        return fields;
    }

    /** The run is the test, unless its answers came from a file. */
    private Cell dates(@Nullable String started, @Nullable String finished) {
        boolean ranHere = record.subject().kind() != Kind.RESPONSE;
        String day = record.run().time().replaceFirst("T.*", "");
        String text;
        if (started != null && finished != null) {
            text = started.equals(finished) ? date(started) : words.say("dates.both", date(started), date(finished));
        } else if (started != null) {
            text = words.say("dates.started", date(started));
        } else if (finished != null) {
            text = words.say("dates.finished", date(finished));
        } else {
            text = ranHere ? date(day) : words.say("not_given");
        }
        boolean outside =
                (started != null && day.compareTo(started) < 0) || (finished != null && day.compareTo(finished) > 0);
        return Cell.text(text).noted(ranHere && outside ? words.say("dates.run", date(day)) : "");
    }

    private String date(String iso) {
        return words.notation().date(iso);
    }

    private @Nullable String labelled(String key, @Nullable String value) {
        return value == null ? null : words.say(key, value);
    }

    private static String joined(@Nullable String first, @Nullable String second) {
        return Stream.of(first, second).filter(Objects::nonNull).collect(Collectors.joining(". "));
    }

    private Field field(String key, Cell value) {
        return new Field(words.say("field." + key), value);
    }
}
