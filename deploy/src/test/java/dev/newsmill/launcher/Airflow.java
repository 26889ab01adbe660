package dev.newsmill.launcher;

import java.nio.file.Files;
import java.nio.file.Path;

/** A real Airflow with a new database, and deploy/airflow's DAGs linked in. */
record Airflow(Newsmill command) {
  /** {@code environment} must put a spark-submit on the PATH. */
  static Airflow install(Path folder, Newsmill environment) throws Exception {
    Path dags = Files.createDirectories(folder.resolve("airflow/dags"));
    Files.createSymbolicLink(
        dags.resolve("newsmill_dags.py"), Newsmill.HOME.resolve("deploy/airflow/newsmill_dags.py"));
    Newsmill command =
        environment
            .running(PythonTools.program("airflow"))
            .with("AIRFLOW_HOME", dags.getParent())
            .with("AIRFLOW__CORE__LOAD_EXAMPLES", "False")
            .with("AIRFLOW__CORE__DAGBAG_IMPORT_TIMEOUT", "300");
    command.line("db migrate").succeeded();
    return new Airflow(command);
  }

  void run(String dag, String date) throws Exception {
    command.line("dags test {} {}", dag, date).succeeded();
  }

  /** What a script prints that may import the DAGs' file. */
  String python(String script) throws Exception {
    return command
        .running(PythonTools.program("python"))
        .with("PYTHONPATH", Newsmill.HOME.resolve("deploy/airflow"))
        .run("-B", "-c", script)
        .succeeded()
        .out();
  }
}
