package org.gasattest.harness.internal.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gasattest.harness.internal.input.gasfile.ComponentNames;
import org.gasattest.harness.internal.input.gasfile.GasReading;
import org.gasattest.harness.internal.input.gasfile.Gases;

/** Names of components, alone and in the list that {@code --gas} takes. */
final class NameTarget implements Target {
    @Override
    public List<byte[]> seeds() {
        return Target.texts(
                "2,2-Диметилпропан",
                "1. Methane (CH₄), mol %",
                "C6+ 47/35/17",
                "Гексаны+ (47,5:35,3:17,2), мол. %",
                "и-С4Н10",
                "methane=95,ethane=3,nitrogen=2",
                "метан=0,97; 2-метилпропан=3e-2; H2S ppm=12; O2=<0,005");
    }

    @Override
    public void read(byte[] input) {
        String text = new String(input, UTF_8);
        if (!text.contains("=")) {
            assertThat(ComponentNames.require(text)).isEqualTo(ComponentNames.require(" " + text.strip() + " "));
        } else if (!text.contains("/") && !text.contains("\\")) {
            // With a separator the text could name a file elsewhere on this machine.
            GasFileTarget.check(Gases.fromArgument(text, GasReading.of(input.length % 2 == 0, null, null)));
        }
    }
}
