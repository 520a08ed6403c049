package org.lifecurve;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lifecurve.fit.Bootstrap;
import org.lifecurve.fit.Fitter;
import org.lifecurve.fit.Ranking;
import org.lifecurve.forecast.Backtester;
import org.lifecurve.forecast.Projector;
import org.lifecurve.io.InputReader;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.Cohort;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.Pooling;

class ArchitectureTest {
    private static final List<String> ORDER =
            List.of("rates", "law", "table", "fit", "forecast", "io", "chart", "internal", "report", "web", "cli");
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importUrl(Rates.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void aPackageImportsOnlyFromThoseAboveIt() {
        for (int row = 0; row < ORDER.size() - 1; row++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(ORDER.subList(0, row + 1)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(ORDER.subList(row + 1, ORDER.size())))
                    .check(PRODUCT);
        }
    }

    @Test
    void readingNeedsNeitherDownloadingNorWriting() {
        noClasses()
                .that()
                .resideInAPackage("org.lifecurve.io.internal.read..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.lifecurve.io.internal.download..", "org.lifecurve.io.internal.write..")
                .check(PRODUCT);
    }

    @Test
    void everyClassHasAPlaceInTheOrder() {
        classes().should().resideInAnyPackage(packages(ORDER)).check(PRODUCT);
    }

    @Test
    void theFrontsLeaveEveryOperationToTheLibrary() {
        Map<Class<?>, String> operations = Map.of(
                Fitter.class,
                "fit.*",
                Bootstrap.class,
                "of",
                Ranking.class,
                "of",
                Projector.class,
                "project.*",
                Backtester.class,
                "run.*",
                InputReader.class,
                "read.*",
                LifeTable.class,
                "of",
                Cohort.class,
                "of",
                Pooling.class,
                ".*");
        assertThat(PRODUCT.stream()
                        .filter(type -> type.getPackageName().matches("org\\.lifecurve\\.(report|web|cli).*"))
                        .flatMap(type -> type.getAccessesFromSelf().stream())
                        .filter(use -> use.getName()
                                .matches(operations.getOrDefault(
                                        use.getTargetOwner().reflect(), "")))
                        .map(use -> use.getDescription()))
                .isEmpty();
    }

    @Test
    void theFrontsUseOnlyWhatAProgramCan() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("report", "web", "cli")))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.lifecurve.internal..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandLineNamesAFlag() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                // A page records the command that makes it again.
                if (!file.toString().matches(".*(\\Wcli\\W.*|EnglishStudy\\.java)")) {
                    assertThat(Files.readAllLines(file))
                            .as(file.toString())
                            .noneMatch(line -> line.matches(".*\"(.*[ (])?--[a-z].*"));
                }
            }
        }
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(PRODUCT.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void ratesNeedOnlyTheJdk() {
        classes()
                .that()
                .resideInAPackage("org.lifecurve.rates..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.lifecurve.rates..", "java..", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void thePublicInterfaceMentionsNoInternalType() {
        assertThat(PRODUCT.stream()
                        .filter(type -> isPublic(type) && !isInternal(type))
                        .flatMap(type -> type.getMembers().stream())
                        .filter(ArchitectureTest::isPublic)
                        .filter(member ->
                                member.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isInternal)))
                .isEmpty();
    }

    private static boolean isPublic(HasModifiers item) {
        return item.getModifiers().contains(JavaModifier.PUBLIC);
    }

    private static boolean isInternal(JavaClass type) {
        return type.getPackageName().matches("org\\.lifecurve\\..*\\binternal\\b.*");
    }

    // The library's root package goes with its internals.
    private static String[] packages(List<String> names) {
        return names.stream()
                .flatMap(name ->
                        Stream.of("org.lifecurve." + name + "..", name.equals("internal") ? "org.lifecurve" : "none"))
                .toArray(String[]::new);
    }
}
