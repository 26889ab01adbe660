package dev.newsmill.collect;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.articles.Article;
import dev.newsmill.testing.Collected;
import dev.newsmill.testing.Released;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The journals that all collectors share. Each job tests its own, and resumes from the sample. */
class ReleasedJournalsTest {
  private static final String FBI = "fbi-crawler";
  private static final String TIMES = "nyt-collector";

  @TempDir Path folder;

  private Collected copy(String job) throws IOException {
    return new Collected(Released.FIRST.copyOutput(job, folder.resolve(job)));
  }

  @Test
  void everyStoredFieldIsRead() throws IOException {
    Collected fbi = copy(FBI);
    fbi.assertReadsWhole(FBI, "failures", CrawlState.Failure.class);
    fbi.assertReadsWhole(FBI, "redirects", String.class);
    fbi.assertReadsWhole(FBI, "dates", Instant.class);
    fbi.assertReadsWhole(FBI, "taken", Boolean.class);
    Collected times = copy(TIMES);
    times.assertReadsWhole(TIMES, "failures", CrawlState.Failure.class);
    times.assertReadsWhole(TIMES, "taken", Boolean.class);
    times.assertReadsWhole(TIMES, "bodies", Article.class);
  }

  record RenamedQuota(Instant last, int requests) {}

  @Test
  void aRenamedFieldWouldBeNoticed() {
    assertThatThrownBy(() -> copy(TIMES).assertReadsWhole(TIMES, "calls", RenamedQuota.class))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("calls.archive.calls");
  }
}
