package dev.newsmill.launcher;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.newsmill.settings.Schema;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .importPaths(
              Stream.concat(
                      Stream.of("common", "deploy"),
                      Schema.jobs().stream().map(job -> "jobs/" + job))
                  .map(module -> Path.of("..", module, "target/classes"))
                  .toList());

  private static String packageOf(String job) {
    return "dev.newsmill." + job.replace("-", "");
  }

  @Test
  void nothingImportsAJob() {
    for (String job : Schema.jobs()) {
      String inside = packageOf(job) + "..";
      assertThat(ALL.containPackage(packageOf(job))).as("%s is compiled", job).isTrue();
      noClasses()
          .that()
          .resideOutsideOfPackage(inside)
          .should()
          .dependOnClassesThat()
          .resideInAPackage(inside)
          .check(ALL);
    }
  }

  @Test
  void theEnginesDoNotKnowSpark() {
    String[] allowed =
        Stream.concat(
                Stream.of(
                    "dev.newsmill.job",
                    "dev.newsmill.corpus",
                    "dev.newsmill.collect",
                    "dev.newsmill.spark",
                    "dev.newsmill.api",
                    "dev.newsmill.warccounter.source"),
                Schema.jobs().stream().map(ArchitectureTest::packageOf))
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideOutsideOfPackages(allowed)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "scala..")
        .check(ALL);
  }

  @Test
  void noPackageIsInACycle() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(ALL);
  }

  @Test
  void scalaCollectionsWouldBreakOnSpark4() {
    noClasses().should().dependOnClassesThat().resideInAPackage("scala.collection..").check(ALL);
    assertThat(ALL.stream().flatMap(type -> type.getMethodCallsFromSelf().stream()))
        .map(call -> call.getTarget().getRawReturnType())
        .map(JavaClass::getPackageName)
        .isNotEmpty()
        .noneMatch(name -> name.startsWith("scala.collection"));
  }
}
