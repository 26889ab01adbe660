package dev.newsmill.extract;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes the time of publication from the best source that has one. */
final class PublicationDate {
  private static final String[] PUBLISHED_TAGS = {
    "article:published_time",
    "article:published",
    "og:article:published_time",
    "og:published_time",
    "datepublished",
    "pubdate",
    "publishdate",
    "publish-date",
    "publish_date",
    "publication_date",
    "parsely-pub-date",
    "sailthru.date",
    "dc.date.issued",
    "dcterms.issued"
  };

  /** These may hold the time of the first draft or of the last change. */
  private static final String[] VAGUE_TAGS = {
    "date", "dc.date", "dcterms.date", "dc.date.created", "dcterms.created"
  };

  private static final Pattern IN_URL =
      Pattern.compile("[/_-]((?:19|20)\\d\\d)([/-]?)(\\d\\d)\\2(\\d\\d)(?:[/_.-]|$)");

  /** The latest that a day ends anywhere, counted from its start in UTC. */
  private static final Duration SAME_DAY_SOMEWHERE = Duration.ofHours(36);

  private PublicationDate() {}

  static @Nullable Instant of(Metadata metadata, Credits credits) {
    return mostPrecise(metadata.linkedOrMeta("datePublished", PUBLISHED_TAGS))
        .or(() -> first(metadata.linkedOrMeta("dateCreated", VAGUE_TAGS)))
        .or(() -> first(credits.dates()))
        .or(() -> first(credits.linesBelowHeadline()))
        .or(() -> inUrl(metadata.url()))
        .orElse(null);
  }

  /** One source often has only the day where another has the time as well. */
  private static Optional<Instant> mostPrecise(Stream<String> texts) {
    List<Instant> dates = texts.map(Dates::parse).flatMap(Optional::stream).toList();
    return dates.stream()
        .filter(date -> !date.equals(date.truncatedTo(ChronoUnit.DAYS)))
        .filter(
            date -> Duration.between(dates.get(0), date).abs().compareTo(SAME_DAY_SOMEWHERE) <= 0)
        .findFirst()
        .or(() -> dates.stream().findFirst());
  }

  private static Optional<Instant> first(Stream<String> texts) {
    return texts.map(Dates::parse).flatMap(Optional::stream).findFirst();
  }

  private static Optional<Instant> inUrl(String url) {
    Matcher date = IN_URL.matcher(url);
    return date.find()
        ? Dates.parse(date.group(1) + '-' + date.group(3) + '-' + date.group(4))
        : Optional.empty();
  }
}
