package org.gasattest.harness.internal.subject.external;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.subject.external.RequestRows.Field;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.reference.Component;
import org.gasattest.reference.Method;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Language;
import org.gasattest.reports.internal.text.Messages;

/** What a person at a keypad must know of a request. */
final class Instructions {
    private Instructions() {}

    static List<String> of(Request request, RequestRows rows, Language language) {
        List<Message> lines = new ArrayList<>(List.of(
                Message.of("request.enter_inputs"), Message.of("request.type_digits"), Message.of("request.new_gas")));
        lines.addAll(rows.conventions());
        if (rows.inputs().stream()
                .anyMatch(input ->
                        Component.byId(input.key()).isPresent() && input.unit().isEmpty())) {
            lines.add(Message.of("request.fractions"));
        }
        if (rows.inputs().stream().anyMatch(input -> input.key().equals(InterfaceFile.STANDARD_DENSITY))) {
            lines.add(Message.of("request.standard_density"));
        }
        lines.add(Message.of(request.hasStates() ? "request.properties_at_state" : "request.properties_of_gas"));
        Optional.ofNullable(request.inputsOf())
                .flatMap(Method::referenceConditions)
                .ifPresent(conditions -> lines.add(Message.of("request.conditions", conditions.toString())));
        Stream<String> legend = Stream.concat(rows.inputs().stream(), rows.entries().stream())
                .flatMap(field -> explained(field, rows, language).stream());
        return Stream.concat(lines.stream().map(Messages.of(language)::say), legend)
                .toList();
    }

    /** Empty for a heading that is in words already. */
    private static Optional<String> explained(Field field, RequestRows rows, Language language) {
        String heading = rows.headings().inWorkbook(field, language);
        return Optional.of(rows.heading(field, language))
                .filter(words -> !words.equals(heading))
                .map(words -> heading + ": " + words.replace(" (" + heading + ")", ""));
    }
}
