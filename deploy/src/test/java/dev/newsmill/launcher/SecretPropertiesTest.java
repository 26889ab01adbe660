package dev.newsmill.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SecretPropertiesTest {
  @TempDir Path spark;

  private SecretProperties takeFrom(String arguments) throws IOException {
    Path submit = spark.resolve("bin/spark-submit");
    Newsmill.script(submit, "exit 1");
    return SecretProperties.takeFrom(
        List.of(arguments.split(" ", -1)), new Installation(spark.resolve("newsmill"), submit));
  }

  @Test
  void aSecretMovesToAFileThatOnlyItsOwnerMayRead() throws IOException {
    Files.createDirectory(spark.resolve("jars"));

    SecretProperties secrets =
        takeFrom("--conf spark.hadoop.a.secret=x\"\\#y --conf spark.hadoop.b=c job.jar");

    Path file = Path.of(secrets.javaOption().orElseThrow().substring(1));
    assertThat(secrets.arguments()).containsExactly("--conf", "spark.hadoop.b=c", "job.jar");
    assertThat(file).hasContent("\"-Dspark.hadoop.a.secret=x\\\"\\\\#y\"");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @Test
  void itStaysWhereTheSitesValueMightBeatIt() throws IOException {
    String arguments = "--conf spark.hadoop.a.secret=mine";
    assertThat(takeFrom(arguments).arguments()).hasSize(2);

    Files.createDirectory(spark.resolve("jars"));
    Files.writeString(
        Files.createDirectory(spark.resolve("conf")).resolve("spark-defaults.conf"),
        "spark.hadoop.a.secret theirs");
    assertThat(takeFrom(arguments).arguments()).hasSize(2);
  }
}
