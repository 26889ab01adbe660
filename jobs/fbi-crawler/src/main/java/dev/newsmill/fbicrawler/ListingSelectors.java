package dev.newsmill.fbicrawler;

import dev.newsmill.Json;
import dev.newsmill.collect.page.Lead;
import dev.newsmill.collect.page.PageDates;
import dev.newsmill.html.Selectors;
import dev.newsmill.http.WebUrls;
import dev.newsmill.settings.DateRange;
import dev.newsmill.settings.Settings;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;

/**
 * The CSS selectors that find a listing's entries, their dates and the next page.
 *
 * @param empty marks a listing that rightly has none
 * @param releases in a sitemap, picks the releases from a site's other pages
 */
record ListingSelectors(
    Selectors links,
    Selectors date,
    Selectors clutter,
    Selectors next,
    Selectors empty,
    List<Pattern> releases) {
  static ListingSelectors read(Settings settings) {
    return new ListingSelectors(
        Selectors.read(settings, "list.links"),
        Selectors.read(settings, "list.date"),
        Selectors.read(settings, "list.clutter"),
        Selectors.read(settings, "list.next"),
        Selectors.read(settings, "list.empty"),
        settings.patterns("list.sitemap-urls"));
  }

  /** Changes with whatever decides which entries are found. */
  String describe() {
    return Json.of(
        List.of(
            links.queries(),
            date.queries(),
            clutter.queries(),
            next.queries(),
            releases.stream().map(Pattern::pattern).toList()));
  }

  Optional<URI> nextLink(Document page) {
    return next.each(page)
        .flatMap(Elements::stream)
        .flatMap(link -> WebUrls.parse(link.absUrl("href")).stream())
        .findFirst();
  }

  /** The entries of a page in their order, each once. */
  List<Lead> leads(Document whole, DateRange wanted) {
    Document page = whole.clone();
    clutter.removeFrom(page);
    Map<String, Element> byUrl = new LinkedHashMap<>();
    for (Element link : links.first(page)) {
      String href = link.attr("href").strip();
      if (!href.isEmpty() && !href.startsWith("#")) {
        byUrl.merge(
            StringUtils.defaultIfEmpty(link.absUrl("href"), href),
            link,
            (first, later) -> first.hasText() ? first : later);
      }
    }
    Map<Element, Instant> dates = dates(page, byUrl.values());
    List<Lead> leads = new ArrayList<>();
    byUrl.forEach(
        (url, link) ->
            leads.add(
                new Lead(url, StringUtils.stripToNull(link.text()), dates.get(link), wanted)));
    return leads;
  }

  /** Gives each link the date in the largest element around it that holds no other entry. */
  private Map<Element, Instant> dates(Document page, Collection<Element> entries) {
    Map<Element, Integer> entriesWithin = new HashMap<>();
    entries.forEach(
        link -> link.parents().forEach(above -> entriesWithin.merge(above, 1, Integer::sum)));
    Map<Element, Instant> dates = new HashMap<>();
    for (Element link : entries) {
      Element item = link;
      while (item.parent() != null
          && entriesWithin.getOrDefault(item.parent(), 0) == 1
          && !item.nameIs("li")
          && !item.nameIs("dl")) {
        item = item.parent();
      }
      date.values(item)
          .flatMap(text -> PageDates.parse(text).stream())
          .findFirst()
          .ifPresent(time -> dates.put(link, time));
    }
    // In a flat list, such as dt and dd in turn, a date is a neighbour of its entry.
    Elements all = date.first(page);
    if (dates.isEmpty() && all.size() == entries.size()) {
      Iterator<Element> links = entries.iterator();
      for (Element each : all) {
        Element link = links.next();
        PageDates.parse(Selectors.valueOf(each)).ifPresent(time -> dates.put(link, time));
      }
    }
    return dates;
  }
}
