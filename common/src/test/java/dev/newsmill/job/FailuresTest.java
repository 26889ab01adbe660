package dev.newsmill.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.UserError;
import dev.newsmill.testing.Screen;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailuresTest {
  private static final String LOGIN =
      "failure to login: for principal: me@X.ORG from keytab /my keys/a javax.security.auth.login.LoginException: ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          AccessControlException: Client cannot authenticate via:[TOKEN, KERBEROS]|Run kinit, or give --principal and --keytab.
          GSSException: No valid credentials provided (Mechanism level: Ticket expired (32))|it has expired. Run kinit
          No valid credentials provided (Mechanism level: Clock skew too great (37))|This machine's clock
          AccessControlException: SIMPLE authentication is not enabled.  Available:[TOKEN, KERBEROS]|Point HADOOP_CONF_DIR
          LOGIN Unable to obtain password from user|The keytab /my keys/a holds no key for me@X.ORG.
          LOGIN Checksum failed|refused the key for me@X.ORG in the keytab /my keys/a
          LOGIN Client not found in Kerberos database (6)|does not know the principal me@X.ORG
          LOGIN Connection refused|with the keytab /my keys/a: Connection refused. Check krb5.conf
          No FileSystem for scheme "s3"|Write s3a:// instead.
          No FileSystem for scheme "gs" UnsupportedFileSystemException|that Spark has the connector
          Class org.apache.hadoop.fs.s3a.S3AFileSystem not found|hadoop-aws:3.3.4 and com.amazonaws:aws-java-sdk-bundle:1.12.262,
          java.lang.NoClassDefFoundError: com/amazonaws/AmazonClientException|lacks its AWS SDK. Get org.apache.hadoop:hadoop-aws:3.3.4
          AccessDeniedException: s3a://b/x: NoAuthWithAWSException: No AWS Credentials provided|There are no credentials for S3.
          AccessDeniedException: s3a://b/x: listStatus (Error Code: InvalidAccessKeyId)|S3 refused the credentials
          java.nio.file.AccessDeniedException: s3a://b/x: getFileStatus on s3a://b/x: Forbidden|S3 refused access to s3a://b/x. Check
          java.nio.file.AccessDeniedException: /x|Check the permissions of that folder
          UnknownStoreException: `s3a://my.news/x': NoSuchBucket|There is no bucket my.news. Check
          java.net.SocketTimeoutException: 5000 millis timeout|that the cluster is up
          Application submitted by user me to unknown queue: night|newsmill doctor
          """)
  void aFailureBelowItsWrappersGetsCauseAndCureOnce(String symptom, String expected) {
    String message =
        Failures.explain(
            new IllegalStateException(
                "Wrapped", new IOException(symptom.replace("LOGIN ", LOGIN))));

    assertThat(message).contains(expected).hasLineCount(1);
    assertThat(AccessFailures.explain(message)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "3.3.6, com.amazonaws:aws-java-sdk-bundle:1.12.367",
    "3.4.1, software.amazon.awssdk:bundle:2.24.6",
    "3.9.9, the software.amazon.awssdk:bundle that its POM names"
  })
  void theConnectorsJarsFollowHadoopsVersion(String hadoop, String sdk) {
    assertThat(S3Connector.cure(hadoop)).contains("hadoop-aws:" + hadoop + " and " + sdk + ",");
  }

  @Test
  void aConnectorForAnotherHadoopIsToldFromOtherMissingClasses() {
    String missing =
        "java.lang.NoClassDefFoundError: org/apache/hadoop/fs/impl/Newer\n\tat a.B.c(B.java:1)\n";

    assertThat(
            Failures.explainTrace(
                missing + "\tat org.apache.hadoop.fs.FileSystem.getFileSystemClass(F:2)"))
        .contains("do not fit this Spark's Hadoop", "hadoop-aws:3.3.4");
    assertThat(
            Failures.explainTrace(
                "java.lang.NumberFormatException: For input string: \"60s\"\n\tat org.apache.hadoop.fs.s3a.S3AUtils.longOption(S:3)"))
        .contains("do not fit this Spark's Hadoop");
    assertThat(Failures.explainTrace(missing))
        .isEqualTo(
            "NoClassDefFoundError: org/apache/hadoop/fs/impl/Newer. Run again with --verbose to see where.");
  }

  @Test
  void aSecretIsMaskedInAMistypedOption() {
    assertThat(
            Failures.explain(new UserError("Unmatched: 'spark.a.secret.key=hunter2', 'spark.b=c'")))
        .isEqualTo("Unmatched: 'spark.a.secret.key=***', 'spark.b=c'");
  }

  @Test
  void aSecretThatALibraryQuotesIsMaskedEvenInTheTrace() {
    Screen screen = new Screen();
    System.setProperty("spark.hadoop.store.password", "hunter2");
    try {
      screen.log().fail(new IllegalArgumentException("Illegal character in hunter2"), true);
    } finally {
      System.clearProperty("spark.hadoop.store.password");
    }
    assertThat(screen.err()).contains("Illegal character in ***").doesNotContain("hunter2");
  }
}
