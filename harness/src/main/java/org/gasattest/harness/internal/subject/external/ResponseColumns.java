package org.gasattest.harness.internal.subject.external;

import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gasattest.harness.internal.input.table.Table;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.harness.internal.subject.mapping.Signal;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.Message;

/** Finds the columns of a response to one request: by the interface file as far as it names them, else by our headings. */
final class ResponseColumns {
    /** A column of answers, with the conversion of its cells to the property's own unit. */
    record Output(Property property, ToDoubleFunction<BigDecimal> value) {}

    private final Request request;
    private final InterfaceFile vendor;
    private final RequestHeadings worded;

    ResponseColumns(Request request) {
        this.request = request;
        this.vendor = request.interfaceFile();
        this.worded = new RequestHeadings(request);
    }

    Table open(Path file) {
        return Table.open(file, new FormHeadings(this), wanted());
    }

    Optional<Table> onNextSheet(Table table) {
        return table.onNextSheet(new FormHeadings(this), wanted());
    }

    Table open(InputStream in, Message name) {
        return Table.open(in, name, this::areIn, wanted());
    }

    private Message wanted() {
        List<String> examples = !vendor.outputs().isEmpty()
                ? vendor.outputs().values().stream().map(Signal::heading).toList()
                : request.hasStates()
                        ? List.of("z", "K", "density")
                        : request.properties().stream().map(Property::id).toList();
        return Message.of("response.wanted", vendor.style().id(), examples);
    }

    boolean areIn(List<String> headings) {
        return headings.stream().anyMatch(this::isId)
                && headings.stream().anyMatch(heading -> AnswerHeadings.isNote(heading) || namesAnswers(heading));
    }

    /** Whether it names a property, even if in a way that is then refused. */
    boolean namesAnswers(String heading) {
        return output(heading).isPresent() || unknownUnit(heading).isPresent() || mayBeZOrK(heading);
    }

    boolean mayBeZOrK(String heading) {
        return vendor.outputs().isEmpty()
                && (request.properties().contains(Property.Z)
                        || request.properties().contains(Property.K))
                && PropertyHeading.isZOrK(heading);
    }

    boolean isId(String heading) {
        return heading.equalsIgnoreCase(vendor.style().id())
                || (AnswerHeadings.isId(heading) && signal(heading).isEmpty());
    }

    /** The headings without the row of units that may stand below them. */
    static List<String> typed(Table table) {
        return table.top().get(table.top().size() - 1).cells();
    }

    int idColumn(Table table) {
        List<String> typed = typed(table);
        int own = typed.stream()
                .map(vendor.style().id()::equalsIgnoreCase)
                .toList()
                .indexOf(true);
        return own >= 0 ? own : typed.stream().map(this::isId).toList().indexOf(true);
    }

    /** An interface file states the unit, so its headings count as they were typed. */
    Optional<Output> output(Table table, int column) {
        return output((vendor.outputs().isEmpty() ? table.headings() : typed(table)).get(column));
    }

    private Optional<Output> output(String typed) {
        String heading = worded.own(typed);
        if (!vendor.outputs().isEmpty()) {
            return signal(heading)
                    .flatMap(signal -> vendor.outputs().entrySet().stream()
                            .filter(output -> output.getValue().equals(signal))
                            .map(output -> new Output(output.getKey(), signal::valueOfCell))
                            .findFirst());
        }
        return PropertyHeading.read(heading, request.hasStates())
                .map(found -> new Output(found.property(), found::value));
    }

    /** The heading that the CSV file has for one of a Russian workbook; any other stays as it is. */
    String asInCsv(String heading) {
        return worded.own(heading);
    }

    /** For a heading that is no output. With an interface file, only that file states units. */
    Optional<UnknownUnit> unknownUnit(String heading) {
        return UnknownUnit.in(heading)
                .filter(found ->
                        vendor.outputs().isEmpty() && request.properties().contains(found.property()));
    }

    /** The optional property that a heading looks like, if that was not asked for. */
    Optional<Property> unnamedOptional(String heading) {
        return PropertyHeading.read(heading, request.hasStates())
                .map(PropertyHeading::property)
                .or(() -> UnknownUnit.in(heading).filter(UnknownUnit::isCertain).map(UnknownUnit::property))
                .filter(property -> property.isOptional()
                        && request.hasStates()
                        && !request.properties().contains(property));
    }

    /** The column of the request that has this heading; -1 if there is none. */
    int inputOf(String heading, RequestLayout layout) {
        return layout.inputs().stream().map(RequestRows.Field::heading).toList().indexOf(worded.own(heading));
    }

    /** Letter case counts, since K and k are two things, and so are P and p to many a vendor. */
    private Optional<Signal> signal(String heading) {
        return Stream.concat(vendor.inputs().values().stream(), vendor.outputs().values().stream())
                .filter(signal -> signal.heading().equals(heading))
                .findFirst();
    }
}
