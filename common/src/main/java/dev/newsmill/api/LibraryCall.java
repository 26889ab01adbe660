package dev.newsmill.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.newsmill.Internal;
import dev.newsmill.corpus.Corpus;
import dev.newsmill.corpus.CorpusSettings;
import dev.newsmill.files.Moves;
import dev.newsmill.files.Storage;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.job.LargeTables;
import dev.newsmill.settings.DateRange;
import dev.newsmill.settings.Settings;
import dev.newsmill.spark.TableRows;
import dev.newsmill.table.RowWriter;
import dev.newsmill.table.Table;
import dev.newsmill.table.TableFormat;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.function.FailableConsumer;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/**
 * One call of the library: what the harness is to a command. Results are written by the commands'
 * own writers and read back, so they have the same types and depend on nothing that was cached.
 */
@Internal
public final class LibraryCall implements Closeable {
  private static final String STOP_WORDS = "stop-words";

  private final Settings settings;
  private final ComputeContext context;

  private LibraryCall(Settings settings, ComputeContext context) {
    this.settings = settings;
    this.context = context;
  }

  static LibraryCall open(
      SparkSession session,
      Map<String, Object> options,
      Function<Map<String, Object>, Settings> settingsOf)
      throws IOException {
    Storage storage = new Storage(session.sessionState().newHadoopConf(), false);
    Path scratch = new Path(SessionScratch.of(session, storage), "work-" + UUID.randomUUID());
    Map<String, Object> values = new HashMap<>(options);
    Path stopWords = new Path(scratch.getParent(), STOP_WORDS + "-" + UUID.randomUUID());
    if (options.get(STOP_WORDS) instanceof List<?> words) {
      try (OutputStream out = storage.of(stopWords).create(stopWords)) {
        out.write(StringUtils.join(words, '\n').getBytes(UTF_8));
      }
      values.put(STOP_WORDS, stopWords.toString());
    }
    Settings settings = settingsOf.apply(values);
    return new LibraryCall(
        settings, ComputeContext.silent(session, storage, scratch, settings.number("seed")));
  }

  /** The job's defaults, with the caller's options on top. */
  public Settings settings() {
    return settings;
  }

  public ComputeContext context() {
    return context;
  }

  /** The articles of a DataFrame. Close it. */
  public Corpus corpus(Dataset<Row> articles) {
    return Corpus.of(articles, CorpusSettings.read(settings), DateRange.read(settings), context);
  }

  /** Computes a large table now. */
  public Dataset<Row> dataFrame(TableRows rows) throws IOException {
    List<Path> parts = LargeTables.writeParts(context, rows, TableFormat.PARQUET);
    Path folder = newResult(rows.table());
    for (int i = 0; i < parts.size(); i++) {
      Moves.move(fs(), parts.get(i), part(folder, i));
    }
    return read(rows.table(), folder);
  }

  /** A small table, whose rows the driver writes. */
  public Dataset<Row> dataFrame(Table table, FailableConsumer<RowWriter, IOException> rows)
      throws IOException {
    Path folder = newResult(table);
    try (RowWriter writer = TableFormat.PARQUET.writer(table, fs().create(part(folder, 0)))) {
      rows.accept(writer);
    }
    return read(table, folder);
  }

  @Override
  public void close() throws IOException {
    fs().delete(context.scratch(), true);
  }

  private Path newResult(Table table) throws IOException {
    Path folder = new Path(context.scratch().getParent(), table.name() + "-" + UUID.randomUUID());
    fs().mkdirs(folder);
    return folder;
  }

  private static Path part(Path folder, int index) {
    return new Path(
        folder, "part-" + StringUtils.leftPad(Integer.toString(index), 5, '0') + ".parquet");
  }

  private Dataset<Row> read(Table table, Path folder) {
    return context
        .session()
        .read()
        .schema(schema(table))
        // Spark refuses dates before 1900 in files that it has not written itself.
        .option("datetimeRebaseMode", "CORRECTED")
        // A result that has lost a file must fail, and not shrink.
        .option("ignoreMissingFiles", false)
        .option("ignoreCorruptFiles", false)
        // Spark takes a path for a glob.
        .parquet(folder.toString().replaceAll("[\\[\\]{}*?\\\\]", "\\\\$0"));
  }

  private static StructType schema(Table table) {
    StructType schema = new StructType();
    for (Table.Column column : table.columns()) {
      schema =
          schema.add(
              column.name(),
              switch (column.type()) {
                case TEXT -> "string";
                case INTEGER -> "bigint";
                case DECIMAL -> "double";
                case BOOLEAN -> "boolean";
                case TIMESTAMP -> "timestamp_ltz";
                case TEXTS -> "array<string>";
                case INTEGERS -> "array<bigint>";
                case DECIMALS -> "array<double>";
                case COUNTS -> "map<string, bigint>";
              });
    }
    return schema;
  }

  private FileSystem fs() throws IOException {
    return context.storage().of(context.scratch());
  }
}
