package org.gasattest.harness.internal.web.screen;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gasattest.harness.internal.archive.job.ProposedTest;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.attestation.verdict.Section6;
import org.gasattest.harness.internal.web.http.Words;
import org.gasattest.reference.Note;
import org.gasattest.reference.Range;

/**
 * A test as the form shows it before its job is made.
 *
 * @param shown the test's fingerprint, which comes back with its seed when the user accepts it
 * @param departures why it will not be an attestation by section 6
 */
public record TestPreview(
        String shown,
        long seed,
        Map<String, String> facts,
        List<String> expected,
        List<String> warnings,
        List<String> departures) {
    /** What it takes to set a state on a keypad, read the result and type it here. */
    private static final int LEAST_SECONDS_A_ROW = 40;

    private static final int MOST_SECONDS_A_ROW = 60;
    private static final int MOST_MINUTES_SHOWN = 120;

    static TestPreview of(ProposedTest test, boolean typed, Words words) {
        TestSet testSet = test.testSet();
        Map<String, String> facts = new JobWording(words).factsOfTest(test.plan(), testSet.request());
        if (typed) {
            facts.put(words.say("preview.time"), timeToType(testSet.request().size(), words));
        }
        List<Note> shortcomings = Stream.concat(testSet.scope().notes().stream(), testSet.notes().stream())
                .filter(note -> note.code().matches("scope\\..*(narrowed|left-out)|warning\\..*"))
                .toList();
        return new TestPreview(
                test.fingerprint(),
                test.plan().seed(),
                facts,
                test.forecast().expected().stream().map(words::message).toList(),
                Stream.concat(
                                test.forecast().warnings().stream().map(words::message),
                                words.notes(shortcomings).stream())
                        .toList(),
                test.plan().conformity() ? List.of() : words.notes(Section6.departures(testSet)));
    }

    private static String timeToType(int rows, Words words) {
        double least = rows * LEAST_SECONDS_A_ROW / 60.0;
        double most = rows * MOST_SECONDS_A_ROW / 60.0;
        boolean inHours = most > MOST_MINUTES_SHOWN;
        int unit = inHours ? 60 : 1;
        String span = words.notation().range(Range.of(Math.rint(least / unit), Math.ceil(most / unit)));
        return words.say(inHours ? "preview.hours" : "preview.minutes", span, LEAST_SECONDS_A_ROW, MOST_SECONDS_A_ROW);
    }
}
