package org.gasattest.harness.internal.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.gasattest.harness.internal.input.gasfile.GasReading;
import org.gasattest.harness.internal.input.gasfile.Gases;
import org.gasattest.harness.internal.input.gasfile.NamedGas;

/** Gas files in either layout. */
record GasFileTarget(Path scratch) implements Target {
    @Override
    public List<byte[]> seeds() {
        return Target.texts(
                "Протокол\nКомпонент;Масс. %;Мол. %;±\nМетан;88;94,5;0,2\nC6+;9;3,5;0,1\nАзот;3;2;\nO2;;<0,005;\nИтого;100;100",
                "№;Показатель;Ед. изм.;Норма;Значение\n1;2;3;4;5\n1;Состав, объёмная доля;%;;\n;метан;;;98\n;CO2;;2,5;2\n"
                        + ";H2S;ppm;;4\n2;Плотность;кг/м3;;0,69",
                "sep=,\nsample,CH4,i-C4H10,N2,depth\n,mol %,mol %,mol %,m\n\"a, b\",97,1,2,1200\nc,0.99,0,0.01,\nsigned",
                "name\tfirst\tsecond\nmethane\t95\t96\nethane\t5\t4");
    }

    @Override
    public void read(byte[] input) throws IOException {
        check(Gases.read(
                Files.write(scratch.resolve("gas.csv"), input), GasReading.of(input.length % 2 == 0, null, null)));
    }

    static void check(List<NamedGas> gases) {
        assertThat(gases).isNotEmpty();
        for (NamedGas gas : gases) {
            Collection<Double> fractions = gas.composition().fractions().values();
            assertThat(fractions).allMatch(fraction -> fraction >= 0);
            assertThat(fractions.stream().mapToDouble(each -> each).sum()).isCloseTo(1, within(1e-9));
            gas.notes().forEach(note -> assertThat(note.text()).isNotBlank());
        }
    }
}
