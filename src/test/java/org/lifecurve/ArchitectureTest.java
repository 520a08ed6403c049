package org.lifecurve;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lifecurve.rates.Rates;

class ArchitectureTest {
    private static final List<String> ORDER =
            List.of("rates", "law", "table", "fit", "forecast", "io", "chart", "report", "cli");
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
    void everyClassHasAPlaceInTheOrder() {
        classes().should().resideInAnyPackage(packages(ORDER)).check(PRODUCT);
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

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "org.lifecurve." + name + "..").toArray(String[]::new);
    }
}
