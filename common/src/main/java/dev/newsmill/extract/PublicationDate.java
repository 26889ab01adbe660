package dev.newsmill.extract;

import static dev.newsmill.extract.DateLabel.NONE;
import static dev.newsmill.extract.DateLabel.PUBLISHED;
import static dev.newsmill.extract.DateLabel.UPDATED;

import dev.newsmill.extract.CreditRegions.Place;
import dev.newsmill.extract.VisibleDates.VisibleDate;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Weighs the dates in a page's metadata, byline and URL, and takes that of publication. */
final class PublicationDate {
  private static final String[] PUBLISHED_TAGS =
      StringUtils.split(
          """
          article:published_time article:published og:article:published_time og:published_time
          datepublished pubdate og:pubdate publishdate publish-date publish_date publication_date
          published_time published_date publish_time parsely-pub-date sailthru.date
          dc.date.issued dcterms.issued citation_publication_date citation_date
          cxenseparse:publishtime cxenseparse:recs:publishtime
          """);

  /** These may hold the time of the first draft or of the last change. */
  private static final String[] AMBIGUOUS_TAGS =
      StringUtils.split("date dc.date dcterms.date dc.date.created dcterms.created datecreated");

  private static final String[] UPDATED_TAGS =
      StringUtils.split("article:modified_time og:updated_time datemodified last-modified");

  private static final Pattern IN_SCRIPT =
      Pattern.compile(
          "(?i)(?:datePublished|publish(?:ed|ing)?_?(?:at|date|time)|publication_?date|pub_?date)"
              + "['\"]? ?: ?['\"](\\d{4}-[^'\"]{5,30})['\"]");

  private static final Duration SAME_TIME_TOLERANCE = Duration.ofMinutes(2);
  private static final int MAX_VALUES = 100;
  private static final Set<Integer> EPOCH_YEARS = Set.of(1800, 1900, 1901, 1904, 1980);

  private final Metadata metadata;
  private final @Nullable Instant captured;
  private final DateFinder finder;
  private final VisibleDates reader;

  private final Optional<DateMention> inUrl;
  private final List<DateMention> published;
  private final List<DateMention> modified;

  private PublicationDate(
      Metadata metadata, CreditRegions credits, String language, @Nullable Instant captured) {
    this.metadata = metadata;
    this.captured = captured;
    finder =
        new DateFinder(
            language, new NumericDateOrder(metadata, credits.page(), language), captured);
    reader = new VisibleDates(credits, finder);

    inUrl = UrlDates.inFolders(metadata.url()).filter(it -> !finder.isAfterCapture(it.time()));
    modified = read(metadata.linkedOrMeta("dateModified", UPDATED_TAGS)).toList();
    published = read(metadata.linkedOrMeta("datePublished", PUBLISHED_TAGS)).toList();
  }

  static @Nullable Instant of(
      Metadata metadata,
      CreditRegions credits,
      @Nullable String language,
      @Nullable Instant captured) {
    return new PublicationDate(metadata, credits, StringUtils.defaultString(language), captured)
        .choose()
        .map(DateMention::time)
        .orElse(null);
  }

  private Optional<DateMention> choose() {
    return unambiguous()
        .or(() -> ranked().findFirst().map(this::withTime))
        .or(this::inScripts)
        .or(() -> only(reader.anywhere().filter(this::isPossible)))
        .or(() -> shown(this::isEarlyUpdate).findFirst());
  }

  /** Metadata that agree with the URL, and tell publication from a change, need no second look. */
  private Optional<DateMention> unambiguous() {
    return only(Stream.concat(published.stream(), inUrl.stream()))
        .filter(date -> date.hasTime() && !isCaptureTime(date) && !modified.isEmpty())
        .filter(
            date ->
                modified.stream().noneMatch(change -> isSameMoment(change.time(), date.time())));
  }

  private Stream<DateMention> ranked() {
    List<DateMention> declared = declared();
    List<DateMention> ambiguous =
        read(metadata.linkedOrMeta("dateCreated", AMBIGUOUS_TAGS))
            .filter(date -> !isCaptureTime(date) && !followsShownUpdate(date))
            .filter(date -> !(isUpdate(date) && followsMonthInUrl(date)))
            .toList();
    return Stream.of(
            // What the page calls the date of publication, or shows as its byline's.
            declared.stream().filter(date -> !isDoubtful(date)),
            shown(it -> it.label() == PUBLISHED && it.place() != Place.FOOT),
            inUrl.stream(),
            shown(this::isByline).filter(date -> !isUpdate(date)),
            reader.microdata(Place.ANYWHERE).filter(this::isPossible),
            shown(it -> it.label() == PUBLISHED),
            // What may as well be the date of a later change.
            ambiguous.stream().filter(date -> !isDoubtful(date)),
            UrlDates.inAName(metadata.url()).filter(this::isPossible).stream(),
            shown(this::isByline),
            // What is the best there is.
            shown(it -> it.label() == NONE && it.marked() && it.insideArticle()),
            inHead(this::isEarlyUpdate),
            shown(it -> it.label() == NONE),
            declared.stream(),
            ambiguous.stream())
        .flatMap(dates -> dates);
  }

