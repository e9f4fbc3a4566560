package org.gasattest.harness.internal.subject.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Map;
import java.util.ServiceLoader;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.junit.jupiter.api.Test;

/** The jar holds examples/plugin, as compiled against release 1.0.0. It is never built anew. */
class ReleasedPluginTest {
    @Test
    void answersAndHasADefaultForAllThatCameLater() throws IOException {
        URL jar = ReleasedPluginTest.class.getResource("/plugins/built-for-1.0.0.jar");
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar}, Method.class.getClassLoader())) {
            Method plugin = ServiceLoader.load(Method.class, loader).findFirst().orElseThrow();
            Composition methane = Composition.of(Map.of(Component.METHANE, 1.0));
            PreparedMethod gas = plugin.prepare(Gas.of(methane, 0.6682));

            assertThat(gas.value(Property.K, 1, 290)).isCloseTo(1.00185 + 0.0523625 - 20.5799 / 290, within(1e-12));
            assertThat(gas.branch(1, 290)).isEmpty();
            assertThat(plugin.ownComponents()).isEmpty();
            assertThat(plugin.thresholds()).isEmpty();
            assertThat(plugin.extraInputs(methane)).isEmpty();
            assertThat(plugin.referenceConditions()).isEmpty();
            assertThat(BuiltInMethods.takesConditions(plugin)).isFalse();
        }
    }
}
