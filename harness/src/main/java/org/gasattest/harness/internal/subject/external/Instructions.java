package org.gasattest.harness.internal.subject.external;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.harness.internal.subject.mapping.Signal;
import org.gasattest.reference.Method;
import org.gasattest.reference.internal.text.Decimals;

/** What a person at a keypad must know of a request, in English and then in Russian. */
final class Instructions {
    private static final int ATMOSPHERE_DIGITS = 7;

    private final List<String> english = new ArrayList<>();
    private final List<String> russian = new ArrayList<>();

    private Instructions() {}

    static List<String> of(Request request, RequestLayout layout) {
        Instructions text = new Instructions();
        text.add(
                "Enter each row's inputs into the device or program, and type its results into the columns with yellow headings.",
                "Введите исходные данные каждой строки в прибор или программу и запишите результаты в столбцы с жёлтыми заголовками.");
        text.add(
                "Type every digit that it shows. Leave a column empty if it does not give that property. Change no other cell.",
                "Записывайте все показанные цифры. Если свойство не вычисляется, оставьте столбец пустым. Другие ячейки не меняйте.");
        text.add("A line above a row marks a new gas.", "Черта над строкой отмечает новый газ.");
        text.inputs(request, layout);
        text.outputs(request, layout);
        Optional.ofNullable(request.inputsOf())
                .flatMap(Method::referenceConditions)
                .ifPresent(conditions -> text.add(
                        "Heating values and relative density are at these reference conditions (combustion/metering): "
                                + conditions + ".",
                        "Теплота сгорания и относительная плотность даны при стандартных условиях (сгорание/измерение): "
                                + conditions + "."));
        return Stream.of(text.english, List.of(""), text.russian)
                .flatMap(List::stream)
                .toList();
    }

    private void inputs(Request request, RequestLayout layout) {
        Signal pressure = request.interfaceFile().inputs().get(InterfaceFile.PRESSURE);
        if (!request.interfaceFile().inputs().isEmpty()) {
            add(
                    "The inputs are in the software's own units: " + listed(layout.inputs()),
                    "Исходные данные даны в единицах прибора или программы: " + listed(layout.inputs()));
        } else if (request.hasStates()) {
            add(
                    "Pressure is absolute, in MPa; temperature is in K. Components are mole fractions, not percent.",
                    "Давление абсолютное, в МПа; температура в К. Компоненты даны в молярных долях, не в процентах.");
        } else {
            add("Components are mole fractions, not percent.", "Компоненты даны в молярных долях, не в процентах.");
        }
        if (pressure != null && pressure.unit().toOurs(BigDecimal.ZERO) != 0) {
            String atmosphere = Decimals.significant(1000 * pressure.unit().toOurs(BigDecimal.ZERO), ATMOSPHERE_DIGITS);
            add(
                    "The pressure is gauge pressure. Set the atmospheric pressure to " + atmosphere + " kPa.",
                    "Давление избыточное. Установите атмосферное давление " + atmosphere.replace('.', ',') + " кПа.");
        } else if (pressure != null) {
            add("The pressure is absolute.", "Давление абсолютное.");
        }
        if (layout.inputs().stream().anyMatch(input -> input.key().equals(InterfaceFile.STANDARD_DENSITY))) {
            add("rho_c is the density at 293.15 K and 0.101325 MPa.", "rho_c — плотность при 293,15 К и 0,101325 МПа.");
        }
    }

    private void outputs(Request request, RequestLayout layout) {
        add("Results: " + listed(layout.outputs()), "Результаты: " + listed(layout.outputs()));
        if (request.hasStates()) {
            add(
                    "z is the compression factor, and K = z / z_c.",
                    "z — фактор сжимаемости; K = z / z_c; density — плотность; isentropic_exponent — показатель адиабаты;"
                            + " speed_of_sound — скорость звука; viscosity — вязкость (uPa s — мкПа·с).");
        } else {
            add(
                    "rho_c, z_c and relative_density are those of the real gas at the metering conditions.",
                    "molar_mass — молярная масса; rho_c — плотность; z_c — фактор сжимаемости; relative_density — относительная плотность;"
                            + " superior_heating_value и inferior_heating_value — высшая и низшая теплота сгорания; wobbe_index — число Воббе (высшее).");
        }
    }

    private static String listed(List<RequestRows.Field> fields) {
        return fields.stream()
                .map(field -> field.heading()
                        + (field.heading().equals(field.key()) ? "" : " = " + field.key())
                        + (field.unit().isEmpty() ? "" : " [" + field.unit() + "]"))
                .collect(Collectors.joining("; ", "", "."));
    }

    private void add(String inEnglish, String inRussian) {
        english.add(inEnglish);
        russian.add(inRussian);
    }
}
