package dev.newsmill.collect.store;

import dev.newsmill.settings.Settings;
import dev.newsmill.table.TableFormat;
import java.time.Duration;

/**
 * The settings of an {@link ArticleStore}.
 *
 * @param mostArticles bounds the ids that the driver holds
 * @param partBytes small files are merged up to this size
 * @param keepRetired how long a replaced file stays for jobs that are still reading
 */
public record StoreSettings(
    TableFormat format, int mostArticles, long partBytes, Duration keepRetired) {
  public static StoreSettings read(Settings settings) {
    return new StoreSettings(
        settings.choice("format", TableFormat.class),
        settings.number("max-stored-articles", 1, Integer.MAX_VALUE),
        settings.size("part-size", "1KiB", "4GiB"),
        settings.duration("keep-retired"));
  }
}
