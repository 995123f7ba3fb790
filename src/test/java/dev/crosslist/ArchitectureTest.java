package dev.crosslist;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.crosslist.engine.Jobs;
import dev.crosslist.party.Party;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ScheduledExecutorService;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> hasMainSource(location.asURI().getPath()))
          .importUrl(Party.class.getProtectionDomain().getCodeSource().getLocation());

  private static final String[] PLAIN =
      below(
          "party",
          "files",
          "ids",
          "dates",
          "names",
          "compare",
          "index",
          "screen",
          "snapshot",
          "ftm",
          "web");

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  /** The server's jar has no engine, and these packages must run in it. */
  @Test
  void plainPackagesNeedNoEngine() {
    noClasses()
        .that()
        .resideInAnyPackage(PLAIN)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            Stream.concat(
                    Stream.of("org.apache.spark..", "org.apache.hadoop..", "scala.."),
                    Stream.of(
                        below(
                            "engine", "storage", "fetch", "lists", "link", "publish", "bulk",
                            "monitor", "cli")))
                .toArray(String[]::new))
        .check(PRODUCT);
  }

  /** Data moves one way, so no step knows of a later one, nor linking of the formats. */
  @ParameterizedTest
  @CsvSource({
    "fetch, lists link publish bulk monitor screen web",
    "lists, fetch link publish bulk monitor screen web",
    "link, fetch lists publish bulk monitor screen web",
    "publish, fetch bulk monitor screen web",
    "index, fetch lists link publish bulk monitor screen web",
    "screen, web",
    "bulk, monitor"
  })
  void aStepDoesNotDoubleBack(String step, String others) {
    noClasses()
        .that()
        .resideInAnyPackage(below(step))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(below(others.split(" ", -1)))
        .check(PRODUCT);
  }

  /** Unity Catalog supports only some of Spark's own pools, and {@link Jobs} uses one of those. */
  @Test
  void threadsThatTouchSparkOrStorageComeFromJobs() {
    noClasses()
        .that()
        .resideOutsideOfPackages(PLAIN)
        .and()
        // Its parallel streams only compute.
        .resideOutsideOfPackages(below("train"))
        .and()
        // It runs without Spark.
        .doNotHaveSimpleName("ServeCommand")
        .and()
        .doNotBelongToAnyOf(Jobs.class)
        .should()
        .accessTargetWhere(describe("starts a thread", ArchitectureTest::startsAThread))
        .check(PRODUCT);
    noClasses()
        .that()
        .belongToAnyOf(Jobs.class)
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Executors.class, ForkJoinPool.class, ScheduledExecutorService.class)
        .check(PRODUCT);
  }

  @Test
  void thePublicApiShowsNoInternalType() {
    List<JavaClass> shown =
        PRODUCT.getPackage("dev.crosslist").getClasses().stream()
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(member -> member.getAllInvolvedRawTypes().stream())
            .toList();

    assertThat(shown)
        .map(JavaClass::getPackageName)
        .isNotEmpty()
        .allMatch(name -> name.matches("dev\\.crosslist|java\\..*|org\\.apache\\.spark\\.sql"));
  }

  private static boolean startsAThread(JavaAccess<?> access) {
    JavaClass owner = access.getTargetOwner();
    return owner.getSimpleName().matches("Executors|Timer|ThreadUtils|ForkJoin.*")
        || (access.getName().equals("<init>")
            && (owner.isAssignableTo(Thread.class) || owner.isAssignableTo(Executor.class)))
        || (owner.getPackageName().startsWith("java.")
            && access.getName().matches("parallel.*|.*Async"));
  }

  /** Tells the product from the tests also where both are compiled into one folder. */
  private static boolean hasMainSource(String classFile) {
    String source = classFile.replaceFirst(".*/(dev/crosslist/[^$.]*).*", "$1.java");
    return Files.exists(Path.of("src/main/java", source));
  }

  private static String[] below(String... packages) {
    return Stream.of(packages).map(name -> "dev.crosslist." + name + "..").toArray(String[]::new);
  }
}
