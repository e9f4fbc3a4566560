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
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Language;
import org.gasattest.reports.internal.text.Messages;

/** What a person at a keypad must know of a request, in English and then in Russian. */
final class Instructions {
    private static final int ATMOSPHERE_DIGITS = 7;

    private Instructions() {}

    static List<String> of(Request request, RequestLayout layout) {
        List<Message> lines = new ArrayList<>(List.of(
                Message.of("request.enter_inputs"), Message.of("request.type_digits"), Message.of("request.new_gas")));
        addInputs(request, layout, lines);
        lines.add(Message.of("request.results", listed(layout.outputs())));
        lines.add(Message.of(request.hasStates() ? "request.properties_at_state" : "request.properties_of_gas"));
        Optional.ofNullable(request.inputsOf())
                .flatMap(Method::referenceConditions)
                .ifPresent(conditions -> lines.add(Message.of("request.conditions", conditions.toString())));
        return Stream.of(in(Language.EN, lines), Stream.of(""), in(Language.RU, lines))
                .flatMap(text -> text)
                .toList();
    }

    private static Stream<String> in(Language language, List<Message> lines) {
        return lines.stream().map(Messages.of(language)::say);
    }

    private static void addInputs(Request request, RequestLayout layout, List<Message> lines) {
        if (request.interfaceFile().inputs().isEmpty()) {
            lines.add(
                    request.hasStates()
                            ? Message.of("request.our_units").then(Message.of("request.fractions"))
                            : Message.of("request.fractions"));
        } else {
            lines.add(Message.of("request.own_units", listed(layout.inputs())));
        }
        Signal pressure = request.interfaceFile().inputs().get(InterfaceFile.PRESSURE);
        if (pressure != null) {
            double atmosphere = 1000 * pressure.unit().toOurs(BigDecimal.ZERO);
            lines.add(
                    atmosphere == 0
                            ? Message.of("request.absolute")
                            : Message.of("request.gauge", Decimals.significant(atmosphere, ATMOSPHERE_DIGITS)));
        }
        if (layout.inputs().stream().anyMatch(input -> input.key().equals(InterfaceFile.STANDARD_DENSITY))) {
            lines.add(Message.of("request.standard_density"));
        }
    }

    private static String listed(List<RequestRows.Field> fields) {
        return fields.stream()
                .map(field -> field.heading()
                        + (field.heading().equals(field.key()) ? "" : " = " + field.key())
                        + (field.unit().isEmpty() ? "" : " [" + field.unit() + "]"))
                .collect(Collectors.joining("; "));
    }
}
