package org.gasattest.harness.internal.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.gasattest.harness.internal.input.table.TextFile;
import org.gasattest.harness.internal.subject.mapping.ExactInputs;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.harness.internal.subject.mapping.Register;
import org.gasattest.harness.internal.subject.mapping.Signal;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Range;

/** An interface file, and then its units, scales and registers on a state and a gas. No device is reached. */
final class InterfaceTarget implements Target {
    private static final Range PRESSURES = Range.of(0.1, 12);
    private static final Range TEMPERATURES = Range.of(250, 340);
    private static final Gas GAS = Gas.of(
            Composition.of(Map.of(Component.METHANE, 0.95, Component.ETHANE, 0.03, Component.NITROGEN, 0.02)), 0.6957);

    @Override
    public List<byte[]> seeds() {
        return Target.texts("""
                format: 1
                inputs:
                  p: {unit: kPa, register: 100, type: uint32, scale: 0.1}
                  T: {unit: C, register: 102, type: int16, scale: 0.01}
                  rho_c: {register: 104, type: float32}
                  nitrogen: {unit: "%", register: 106, type: float32, order: DCBA}
                  carbon_dioxide: {unit: "%", register: 108, type: float64}
                outputs:
                  K: {register: 200, table: input, type: float32}
                modbus:
                  unit_id: 1
                  order: CDAB
                  wait: 0.05
                  enter: {register: 10, value: 1}
                  leave: {register: 10, value: 0}
                  firmware:
                    version: {register: 300, table: input, type: text, length: 4}
                """, """
                format: 1
                inputs:
                  p: {unit: bar, column: Давление, decimals: 2}
                  T: {unit: F, column: TF}
                  hs: {column: Hs}
                  relative_density: {column: d}
                  carbon_dioxide: {unit: "%", column: CO2}
                  hydrogen: {column: H2}
                outputs:
                  z: {column: Z}
                  density: {unit: kg/m3, column: rho}
                """, """
                inputs:
                  p: {unit: kPa, register: 7001, type: float32}
                  T: {unit: C, register: 7002, type: float32}
                  rho_c: {register: 7003, type: float32, read_back: {register: 7103, table: input}}
                  nitrogen: {unit: "%", register: 7004, type: float32}
                  carbon_dioxide: {unit: "%", register: 7005, type: float32}
                outputs:
                  conversion_factor: {register: 7200, type: float32}
                modbus:
                  addressing: enron
                  most_registers: 2
                  data_bits: 7
                  echo: true
                  enter: [{register: 3020, secret: PASSWORD}, {register: 3021, value: 1, command: true}]
                  leave: {register: 3021, value: 0}
                  start: {register: 3030, value: 19, return_code: {register: 3031, value: 0}}
                """);
    }

    @Override
    public void read(byte[] input) throws IOException {
        InterfaceFile file = InterfaceFile.of(TextFile.decode(input));
        ExactInputs lattice = file.lattice();
        lattice.requireFineEnough(PRESSURES, TEMPERATURES);
        double pressure = lattice.pressure(5.4321, 0.01, PRESSURES);
        double temperature = lattice.temperature(287.65, 0.1, TEMPERATURES);
        assertThat(PRESSURES.contains(pressure) && TEMPERATURES.contains(temperature))
                .isTrue();
        lattice.gas(GAS, gas -> true);
        file.outputs().values().forEach(output -> output.value(0.9));
        if (file.inputs().containsKey(InterfaceFile.PRESSURE)) {
            checkArrival(file.inputs().get(InterfaceFile.PRESSURE), pressure);
            checkArrival(file.inputs().get(InterfaceFile.TEMPERATURE), temperature);
        }
    }

    /** A value that is not refused must reach the software as the one at which the reference is evaluated. */
    private static void checkArrival(Signal signal, double value) {
        signal.requireHolds(value);
        BigDecimal number = signal.number(value);
        Register register = signal.register();
        double arrived =
                register == null ? signal.value(number) : signal.value(register.decode(register.encode(number)));
        assertThat(arrived).as(signal.key()).isCloseTo(value, withinPercentage(1e-3));
    }
}
