package org.gasattest.harness.internal.subject.external;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.input.table.Table;
import org.gasattest.harness.internal.input.table.Vocabulary;
import org.gasattest.reference.Property;
import org.jspecify.annotations.Nullable;

/** The headings that any response may have, whoever wrote it. */
final class AnswerHeadings {
    /**
     * A heading that names a property.
     *
     * @param powerOfTen what turns the column's unit into the property's own
     */
    record Heading(Property property, int powerOfTen) {}

    /** A word names a property or is a unit of one, or else, with no property, says nothing. */
    private record Word(@Nullable Property property, boolean isName, int powerOfTen) {}

    private static final Vocabulary<Boolean> ID = new Vocabulary<Boolean>().with(true, "id ид идентификатор");
    private static final Vocabulary<Boolean> NOTE =
            new Vocabulary<Boolean>().with(true, "note notes примечание примечания");

    /** The Russian for "compressibility coefficient" means z or K by the edition, so only the symbol decides. */
    private static final Vocabulary<Word> WORDS = new Vocabulary<Word>()
            .with(new Word(null, false, 0), "коэффициент_сжимаемости фактор_сжимаемости compressibility")
            .with(new Word(null, false, 0), "compression factor coefficient dynamic динамическая")
            .with(new Word(null, false, 0), "of gas calculated result газа при_рабочих_условиях рабочая")
            .with(name(Property.Z), "z")
            .with(name(Property.K), "K")
            .with(name(Property.DENSITY), "density rho ρ плотность")
            .with(name(Property.ISENTROPIC_EXPONENT), "isentropic_exponent adiabatic_index kappa κ")
            .with(name(Property.ISENTROPIC_EXPONENT), "показатель_адиабаты показатель_адиабаты_k isentropic_exponent_k")
            .with(name(Property.SPEED_OF_SOUND), "speed_of_sound sound_speed скорость_звука")
            .with(name(Property.VISCOSITY), "viscosity mu μ вязкость")
            .with(new Word(Property.DENSITY, false, 0), "kg/m3 кг/м3")
            .with(new Word(Property.DENSITY, false, 3), "g/cm3 г/см3")
            .with(new Word(Property.SPEED_OF_SOUND, false, 0), "m/s м/с")
            .with(new Word(Property.VISCOSITY, false, 0), "uPa.s μPa.s мкПа.с")
            .with(new Word(Property.VISCOSITY, false, 3), "mPa.s мПа.с cP сП")
            .with(new Word(Property.VISCOSITY, false, 6), "Pa.s Па.с");

    /** Three properties share a unit, so here a unit says nothing, and only our own are known. */
    private static final Vocabulary<Word> OF_GAS = new Vocabulary<Word>()
            .with(new Word(null, false, 0), "MJ/m3 МДж/м3 of gas газа")
            .with(name(Property.MOLAR_MASS), "molar_mass молярная_масса")
            .with(new Word(Property.MOLAR_MASS, false, 0), "kg/kmol g/mol кг/кмоль г/моль")
            .with(name(Property.RHO_C), "rho_c ρc standard_density плотность_при_стандартных_условиях")
            .with(new Word(Property.RHO_C, false, 0), "kg/m3 кг/м3")
            .with(name(Property.Z_C), "z_c")
            .with(name(Property.RELATIVE_DENSITY), "relative_density относительная_плотность")
            .with(name(Property.SUPERIOR_HEATING_VALUE), "superior_heating_value gross_calorific_value hs")
            .with(name(Property.SUPERIOR_HEATING_VALUE), "высшая_теплота_сгорания теплота_сгорания_высшая")
            .with(name(Property.INFERIOR_HEATING_VALUE), "inferior_heating_value net_calorific_value hi")
            .with(name(Property.INFERIOR_HEATING_VALUE), "низшая_теплота_сгорания теплота_сгорания_низшая")
            .with(name(Property.WOBBE_INDEX), "wobbe_index число_Воббе");

    private AnswerHeadings() {}

    private static Word name(Property property) {
        return new Word(property, true, 0);
    }

    static boolean isId(String heading) {
        return ID.knows(heading);
    }

    /** A heading that names a property of the gas alone. Beside a state, some of these are inputs. */
    static Optional<Heading> propertyOfGas(String heading) {
        return property(OF_GAS, heading);
    }

    /** -1 if there is none. A row of units may have a label under the id, so the heading is taken as typed. */
    static int idColumn(Table table) {
        List<String> typed = table.top().get(table.top().size() - 1).cells();
        return IntStream.range(0, typed.size())
                .filter(i -> ID.knows(typed.get(i)))
                .findFirst()
                .orElse(-1);
    }

    static boolean isNote(String heading) {
        return NOTE.knows(heading);
    }

    /** A column that a response has and a request may have, empty, to be filled in. */
    static boolean isAnswer(String heading) {
        return isNote(heading) || property(heading).isPresent();
    }

    /** Empty unless every word is known, and all are of one property in one unit. */
    static Optional<Heading> property(String heading) {
        return property(WORDS, heading);
    }

    private static Optional<Heading> property(Vocabulary<Word> vocabulary, String heading) {
        List<Word> words = vocabulary.meanings(heading).orElse(List.of());
        List<Property> properties = words.stream()
                .map(Word::property)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        List<Integer> powers = words.stream()
                .filter(word -> word.property() != null && !word.isName())
                .map(Word::powerOfTen)
                .distinct()
                .toList();
        if (properties.size() != 1 || powers.size() > 1 || words.stream().noneMatch(Word::isName)) {
            return Optional.empty();
        }
        return Optional.of(new Heading(properties.get(0), powers.isEmpty() ? 0 : powers.get(0)));
    }
}
