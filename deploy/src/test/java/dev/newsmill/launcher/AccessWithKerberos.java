package dev.newsmill.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.testing.Released;
import java.util.List;

/**
 * The doctor, show, preview and the messages about logins, on {@link SecureSandboxIT}'s cluster.
 */
record AccessWithKerberos(Cluster cluster) {
  private static final String LOGIN = " --profile yarn --principal {} --keytab {}";

  private Newsmill.Ended withKeytab(String command) throws Exception {
    return cluster.newsmill().line(command + LOGIN, Cluster.PRINCIPAL, cluster.keytab());
  }

  void readWithAKeytab() throws Exception {
    cluster.put(Newsmill.ARTICLES, "readable.jsonl");
    cluster.put(Released.all().get(0).path("outputs/fbi-crawler").toString(), "collected");

    assertThat(withKeytab("preview --input readable.jsonl").succeeded().out())
        .contains("articles 48");
    assertThat(withKeytab("show collected articles --json --rows 1").succeeded().out())
        .startsWith("{\"id\":");
  }

  void failToLogIn() throws Exception {
    Newsmill newsmill = cluster.newsmill();
    String job = "warc-counter --input hdfs:///crawl.warc --output hdfs:///refused";
    for (String command : List.of("show out --profile yarn", job)) {
      assertThat(newsmill.line(command).error()).contains("Run kinit, or give --principal");
    }
    for (String mode : List.of("client", "cluster")) {
      assertThat(
              newsmill
                  .line(
                      job + " --set spark.deploy-mode=" + mode + LOGIN,
                      "nobody@NEWSMILL.TEST",
                      cluster.keytab())
                  .error())
          .contains("holds no key for nobody@NEWSMILL.TEST");
    }
  }

  void askTheDoctor() throws Exception {
    List<String> before = cluster.list(".");
    assertThat(withKeytab("doctor --input crawl.warc --output new/out").succeeded().out())
        .containsPattern("ok +Kerberos +" + Cluster.PRINCIPAL + ", with the keytab")
        .containsPattern("ok +NameNode")
        .containsPattern("ok +ResourceManager")
        .containsPattern("ok +Queue +default is running")
        .containsPattern("ok +Memory, cores .*YARN's largest container has 16,384 MB")
        .containsPattern("ok +Input +hdfs:.*crawl.warc can be read")
        .containsPattern("ok +Output +hdfs:.*new/out can be created")
        .containsPattern("ok +Staging folder");
    assertThat(cluster.list(".")).isEqualTo(before);

    assertThat(cluster.newsmill().line("doctor --profile yarn").out())
        .containsPattern("FAILED +Kerberos .*Run kinit")
        .containsPattern("unchecked +Cluster")
        .contains("1 failed");

    String faults =
        "--queue night --set similarity.spark.executor-memory=15g --output /theirs --conf spark.yarn.stagingDir=/theirs";
    assertThat(cluster.withTicket().newsmill().line("doctor --profile yarn " + faults).out())
        .containsPattern("ok +Kerberos .*with a ticket")
        .containsPattern("FAILED +Queue +There is no queue night.*one of: root.default")
        .containsPattern("FAILED +Memory, cores +similarity's executor asks for 16,896 MB")
        .containsPattern("FAILED +Output .*Permission denied")
        .containsPattern("FAILED +Staging folder .*Permission denied");
  }
}
