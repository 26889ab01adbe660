package dev.newsmill.warccounter.scan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.warccounter.archive.Span;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BatchTest {
  private static final long SPLIT = 256 << 20;

  @Test
  void oneLargeFileIsSplitForManyCores() {
    List<Batch> batches =
        Batch.plan(List.of(new Archive("file:/a", (1 << 30) - 1, 0, false)), SPLIT);
    assertThat(batches).hasSize(32);
    assertThat(batches.get(1).span()).isEqualTo(new Span(32 << 20, 64 << 20));
    assertThat(batches.get(31).span().end()).isEqualTo(Span.END);
  }

  @Test
  void manySmallFilesShareTasks() {
    List<Archive> files =
        IntStream.range(0, 1000).mapToObj(i -> new Archive("file:/" + i, 2000, 0, false)).toList();
    List<Batch> batches = Batch.plan(files, SPLIT);
    assertThat(batches).hasSize(16);
    assertThat(batches.stream().flatMap(batch -> batch.archives().stream())).isEqualTo(files);
  }
}
