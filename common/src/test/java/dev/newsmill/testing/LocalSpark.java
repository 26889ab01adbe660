package dev.newsmill.testing;

import org.apache.spark.sql.SparkSession;

/** One real Spark for all tests in a JVM. Jobs find it as the default session. */
public final class LocalSpark {
  private LocalSpark() {}

  public static SparkSession session() {
    return builder().getOrCreate();
  }

  static SparkSession.Builder builder() {
    return SparkSession.builder()
        .master("local[2,3]")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.ui.enabled", "false")
        .config("spark.sql.shuffle.partitions", "2")
        .config("spark.sql.session.timeZone", "UTC");
  }
}
