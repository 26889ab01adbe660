package dev.newsmill.collect.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.files.Moves;
import dev.newsmill.files.Storage;
import dev.newsmill.table.TableFormat;
import dev.newsmill.testing.Folder;
import dev.newsmill.testing.LongTest;
import dev.newsmill.testing.Needs;
import dev.newsmill.testing.Store;
import java.nio.file.Path;
import java.util.List;
import org.apache.hadoop.util.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** DuckDB and pandas count each row of a collector's table once. */
@LongTest
class OtherReadersTest {
  private static final String COUNT =
      """
      import sys, duckdb, pandas
      out = sys.argv[1]
      for path in ["/articles/*.parquet", "/articles/**/*.parquet", "/articles/**", "/**/*.parquet"]:
          print(duckdb.execute("SELECT count(*) FROM read_parquet(?)", [out + path]).fetchone()[0])
      print(len(pandas.read_parquet(out + "/articles")))
      """;

  @TempDir Path temp;

  private List<String> counts(Folder out) throws Exception {
    String python = Needs.tool("python/bin/python").toString();
    return Shell.execCommand(python, "-c", COUNT, Storage.display(out.path())).lines().toList();
  }

  @Test
  void afterAMergeAndAfterTheMigrationOfAnOlderStore() throws Exception {
    Folder out = Store.DISK.newFolder(temp).child("out");
    new Collecting(out, TableFormat.PARQUET).upTo(40);
    assertThat(counts(out)).containsExactly("40", "40", "40", "40", "40");

    out.fs().mkdirs(out.path("articles/_retired"));
    for (String part : out.child("_retired").names()) {
      String asReleased = "articles/_retired/" + part.replace(".retired", "");
      Moves.move(out.fs(), out.path("_retired/" + part), out.path(asReleased));
    }
    assertThat(counts(out)).contains("80");
    new Collecting(out, TableFormat.PARQUET).upTo(40);
    assertThat(counts(out)).containsExactly("40", "40", "40", "40", "40");
  }
}
