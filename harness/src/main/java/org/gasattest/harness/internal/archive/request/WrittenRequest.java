package org.gasattest.harness.internal.archive.request;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gasattest.harness.internal.archive.folder.RequestFolder;
import org.gasattest.harness.internal.attestation.plan.ControlExamples;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.attestation.plan.PlanFile;
import org.gasattest.harness.internal.attestation.plan.PlanWriter;
import org.gasattest.harness.internal.attestation.run.LimitForecast;
import org.gasattest.harness.internal.attestation.testset.EmptyScopeException;
import org.gasattest.harness.internal.attestation.testset.TestScope;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.attestation.testset.TestSets;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.text.Language;

/**
 * A request that lies in its folder, with the plan that will judge the response.
 *
 * @param plan as it reads back from the folder
 * @param properties those that are asked; any of them will do if the plan lists none
 * @param notes what the person who sends the request should know
 */
public record WrittenRequest(
        RequestFolder folder, Plan plan, int states, int gases, List<Property> properties, List<Message> notes) {
    /** The codes of the notes in which a method states its reference conditions. */
    private static final Set<String> CONDITION_NOTES = Set.of("conditions.combustion-metering", "conditions.metering");

    /** Draws the test set, with a fresh seed unless the draft has one, and writes all the files or none. */
    public static WrittenRequest write(PlanDraft draft, Path out, Language language) {
        draft.freshSeedUnlessGiven();
        Plan resolved = draft.forVendor();
        RequestFolder folder = new RequestFolder(out);
        String planText = PlanWriter.write(resolved, draft.attachments(), out);
        // The response will be judged by the plan as it reads back, so the request is made from that.
        Plan readBack = PlanFile.parse(folder.plan(), planText).forVendor();
        TestSet testSet = testSetOf(readBack);
        folder.write(planText, testSet.request(), language);
        return new WrittenRequest(
                folder,
                readBack,
                testSet.request().size(),
                testSet.gases().size(),
                testSet.scope().properties(),
                notes(resolved, testSet));
    }

    /** What a vendor is asked by a plan. Writes nothing, but refuses what {@link #write} would. */
    public static TestSet testSetOf(Plan plan) {
        try {
            TestScope scope = TestScope.ofExternal(plan);
            requireEnoughAsked(plan, scope.properties());
            return TestSets.of(scope);
        } catch (EmptyScopeException empty) {
            throw BadInputException.failed(Message.of("written.nothing_to_ask"), empty);
        }
    }

    /** Answers may cost hours at a keypad, so a request that could only come out incomplete is refused. */
    private static void requireEnoughAsked(Plan plan, List<Property> asked) {
        Stream.of(plan.properties(), plan.limits().keySet(), plan.maxDeviation().keySet())
                .flatMap(Collection::stream)
                .filter(property -> !asked.contains(property))
                .findFirst()
                .ifPresent(property -> {
                    throw BadInputException.of("written.property_not_asked", property.id());
                });
    }

    private static List<Message> notes(Plan plan, TestSet testSet) {
        List<Message> notes = new ArrayList<>(ControlExamples.remarksOf(plan));
        if (plan.survey() != null) {
            notes.add(Message.of("written.survey_left_out"));
        }
        Method implemented = testSet.request().inputsOf();
        if (implemented != null) {
            implemented.notes().stream()
                    .filter(note -> CONDITION_NOTES.contains(note.code()))
                    .forEach(note -> notes.add(Message.just(note)));
        }
        plan.gases()
                .forEach(gas ->
                        gas.notes().forEach(note -> notes.add(Message.just(note).at(gas.name()))));
        Stream.of(testSet.scope().notes(), testSet.notes(), testSet.scope().advice())
                .flatMap(List::stream)
                .forEach(note -> notes.add(Message.just(note)));
        notes.addAll(LimitForecast.of(testSet).notes());
        return List.copyOf(notes);
    }
}
