package org.gasattest.harness.internal.web.screen;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gasattest.harness.internal.archive.job.JobFolder;
import org.gasattest.harness.internal.archive.job.JobRequest;
import org.gasattest.harness.internal.attestation.plan.PlanAttachments;
import org.gasattest.harness.internal.attestation.testset.SoftwareError;
import org.gasattest.harness.internal.attestation.verdict.Section6;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.web.http.Words;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.ReferenceConditions;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.Controls;
import org.gasattest.reports.internal.record.Paperwork;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.text.Notation;
import org.gasattest.reports.internal.text.Printable;

/** A job and its plan in words. */
record JobWording(Words words) {
    /** The software's name, or else the folder's. */
    static String title(JobFolder job) {
        try {
            PlanAttachments attachments = job.plan().draft().attachments();
            return Printable.of(
                    attachments.name() == null
                            ? job.name()
                            : (attachments.name() + " " + requireNonNullElse(attachments.version(), "")).strip());
        } catch (BadInputException noReadablePlan) {
            return Printable.of(job.name());
        }
    }

    String question(Plan plan) {
        return question(plan, BuiltInMethods.byId(plan.reference()).source());
    }

    private String question(Plan plan, String source) {
        if (plan.conformity()) {
            return words.say("question.conformity", words.certificate().source(source));
        }
        return Section6.isItsReference(plan.reference())
                ? words.say("question.error")
                : words.say("question.comparison", words.certificate().source(source));
    }

    /** A test that departed from section 6 is not called by its name. */
    String question(AttestationRecord record) {
        return record.procedure() == AttestationRecord.Procedure.COMPARISON
                ? words.say(
                        "question.comparison",
                        words.certificate().source(record.reference().source()))
                : question(record.plan(), record.reference().source());
    }

    /** By its standard, and then by the id that commands and notes use. */
    String method(Method method) {
        return words.certificate().source(method.source()) + " — " + method.id();
    }

    String states(Range pressure, Range temperature) {
        return words.say(
                "range.states",
                words.notation().range(pressure),
                words.notation().range(temperature));
    }

    /** In the zone of this machine, to the minute. */
    String time(Instant instant) {
        return words.notation()
                .time(DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT)
                        .format(instant.atZone(ZoneId.systemDefault())));
    }

    /** The plan by labels, with the ranges that the request really covers. */
    Map<String, String> facts(JobRequest request) {
        Map<String, String> facts = factsOfTest(request.plan(), request.request());
        Paperwork.Item item = request.plan().paperwork().item();
        if (item != null) {
            facts.put(
                    words.say("form.item"),
                    Stream.of(item.type(), item.manufacturer(), item.serialNumber())
                            .filter(Objects::nonNull)
                            .collect(joining("; ")));
        }
        Controls controls = request.plan().paperwork().controls();
        if (controls != null) {
            facts.put(words.say("controls.title"), controls.source());
        }
        Paperwork.Customer customer = request.plan().paperwork().customer();
        Paperwork.Laboratory laboratory = request.plan().paperwork().laboratory();
        facts.put(words.say("form.customer"), customer == null ? Notation.NONE : customer.name());
        facts.put(words.say("form.laboratory"), laboratory == null ? Notation.NONE : laboratory.name());
        return facts;
    }

    Map<String, String> factsOfTest(Plan plan, Request request) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put(words.say("job.question"), question(plan));
        if (plan.scopeOf() != null) {
            facts.put(words.say("field.method"), method(BuiltInMethods.byId(plan.scopeOf())));
        }
        facts.put(
                words.say("form.properties"),
                request.properties().stream()
                        .map(property -> limits(plan, property))
                        .collect(joining("\n")));
        List<GasStates> gases = request.blocks();
        if (request.properties().stream().anyMatch(Property::dependsOnState)) {
            facts.put(
                    words.say("form.range"),
                    states(extent(gases, GasStates::pressures), extent(gases, GasStates::temperatures)));
        }
        conditions(plan).ifPresent(conditions -> facts.put(words.say("field.conditions"), conditions));
        facts.put(
                words.say("job.size"),
                words.say(plan.isShort() ? "job.size.short" : "job.size.value", gases.size(), request.size()));
        if (!plan.asRead().isEmpty()) {
            facts.put(words.say("field.as_read"), String.join(", ", plan.asRead()));
        }
        return facts;
    }

    /** Those that the software must be set to, if its method has any. */
    Optional<String> conditions(Plan plan) {
        return Optional.ofNullable(plan.conditions())
                .or(() -> BuiltInMethods.byId(requireNonNullElse(plan.scopeOf(), plan.reference()))
                        .referenceConditions()
                        .map(ReferenceConditions::toString))
                .map(conditions -> words.say("job.conditions", conditions));
    }

    private static Range extent(List<GasStates> gases, Function<GasStates, double[]> quantity) {
        DoubleSummaryStatistics all =
                gases.stream().map(quantity).flatMapToDouble(Arrays::stream).summaryStatistics();
        return Range.of(all.getMin(), all.getMax());
    }

    private String limits(Plan plan, Property property) {
        List<String> limits = new ArrayList<>();
        if (plan.limits().containsKey(property)) {
            limits.add(
                    words.say("job.limit", words.notation().exact(plan.limits().get(property))));
        }
        SoftwareError.limitOn(plan, property)
                .ifPresent(limit -> limits.add(
                        words.say("job.max_deviation", words.notation().exact(limit))));
        return words.certificate().name("property", property) + ": "
                + (limits.isEmpty() ? words.say("job.no_limit") : String.join("; ", limits));
    }
}
