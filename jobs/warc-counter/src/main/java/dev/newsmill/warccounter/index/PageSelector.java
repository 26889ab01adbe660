package dev.newsmill.warccounter.index;

import dev.newsmill.Internal;
import dev.newsmill.corpus.columns.Row;
import dev.newsmill.warccounter.index.IndexEntry.Column;
import dev.newsmill.warccounter.page.CaptureTime;
import dev.newsmill.warccounter.page.HttpResponse;
import dev.newsmill.warccounter.tally.Question;
import dev.newsmill.warccounter.tally.Sites;
import java.io.IOException;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.lang3.StringUtils;

/**
 * Picks the rows whose records may be pages, and counts the others by why they are none. Where a
 * row leaves it open, the record is fetched and decides, so the counts are those of a full scan.
 */
@Internal
public final class PageSelector {
  private static final int MAX_SHOWN_LENGTH = 40;

  /** What exporters write for a missing value. */
  private static final Set<String> MISSING = Set.of("", "-", "na", "nan", "null", "none", "\\n");

  private final Question question;
  private final BaseUrl base;
  private final String source;
  private final IOConsumer<Address> addresses;
  private final Map<AddressCount, Long> leftOut = new EnumMap<>(AddressCount.class);
  private final Set<String> sitesWithPages = new TreeSet<>();
  private long selected;

  /** {@code source} names the table in skipped.csv. */
  public PageSelector(
      Question question, BaseUrl base, String source, IOConsumer<Address> addresses) {
    this.question = question;
    this.base = base;
    this.source = source;
    this.addresses = addresses;
  }

  /** {@code place} says where the row stands, as in "line 3". */
  void add(Row row, String place) throws IOException {
    if (row.damage() != null) {
      unreadable(row.line(), place + " is no address: " + row.damage());
      return;
    }
    IndexEntry capture = new IndexEntry(row);
    Optional<AddressCount> noPage = whyNoPage(capture);
    if (noPage.isPresent()) {
      noPage.get().addTo(leftOut, 1);
      return;
    }
    Address address;
    try {
      address = addressOf(capture);
    } catch (IllegalArgumentException e) {
      unreadable(row.line(), place + " is no address: " + e.getMessage());
      return;
    }
    addresses.accept(address);
    selected++;
    for (String site : question.sites().hosts()) {
      if (!sitesWithPages.contains(site)
          && new Sites(List.of(site)).contains(capture.get(Column.URL))) {
        sitesWithPages.add(site);
      }
    }
  }

  void unreadable(long line, String fault) throws IOException {
    AddressCount.UNREADABLE.addTo(leftOut, 1);
    addresses.accept(new Address(source, line, 0, fault));
  }

  public Map<AddressCount, Long> leftOut() {
    return leftOut;
  }

  public long selected() {
    return selected;
  }

  public Set<String> sitesWithPages() {
    return sitesWithPages;
  }

  private Optional<AddressCount> whyNoPage(IndexEntry capture) {
    String url = capture.get(Column.URL);
    if (!question.sites().isEmpty() && url.contains("://") && !question.sites().contains(url)) {
      return Optional.of(AddressCount.OTHER_SITES);
    }
    // The crawl's listing leaves out these two folders, even where a capture has status 200.
    String file = capture.get(Column.FILENAME);
    if (capture.number(Column.STATUS).orElse(200L) != 200 || file.contains("/crawldiagnostics/")) {
      return Optional.of(AddressCount.NOT_STATUS_200);
    }
    if (file.contains("/robotstxt/")) {
      return Optional.of(AddressCount.ROBOTS_TXT);
    }
    if (!mayBePage(capture)) {
      return Optional.of(AddressCount.NOT_HTML);
    }
    String timestamp = capture.get(Column.TIMESTAMP);
    Instant captured = timestamp.matches("\\d{14}") ? CaptureTime.parse(timestamp) : null;
    return captured == null || question.dates().contains(captured)
        ? Optional.empty()
        : Optional.of(AddressCount.OUTSIDE_DATES);
  }

  /** The scan goes by the Content-Type that the server sent, and not by what was detected. */
  private static boolean mayBePage(IndexEntry capture) {
    String sent = capture.get(Column.MIME).toLowerCase(Locale.ROOT);
    boolean mayBeWetText =
        capture.number(Column.STATUS).isEmpty()
            && HttpResponse.mediaType(sent).equals("text/plain");
    String type = sent.equals("unk") ? capture.get(Column.DETECTED_MIME) : sent;
    return type.contains("html") || MISSING.contains(type) || mayBeWetText;
  }

  private Address addressOf(IndexEntry capture) {
    return Address.of(
        base.locate(required(capture, Column.FILENAME)),
        number(capture, Column.OFFSET, 0),
        number(capture, Column.LENGTH, 1));
  }

  private static long number(IndexEntry capture, Column column, long least) {
    String text = StringUtils.abbreviate(required(capture, column), MAX_SHOWN_LENGTH);
    return capture
        .number(column)
        .filter(number -> number >= least)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "its %s is %s, not a whole number from %s up"
                        .formatted(column.names.get(1), text, least)));
  }

  private static String required(IndexEntry capture, Column column) {
    if (MISSING.contains(capture.get(column).toLowerCase(Locale.ROOT))) {
      throw new IllegalArgumentException("it has no " + String.join(" or ", column.names));
    }
    return capture.get(column);
  }
}
