package org.gasattest.distribution;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of docs/architecture.md, checked on the compiled classes. */
class ArchitectureTest {
    private static final String REFERENCE = "org.gasattest.reference..";
    private static final String CANDIDATES = "org.gasattest.candidates..";
    private static final String REPORTS = "org.gasattest.reports..";
    private static final String HARNESS = "org.gasattest.harness..";
    private static final String BENCHMARKS = "org.gasattest.benchmarks..";
    private static final String NULLNESS = "org.jspecify.annotations";

    /** The functions of {@link Math} whose last bit is left to the platform. */
    private static final Set<String> INEXACT = Set.of(
            "exp", "expm1", "log", "log10", "log1p", "pow", "cbrt", "hypot", "sin", "cos", "tan", "asin", "acos",
            "atan", "atan2", "sinh", "cosh", "tanh", "random");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("jmh_generated"))
            .importPackages("org.gasattest");

    @Test
    void theReferenceNeedsTheJdkAlone() {
        classes()
                .that()
                .resideInAPackage(REFERENCE)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(REFERENCE, "java..", NULLNESS)
                .check(PRODUCT);
    }

    @Test
    void theCandidatesNeedTheReferenceAlone() {
        classes()
                .that()
                .resideInAPackage(CANDIDATES)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(CANDIDATES, REFERENCE, "java..", NULLNESS)
                .check(PRODUCT);
    }

    @Test
    void theEquationsTouchNoFileNetworkOrConsole() {
        noClasses()
                .that()
                .resideInAnyPackage(REFERENCE, CANDIDATES)
                .should()
                .accessClassesThat()
                .resideInAnyPackage("java.io..", "java.nio..", "java.net..", "java.util.logging..")
                .check(PRODUCT);
    }

    @Test
    void theReportsKnowTheVocabularyAndNoPhysics() {
        noClasses()
                .that()
                .resideInAPackage(REPORTS)
                .should()
                .dependOnClassesThat(resideInAnyPackage("org.gasattest.reference.*..", CANDIDATES, HARNESS, BENCHMARKS)
                        .and(resideOutsideOfPackage("org.gasattest.reference.internal.text")))
                .check(PRODUCT);
    }

    @Test
    void theHarnessKnowsNothingOfBenchmarks() {
        noClasses()
                .that()
                .resideInAPackage(HARNESS)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(BENCHMARKS, "org.openjdk.jmh..")
                .check(PRODUCT);
    }

    @Test
    void noPackagesImportEachOtherInACircle() {
        slices().matching("org.gasattest.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    private static String wing(String name) {
        return "org.gasattest.harness.internal." + name + "..";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            failure     | input subject attestation archive calculator web cli
            input       | subject attestation archive calculator web cli
            subject     | attestation archive calculator web cli
            attestation | archive calculator web cli
            archive     | calculator web cli
            calculator  | attestation archive web cli
            web         | cli
            """)
    void aWingKnowsOnlyThoseBelowIt(String name, String above) {
        noClasses()
                .that()
                .resideInAPackage(wing(name))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        Stream.of(above.split(" ")).map(ArchitectureTest::wing).toArray(String[]::new))
                .check(PRODUCT);
    }

    @Test
    void theHarnessIsAllInItsWings() {
        classes()
                .that()
                .resideInAPackage(HARNESS)
                .should()
                .resideInAnyPackage(
                        Stream.of("failure", "input", "subject", "attestation", "archive", "calculator", "web", "cli")
                                .map(ArchitectureTest::wing)
                                .toArray(String[]::new))
                .andShould()
                .resideOutsideOfPackage("..vendor..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheFrontsKnowOfTerminalsAndHttp() {
        noClasses()
                .that()
                .resideInAPackage(HARNESS)
                .and()
                .resideOutsideOfPackage(wing("cli"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideOutsideOfPackage(wing("web"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.javalin..", "org.eclipse.jetty..", "jakarta.servlet..")
                .check(PRODUCT);
    }

    @Test
    void noClassNameMeansTwoThings() {
        Set<String> seen = new HashSet<>();

        assertThat(PRODUCT.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info") && !seen.add(name)))
                .isEmpty();
    }

    @Test
    void onlyTheEquationsArePublished() {
        classes()
                .that()
                .resideOutsideOfPackages(REFERENCE, CANDIDATES)
                .and()
                .arePublic()
                .should()
                .resideInAPackage("..internal..")
                .check(PRODUCT);
    }

    @Test
    void noPublishedSignatureShowsAnInternalClass() {
        List<String> shown = PRODUCT.stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC) && !isInternal(type))
                .flatMap(type -> Stream.concat(
                        type.getAllRawInterfaces().stream()
                                .filter(ArchitectureTest::isInternal)
                                .map(parent -> type.getName()),
                        type.getMembers().stream()
                                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                                .filter(member ->
                                        member.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isInternal))
                                .map(member -> member.getFullName())))
                .toList();
        assertThat(shown).isEmpty();
    }

    private static boolean isInternal(JavaClass type) {
        return type.getName().startsWith("org.gasattest.") && type.getName().contains(".internal.");
    }

    @Test
    void whatReachesARecordUsesStrictMath() {
        noClasses()
                .that()
                .resideOutsideOfPackage(BENCHMARKS)
                .should()
                .accessTargetWhere(describe(
                        "a function of Math that may differ between machines",
                        access -> access.getTargetOwner().isEquivalentTo(Math.class)
                                && INEXACT.contains(access.getName())))
                .check(PRODUCT);
    }
}
