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
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.BeforeClass;
import org.junit.Test;
import pantograph.files.ResultFile;
import pantograph.release.JavaInterface;
import pantograph.step.family.Families;
import pantograph.step.family.Family;

/** Holds what docs/architecture.md says about packages. */
public class ArchitectureTest {
  private static final List<String> SUPPORTED = JavaInterface.PACKAGES;

  private static JavaClasses product;

  @BeforeClass
  public static void readClasses() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    product =
        new ClassFileImporter()
            .importUrl(Pantograph.class.getProtectionDomain().getCodeSource().getLocation());
  }

  @Test
  public void kernelsKnowOnlyArrays() {
    assertUsesOnly("pantograph.kernel..", "jdk.incubator.vector", "com.sun.management");
  }

  @Test
  public void picturesKnowOnlyKernels() {
    assertUsesOnly("pantograph.picture", "pantograph.kernel..", "pantograph.warning");
  }

  @Test
  public void filesKnowImageJInOnePackageOnly() {
    noClasses()
        .that()
        .resideInAnyPackage("pantograph.io..", "pantograph.pyramid..", "pantograph.batch")
        .and()
        .resideOutsideOfPackage("pantograph.io.imagej")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("ij..")
        .check(product);
  }

  @Test
  public void stepsKnowNoHost() {
    assertUsesOnly(
        "pantograph.step..",
        "pantograph.kernel..",
        "pantograph.picture",
        "pantograph.header",
        "java.io");
  }

  @Test
  public void theImagePackageKnowsImageJButNoDoor() {
    assertUsesOnly(
        "pantograph.image..",
        "pantograph.kernel..",
        "pantograph.picture",
        "pantograph.step..",
        "ij..",
        "java..");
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
  public void onlyTheAdaptersNeedFijisLibraries() {
    noClasses()
        .that()
        .resideOutsideOfPackages("pantograph.imglib", "pantograph.scijava")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("net.imglib2..", "org.scijava..")
        .check(product);
  }

  /** The released classes in step use the packages below it, and those use the released classes. */
  @Test
  public void packagesFormNoCycleOutsideStep() {
    SliceAssignment byPackage =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            String name = type.getPackageName();
            return name.startsWith("pantograph")
                ? SliceIdentifier.of(name.replaceFirst("^(pantograph\\.step)\\..*", "$1"))
                : SliceIdentifier.ignore();
          }

          @Override
          public String getDescription() {
            return "packages";
          }
        };
    slices().assignedFrom(byPackage).should().beFreeOfCycles().check(product);
  }

  @Test
  public void noPackageIsCrowdedAndNoNameMeansTwoClasses() throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(Path.of("src/main/java"))) {
      files = all.filter(file -> file.toString().endsWith(".java")).toList();
    }
    files.stream()
        .collect(Collectors.groupingBy(Path::getParent, Collectors.counting()))
        .forEach((folder, count) -> assertTrue(folder + " has " + count + " files", count <= 25));
    Set<Path> names = new HashSet<>();
    for (Path file : files) {
      assertTrue(
          file.toString(), file.endsWith("package-info.java") || names.add(file.getFileName()));
    }
  }

  @Test
  public void onlyOnePackageAsksForLeptonicasKernels() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..leptonica")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("pantograph.kernel.leptonica")
        .check(product);
  }

  @Test
  public void theMenuHasTheCommandsOfTheFamiliesInTheirOrder() throws IOException {
    assertEquals(
        Families.all().stream().map(step -> Families.command(step) + " " + step.name()).toList(),
        Pattern.compile("\"(.+)\", .+StepFilter\\(\"(.+)\"\\)")
            .matcher(Files.readString(Path.of("plugins.config")))
            .results()
            .map(line -> line.group(1) + " " + line.group(2))
            .toList());
  }

  @Test
  public void everyFamilyIsListed() {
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
        Set.of(
            "Key.<init>",
            "Key.needs",
            "LazyImage.of",
            "LazyImage.stored",
            "Key.syntax",
            "Step.family",
            "SourceFile.<init>",
            "SourceFile.file",
            "LazyImage.pyramid",
            "LazyImage.source"),
        product.stream()
            .filter(type -> SUPPORTED.contains(type.getPackageName()) && isPublic(type))
            .filter(type -> !type.isEquivalentTo(ResultFile.class))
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
