package dev.newsmill.collect.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.table.TableFormat;
import dev.newsmill.testing.Folder;
import dev.newsmill.testing.MiniHdfs;
import dev.newsmill.testing.Store;
import java.nio.file.Path;
import org.apache.hadoop.fs.permission.FsPermission;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SharedStoreTest {
  @Test
  void colleaguesAddToOneStoreAndMergeEachOthersParts(@TempDir Path temp) throws Exception {
    Folder out = Store.HDFS.newFolder(temp).child("out");
    out.fs().mkdirs(out.path());
    out.fs().setOwner(out.path(), "ada", "staff");
    out.fs().setPermission(out.path(), new FsPermission("770"));

    new Collecting(out.on(MiniHdfs.as("ada")), TableFormat.JSON).upTo(8);
    new Collecting(out.on(MiniHdfs.as("bob")), TableFormat.JSON).upTo(10);

    assertThat(out.child("articles").files().values()).singleElement().asString().hasLineCount(10);
    assertThat(out.has("_SUCCESS")).isTrue();
  }
}
