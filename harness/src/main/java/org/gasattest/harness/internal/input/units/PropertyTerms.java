package org.gasattest.harness.internal.input.units;

import java.util.List;
import org.gasattest.harness.internal.input.table.Vocabulary;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;

/**
 * How people write a property: all that the readers of answers need to know of one.
 *
 * @param otherNames beside its id, as phrases of a {@link Vocabulary}
 * @param sensible far wider than any natural gas needs, and the same in every row, so that it gives no reference value
 *     away
 */
public record PropertyTerms(String otherNames, Range sensible) {
    private PropertyTerms(double least, double most, String otherNames) {
        this(otherNames, Range.of(least, most));
    }

    public static PropertyTerms of(Property property) {
        return switch (property) {
            case Z -> new PropertyTerms(0.1, 3, "");
            case K -> new PropertyTerms(0.1, 3, "Ксж");
            case DENSITY -> new PropertyTerms(0.01, 1000, "rho ρ плотность");
            case ISENTROPIC_EXPONENT ->
                new PropertyTerms(
                        0.5,
                        30,
                        "adiabatic_index kappa κ показатель_адиабаты показатель_адиабаты_k isentropic_exponent_k");
            case SPEED_OF_SOUND -> new PropertyTerms(100, 2000, "sound_speed скорость_звука");
            case VISCOSITY -> new PropertyTerms(3, 200, "mu μ вязкость");
            case MOLAR_MASS -> new PropertyTerms(2, 100, "молярная_масса");
            case RHO_C -> new PropertyTerms(0.08, 4, "ρc standard_density плотность_при_стандартных_условиях");
            case Z_C -> new PropertyTerms(0.8, 1.1, "");
            case RELATIVE_DENSITY -> new PropertyTerms(0.06, 3, "относительная_плотность");
            case SUPERIOR_HEATING_VALUE ->
                new PropertyTerms(5, 150, "gross_calorific_value hs высшая_теплота_сгорания теплота_сгорания_высшая");
            case INFERIOR_HEATING_VALUE ->
                new PropertyTerms(5, 150, "net_calorific_value hi низшая_теплота_сгорания теплота_сгорания_низшая");
            case WOBBE_INDEX -> new PropertyTerms(5, 150, "число_Воббе");
            case CONVERSION_FACTOR -> new PropertyTerms(0.01, 1500, """
                    C Ккор Ккорр Кпр Кприв correction_factor volume_conversion_factor volume_correction_factor
                    коэффициент_коррекции коэф_коррекции коэфф_коррекции коэф_кор коэф_корр коэффициент_коррекции_k
                    коэффициент_коррекции_объема коэффициент_пересчета коэф_пересчета коэфф_пересчета
                    коэффициент_приведения коэф_приведения коэфф_приведения коэффициент_приведения_объема
                    коэффициент_приведения_к_стандартным_условиям""");
            case ISOBARIC_HEAT_CAPACITY -> new PropertyTerms(10, 2000, """
                    cp cpm cp_molar molar_isobaric_heat_capacity isobaric_molar_heat_capacity heat_capacity_cp
                    heat_capacity_at_constant_pressure теплоемкость_cp изобарная_теплоемкость теплоемкость_изобарная
                    молярная_изобарная_теплоемкость изобарная_молярная_теплоемкость теплоемкость_при_постоянном_давлении""");
            case ISOCHORIC_HEAT_CAPACITY -> new PropertyTerms(10, 500, """
                    cv cvm cv_molar molar_isochoric_heat_capacity isochoric_molar_heat_capacity heat_capacity_cv
                    heat_capacity_at_constant_volume теплоемкость_cv изохорная_теплоемкость теплоемкость_изохорная
                    молярная_изохорная_теплоемкость изохорная_молярная_теплоемкость теплоемкость_при_постоянном_объеме""");
            case JOULE_THOMSON -> new PropertyTerms(-5, 200, """
                    jt jtc mu μ mu_jt μ_jt joule_thompson джоуля_томсона джоуля_томпсона дроссель_эффект""");
        };
    }

    /** Many devices say that they have no answer by 0, or by a negative number where the property cannot be one. */
    public static boolean isAnswer(Property property, double value) {
        return value > 0 || (value < 0 && of(property).sensible.min() < 0);
    }

    /** Those that no input has. Stored results depend on every digit. The calorie and the Btu are the International Table's. */
    static List<Unit> units() {
        return List.of(
                Unit.row("m/s", "m/s", "м/с", "1"),
                Unit.row("m/s", "km/s", "км/с", "1000"),
                Unit.row("m/s", "ft/s", "", "0.3048"),
                Unit.row("uPa s", "uPa s", "μPa.s мкПа.с", "1"),
                Unit.row("uPa s", "mPa s", "мПа.с", "1000"),
                Unit.row("uPa s", "Pa s", "Па.с", "1e6"),
                Unit.row("uPa s", "cP", "сП", "1000"),
                Unit.row("uPa s", "uP", "μP мкП", "0.1"),
                Unit.row("uPa s", "lb/(ft s)", "", "1488163.943569554"),
                Unit.row("kg/kmol", "kg/kmol", "кг/кмоль", "1"),
                Unit.row("kg/kmol", "g/mol", "г/моль", "1"),
                Unit.row("kg/kmol", "kg/mol", "кг/моль", "1000"),
                Unit.row("MJ/m3", "MJ/m3", "МДж/м3", "1"),
                Unit.row("MJ/m3", "kJ/m3", "кДж/м3", "0.001"),
                Unit.row("MJ/m3", "kWh/m3", "кВт.ч/м3", "3.6"),
                Unit.row("MJ/m3", "kcal/m3", "ккал/м3", "0.0041868"),
                Unit.row("MJ/m3", "Btu/ft3", "", "0.03725894580783128"),
                Unit.row("J/(mol K)", "J/(mol K)", "J/K/mol J/mol/C Дж/моль/К Дж/моль/С", "1"),
                Unit.row("J/(mol K)", "kJ/(kmol K)", "kJ/K/kmol kJ/kmol/C кДж/кмоль/К кДж/кмоль/С", "1"),
                Unit.row("J/(mol K)", "J/(kmol K)", "J/K/kmol Дж/кмоль/К", "0.001"),
                Unit.row("J/(mol K)", "kJ/(mol K)", "kJ/K/mol кДж/моль/К", "1000"),
                Unit.row("K/MPa", "K/MPa", "C/MPa degC/MPa К/МПа С/МПа", "1"),
                Unit.row("K/MPa", "K/bar", "C/bar degC/bar К/бар С/бар", "10"),
                Unit.row("K/MPa", "K/kPa", "C/kPa degC/kPa К/кПа С/кПа", "1000"),
                Unit.row("K/MPa", "K/Pa", "C/Pa degC/Pa К/Па С/Па", "1e6"),
                Unit.row("K/MPa", "F/psi", "degF/psi R/psi F/psia R/psia", "0", "0.64516", "0.0080067989074689"));
    }
}
