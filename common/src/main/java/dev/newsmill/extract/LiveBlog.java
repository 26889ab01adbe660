package dev.newsmill.extract;

import dev.newsmill.extract.RepeatedItems.Item;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a live blog: a series of texts that each open with a time. Readers' comments and
 * lists of the latest news have times too, but the one has full dates and no titles, and the other
 * links to other stories.
 */
final class LiveBlog {
  private static final Pattern CLOCK = Pattern.compile("(?<![\\d.:])\\d\\d?[:.h]\\d\\d(?![\\d.])");
  private static final int STAMP_LENGTH = 50;

  /** Room for a time of day or the minute of a match, but not for a date. */
  private static final int SHORT_STAMP_LENGTH = 9;

  /** A line that is longer than this is a title or text, and not the name of its writer. */
  private static final int NAME_LENGTH = 22;

  private static final int MAX_TITLE_DISTANCE = 12;
  private static final int NAMING_DEPTH = 8;
  private static final Set<String> LIVE_WORDS =
      TextUtils.wordSet("live liveblog livepost liveticker newsblog newsticker ticker");

  private final PageAddress address;
  private final boolean declared;
  private final List<Item> entries = new ArrayList<>();
  private final BitSet inEntries = new BitSet();

  LiveBlog(
      Outline outline,
      @Nullable Paragraph headline,
      Metadata metadata,
      PageAddress address,
      PeripheralRegions peripheral) {
    this.address = address;
    declared = metadata.linkedData().declares("LiveBlogPosting");
    int top = headline == null ? -1 : headline.index();
    Predicate<Paragraph> isStamp =
        line -> line.index() > top && !peripheral.includes(line.box()) && isTimeStamp(line);
    for (RepeatedItems series : RepeatedItems.find(outline, headline, isStamp)) {
      if (areEntries(series)) {
        series.items().forEach(this::add);
      }
    }
  }

  /** Empty if the page is not a live blog. */
  List<Item> entries() {
    return entries;
  }

  boolean includes(Paragraph paragraph) {
    return inEntries.get(paragraph.index());
  }

  boolean isTitle(Paragraph paragraph) {
    return paragraph.isHeading() && includes(paragraph);
  }

  private void add(Item entry) {
    Box box = entry.box();
    if (box.paragraphCount() > 1 && !inEntries.get(box.start) && !inEntries.get(box.end - 1)) {
      entries.add(entry);
      inEntries.set(box.start, box.end);
    }
  }

  private boolean areEntries(RepeatedItems series) {
    return series.mostly(item -> item.box().prose > 0 && item.box().paragraphCount() > 1)
        && (declared || series.mostly(Item::opensWithMarker))
        && !series.mostly(item -> linkedTitle(item).filter(this::isToAnotherStory).isPresent())
        && (declared
            || series.mostly(item -> linkedTitle(item).isPresent())
            || series.mostly(item -> isTimeOfDay(item.marker()))
            || series.mostly(item -> isNamedLive(item.marker().box())));
  }

  private boolean isToAnotherStory(String href) {
    return !address.staysInStory(href) && !(declared && address.keepsPath(href));
  }

  private static boolean isTimeStamp(Paragraph line) {
    return line.length() <= STAMP_LENGTH
        && (line.box().is("time")
            || (line.length() <= SHORT_STAMP_LENGTH && Character.isDigit(line.text().charAt(0)))
            || CLOCK.matcher(line.text()).find());
  }

  private static boolean isTimeOfDay(Paragraph stamp) {
    return stamp.length() <= SHORT_STAMP_LENGTH && CLOCK.matcher(stamp.text()).find();
  }

  /** Where the first line of some length leads, if it is a link. */
  private static Optional<String> linkedTitle(Item item) {
    return item.paragraphs().stream()
        .limit(MAX_TITLE_DISTANCE)
        .filter(line -> !line.equals(item.marker()) && line.length() > NAME_LENGTH)
        .findFirst()
        .or(() -> Optional.of(item.marker()).filter(marker -> marker.length() > NAME_LENGTH))
        .filter(line -> 2 * line.linkLength() > line.length())
        .map(Paragraph::href);
  }

  private static boolean isNamedLive(Box stamp) {
    return stamp.isWithin(
        NAMING_DEPTH, box -> !box.is("body") && Attributes.isNamed(box.element, LIVE_WORDS));
  }
}
