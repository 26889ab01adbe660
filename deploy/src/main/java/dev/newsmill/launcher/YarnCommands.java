package dev.newsmill.launcher;

import java.util.List;

/**
 * How the user can reach an application after the launcher has ended.
 *
 * @param submitted the options that spark-submit was given
 */
record YarnCommands(List<String> submitted, boolean onSandbox) {
  String kill(String application) {
    return (onSandbox ? "newsmill sandbox" : yarn()) + " application -kill " + application;
  }

  // The sandbox does not gather the containers' logs.
  String logs(String application) {
    return onSandbox
        ? "logs/containers/" + application + " in the sandbox's folder"
        : yarn() + " logs -applicationId " + application;
  }

  /** Whoever submits with a keytab may have no ticket. Hadoop logs in by these variables. */
  private String yarn() {
    return submitted.contains("--keytab")
        ? "KRB5PRINCIPAL=%s KRB5KEYTAB=%s yarn".formatted(value("--principal"), value("--keytab"))
        : "yarn";
  }

  private String value(String option) {
    return Shell.quote(submitted.get(submitted.indexOf(option) + 1));
  }
}
