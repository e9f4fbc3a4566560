package org.gasattest.harness.internal.subject.external;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.harness.internal.input.table.Vocabulary;
import org.gasattest.harness.internal.input.units.PropertyTerms;
import org.gasattest.harness.internal.input.units.Unit;
import org.gasattest.reference.Property;
import org.jspecify.annotations.Nullable;

/**
 * A heading that names a property. Every word of it must be known.
 *
 * @param unit null if the heading names none
 */
record PropertyHeading(Property property, @Nullable Unit unit) {
    private record Word(boolean isName, @Nullable Unit unit) {}

    private static final Pattern COMPRESSIBILITY = Pattern.compile("(?iu)сжим|compress");

    private static final String FILLERS = "of gas газа";

    /** The Russian for "compressibility coefficient" means z or K by the edition, so only the symbol decides. */
    private static final String FILLERS_AT_STATE = FILLERS
            + " коэф_сжимаемости коэфф_сжимаемости коэф_сжим коэфф_сжим сжимаемость"
            + " коэффициент_сжимаемости фактор_сжимаемости compressibility compression factor coefficient"
            + " dynamic динамическая calculated result при_рабочих_условиях рабочая";

    private static final String FILLERS_OF_OPTIONAL =
            FILLERS + " coefficient коэффициент коэф коэфф calculated result при_рабочих_условиях";

    /** The unit alone, which would else be taken for the conversion factor C. */
    private static final Pattern CELSIUS = Pattern.compile("[(\\[]?([°º˚]\\h*[CС]|℃)[)\\]]?");

    private static final Map<Property, Vocabulary<Word>> VOCABULARIES = new ConcurrentHashMap<>();

    /** Among the properties that depend on the state, or among the others. Beside a state, some of those are inputs. */
    static Optional<PropertyHeading> read(String heading, boolean atState) {
        return Stream.of(Property.values())
                .filter(property -> property.dependsOnState() == atState
                        && !CELSIUS.matcher(heading).matches())
                .flatMap(property ->
                        read(heading, property, VOCABULARIES.computeIfAbsent(property, PropertyHeading::vocabulary))
                                .stream())
                .findFirst();
    }

    /** Whether it has the words for compressibility, and lacks only the symbol. */
    static boolean isZOrK(String heading) {
        return COMPRESSIBILITY.matcher(heading).find()
                && read(heading, true).isEmpty()
                && read("z " + heading, true).isPresent();
    }

    /** By these names alone. */
    static Optional<PropertyHeading> read(String heading, Property property, String names) {
        return read(heading, property, vocabulary(property, names));
    }

    private static Optional<PropertyHeading> read(String heading, Property property, Vocabulary<Word> vocabulary) {
        List<Word> words = words(heading, vocabulary);
        List<Unit> units =
                words.stream().map(Word::unit).filter(Objects::nonNull).toList();
        return words.stream().anyMatch(Word::isName)
                        && units.stream().map(Unit::factor).distinct().count() <= 1
                ? Optional.of(new PropertyHeading(property, units.isEmpty() ? null : units.get(0)))
                : Optional.empty();
    }

    /** A comma or a bracket is first taken to end a phrase: "μ, Pa s" is not in μPa s. */
    private static List<Word> words(String heading, Vocabulary<Word> vocabulary) {
        List<Optional<List<Word>>> parts =
                Stream.of(heading.split("[,(\\[]", 2)).map(vocabulary::meanings).toList();
        return parts.stream().allMatch(Optional::isPresent)
                ? parts.stream().flatMap(part -> part.orElseThrow().stream()).toList()
                : vocabulary.meanings(heading).orElse(List.of());
    }

    private static Vocabulary<Word> vocabulary(Property property) {
        return vocabulary(
                property, property.id() + " " + PropertyTerms.of(property).otherNames());
    }

    private static Vocabulary<Word> vocabulary(Property property, String names) {
        return Unit.vocabulary(property.unit(), unit -> new Word(false, unit))
                .with(new Word(false, null), fillers(property))
                .with(new Word(true, null), names);
    }

    private static String fillers(Property property) {
        if (property.isOptional()) {
            return FILLERS_OF_OPTIONAL;
        }
        return property.dependsOnState() ? FILLERS_AT_STATE : FILLERS;
    }

    /** In the property's own unit. */
    double value(BigDecimal cell) {
        return NumberText.toDouble(unit == null ? cell : unit.toOurs(cell));
    }
}
