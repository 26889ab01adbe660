package dev.newsmill.launcher.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.launcher.doctor.CheckResult.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContainersTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          executor.memory=3712m|OK|executor asks for 4,096 MB
          executor.memory=3713m|FAILED|Lower spark.executor-memory,
          driver.memory=8g|OK|executor asks for 1,408 MB
          driver.memory=8g submit.deployMode=cluster|FAILED|driver asks for 9,011 MB
          executor.memory=2g executor.memoryOverhead=3G|FAILED|asks for 5,120 MB
          executor.memory=3g executor.memoryOverheadFactor=0.5|FAILED|asks for 4,608 MB
          memory.offHeap.enabled=true memory.offHeap.size=3221225472|FAILED|asks for 4,480 MB
          yarn.am.memory=4g|FAILED|Lower spark.yarn.am.memory,
          executor.cores=4|OK|has 4,096 MB and 4 cores
          executor.cores=5|FAILED|Lower spark.executor-cores.
          """)
  void aRequestWithItsOverheadMustFitTheLargestContainer(String set, Status status, String text) {
    Map<String, String> properties = new HashMap<>();
    for (String assignment : set.split(" ", -1)) {
      String[] sides = assignment.split("=", 2);
      properties.put("spark." + sides[0], sides[1]);
    }
    JobPlan plan = new JobPlan("job", properties, false, List.of(), List.of(), List.of());

    CheckResult result = ContainerSizes.check(List.of(plan), 4096, 4);

    assertThat(result.status()).isEqualTo(status);
    assertThat(result.text()).contains(text);
  }

  @ParameterizedTest
  @CsvSource({"2304,0,false", "2303,0,true", "1408,896,false", "1408,895,true", "1407,1407,true"})
  void theMasterAndOneExecutorMustFitTogether(long node, long otherNode, boolean lacksRoom) {
    JobPlan plan = new JobPlan("job", Map.of(), false, List.of(), List.of(), List.of());
    assertThat(ContainerSizes.capacityProblem(List.of(plan), List.of(otherNode, node)).isPresent())
        .isEqualTo(lacksRoom);
  }

  private String jdk(String version) throws IOException {
    Path home = Files.createDirectory(folder.resolve("jdk-" + version));
    Files.writeString(home.resolve("release"), "JAVA_VERSION=\"" + version + "\"\n");
    return home.toString();
  }

  @Test
  void theContainersJavaIsThatOfThePropertyOrElseOfHadoopsScripts() throws IOException {
    Optional<Path> conf = Optional.of(folder);
    assertThat(ContainerJava.find(Optional.empty(), conf).status()).isEqualTo(Status.UNCHECKED);

    Files.writeString(
        folder.resolve("hadoop-env.sh"), "export JAVA_HOME=" + jdk("1.8.0") + "\n# JAVA_HOME=/b\n");

    assertThat(ContainerJava.find(Optional.empty(), conf).line())
        .startsWith("FAILED")
        .contains("is Java 8", "spark.executorEnv.JAVA_HOME");
    assertThat(ContainerJava.find(Optional.of(jdk("17.0.9")), conf).status()).isEqualTo(Status.OK);
    assertThat(ContainerJava.find(Optional.of(folder + "/elsewhere"), conf).status())
        .isEqualTo(Status.UNCHECKED);
  }
}
