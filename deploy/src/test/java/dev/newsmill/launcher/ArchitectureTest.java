package dev.newsmill.launcher;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.newsmill.settings.Schema;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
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

  /** From the sources, since javac writes no class for a package-info.java without annotations. */
  @Test
  void everyPackageSaysWhatItIsFor() throws IOException {
    Map<String, Boolean> isDescribed = new TreeMap<>();
    for (String module : modules()) {
      Path sources = Newsmill.HOME.resolve(module + "/src/main/java");
      if (Files.isDirectory(sources)) {
        for (File file : FileUtils.listFiles(sources.toFile(), new String[] {"java"}, true)) {
          isDescribed.merge(
              sources.relativize(file.toPath().getParent()).toString(),
              file.getName().equals("package-info.java"),
              Boolean::logicalOr);
        }
      }
    }
    assertThat(isDescribed).containsKeys("dev/newsmill", "dev/newsmill/launcher");
    assertThat(isDescribed.keySet())
        .filteredOn(name -> !isDescribed.get(name))
        .as("packages without a package-info.java")
        .isEmpty();
  }

  private static List<String> modules() throws IOException {
    return Pattern.compile("<module>(.+)</module>")
        .matcher(Files.readString(Newsmill.HOME.resolve("pom.xml")))
        .results()
        .map(module -> module.group(1))
        .toList();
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
