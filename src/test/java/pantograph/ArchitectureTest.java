package pantograph;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.BeforeClass;
import org.junit.Test;
import pantograph.step.family.Families;
import pantograph.step.family.Family;

/** Holds what docs/architecture.md says about packages. */
public class ArchitectureTest {
  private static final Set<String> SUPPORTED =
      Set.of("pantograph", "pantograph.step", "pantograph.imglib", "pantograph.scijava");

  private static JavaClasses product;

  @BeforeClass
  public static void readClasses() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    product = new ClassFileImporter().importPath("target/classes");
  }

  @Test
  public void kernelsKnowOnlyArrays() {
    assertUsesOnly("pantograph.kernel..", "jdk.incubator.vector");
  }

  @Test
  public void stepsKnowNoHost() {
    assertUsesOnly("pantograph.step..", "pantograph.kernel..", "java.io");
  }

  @Test
  public void theImagePackageKnowsImageJButNoDoor() {
    assertUsesOnly(
        "pantograph.image..", "pantograph.kernel..", "pantograph.step..", "ij..", "java..");
  }

  @Test
  public void theImgLibAdapterWorksWithoutImageJ() {
    noClasses()
        .that()
        .resideInAPackage("pantograph.imglib..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("ij..", "pantograph.image..", "pantograph.plugin..")
        .check(product);
  }

  @Test
  public void theFacadeAndTheScalingCommandsNeedOnlyImageJ() {
    String[] core = {
      "pantograph",
      "pantograph.kernel..",
      "pantograph.step..",
      "pantograph.image..",
      "pantograph.sample",
      "pantograph.plugin",
      "pantograph.plugin.compare",
      "pantograph.plugin.dialog",
      "pantograph.plugin.pyramid"
    };
    classes()
        .that()
        .resideInAnyPackage(core)
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(core)
                .or(
                    resideInAnyPackage(
                        "ij..",
                        "java..",
                        "javax.swing..",
                        "javax.accessibility",
                        "jdk.incubator.vector")))
        .check(product);
  }

  @Test
  public void packagesFormNoCycle() {
    slices().matching("pantograph.(*)..").should().beFreeOfCycles().check(product);
    slices().matching("pantograph.kernel.(*)").should().beFreeOfCycles().check(product);
  }

  @Test
  public void everyFamilyIsInTheMenu() {
    assertEquals(
        product.stream()
            .filter(
                type ->
                    type.getRawSuperclass().filter(s -> s.isEquivalentTo(Family.class)).isPresent())
            .map(JavaClass::getName)
            .collect(Collectors.toSet()),
        Families.all().stream()
            .map(step -> step.family().getClass().getName())
            .collect(Collectors.toSet()));
  }

  @Test
  public void allButThePublicPackagesSayThatTheyAreInternal() throws IOException {
    Set<String> packages = new TreeSet<>();
    product.forEach(type -> packages.add(type.getPackageName()));
    packages.removeAll(SUPPORTED);
    for (String name : packages) {
      Path info = Path.of("src/main/java", name.replace('.', '/'), "package-info.java");
      assertTrue(name, Files.readString(info).matches("(?s)[/*\\s]*Internal.*"));
    }
  }

  @Test
  public void onlyMethodsMarkedInternalShowAnInternalType() {
    assertEquals(
        Set.of("Key.needs", "Key.syntax", "Step.family"),
        product.stream()
            .filter(type -> SUPPORTED.contains(type.getPackageName()) && isPublic(type))
            .flatMap(type -> type.getMembers().stream())
            .filter(ArchitectureTest::isPublic)
            .filter(member -> member.getAllInvolvedRawTypes().stream().anyMatch(this::isInternal))
            .map(member -> member.getOwner().getSimpleName() + "." + member.getName())
            .collect(Collectors.toSet()));
  }

  private boolean isInternal(JavaClass type) {
    return type.getName().startsWith("pantograph.") && !SUPPORTED.contains(type.getPackageName());
  }

  private static boolean isPublic(HasModifiers element) {
    return element.getModifiers().contains(JavaModifier.PUBLIC);
  }

  private static void assertUsesOnly(String own, String... others) {
    classes()
        .that()
        .resideInAPackage(own)
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(own, "java.lang..", "java.util..", "java.nio..", "java.math")
                .or(resideInAnyPackage(others)))
        .check(product);
  }
}
