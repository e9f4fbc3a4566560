package org.gasattest.benchmarks.internal.survey;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.gasattest.benchmarks.internal.survey.RandomScan.Tally;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.attestation.plan.PlanKey;
import org.gasattest.harness.internal.attestation.run.Attestation;
import org.gasattest.harness.internal.attestation.run.Harness;
import org.gasattest.harness.internal.attestation.run.NamedSubject;
import org.gasattest.harness.internal.attestation.testset.Band;
import org.gasattest.harness.internal.attestation.testset.EmptyScopeException;
import org.gasattest.harness.internal.cli.console.ExitStatus;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.PropertySurvey;
import org.gasattest.reports.internal.text.TextTable;

/** Does the default survey find what 20 times as many random states find, and do its ranges hold on them? */
public final class SurveyAgainstRandomScan {
    private static final List<String> METHODS = List.of("gerg-91", "nx19", "gost-30319.1-96");
    private static final int TIMES = 20;
    private static final double LEAST_RATIO = 0.99;

    private final TextTable table = new TextTable(
            List.of("method", "property", "survey, %", "random, %", "ratio", "random states", "in ranges", "breaches"));
    private boolean holds = true;

    private SurveyAgainstRandomScan() {}

    public static void main(String[] arguments) throws EmptyScopeException {
        SurveyAgainstRandomScan comparison = new SurveyAgainstRandomScan();
        for (String method : METHODS) {
            comparison.add(method);
        }
        Terminal terminal = Terminal.ofProcess();
        comparison.table.print(terminal.out());
        terminal.out().flush();
        System.exit(comparison.holds ? ExitStatus.DONE : ExitStatus.NOT_ACCEPTED);
    }

    private void add(String method) throws EmptyScopeException {
        NamedSubject testee = NamedSubject.builtIn(BuiltInMethods.byId(method));
        PlanDraft draft = new PlanDraft();
        draft.survey(true);
        // These two methods state no error, and without a bound there is no range to check.
        draft.set(PlanKey.MAX_DEVIATION, "z=1,K=1,density=1");
        Plan plan = draft.forBuiltIn();
        Attestation attestation = Attestation.of(plan, testee, Harness.run(), testee.subject()::answer, stage -> {});
        for (PropertySurvey survey : Objects.requireNonNull(attestation.record().survey())) {
            RandomScan scan = new RandomScan(Attestation.scopeOf(plan, testee), survey);
            Tally tally = Band.ALL.parallelStream()
                    .map(band -> scan.of(band, TIMES * survey.states() / Band.ALL.size()))
                    .reduce(Tally.NONE, Tally::plus);
            double found = Math.abs(Objects.requireNonNull(
                    Objects.requireNonNull(survey.worst()).deviation()));
            holds &= found >= LEAST_RATIO * tally.worst() && tally.breaches() == 0;
            table.add(List.of(
                    method,
                    survey.property().id(),
                    String.format(Locale.ROOT, "%.2f", found),
                    String.format(Locale.ROOT, "%.2f", tally.worst()),
                    String.format(Locale.ROOT, "%.3f", found / tally.worst()),
                    Long.toString(tally.states()),
                    Long.toString(tally.inClaims()),
                    Long.toString(tally.breaches())));
        }
    }
}
