package org.gasattest.reports.internal.record;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import org.gasattest.reference.Component;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.jspecify.annotations.Nullable;

/**
 * Control examples from the laboratory's own copy of a standard, each with what the reference calculates for it.
 *
 * @param source the standard and its table, in the laboratory's words
 * @param remarks how the file was read
 */
public record Controls(String source, List<Example> examples, List<Note> remarks) {
    /**
     * One row of the laboratory's table.
     *
     * @param row its number in the file
     */
    public record Example(
            int row,
            @JsonProperty("p_MPa") double pressure,
            @JsonProperty("T_K") double temperature,
            ExampleGas gas,
            List<Printed> values) {}

    /**
     * A gas as the table gives it.
     *
     * @param fractions the whole composition, or the few mole fractions that go with the figures
     * @param rhoC in kg/m3
     * @param heatingValue the superior one, in MJ/m3
     */
    public record ExampleGas(
            Map<Component, Double> fractions,
            @Nullable Double rhoC,
            @Nullable Double heatingValue,
            @Nullable Double relativeDensity) {}

    /**
     * A value that the standard prints.
     *
     * @param unit of both values; empty for a pure number
     * @param printed with every digit that counts
     */
    public record Printed(Property property, String unit, String printed, double calculated) {
        public Printed {
            if (!printed.matches("-?\\d{1,40}(\\.\\d{1,40})?")) {
                throw new NumberFormatException(printed);
            }
        }

        /** One unit of the last printed digit. */
        public BigDecimal tolerance() {
            return new BigDecimal(printed).ulp();
        }

        /** The calculated value, to two more digits than the printed one. */
        public BigDecimal shown() {
            return new BigDecimal(calculated).setScale(tolerance().scale() + 2, RoundingMode.HALF_EVEN);
        }

        public boolean agrees() {
            return new BigDecimal(calculated)
                            .subtract(new BigDecimal(printed))
                            .abs()
                            .compareTo(tolerance())
                    <= 0;
        }
    }
}
