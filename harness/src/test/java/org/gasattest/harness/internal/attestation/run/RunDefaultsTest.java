package org.gasattest.harness.internal.attestation.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.Proxy;
import java.util.EnumSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.testset.EmptyScopeException;
import org.gasattest.harness.internal.attestation.testset.Revision;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Component;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.Defaults.MethodLists;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.stored.RecordJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RunDefaultsTest {
    private static final NamedSubject GERG_91 = NamedSubject.builtIn(BuiltInMethods.byId("gerg-91"));
    private static final Plan PLAN =
            Runs.plan("reference: gerg-91", "points_per_mixture: 4").forBuiltIn();

    private static AttestationRecord again(Consumer<ObjectNode> editDefaults) throws EmptyScopeException {
        ObjectNode tree = (ObjectNode) RecordJson.tree(Runs.of(PLAN, GERG_91).record());
        editDefaults.accept((ObjectNode) tree.get("defaults"));
        AttestationRecord stored = RecordJson.read(tree.toString().getBytes(UTF_8));
        return Attestation.again(stored, GERG_91, GERG_91.subject()::answer, stage -> {})
                .record();
    }

    @Test
    void aStoredRunIsComparedWithItsOwnUsualTest() throws EmptyScopeException {
        assertThat(again(defaults -> {}).warnings()).extracting(Note::code).containsExactly("warning.few-points");

        assertThat(again(defaults -> defaults.withObject("/usual_test").put("mixtures", 8))
                        .warnings())
                .extracting(Note::text)
                .contains("The plan's number of mixtures is 6, in place of the default 8.");
    }

    static Stream<Consumer<ObjectNode>> weakenings() {
        return Stream.of(
                defaults -> defaults.withObject("/usual_test").put("points_per_mixture", 4),
                defaults -> defaults.withObject("/usual_test").put("mixtures", 2),
                defaults -> defaults.withObject("/usual_test").put("seed", 2),
                defaults -> defaults.withObject("/usual_test/ranges").remove("density"),
                defaults -> ((ArrayNode) defaults.at("/lists/properties")).remove(0));
    }

    @ParameterizedTest
    @MethodSource("weakenings")
    void defaultsThatWereEditedToHideSomethingAreRefused(Consumer<ObjectNode> edit) {
        assertThatThrownBy(() -> again(edit)).hasMessageContaining("ask for less than those of any release");
    }

    @Test
    void aReleasedTestSetSeesNothingThatAMethodGains() {
        for (String id : Stream.of("aga8-detail", "gost-30319.3-2015", "gerg-91", "sgerg-88")
                .toList()) {
            Method released = BuiltInMethods.byId(id);
            Method grown = (Method) Proxy.newProxyInstance(
                    getClass().getClassLoader(),
                    new Class<?>[] {Method.class},
                    (proxy, call, arguments) -> switch (call.getName()) {
                        case "properties" -> EnumSet.allOf(Property.class);
                        case "gives" -> true;
                        case "ownComponents", "components" -> EnumSet.allOf(Component.class);
                        default -> call.invoke(released, arguments);
                    });

            for (Revision revision : EnumSet.of(Revision.FIRST, Revision.SECOND)) {
                MethodLists lists = revision.lists(PLAN, grown, null);
                assertThat(lists).isEqualTo(revision.lists(PLAN, released, null));
                assertThat(released.properties()).containsAll(lists.properties());
            }
            assertThat(Revision.NEWEST.lists(PLAN, grown, null).properties()).containsExactly(Property.values());
        }
    }
}
