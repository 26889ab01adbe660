package dev.newsmill.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * A user's session at its least welcoming: Kryo, ANSI mode, a time zone far from UTC, and every
 * cache spilled to disk. It takes the place of {@link LocalSpark} for one class, and fails a test
 * that changes a setting or the checkpoint folder, or leaves something cached.
 *
 * <p>Use it as {@code @RegisterExtension static final NotebookSession NOTEBOOK}.
 */
public final class NotebookSession
    implements BeforeAllCallback, BeforeEachCallback, AfterEachCallback, AfterAllCallback {
  private SparkSession session;
  private SparkSession forCommands;
  private List<String> settings;

  public SparkSession spark() {
    return session;
  }

  /** The rows in a fixed order, for comparing. */
  public static List<String> rows(Dataset<Row> frame) {
    return frame.toJSON().collectAsList().stream().sorted().toList();
  }

  @Override
  public void beforeAll(ExtensionContext context) {
    if (SparkSession.getDefaultSession().isDefined()) {
      SparkSession.getDefaultSession().get().stop();
    }
    // A command sets options in the default session, so the user has one of their own.
    forCommands =
        LocalSpark.builder()
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .config("spark.storage.unrollMemoryThreshold", 1L << 40)
            .getOrCreate();
    session = forCommands.newSession();
    session.conf().set("spark.sql.ansi.enabled", "true");
    session.conf().set("spark.sql.session.timeZone", "Pacific/Auckland");
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    settings = settings();
  }

  @Override
  public void afterEach(ExtensionContext context) {
    JavaSparkContext spark = JavaSparkContext.fromSparkContext(session.sparkContext());
    assertThat(spark.getPersistentRDDs()).as("what is still cached").isEmpty();
    assertThat(spark.getCheckpointDir().orNull()).as("the checkpoint folder").isNull();
    assertThat(settings()).isEqualTo(settings);
  }

  @Override
  public void afterAll(ExtensionContext context) {
    forCommands.stop();
  }

  private List<String> settings() {
    return List.of(session.conf().getAll().mkString("\n").split("\n")).stream().sorted().toList();
  }
}
