package org.swarmschool;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.swarmschool.lesson.ProgressStore;

class LayersTest {
    /** Each layer may use those before it. */
    private static final List<String> LAYERS = List.of(
            "sim",
            "files",
            "drawing",
            "rules",
            "models",
            "lesson",
            "study",
            "lab",
            "editing",
            "translation",
            "report",
            "web",
            "export",
            "marking",
            "ui",
            "cli");

    /** The functions of Math whose last bit may differ between platforms, and its unseeded random numbers. */
    private static final Set<String> UNREPEATABLE = Set.of(
            "sin", "cos", "tan", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh", "exp", "expm1", "log",
            "log10", "log1p", "pow", "cbrt", "hypot", "random");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains(testFolder()))
            .importPackages("org.swarmschool");

    private static String testFolder() {
        return LayersTest.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .getPath();
    }

    private static String[] packages(List<String> layers) {
        return layers.stream().map(layer -> "org.swarmschool." + layer + "..").toArray(String[]::new);
    }

    @Test
    void everyClassBelongsToALayer() {
        classes().should().resideInAnyPackage(packages(LAYERS)).check(PRODUCT);
    }

    @Test
    void noLayerUsesALaterOne() {
        for (int end = 1; end < LAYERS.size(); end++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(LAYERS.subList(0, end)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(LAYERS.subList(end, LAYERS.size())))
                    .check(PRODUCT);
        }
    }

    @Test
    void onlyTheUiUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.swarmschool.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "com.sun.javafx..", "org.controlsfx..", "org.fxyz3d..", "atlantafx..")
                .check(PRODUCT);
    }

    @Test
    void theRulesOfALessonUseNoThreadsAndNoFiles() {
        noClasses()
                .that()
                .resideInAPackage("org.swarmschool.study")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAnyPackage(
                                "java.io..",
                                "java.nio..",
                                "java.awt..",
                                "java.util.concurrent..",
                                "org.swarmschool.files")
                        .or(JavaClass.Predicates.belongToAnyOf(Thread.class, ProgressStore.class)))
                .check(PRODUCT);
    }

    @Test
    void nothingOutsideTheModelsNamesAModel() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.swarmschool.models..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.swarmschool.models.*..")
                .check(PRODUCT);
    }

    @Test
    void simulationsUseOnlyMathsThatIsTheSameOnEveryPlatform() {
        DescribedPredicate<JavaAccess<?>> unrepeatable = DescribedPredicate.describe(
                "the target is a function of Math that StrictMath should replace",
                access ->
                        access.getTargetOwner().isEquivalentTo(Math.class) && UNREPEATABLE.contains(access.getName()));
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("sim", "rules", "models")))
                .should()
                .accessTargetWhere(unrepeatable)
                .check(PRODUCT);
    }

    @Test
    void everyPackageIsCheckedForNulls() {
        assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
                .isNotEmpty()
                .allSatisfy(each -> assertThat(each.isAnnotatedWith(NullMarked.class))
                        .as("%s is @NullMarked", each.getName())
                        .isTrue());
    }
}
