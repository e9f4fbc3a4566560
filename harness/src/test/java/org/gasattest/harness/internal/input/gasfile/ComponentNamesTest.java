package org.gasattest.harness.internal.input.gasfile;

import static org.assertj.core.api.Assertions.assertThat;

import org.gasattest.harness.internal.input.gasfile.ComponentNames.Meaning;
import org.gasattest.reference.Component;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ComponentNamesTest {
    @ParameterizedTest
    @EnumSource
    void knowsEveryId(Component component) {
        assertThat(ComponentNames.find(component.id())).contains(new Meaning(component, false));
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
            """)
    void knows(String name, Component component, boolean group) {
        assertThat(ComponentNames.find(name)).contains(new Meaning(component, group));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "%", "O2+Ar", "i-butane (n-C4H10)", "2-methylpentane", "cyclohexane", "i-C6", "не норм."})
    void doesNotGuess(String name) {
        assertThat(ComponentNames.find(name)).isEmpty();
    }
}
