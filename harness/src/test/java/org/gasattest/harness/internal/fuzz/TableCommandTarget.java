package org.gasattest.harness.internal.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gasattest.harness.internal.cli.CommandRun;
import org.gasattest.harness.internal.cli.console.ExitStatus;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.internal.text.Message;

/** A table that goes through a whole command, so that odd numbers also reach the equations and the output. */
record TableCommandTarget(Path scratch, String command, List<byte[]> seeds) implements Target {
    private static final List<String> FORMATS = List.of("table", "csv", "json");

    static Target points(Path scratch) {
        return new TableCommandTarget(
                scratch,
                "calc --method gerg-91 --atmosphere 0.1 --points",
                Target.texts(
                        "id,p_MPa,T_K,rho_c,nitrogen,carbon_dioxide\na,5,290,0.68,0.01,0.005\nb,1e-1,250,0.7,0,0",
                        "Узел 1\nДавление изб.;t;CH4;C2H6;N2\nкПа;°C;%;%;%\n1;2;3;4;5\n4 500,5;-5,5;95;3;2\nИтого"));
    }

    static Target logs(Path scratch) {
        return new TableCommandTarget(
                scratch,
                "volume --rho-c 0.68 --n2-percent 0.5 --co2-percent 0.2 --atmosphere 0.1 --log",
                Target.texts(
                        "time,\"V, m3\",\"p gauge, kPa\",\"t, C\"\n2026-02-03 05:00,84.2,410,-19.5\n06:00,9,405,-30",
                        "Час;Объём, м3;Давление, МПа;Температура, К\n1;10,5;0,5;280\n2;0;0,5;249\nИтого;10,5"));
    }

    @Override
    public void read(byte[] input) throws IOException {
        Path file = Files.write(scratch.resolve("table.csv"), input);
        String format = FORMATS.get(input.length % FORMATS.size());
        requireNoFault(CommandRun.of(Stream.concat(Stream.of(command.split(" ")), Stream.of(file, "--format", format))
                .toArray()));
    }

    static void requireNoFault(CommandRun run) {
        assertThat(run.status()).as(Message.just(run.err())).isNotEqualTo(ExitStatus.HARNESS_FAULT);
        if (run.status() == ExitStatus.BAD_INPUT) {
            throw new BadInputException(Message.just(run.err()));
        }
    }
}
