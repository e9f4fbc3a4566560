package org.gasattest.harness.internal.attestation.power;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.diagnosis.Diagnosis;
import org.gasattest.harness.internal.attestation.run.Comparison;
import org.gasattest.harness.internal.attestation.run.Runs;
import org.gasattest.harness.internal.attestation.shrink.WorstPoints;
import org.gasattest.harness.internal.attestation.testset.Seeds;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.attestation.verdict.Assessment;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.harness.internal.subject.exchange.MethodSubject;
import org.gasattest.harness.internal.subject.exchange.Origins;
import org.gasattest.harness.internal.subject.exchange.Subject;
import org.gasattest.reference.Component;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Messages;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Alters the constants of components and pairs as {@link PowerTest} does, and holds the diagnosis and {@code --shrink}
 * to what was altered. The default build tries a few of ISO 6976. {@code -Dpower=all} tries the three methods, on every
 * constant or on every {@code -Dpower.stride}th, and with answers of {@code -Dpower.digits} significant digits.
 */
class DiagnosisPowerTest {

    private static final String CHOSEN = System.getProperty("power");

    /** Sentences that state what the points show, and name no cause. */
    private static final String FACTS =
            "where\\..*|diagnosis\\.(unknown|throughout|rest|still-more|rich-in|poor-in|in-(pressures"
                    + "|temperatures|densities)|mixture-by-.*|largest-where|unanswered-.*|(most|least)-.*|declare|plan-line"
                    + "|unknown-components|constant|only-with.*|not-the-same|smooth)";

    private static final Map<String, String> FORMULAS = Map.of(
            "CH4",
            "methane",
            "N2",
            "nitrogen",
            "CO2",
            "carbon_dioxide",
            "C2H6",
            "ethane",
            "C3H8",
            "propane",
            "H2",
            "hydrogen");

    private enum Fate {
        NAMED,
        /** One of a pair's two components, or nothing. */
        NOT_NAMED,
        /** The component and one more. A wrong sign of Q or S cancels in its square, and shows only beside another polar component. */
        WITH_A_PARTNER,
        FALSE_CAUSE
    }

    static Stream<String> methods() {
        if (CHOSEN == null) {
            return Stream.of("iso-6976-2016");
        }
        return Stream.of((CHOSEN.equals("all") ? "aga8-detail,gerg-2008,iso-6976-2016" : CHOSEN).split(","));
    }

    /** The components in a constant's row or above its column; none for an exponent or a function that many share. */
    private static Set<Component> ownersOf(Constant constant) {
        return Arrays.stream(constant.place().split("[ ,-]+"))
                .flatMap(word -> Component.byId(FORMULAS.getOrDefault(word, word)).stream())
                .collect(Collectors.toSet());
    }

    @ParameterizedTest
    @MethodSource("methods")
    void shrinkingNamesTheComponentOrPairAndNoCauseIsFalse(String id) throws IOException, ClassNotFoundException {
        TestSet testSet = Seeds.first("reference: " + id, "conformity: true");
        List<Constant> owned = PowerTest.constantsOf(id).stream()
                .filter(each -> !ownersOf(each).isEmpty())
                .toList();
        int stride = Integer.getInteger("power.stride", CHOSEN == null ? 97 : 1);
        Map<Fate, Long> counts = IntStream.range(0, Power.FACTORS.length * owned.size())
                .filter(fault -> fault % stride == 0)
                .parallel()
                .mapToObj(fault -> fate(
                        testSet, owned.get(fault / Power.FACTORS.length), Power.FACTORS[fault % Power.FACTORS.length]))
                .flatMap(Optional::stream)
                .collect(Collectors.groupingBy(fate -> fate, TreeMap::new, Collectors.counting()));
        if (CHOSEN != null) {
            System.out.println(id + ": " + counts);
        }
        assertThat(counts).doesNotContainKey(Fate.FALSE_CAUSE);
        assertThat(counts.get(Fate.NAMED))
                .isGreaterThanOrEqualTo(
                        9 * (counts.getOrDefault(Fate.NOT_NAMED, 0L) + counts.getOrDefault(Fate.WITH_A_PARTNER, 0L)));
    }

    /** Empty unless the test catches the fault. */
    private static Optional<Fate> fate(TestSet testSet, Constant constant, double factor) {
        Subject program;
        Comparison comparison;
        try {
            program = program(AlteredMethods.byId(testSet.scope().reference().id(), constant, factor));
            comparison = Comparison.of(testSet, Runs.testee(program));
        } catch (ReflectiveOperationException | RuntimeException | LinkageError broken) {
            return Optional.empty();
        }
        Assessment assessment = comparison.assess(List.of(), List.of());
        if (assessment.verdict().isAcceptable()
                || assessment.results().stream()
                        .allMatch(result -> result.figures().n() == 0)) {
            return Optional.empty();
        }
        List<Note> diagnosis = Diagnosis.of(testSet, comparison.points(), assessment.results(), Origins.UNKNOWN)
                .notes();
        List<Message> advice = new WorstPoints(testSet, comparison.points(), assessment.results()).shrink(program);
        Set<Component> owners = ownersOf(constant);
        List<Set<Object>> named = advice.stream()
                .filter(line -> line.key().matches("shrink\\.(look_at|none_with).*"))
                .map(line -> Set.copyOf(line.arguments()))
                .toList();
        List<Set<Object>> all = Stream.concat(
                        named.stream(),
                        diagnosis.stream()
                                .filter(note -> note.code().startsWith("diagnosis.only-with"))
                                .map(DiagnosisPowerTest::componentsIn))
                .toList();
        Fate fate = named.contains(Set.<Object>copyOf(owners)) ? Fate.NAMED : Fate.NOT_NAMED;
        if (!all.stream().allMatch(owners::containsAll)) {
            fate = Fate.WITH_A_PARTNER;
        }
        if (!all.stream().allMatch(set -> owners.containsAll(set) || set.containsAll(owners))
                || diagnosis.stream().anyMatch(DiagnosisPowerTest::namesAFault)) {
            fate = Fate.FALSE_CAUSE;
        }
        if (fate != Fate.NAMED && CHOSEN != null) {
            System.out.println(fate + " " + constant + " times " + factor + ": " + named + " "
                    + diagnosis.stream()
                            .filter(DiagnosisPowerTest::namesAFault)
                            .map(Note::text)
                            .toList()
                    + (Boolean.getBoolean("power.advice")
                            ? "\n" + Messages.ENGLISH.say(Message.joined("\n", advice))
                            : ""));
        }
        return Optional.of(fate);
    }

    private static Set<Object> componentsIn(Note note) {
        return note.arguments().stream()
                .skip(3)
                .map(id -> Component.byId(id).orElseThrow())
                .collect(Collectors.toSet());
    }

    /** No known fault is a wrong constant. */
    private static boolean namesAFault(Note note) {
        return !note.code().matches(FACTS);
    }

    /** Whatever the altered method refuses has no answer. */
    private static Subject program(Method altered) {
        MathContext digits = new MathContext(Integer.getInteger("power.digits", 0));
        return request -> {
            Answers answers = new MethodSubject(altered).answer(request);
            answers.columns()
                    .values()
                    .forEach(column -> IntStream.range(0, column.size()).forEach(row -> {
                        double value = column.value(row);
                        column.set(
                                row,
                                digits.getPrecision() == 0 || Double.isNaN(value)
                                        ? value
                                        : new BigDecimal(value, digits).doubleValue());
                    }));
            return answers;
        };
    }
}
