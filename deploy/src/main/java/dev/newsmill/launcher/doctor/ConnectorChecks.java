package dev.newsmill.launcher.doctor;

import dev.newsmill.files.Storage;
import dev.newsmill.job.S3Connector;
import java.io.File;
import java.net.URI;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/** The jars that the settings add to Spark, and the connector for S3. It calls no server. */
record ConnectorChecks(Storage storage, CheckRunner checks) {
  private static final String S3 = "S3 connector";

  void run(JobPlan plan) {
    // Spark goes on without a local jar that is missing, and fetches the others before it starts.
    for (String jar : StringUtils.split(plan.property("spark.jars").orElse(""), ',')) {
      String file = jar.startsWith("file:") ? URI.create(jar).getPath() : "";
      if (!file.isEmpty() && !new File(file).canRead()) {
        checks.add(
            CheckResult.failed(
                "spark.jars",
                "There is no %s that you may read. Check spark.jars.".formatted(file)));
      }
    }
    checks.check(S3, this::s3);
  }

  // Loading the class throws if the SDK is missing, as it does in a job.
  private CheckResult s3() {
    if (storage.hadoop().getClassByNameOrNull("org.apache.hadoop.fs.s3a.S3AFileSystem") == null) {
      return CheckResult.note(
          S3, "There is none; only s3a:// paths need it. " + S3Connector.cure());
    }
    Optional<String> version = S3Connector.version();
    if (version.isPresent() && !version.equals(S3Connector.hadoopVersion())) {
      return CheckResult.failed(
          S3,
          "hadoop-aws %s is not that of this Spark's Hadoop. %s"
              .formatted(version.get(), S3Connector.cure()));
    }
    return CheckResult.ok(S3, "hadoop-aws %s and its AWS SDK load".formatted(version.orElse("")));
  }
}
