package org.gasattest.harness.internal.attestation.survey;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.gasattest.harness.internal.attestation.testset.EmptyScopeException;
import org.gasattest.harness.internal.attestation.testset.GasSpace;
import org.gasattest.harness.internal.attestation.testset.ReferenceValues;
import org.gasattest.harness.internal.attestation.testset.Revision;
import org.gasattest.harness.internal.attestation.testset.Table3Draw;
import org.gasattest.harness.internal.attestation.testset.TestScope;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.subject.exchange.Subject;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Plan.SurveySize;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.PropertySurvey;

/**
 * Scans the whole scope, repeats the attestation on other draws, climbs to the worst case, and finds where a bound
 * holds. Every state that any step reads counts for all. Random numbers are taken in one order and readings are booked
 * in one order, so threads change nothing.
 */
public final class Survey {
    private static final int CLIMBS = 4;
    private static final int ROUNDS = 8;
    private static final int GASES_BOOKED_TOGETHER = 500;
    private static final int MOST_CONFIRMATIONS = 4;

    /** The scan gives up on a property whose scope is less than this share of what it tries. */
    private static final double LEAST_YIELD = 0.02;

    private final TestScope scope;
    private final SurveySize size;
    private final Table3Draw draw;
    private final Prober prober;
    private final RandomGenerator random;
    private final Consumer<Message> progress;
    private final Draws draws;
    private final Map<SurveyTotals, List<RangeSearch>> ledgers = new LinkedHashMap<>();

    /**
     * What a survey found.
     *
     * @param faults what went wrong in getting the subject's answers
     */
    public record Outcome(List<PropertySurvey> properties, List<Note> faults) {
        public static final Outcome NONE = new Outcome(List.of(), List.of());
    }

    private Survey(TestSet testSet, Map<Property, List<Point>> points, Subject subject, Consumer<Message> progress)
            throws EmptyScopeException {
        this.scope = testSet.scope();
        this.size = Objects.requireNonNull(scope.plan().survey());
        this.draw = Table3Draw.within(scope);
        this.prober = new Prober(scope, List.copyOf(points.keySet()), subject);
        // Another stream than the one that drew the certificate's own mixtures.
        this.random = new MersenneTwister(~scope.plan().seed());
        this.progress = progress;
        this.draws = new Draws(testSet, points, draw);
        for (Property property : points.keySet()) {
            SurveyTotals ledger = new SurveyTotals(property, Box.of(scope.ranges(property)), draw.spaces());
            ledgers.put(ledger, rangeSearches(ledger));
        }
    }

    /** Surveys the properties that the attestation has points for. The plan must ask for a survey. */
    public static Outcome of(
            TestSet testSet, Map<Property, List<Point>> points, Subject subject, Consumer<Message> progress)
            throws EmptyScopeException {
        if (!testSet.scope().hasStates()) {
            throw new EmptyScopeException(Message.of(
                    "empty.survey_without_states", testSet.scope().reference().id()));
        }
        Survey survey = new Survey(testSet, points, subject, progress);
        survey.scan();
        List<Long> scanned = survey.ledgers.keySet().stream()
                .map(ledger -> Math.min(ledger.states(), survey.size.states()))
                .toList();
        for (SurveyTotals ledger : survey.ledgers.keySet()) {
            List<Point> own = Objects.requireNonNull(points.get(ledger.property()));
            ProbeResult.ofPoints(survey.draw, testSet.gases(), ledger.property(), own)
                    .forEach(ledger::add);
        }
        survey.drawOtherSets(testSet.request().size());
        survey.refine();
        survey.confirm();
        return survey.outcome(scanned);
    }

