package dev.newsmill.ldatrends.trends;

import dev.newsmill.Internal;
import dev.newsmill.articles.Heading;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The best few of the articles offered, each headline once, in whatever order they come. */
@Internal
public final class TopHeadlines implements Serializable {
  /** How many a burst or a period has at most. */
  public static final int MAX = 5;

  private static final long serialVersionUID = 1L;

  private static final Comparator<Offer> BEST_FIRST =
      Comparator.<Offer>comparingDouble(it -> -it.score()).thenComparing(it -> it.heading().id());

  /** An article, and how well it fits. A copy is listed only where there is no original. */
  public record Offer(Heading heading, double score, boolean isCopy) implements Serializable {}

  private final int limit;
  private final ArrayList<Offer> best = new ArrayList<>();

  public TopHeadlines(int limit) {
    this.limit = limit;
  }

  public TopHeadlines add(Offer offer) {
    if (!best.isEmpty() && best.get(0).isCopy() != offer.isCopy()) {
      if (offer.isCopy()) {
        return this;
      }
      best.clear();
    }
    int room = offer.isCopy() ? 1 : limit;
    int place = -1 - Collections.binarySearch(best, offer, BEST_FIRST);
    if (place < 0 || place >= room) {
      return this;
    }
    for (int i = 0; i < best.size(); i++) {
      if (haveOneTitle(best.get(i).heading(), offer.heading())) {
        if (i < place) {
          return this;
        }
        best.remove(i);
        break;
      }
    }
    best.add(place, offer);
    if (best.size() > room) {
      best.remove(room);
    }
    return this;
  }

  public TopHeadlines add(TopHeadlines other) {
    other.best.forEach(this::add);
    return this;
  }

  /** The best first. */
  public List<Heading> headings() {
    return best.stream().map(Offer::heading).toList();
  }

  private static boolean haveOneTitle(Heading one, Heading other) {
    return one.title() != null && one.title().equalsIgnoreCase(other.title());
  }
}
