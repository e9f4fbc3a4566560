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

    /** A property is also known by its id, so it needs no entry here. */
    private static final Map<Property, String> OTHER_NAMES = Map.of(
            Property.DENSITY, "rho ρ плотность",
            Property.ISENTROPIC_EXPONENT,
                    "adiabatic_index kappa κ показатель_адиабаты показатель_адиабаты_k isentropic_exponent_k",
            Property.SPEED_OF_SOUND, "sound_speed скорость_звука",
            Property.VISCOSITY, "mu μ вязкость",
            Property.MOLAR_MASS, "молярная_масса",
            Property.RHO_C, "ρc standard_density плотность_при_стандартных_условиях",
            Property.RELATIVE_DENSITY, "относительная_плотность",
            Property.SUPERIOR_HEATING_VALUE, "gross_calorific_value hs высшая_теплота_сгорания теплота_сгорания_высшая",
            Property.INFERIOR_HEATING_VALUE, "net_calorific_value hi низшая_теплота_сгорания теплота_сгорания_низшая",
            Property.WOBBE_INDEX, "число_Воббе");

    private static final String SHORT_NAME_OF_K = "Ксж";

    private static final String NAMES_OF_FACTOR =
            "C Ккор Ккорр Кпр коэффициент_коррекции коэффициент_пересчета коэффициент_приведения";
    private static final Pattern COMPRESSIBILITY = Pattern.compile("(?iu)сжим|compress");

    private static final String FILLERS = "of gas газа";

    /** The Russian for "compressibility coefficient" means z or K by the edition, so only the symbol decides. */
    private static final String FILLERS_AT_STATE = FILLERS
            + " коэф_сжимаемости коэфф_сжимаемости коэф_сжим коэфф_сжим сжимаемость"
            + " коэффициент_сжимаемости фактор_сжимаемости compressibility compression factor coefficient"
            + " dynamic динамическая calculated result при_рабочих_условиях рабочая";

    private static final Map<Property, Vocabulary<Word>> VOCABULARIES = new ConcurrentHashMap<>();

    /** Among the properties that depend on the state, or among the others. Beside a state, some of those are inputs. */
    static Optional<PropertyHeading> read(String heading, boolean atState) {
        return Stream.of(Property.values())
                .filter(property -> property.dependsOnState() == atState)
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
                property,
                property.id() + " "
                        + (property == Property.K
                                ? SHORT_NAME_OF_K
                                : property == Property.CONVERSION_FACTOR
                                        ? NAMES_OF_FACTOR
                                        : OTHER_NAMES.getOrDefault(property, "")));
    }

    private static Vocabulary<Word> vocabulary(Property property, String names) {
        return Unit.vocabulary(property.unit(), unit -> new Word(false, unit))
                .with(new Word(false, null), property.dependsOnState() ? FILLERS_AT_STATE : FILLERS)
                .with(new Word(true, null), names);
    }

    /** In the property's own unit. */
    double value(BigDecimal cell) {
        return NumberText.toDouble(unit == null ? cell : unit.toOurs(cell));
    }
}
