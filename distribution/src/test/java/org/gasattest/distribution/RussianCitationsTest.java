package org.gasattest.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.gasattest.candidates.CandidateMethods;
import org.gasattest.reference.Method;
import org.gasattest.reference.StatedError;
import org.gasattest.reference.equations.ReferenceMethods;
import org.gasattest.reports.internal.text.Language;
import org.gasattest.reports.internal.text.Wording;
import org.junit.jupiter.api.Test;

class RussianCitationsTest {
    @Test
    void noEnglishWordIsLeftInTheSourceOfABuiltInMethod() {
        List<Method> methods = Stream.concat(ReferenceMethods.all().stream(), CandidateMethods.all().stream())
                .toList();
        assertThat(methods.stream()
                        .flatMap(method -> Stream.concat(
                                Stream.of(method.source()),
                                method.statedErrors().stream().map(StatedError::source)))
                        .map(Wording.of(Language.RU)::source))
                .isNotEmpty()
                .allSatisfy(source -> assertThat(source.replaceAll("Kunz|Wagner|gerg-91|nx19|aga8-detail", ""))
                        .doesNotContainPattern("[a-z]|GOST"));
    }
}
