package dev.newsmill.collect.store;

import dev.newsmill.Internal;
import dev.newsmill.UserError;
import dev.newsmill.articles.Article;
import dev.newsmill.files.Storage;
import dev.newsmill.output.GrowingFolder;
import dev.newsmill.settings.DateRange;
import dev.newsmill.table.RowReader;
import dev.newsmill.table.Table;
import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * The index of one part file: its ids, its statistics, and which articles lack a body.
 *
 * @param withoutBody those of the {@code ids} whose articles have no body
 * @param datesWithoutBody covers their dates; all time if one of them has none
 */
public record PartIndex(
    List<UUID> ids,
    Tally tally,
    @Internal List<UUID> withoutBody,
    @Internal DateRange datesWithoutBody)
    implements Serializable {
  private static final Set<String> INDEXED_COLUMNS = Set.of("id", "published", "section");

  /** Reads the files at some URIs, perhaps in parallel, and gives their indexes in that order. */
  public interface Reader {
    List<PartIndex> read(List<URI> files);
  }

  public PartIndex {
    ids = SortedIds.of(ids);
    withoutBody = SortedIds.of(withoutBody);
  }

  /** For a file whose articles all have a body. */
  public PartIndex(List<UUID> ids, Tally tally) {
    this(ids, tally, List.of(), DateRange.ALL);
  }

  public static PartIndex read(FileSystem fs, Path file) {
    Builder index = new Builder();
    try {
      boolean complete = !RowReader.mayHaveNulls(fs, file, "body");
      Table columns =
          Article.TABLE.only(
              name -> INDEXED_COLUMNS.contains(name) || (name.equals("body") && !complete));
      PartFiles.read(
          fs, file, columns, article -> index.add(article, complete || article.body() != null));
    } catch (IOException | RuntimeException e) {
      throw new UserError(
          "Cannot read %s (%s). If it is damaged, delete it and the output's %s folder, and its articles are collected again."
              .formatted(Storage.display(file), e.getClass().getSimpleName(), GrowingFolder.STATE),
          e);
    }
    return index.build();
  }

  boolean mayLackBodiesIn(DateRange dates) {
    return !withoutBody.isEmpty()
        && datesWithoutBody.from().isBefore(dates.until())
        && dates.from().isBefore(datesWithoutBody.until());
  }

  static final class Builder {
    private final List<UUID> ids = new ArrayList<>();
    private final Tally tally = new Tally();
    private final List<UUID> withoutBody = new ArrayList<>();
    private Instant from = Instant.MAX;
    private Instant until = Instant.MIN;

    void add(Article article, boolean hasBody) {
      UUID id = SortedIds.digest(article.id());
      ids.add(id);
      tally.add(article, hasBody);
      if (!hasBody) {
        withoutBody.add(id);
        Instant date = article.published();
        from = date == null ? Instant.MIN : ObjectUtils.min(from, date);
        until = date == null ? Instant.MAX : ObjectUtils.max(until, date.plusNanos(1));
      }
    }

    PartIndex build() {
      return new PartIndex(ids, tally, withoutBody, new DateRange(from, until));
    }
  }
}
