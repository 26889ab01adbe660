package dev.newsmill.job;

import dev.newsmill.Internal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Failures of Kerberos and S3, whose own words name neither the cause nor the cure. */
@Internal
public final class AccessFailures {
  public static final String NO_TICKET =
      "The cluster asks for Kerberos, and you have no ticket or it has expired. Run kinit, or give"
          + " --principal and --keytab.";

  private record Rule(Pattern symptom, Function<MatchResult, String> message) {
    Rule(String symptom, Function<MatchResult, String> message) {
      this(Pattern.compile(symptom), message);
    }

    /** In the template, %1$s and %2$s stand for the symptom's groups. */
    Rule(String symptom, String template) {
      this(symptom, found -> template.formatted(groups(found)));
    }
  }

  private static final String LOGIN = "for principal: (\\S+) from keytab (.+?) javax\\.security.*";
  private static final String S3_PATH = "(s3a://[^\\s`']*[^\\s`':])";
  private static final String S3_KEYS =
      "fs.s3a.access.key and fs.s3a.secret.key in a Hadoop credential provider";

  /** Hadoop 3.4's defaults have units, which the connector of 3.3 cannot read. */
  private static final String NEWER_DEFAULT =
      "NumberFormatException: For input string: \"(?:60s|24h)\"";

  // The first that matches wins. No message holds a symptom, so none is explained twice.
  private static final List<Rule> RULES =
      List.of(
          new Rule(
              "Clock skew too great",
              "This machine's clock differs too much from that of Kerberos's server. Set it right."),
          new Rule(
              LOGIN + "Unable to obtain password",
              "The keytab %2$s holds no key for %1$s. Check --principal and its realm against: klist -k %2$s"),
          new Rule(
              LOGIN + "Client not found in Kerberos database",
              "Kerberos does not know the principal %1$s. Check --principal, and ask for a new --keytab."),
          new Rule(
              LOGIN + "(?:Checksum failed|Pre-authentication|Integrity check)",
              "Kerberos refused the key for %1$s in the keytab %2$s, which may be out of date. Ask for a new --keytab."),
          new Rule(
              LOGIN + "LoginException: (.+)",
              "Cannot log in as %1$s with the keytab %2$s: %3$s. Check krb5.conf, and that its KDC is up."),
          new Rule(
              "Can't get Kerberos realm",
              "Java finds no default realm for Kerberos. Check /etc/krb5.conf, or name another file"
                  + " in SPARK_SUBMIT_OPTS with -Djava.security.krb5.conf=FILE."),
          new Rule(
              "Client cannot authenticate via:\\[[^]]*KERBEROS|Failed to find any Kerberos tgt|Ticket expired",
              NO_TICKET),
          new Rule(
              "SIMPLE authentication is not enabled",
              "The cluster asks for Kerberos, but Hadoop's settings here do not. Point HADOOP_CONF_DIR"
                  + " at the cluster's own, then run kinit or give --principal and --keytab."),
          new Rule(
              "No FileSystem for scheme \"(s3n?)\"",
              "This Spark cannot open %1$s:// paths, which are Amazon EMR's. Write s3a:// instead."),
          new Rule(
              "Class org\\.apache\\.hadoop\\.fs\\.s3a\\.S3AFileSystem not found",
              found -> "This Spark has no connector for S3. " + S3Connector.cure()),
          new Rule(
              "NoClassDefFoundError: (?:com/amazonaws|software/amazon)/",
              found -> "The connector for S3 lacks its AWS SDK. " + S3Connector.cure()),
          new Rule(
              "(?:(?:NoClassDefFound|NoSuchMethod|NoSuchField|IllegalAccess)Error.*|"
                  + NEWER_DEFAULT
                  + ")"
                  + "(?:\\R\\tat .*){0,8}?"
                  + "(?:fs\\.s3a\\.|FileSystem\\.getFileSystemClass)",
              found ->
                  "A connector's jars do not fit this Spark's Hadoop. For S3: "
                      + S3Connector.cure()),
          new Rule(
              "NoAuthWithAWSException|NoAwsCredentialsException",
              "There are no credentials for S3. Give the machines a role, or keep "
                  + S3_KEYS
                  + "; a local run also takes AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY."),
          new Rule(
              "UnknownStoreException: .*?s3a://([\\w.-]+)",
              "There is no bucket %1$s. Check its name and fs.s3a.endpoint, or create it."),
          new Rule(
              "InvalidAccessKeyId|SignatureDoesNotMatch|ExpiredToken|InvalidToken",
              "S3 refused the credentials as wrong or expired. Renew them, or check "
                  + S3_KEYS
                  + "."),
          new Rule(
              "AccessDeniedException: " + S3_PATH,
              "S3 refused access to %1$s. Check the credentials, and that they may list the bucket,"
                  + " read the input, and write and delete in the output."));

  private AccessFailures() {}

  /** The cause and cure, if a message or a stack trace shows one of these failures. */
  public static Optional<String> explain(String text) {
    return RULES.stream()
        .flatMap(rule -> rule.symptom().matcher(text).results().limit(1).map(rule.message()))
        .findFirst();
  }

  private static Object[] groups(MatchResult found) {
    Object[] groups = new Object[found.groupCount()];
    for (int i = 0; i < groups.length; i++) {
      groups[i] = found.group(i + 1);
    }
    return groups;
  }
}
