package org.gasattest.harness.internal.subject.external;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Note;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PointsTableTest {
    private final List<Note> notes = new ArrayList<>();

    private List<PointRow> read(String text, OptionalDouble atmosphere) {
        List<PointRow> rows = new ArrayList<>();
        byte[] bytes = text.replace(" / ", "\n").getBytes(UTF_8);
        try (PointsTable table =
                PointsTable.open(new ByteArrayInputStream(bytes), "points.csv", atmosphere, false, null)) {
            table.forEach(rows::add);
            notes.addAll(table.notes());
        }
        return rows;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "p,T / 0.4,288.15",
                "T K,P MPA / 288.15,0.4",
                "Pressure (bar),Temperature (°C) / 4,15",
                "p,t / kPa,degC / 400,15",
                "Давление газа абс., кПа;Температура газа, °С / 400;15,0",
                "Ризб, МПа;t, °C;Давление барометрическое, кПа;Температура воздуха, °C / 0,3;15;99;-5",
                "site,p_MPa,T_K / north,0.4,288.15 / Total,0.4,288.15"
            })
    void findsTheStateInAnyUnit(String table) {
        assertThat(read(table, OptionalDouble.of(0.1)))
                .extracting(PointRow::pressure, PointRow::temperature)
                .containsExactly(tuple(0.4, 288.15));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "p,T,rho_c,nitrogen,carbon_dioxide / 5,290,0.68,0.009,0.001",
                "p;T;ρс, кг/м3;Азот, %;СО2, % / 5;290;0,68;0,9;0,1",
                "p,T,rho_c,N2,CO2 / MPa,K,kg/m3,%,% / 5,290,0.68,0.9,0.1"
            })
    void readsAGasByItsStandardDensity(String table) {
        assertThat(read(table, OptionalDouble.empty()).get(0).gas()).contains(Gas.of(0.68, 0.009, 0.001));
    }

    @Test
    void followsTheGasFromRowToRow() {
        List<PointRow> rows =
                read("p,T,CH4,N2,depth / 1,290,99,1,7 / 2,290,99,1,7 / 2,290,98,2,7", OptionalDouble.empty());
        assertThat(rows.get(1).gas().get()).isSameAs(rows.get(0).gas().get());
        assertThat(rows.get(2).gas())
                .contains(Gas.of(Composition.of(Map.of(Component.METHANE, 0.98, Component.NITROGEN, 0.02))));
        assertThat(notes).extracting(Note::text).containsExactly("The column 'depth' was left aside.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            P изб., кПа;t, °C / 300;5                   | --atmosphere
            p_MPa,p_bar,T / 5,50,290                    | both 'p_MPa' and 'p_bar' give the pressure
            p_furlong,T / 5,290                         | found no row with a column of pressure
            p,T / torr,K / 5,290                        | no column gives the pressure
            p_MPa,T / kPa,K / 5,290                     | no column gives the pressure
            p,T / 5,290 / 5,                            | row 3, cell B3: a number is missing
            p,T,rho_c / 5,290,0.68                      | one column each of rho_c, nitrogen and carbon_dioxide
            p,T,rho_c,N2,CO2 / 5,290,0.68,0.9,0.5       | put % in its heading
            p,T,CH4,N2 / 5,290,95,1                     | row 2: the components sum to 96 %
            """)
    void refuses(String table, String message) {
        assertThatThrownBy(() -> read(table, OptionalDouble.empty()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