  /** Where the metadata disagree, the byline decides. */
  private List<DateMention> declared() {
    Optional<DateMention> byline = inHead(this::isByline).findFirst();
    return Stream.concat(published.stream(), reader.microdata(Place.HEAD).filter(this::isPossible))
        .sorted(Comparator.comparing(date -> byline.filter(date::agreesWith).isEmpty()))
        .toList();
  }

  /** One source often has only the day where another has the time as well. */
  private DateMention withTime(DateMention best) {
    return ranked()
        .filter(date -> date.hasTime() && date.day().equals(best.day()))
        .findFirst()
        .orElse(best);
  }

  private boolean isByline(VisibleDate it) {
    return it.label() == NONE
        && (it.place() == Place.HEAD || (it.place() == Place.ABOVE && it.insideArticle()));
  }

  /** An update stands in for the publication, unless the URL shows that to be older. */
  private boolean isEarlyUpdate(VisibleDate it) {
    return it.label() == UPDATED && !followsMonthInUrl(it.date());
  }

  private boolean followsMonthInUrl(DateMention date) {
    YearMonth inAnyZone = YearMonth.from(date.day().minusDays(1));
    return UrlDates.month(metadata.url()).filter(inAnyZone::isAfter).isPresent();
  }

  /** Whether a declared date is a default or an update's, or the URL and the byline deny it. */
  private boolean isDoubtful(DateMention date) {
    return isCaptureTime(date)
        || (date.day().getDayOfYear() == 1 && !date.hasTime())
        || (isUpdate(date) && followsByline(date))
        || inUrl
            .filter(day -> !day.agreesWith(date))
            .filter(day -> shown(it -> it.label() != UPDATED).anyMatch(day::agreesWith))
            .isPresent();
  }

  private boolean followsByline(DateMention date) {
    return Stream.concat(
            inHead(it -> it.label() == PUBLISHED), inHead(it -> it.marked() && isByline(it)))
        .limit(1)
        .filter(
            byline -> byline.day().getDayOfMonth() != date.day().getMonthValue()) // Not misread.
        .anyMatch(byline -> !byline.agreesWith(date) && byline.day().isBefore(date.day()));
  }

  private static Optional<DateMention> only(Stream<DateMention> dates) {
    List<DateMention> all = dates.toList();
    return all.stream().findFirst().filter(first -> all.stream().allMatch(first::agreesWith));
  }

  /** Scripts describe other articles too, so they count only if they give one day. */
  private Optional<DateMention> inScripts() {
    Stream<String> values =
        metadata
            .otherScripts()
            .filter(script -> script.contains("ubli") || script.contains("pub"))
            .flatMap(script -> IN_SCRIPT.matcher(script).results())
            .map(found -> found.group(1));
    return only(read(values)).filter(date -> !isCaptureTime(date));
  }

  private Stream<DateMention> shown(Predicate<VisibleDate> wanted) {
    return Place.NEAR.stream().flatMap(place -> shownIn(place, wanted));
  }

  private Stream<DateMention> inHead(Predicate<VisibleDate> wanted) {
    return shownIn(Place.HEAD, wanted);
  }

  private Stream<DateMention> shownIn(Place place, Predicate<VisibleDate> wanted) {
    return reader.near(place).stream()
        .filter(wanted)
        .map(VisibleDate::date)
        .filter(this::isPossible);
  }

  private Stream<DateMention> read(Stream<String> values) {
    return values
        .limit(MAX_VALUES)
        .distinct()
        .flatMap(value -> finder.read(value).stream())
        .filter(this::isPossible);
  }

  private boolean followsShownUpdate(DateMention date) {
    return inHead(it -> it.label() == UPDATED)
        .anyMatch(update -> update.day().isBefore(date.day()));
  }

  private boolean isUpdate(DateMention date) {
    return Stream.concat(modified.stream(), inHead(it -> it.label() == UPDATED))
        .anyMatch(update -> update.day().equals(date.day()));
  }

  private boolean isPossible(DateMention date) {
    return !isPlaceholder(date.day()) && !finder.isAfterCapture(date.time());
  }

  /** Zero in some count of time, as any time zone sees it, or seconds taken for milliseconds. */
  private static boolean isPlaceholder(LocalDate day) {
    LocalDate soonAfter = day.plusDays(2);
    return YearMonth.from(soonAfter).equals(YearMonth.of(1970, 1))
        || (soonAfter.getDayOfYear() <= 3 && EPOCH_YEARS.contains(soonAfter.getYear()));
  }

  /** Such a date is likely the server's clock. */
  private boolean isCaptureTime(DateMention date) {
    return captured != null && isSameMoment(date.time(), captured);
  }

  private static boolean isSameMoment(Instant one, Instant other) {
    return Duration.between(one, other).abs().compareTo(SAME_TIME_TOLERANCE) < 0;
  }
}
