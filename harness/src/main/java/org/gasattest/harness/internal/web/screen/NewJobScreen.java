package org.gasattest.harness.internal.web.screen;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gasattest.harness.internal.archive.job.JobShelf;
import org.gasattest.harness.internal.archive.job.PlanForm;
import org.gasattest.harness.internal.archive.job.ProposedTest;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.units.Unit;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.harness.internal.web.http.PageVisit;
import org.gasattest.harness.internal.web.http.Words;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.text.Causes;

/** The form from which a plan and its request are made. */
public record NewJobScreen(JobShelf shelf, boolean servesSoftware) {
    /** A method as the form offers it. The script hides the fields that do not apply to it. */
    public record Offer(
            String id,
            String label,
            String properties,
            String scope,
            boolean takesConditions,
            boolean reachesSourGas) {}

    public void show(PageVisit visit) {
        visit.prefill(shelf.laboratory().read(PlanForm.PLACE_AND_TESTER).values());
        visit.prefill(servesSoftware ? Map.of("answers", "automatic") : Map.of("answers", "typed", "short", "yes"));
        display(visit.prefill(Map.of("question", "error", "property.K", "yes")));
    }

    private void display(PageVisit visit) {
        Words words = visit.words();
        Plan usual = new PlanDraft().forVendor();
        String ofError = ids(BuiltInMethods.byId(usual.reference()));
        String usualStates =
                new JobWording(words).states(requireNonNull(usual.pressure()), requireNonNull(usual.temperature()));
        List<Offer> methods = new ArrayList<>();
        methods.add(new Offer("", words.say("form.method.none"), ofError, usualStates, false, true));
        BuiltInMethods.all().stream()
                .sorted(Comparator.comparing(method -> !BuiltInMethods.isCandidate(method)))
                .forEach(method -> methods.add(offer(method, words)));
        Map<String, String> properties = new LinkedHashMap<>();
        Map<String, Map<String, String>> resultUnits = new LinkedHashMap<>();
        for (Property property : Property.values()) {
            resultUnits.put(property.id(), UnitChoices.of(property.unit(), words));
            properties.put(property.id(), words.certificate().name("property", property));
        }
        UnitChoices.offer(visit);
        visit.prefill(Map.of("device.atmosphere.unit", "kPa"))
                .with("methods", methods)
                .with("resultUnits", resultUnits)
                .with("fractionUnits", UnitChoices.of(Unit.FRACTION, words))
                .with("ofError", ofError)
                .with("properties", properties)
                .with(
                        "optional",
                        Stream.of(Property.values())
                                .filter(Property::isOptional)
                                .map(Property::id)
                                .toList())
                .with("usual", usual)
                .with("laboratory", savedLaboratory())
                .show("new");
    }

    private String savedLaboratory() {
        return shelf.laboratory().read(PlanForm.LABORATORY).get("laboratory.name");
    }

    private static String ids(Method method) {
        return Stream.of(Property.values())
                .filter(method::gives)
                .map(Property::id)
                .collect(joining(" "));
    }

    private static Offer offer(Method method, Words words) {
        JobWording wording = new JobWording(words);
        String scope = method.properties().stream()
                .filter(Property::dependsOnState)
                .sorted()
                .map(method::scope)
                .map(each -> wording.states(each.pressure(), each.temperature()))
                .distinct()
                .collect(joining(" / "));
        // Table 3 has no hydrogen sulfide up to 0.70 kg/m3.
        boolean reachesSourGas = method.properties().stream()
                .anyMatch(property -> method.scope(property).standardDensity().max() > 0.70);
        return new Offer(
                method.id(),
                wording.method(method),
                ids(method),
                scope,
                BuiltInMethods.takesConditions(method),
                reachesSourGas);
    }

    /** The form first shows its test. When it comes back with that test's fingerprint, the job is made. */
    public void create(PageVisit visit) {
        PlanForm plan = new PlanFields(visit).read();
        PlanForm laboratory = PlanForm.of(PlanForm.LABORATORY, visit::field);
        visit.errors(laboratory.problems());
        Optional<ProposedTest> test = visit.hasErrors() ? Optional.empty() : propose(visit, plan);
        test.ifPresent(proposed -> proposed.forecast()
                .unreachable()
                .forEach((property, cause) -> visit.errors(Map.of("limits." + property.id(), cause))));
        if (test.isEmpty() || visit.hasErrors()) {
            display(visit);
        } else if (visit.isTicked("shown")
                && !visit.field("shown").equals(test.get().fingerprint())) {
            boolean typed = visit.field("answers").equals("typed");
            display(visit.with("preview", TestPreview.of(test.get(), typed, visit.words())));
        } else {
            make(visit, plan.with("seed", Long.toString(test.get().plan().seed())), laboratory);
        }
    }

    private Optional<ProposedTest> propose(PageVisit visit, PlanForm plan) {
        try {
            return Optional.of(ProposedTest.of(plan));
        } catch (BadInputException | RefusalException refused) {
            visit.errors(byField(Causes.of(refused)));
            return Optional.empty();
        }
    }

    /** Too few digits are told at the display's field of each property, and any other refusal above the form. */
    private static Map<String, Message> byField(Message refusal) {
        Map<String, Message> causes = new LinkedHashMap<>();
        refusal.replacing(part -> {
            if (part instanceof Message cause
                    && List.of("empty.few_decimals", "empty.few_digits").contains(cause.key())
                    && cause.arguments().get(0) instanceof Property property) {
                causes.put(
                        "display." + property.id(), Message.of("empty.display").because(cause));
            }
            return part;
        });
        return causes.isEmpty() ? Map.of("form", refusal) : causes;
    }

    private void make(PageVisit visit, PlanForm plan, PlanForm laboratory) {
        visit.attempt("form", shelf.folder(), () -> {
                    if (!laboratory.get("laboratory.name").isEmpty()) {
                        shelf.laboratory().amend(laboratory);
                    }
                    LaboratoryScreen.rememberPlaceAndTester(plan, shelf);
                    return shelf.create(
                            plan,
                            LocalDate.now(ZoneId.systemDefault()),
                            visit.words().language());
                })
                .ifPresentOrElse(made -> visit.goTo(Addresses.of(made) + "?created=yes"), () -> display(visit));
    }
}