    private List<RangeSearch> rangeSearches(SurveyTotals ledger) {
        return draw.spaces().stream()
                .collect(Collectors.groupingBy(GasSpace::band, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(spaces -> RangeSearch.of(scope, ledger, spaces).stream())
                .toList();
    }

    private void scan() {
        Scan scan = new Scan(
                draw.spaces(),
                Box.around(ledgers.keySet().stream().map(SurveyTotals::box).toList()),
                random);
        long tried = 0;
        long wanted = size.states();
        while (wanted > 0 && !prober.hasStopped()) {
            progress.accept(Message.of("run.scanning", 100 * tried / (tried + wanted)));
            // A little over, so that what falls out of scope seldom costs another request.
            int gases = (int) Math.min(wanted + wanted / 20 + 1000, Prober.BATCH_ROWS) / Scan.STATES_PER_GAS;
            bookScanned(scan.next(gases));
            tried += (long) gases * Scan.STATES_PER_GAS;
            wanted = 0;
            for (SurveyTotals ledger : ledgers.keySet()) {
                double inScope = (double) ledger.states() / tried;
                if (inScope >= LEAST_YIELD) {
                    wanted = Math.max(wanted, (long) Math.ceil((size.states() - ledger.states()) / inScope));
                }
            }
        }
    }

    private void bookScanned(List<Probe> probes) {
        if (!ReferenceValues.defersPhaseInScan(scope)) {
            book(prober.read(probes));
            return;
        }
        List<ProbeResult> readings = prober.readInAnyPhase(probes);
        List<SurveyTotals> all = List.copyOf(ledgers.keySet());
        for (int from = 0; from < readings.size(); from += GASES_BOOKED_TOGETHER) {
            List<ProbeResult> some = readings.subList(from, Math.min(readings.size(), from + GASES_BOOKED_TOGETHER));
            some.parallelStream()
                    .forEach(reading -> prober.leaveOutNotGas(reading, state -> changesAny(all, reading, state)));
            book(some);
        }
    }

    private static boolean changesAny(List<SurveyTotals> ledgers, ProbeResult reading, int state) {
        for (SurveyTotals ledger : ledgers) {
            if (ledger.isChangedBy(reading, state)) {
                return true;
            }
        }
        return false;
    }

    private void book(List<ProbeResult> readings) {
        List.copyOf(ledgers.keySet()).parallelStream().forEach(ledger -> readings.forEach(ledger::add));
    }

    private void refine() {
        List<Search> searches = new ArrayList<>();
        ledgers.forEach((ledger, ranges) -> {
            ledger.extremes().stream()
                    .filter(start -> start.size() > 0)
                    .limit(CLIMBS)
                    .forEach(start -> searches.add(
                            new WorstCaseSearch(ledger.property(), ledger.box(), start, Revision.of(scope.plan()))));
            searches.addAll(ranges);
        });
        for (int round = 0; round < ROUNDS; round++) {
            progress.accept(Message.of("run.refining", round + 1, ROUNDS));
            advance(searches);
        }
    }

    private void confirm() {
        progress.accept(Message.of("run.confirming"));
        for (int attempt = 0; attempt < MOST_CONFIRMATIONS; attempt++) {
            advance(ledgers.values().stream()
                    .flatMap(List::stream)
                    .flatMap(search -> search.confirmation().stream())
                    .toList());
        }
    }

    /** One round of all the searches, in one request. Every reading is booked for every property. */
    private void advance(List<Search> searches) {
        if (prober.hasStopped()) {
            return;
        }
        List<Probe> probes = new ArrayList<>();
        IdentityHashMap<Probe, List<ProbeResult>> inboxOfProbe = new IdentityHashMap<>();
        List<List<ProbeResult>> inboxes = new ArrayList<>();
        for (Search search : searches) {
            List<ProbeResult> inbox = new ArrayList<>();
            inboxes.add(inbox);
            for (Probe probe : search.probes(random)) {
                probes.add(probe);
                inboxOfProbe.put(probe, inbox);
            }
        }
        List<ProbeResult> readings = prober.read(probes);
        book(readings);
        readings.forEach(reading ->
                Objects.requireNonNull(inboxOfProbe.get(reading.probe())).add(reading));
        IntStream.range(0, searches.size())
                .parallel()
                .forEach(i -> searches.get(i).learn(inboxes.get(i)));
    }

    private void drawOtherSets(int rowsOfOneSet) {
        int rows = Math.max(rowsOfOneSet, scope.plan().mixtures() * scope.plan().pointsPerMixture());
        int perRequest = Math.max(1, Prober.BATCH_ROWS / rows);
        for (int done = 0; done < size.sets() && !prober.hasStopped(); done += perRequest) {
            progress.accept(Message.of("run.other_sets", done, size.sets()));
            draws.add(Math.min(perRequest, size.sets() - done), prober, random, ledgers.keySet());
        }
    }

    private Outcome outcome(List<Long> scanned) {
        List<PropertySurvey> surveys = new ArrayList<>();
        ledgers.forEach((ledger, ranges) -> {
            Property property = ledger.property();
            long ofScan = scanned.get(surveys.size());
            surveys.add(new PropertySurvey(
                    property,
                    ofScan,
                    ledger.states() - ofScan,
                    ledger.unanswered(),
                    ledger.extremes().stream()
                            .findFirst()
                            .map(worst -> Cases.of(scope, worst))
                            .orElse(null),
                    ledger.firstUnanswered()
                            .map(first -> Cases.of(scope, first))
                            .orElse(null),
                    draws.spread(property).orElse(null),
                    ranges.stream().map(RangeSearch::result).toList(),
                    ledger.answered().toMap()));
        });
        return new Outcome(surveys, prober.faults());
    }
}
