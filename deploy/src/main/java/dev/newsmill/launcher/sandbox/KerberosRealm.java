package dev.newsmill.launcher.sandbox;

import dev.newsmill.launcher.Installation;
import dev.newsmill.launcher.Shell;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The Kerberos realm of the sandbox in {@code folder}: its principals and their files. */
record KerberosRealm(Path folder) {
  static final String NAME = "NEWSMILL.TEST";

  /** A principal with its keytab. */
  record Account(String principal, Path keytab) {
    /** With these, Hadoop's commands log in from the keytab. */
    Map<String, String> environment() {
      return Map.of("KRB5PRINCIPAL", principal, "KRB5KEYTAB", keytab.toString());
    }
  }

  /** Named as on this machine, and so the owner of what was stored without Kerberos. */
  Account user() {
    return account(System.getProperty("user.name"), "user");
  }

  /** The superuser of HDFS. */
  Account hdfs() {
    return account("hdfs/localhost", "hdfs");
  }

  Map<String, Account> services() {
    return Map.of(
        "hdfs", hdfs(),
        "yarn", account("yarn/localhost", "yarn"),
        "http", account("HTTP/" + Ports.LOOPBACK, "http"),
        "krbtgt", account("krbtgt/" + NAME, "krbtgt"));
  }

  // Not in conf/, all of which Spark uploads with each job.
  private Account account(String name, String file) {
    return new Account(name + "@" + NAME, folder.resolve("kerberos/" + file + ".keytab"));
  }

  Path krb5Conf() {
    return folder.resolve("conf/krb5.conf");
  }

  /** Java does not read KRB5_CONFIG. */
  String javaOption() {
    return "-Djava.security.krb5.conf=" + krb5Conf();
  }

  List<String> kdcArguments(String port) {
    List<String> words = new ArrayList<>(List.of(port, NAME));
    List<Account> accounts = new ArrayList<>(services().values());
    accounts.add(user());
    accounts.forEach(it -> words.addAll(List.of(it.principal(), it.keytab().toString())));
    return words;
  }

  /**
   * What points kinit and spark-submit at the realm. With a ticket cache of its own, kinit leaves
   * the user's real tickets alone, and writes a file, which is the only kind that Java reads.
   */
  Map<String, String> environment() {
    String option = Shell.quote(javaOption());
    String users = Installation.variable("SPARK_SUBMIT_OPTS").orElse("");
    return Map.of(
        "KRB5_CONFIG",
        krb5Conf().toString(),
        "KRB5CCNAME",
        "FILE:" + folder.resolve("kerberos/tickets"),
        "SPARK_SUBMIT_OPTS",
        users.endsWith(option) ? users : (users + " " + option).strip());
  }
}
