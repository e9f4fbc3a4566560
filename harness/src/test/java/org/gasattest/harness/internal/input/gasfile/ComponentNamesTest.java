package org.gasattest.harness.internal.input.gasfile;

import static org.assertj.core.api.Assertions.assertThat;

import org.gasattest.harness.internal.input.gasfile.ComponentNames.Meaning;
import org.gasattest.reference.Component;
import org.gasattest.reports.internal.text.Messages;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ComponentNamesTest {
    @ParameterizedTest
    @EnumSource
    void knowsEveryId(Component component) {
        assertThat(ComponentNames.find(component.id())).contains(new Meaning(component, "", false));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            МЕТАН                          | METHANE          | false
            Mетан (СН₄), мол. %            | METHANE          | false
            и-С4Н10                        | ISOBUTANE        | false
            iC4                            | ISOBUTANE        | false
            Бутан (изо)                    | ISOBUTANE        | false
            Н-бутан                        | N_BUTANE         | false
            norm pentane                   | N_PENTANE        | false
            2,2-dimethylpropane            | NEOPENTANE       | false
            neo-C5H12                      | NEOPENTANE       | false
            Не                             | HELIUM           | false
            Н2                             | HYDROGEN         | false
            СО                             | CARBON_MONOXIDE  | false
            Оксид углерода (IV)            | CARBON_DIOXIDE   | false
            Hydrogen sulphide              | HYDROGEN_SULFIDE | false
            C4H10                          | N_BUTANE         | true
            Hexanes plus                   | N_HEXANE         | true
            С6+высшие                      | N_HEXANE         | true
            Гексан и выше                  | N_HEXANE         | true
            C5H12 и более тяжелые          | N_PENTANE        | true
            C6+ und höhere                 | N_HEXANE         | true
            Гексани та вищі                | N_HEXANE         | true
            Бутан-и                        | ISOBUTANE        | false
            ізо-Пентан                     | ISOPENTANE       | false
            Діоксид вуглецю                | CARBON_DIOXIDE   | false
            Kohlenstoffdioxid              | CARBON_DIOXIDE   | false
            Schwefelwasserstoff            | HYDROGEN_SULFIDE | false
            Изобутан (C4H10)               | ISOBUTANE        | false
            3-Methylpentane, C6H14         | METHYLPENTANE_3  | false
            Метилциклопентан (C6H12)       | METHYLCYCLOPENTANE | false
            i-C6                           | METHYLPENTANE_2  | true
            транс-бутен-2                  | TRANS_2_BUTENE   | false
            Бутен-1                        | BUTENE_1         | false
            о-Ксилол                       | O_XYLENE         | false
            m+p-Xylene                     | O_XYLENE         | true
            н-Додекан                      | N_DODECANE       | false
            Metano (CH4)                   | METHANE          | false
            CO2 (anidride carbonica), mol% | CARBON_DIOXIDE   | false
            Stikstof N2                    | NITROGEN         | false
            """)
    void knows(String name, Component component, boolean group) {
        Meaning meaning = ComponentNames.find(name).orElseThrow();
        assertThat(meaning.component()).isEqualTo(component);
        assertThat(!meaning.group().isEmpty()).isEqualTo(group);
    }

    @ParameterizedTest
    @CsvSource({
        "metane, methane",
        "nitorgen, nitrogen",
        "азотт, азот",
        "hexene,",
        "propyne,",
        "ethanol,",
        "этанол,",
        "N2O,"
    })
    void suggestsOnlyWhatWasMisspelt(String typed, @Nullable String name) {
        assertThat(Messages.ENGLISH.say(ComponentNames.unknown(typed)))
                .contains(name == null ? "The choices are: methane, ethane" : "Did you mean '" + name + "'?");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "%",
                "O2+Ar",
                "i-butane (n-C4H10)",
                "ethane (C6H14)",
                "Isobutano (C4H10) + N2",
                "CO2 limit",
                "Ethanol",
                "не норм."
            })
    void doesNotGuess(String name) {
        assertThat(ComponentNames.find(name)).isEmpty();
    }
}
