package org.gasattest.harness.internal.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gasattest.candidates.CandidateMethods;
import org.gasattest.harness.internal.attestation.plan.ControlExamples;
import org.gasattest.reference.Method;
import org.gasattest.reports.internal.record.Controls;

/** A laboratory's control examples. Those that are accepted must pass again when {@code verify} repeats the check. */
record ControlsTarget(Path scratch) implements Target {
    private static final Method REFERENCE =
            CandidateMethods.byId("gost-r-70927-2023").orElseThrow();

    /** The value is from Table А.2 of GOST R 70927-2023. */
    @Override
    public List<byte[]> seeds() {
        return Target.texts(
                "p_MPa,T_K,rho_c,nitrogen,carbon_dioxide,z\n0.6,220,0.6785,0.0043,0.0022,0.9708",
                "Таблица\nДавление, кПа;T, К;rho_c;N2, %;CO2, %;z;K\n600;220;0,6785;0,43;0,22;0,9708;");
    }

    @Override
    public void read(byte[] input) throws IOException {
        Controls controls = ControlExamples.check(Files.write(scratch.resolve("controls.csv"), input), "a", REFERENCE);
        assertThatCode(() ->
                        assertThat(ControlExamples.again(controls, REFERENCE)).isEqualTo(controls))
                .doesNotThrowAnyException();
    }
}
