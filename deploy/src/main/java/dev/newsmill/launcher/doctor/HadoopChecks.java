package dev.newsmill.launcher.doctor;

import dev.newsmill.job.AccessFailures;
import dev.newsmill.job.S3Connector;
import java.io.IOException;
import java.net.URL;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.security.UserGroupInformation;

/** Hadoop's settings, the login, and the default file system. Each gives false if it failed. */
record HadoopChecks(Configuration hadoop, CheckRunner checks) {
  private static final String SETTINGS = "Hadoop";
  private static final String KERBEROS = "Kerberos";
  private static final String NAME_NODE = "NameNode";

  boolean settings(boolean forYarn) {
    return checks.check(SETTINGS, () -> findSettings(forYarn));
  }

  private CheckResult findSettings(boolean forYarn) {
    String version = S3Connector.hadoopVersion().orElse("?");
    Optional<String> folder =
        Optional.ofNullable(System.getenv("HADOOP_CONF_DIR"))
            .or(() -> Optional.ofNullable(System.getenv("YARN_CONF_DIR")))
            .filter(name -> !name.isEmpty());
    URL coreSite = hadoop.getResource("core-site.xml");
    if (forYarn && (folder.isEmpty() || coreSite == null)) {
      return CheckResult.failed(
          SETTINGS,
          folder
                  .map(name -> "HADOOP_CONF_DIR is " + name + ", which has no core-site.xml.")
                  .orElse("HADOOP_CONF_DIR is not set.")
              + " Point it at your cluster's configuration, or try the sandbox: newsmill sandbox --help");
    }
    // Reading a value parses the files.
    return CheckResult.ok(
        SETTINGS,
        "%s, with %s and the default file system %s"
            .formatted(
                version,
                coreSite == null ? "no core-site.xml" : coreSite.getPath(),
                FileSystem.getDefaultUri(hadoop)));
  }

  boolean login(JobPlan plan) {
    return checks.check(KERBEROS, () -> findLogin(plan));
  }

  // spark-submit has logged in with the keytab, if there is one.
  private static CheckResult findLogin(JobPlan plan) throws IOException {
    UserGroupInformation user = UserGroupInformation.getCurrentUser();
    Optional<String> keytab = plan.property("spark.kerberos.keytab");
    if (!UserGroupInformation.isSecurityEnabled()) {
      String off = "Hadoop's settings do not ask for it; you are " + user.getUserName();
      return keytab.isEmpty()
          ? CheckResult.ok(KERBEROS, off)
          : CheckResult.note(
              KERBEROS, off + ", and the keytab is not used. Check HADOOP_CONF_DIR.");
    }
    if (!user.hasKerberosCredentials()) {
      return CheckResult.failed(KERBEROS, AccessFailures.NO_TICKET);
    }
    return CheckResult.ok(
        KERBEROS,
        user.getUserName()
            + keytab.map(file -> ", with the keytab " + file).orElse(", with a ticket"));
  }

  boolean nameNode(boolean forYarn) {
    return checks.check(
        NAME_NODE,
        () -> {
          FileSystem fs = FileSystem.get(hadoop);
          if (forYarn && fs.getScheme().equals("file")) {
            return CheckResult.note(
                NAME_NODE,
                "There is none, so paths with no scheme are on each node's own disk. Check fs.defaultFS in core-site.xml.");
          }
          fs.getFileStatus(new Path("/"));
          return CheckResult.ok(NAME_NODE, fs.getUri() + " answers");
        });
  }
}
