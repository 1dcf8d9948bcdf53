package photocurve;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;
import photocurve.domain.Internal;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.curve.Rejection;

class ArchitectureTest {
    private static final JavaClasses PROJECT = new ClassFileImporter()
            .importUrl(Application.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void theDomainIsPlainJavaAndMathematics() {
        classes()
                .that()
                .resideInAPackage("photocurve.domain..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "photocurve.domain..",
                        "java.lang..",
                        "java.util..",
                        "java.math",
                        "java.nio.charset",
                        "java.security",
                        "org.apache.commons.math3..",
                        "org.jspecify.annotations")
                .check(PROJECT);
    }

    @Test
    void theDomainHasNoSharedState() {
        fields().that()
                .areDeclaredInClassesThat()
                .resideInAPackage("photocurve.domain..")
                .and()
                .areStatic()
                .should()
                .beFinal()
                .check(PROJECT);
    }

    @Test
    void filesAreReadWithoutTheWebLayer() {
        noClasses()
                .that()
                .resideInAPackage("photocurve.files..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("photocurve.web..", "org.springframework..")
                .check(PROJECT);
    }

    @Test
    void aFileGoesFromBytesToCellsToTablesToCurves() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .optionalLayer("meaning")
                .definedBy("photocurve.files.meaning")
                .optionalLayer("layout")
                .definedBy("photocurve.files.layout")
                .optionalLayer("grid")
                .definedBy("photocurve.files.grid")
                .whereLayer("layout")
                .mayOnlyAccessLayers("grid")
                .whereLayer("grid")
                .mayNotAccessAnyLayer()
                .check(PROJECT);
    }

    @Test
    void theWebLayerPromisesNoJavaApi() {
        classes()
                .that()
                .resideInAPackage("photocurve.web..")
                .and()
                .areTopLevelClasses()
                .and()
                .arePublic()
                .should()
                .beAnnotatedWith(Internal.class)
                .check(PROJECT);
    }

    @Test
    void nothingInTheWebLayerKnowsARoute() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("routes")
                .definedBy("photocurve.web.routes")
                .layer("warmup")
                .definedBy("photocurve.web.warmup")
                .layer("openapi")
                .definedBy("photocurve.web.openapi")
                .layer("guards")
                .definedBy("photocurve.web.guards")
                .layer("json")
                .definedBy("photocurve.web.json")
                .layer("settings")
                .definedBy("photocurve.web")
                .whereLayer("routes")
                .mayOnlyAccessLayers("json", "settings")
                .whereLayer("warmup")
                .mayOnlyAccessLayers("guards", "settings")
                .whereLayer("openapi")
                .mayOnlyAccessLayers("guards", "json", "settings")
                .whereLayer("guards")
                .mayOnlyAccessLayers("json", "settings")
                .whereLayer("json")
                .mayOnlyAccessLayers("settings")
                .whereLayer("settings")
                .mayNotAccessAnyLayer()
                .check(PROJECT);
    }

    @Test
    void packagesHaveNoCycles() {
        // Rejection was released in curve, and a rejected cell keeps its circuit.
        slices().matching("photocurve.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(Rejection.class, Circuit.class)
                .check(PROJECT);
    }
}
