package dev.newsmill.launcher;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.newsmill.Json;
import dev.newsmill.launcher.SampleEvents.Angle;
import dev.newsmill.launcher.SampleEvents.Event;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Composes samples/news.jsonl from the {@link SampleEvents}, the same on every run. */
final class SampleNews {
  /** An outlet's interest in a section weighs its chance to cover an event there. */
  private record Outlet(String domain, List<String> authors, Map<String, Integer> interests) {}

  private record Article(
      Outlet outlet, String author, Instant published, String section, String title, String body) {}

  private static final Outlet WIRE =
      new Outlet(
          "valley-wire.example",
          List.of("Maren Oduya", "Colm Birkett"),
          Map.of(
              "Health",
              3,
              "Environment",
              3,
              "Courts",
              3,
              "Sport",
              2,
              "Technology",
              2,
              "Transport",
              3,
              "Farming",
              2));
  private static final List<Outlet> OUTLETS =
      List.of(
          WIRE,
          new Outlet(
              "courier.example",
              List.of("Ines Halvorn", "Rafe Dunnock"),
              Map.of(
                  "Health",
                  9,
                  "Environment",
                  2,
                  "Courts",
                  3,
                  "Sport",
                  3,
                  "Technology",
                  4,
                  "Transport",
                  2,
                  "Farming",
                  2)),
          new Outlet(
              "harbour-post.example",
              List.of("Tobias Wrenfield", "Asha Merrow"),
              Map.of(
                  "Health",
                  2,
                  "Environment",
                  1,
                  "Courts",
                  8,
                  "Sport",
                  2,
                  "Technology",
                  1,
                  "Transport",
                  14)),
          new Outlet(
              "ledger.example",
              List.of("Petra Quillon", "Emeric Stroud"),
              Map.of(
                  "Health",
                  1,
                  "Environment",
                  1,
                  "Courts",
                  4,
                  "Technology",
                  12,
                  "Transport",
                  2,
                  "Farming",
                  1)),
          new Outlet(
              "tarn-gazette.example",
              List.of("Hattie Sorrel", "Joss Underhay"),
              Map.of("Health", 2, "Environment", 12, "Sport", 1, "Technology", 1, "Farming", 12)),
          new Outlet(
              "touchline.example", List.of("Wim Castellan", "Bryony Oake"), Map.of("Sport", 14)));

  private static final Pattern CHOICE = Pattern.compile("\\{([^/}]*)/([^}]*)}");
  private static final DateTimeFormatter MONTH =
      DateTimeFormatter.ofPattern("uuuu/MM", Locale.ROOT).withZone(ZoneOffset.UTC);
  private static final LocalDate LAST_DAY = LocalDate.of(SampleEvents.YEAR, 12, 31);

  private final Event event;
  private final Random random;
  private final List<String> background;

  private SampleNews(Event event) {
    this.event = event;
    // Seeded by the event, so that a change to one leaves the articles of the others as they are.
    this.random = new Random((event.section().name() + event.day()).hashCode() * 1_000_003L);
    this.background = new ArrayList<>(event.section().background());
    Collections.shuffle(background, random);
  }

  static String jsonLines() {
    List<Article> articles = new ArrayList<>();
    SampleEvents.read().forEach(event -> articles.addAll(new SampleNews(event).articles()));
    articles.sort(Comparator.comparing(Article::published));
    StringBuilder lines = new StringBuilder();
    for (int i = 0; i < articles.size(); i++) {
      lines.append(json(i + 1, articles.get(i))).append('\n');
    }
    return lines.toString();
  }

  private List<Article> articles() {
    List<Article> articles = new ArrayList<>();
    int count = event.angles().size();
    for (int i = 0; i < count; i++) {
      Angle angle = event.angles().get(i);
      String body = body(i);
      // One outlet has it on the day, and the others follow within two days.
      Instant time =
          i == 0 ? at(event.day(), 17) : at(event.day().plusDays(1 + i * 3 / 2 / count), 6);
      Outlet outlet = nextOutlet(articles, OUTLETS);
      String author = outlet.authors().get(random.nextInt(outlet.authors().size()));
      articles.add(
          new Article(outlet, author, time, event.section().name(), angle.headline(), body));
    }
    articles.stream()
        .filter(article -> article.outlet().equals(WIRE) && dayOf(article).isBefore(LAST_DAY))
        .findFirst()
        .ifPresent(wired -> addReprints(wired, articles));
    return articles;
  }

  /**
   * The lead, the article's own fact, the event's first fact and one more, and some background.
   * With more in common an event's articles would be copies, and with less their lead boilerplate.
   */
  private String body(int number) {
    List<String> facts = new ArrayList<>(event.angles().stream().map(Angle::fact).toList());
    List<String> paragraphs = new ArrayList<>();
    paragraphs.add(event.leads().get(number % event.leads().size()) + " " + facts.remove(number));
    if (!facts.isEmpty()) {
      String first = facts.remove(0);
      paragraphs.add(
          facts.size() < 2 ? first : first + " " + facts.get(random.nextInt(facts.size())));
    }
    paragraphs.add(
        background.get(2 * number % background.size())
            + " "
            + background.get((2 * number + 1) % background.size()));
    String day = event.day().getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    return CHOICE
        .matcher(String.join("\n\n", paragraphs).replace("DAY", day))
        .replaceAll(choice -> Matcher.quoteReplacement(choice.group(1 + random.nextInt(2))));
  }

  private void addReprints(Article wired, List<Article> articles) {
    List<Outlet> papers = new ArrayList<>(OUTLETS.subList(1, OUTLETS.size()));
    for (int left = 1 + random.nextInt(2); left > 0; left--) {
      Outlet paper = nextOutlet(articles, papers);
      papers.remove(paper);
      Instant time = at(dayOf(wired).plusDays(1), 6);
      articles.add(
          new Article(paper, wired.author(), time, wired.section(), wired.title(), wired.body()));
    }
  }

  /** An outlet that has covered the event is less likely to do so again. */
  private Outlet nextOutlet(List<Article> written, List<Outlet> candidates) {
    List<Outlet> weighted = new ArrayList<>();
    for (Outlet outlet : candidates) {
      boolean hasIt = written.stream().anyMatch(article -> article.outlet().equals(outlet));
      int interest = outlet.interests().getOrDefault(event.section().name(), 0);
      weighted.addAll(Collections.nCopies(hasIt ? interest : 6 * interest, outlet));
    }
    return weighted.get(random.nextInt(weighted.size()));
  }

  /** A time from that hour until ten at night, and within the year. */
  private Instant at(LocalDate day, int hour) {
    return (day.isAfter(LAST_DAY) ? LAST_DAY : day)
        .atTime(hour, 0)
        .plusMinutes(random.nextInt((22 - hour) * 60))
        .toInstant(ZoneOffset.UTC);
  }

  private static LocalDate dayOf(Article article) {
    return LocalDate.ofInstant(article.published(), ZoneOffset.UTC);
  }

  private static String json(int number, Article article) {
    String slug =
        article
            .title()
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9 -]", "")
            .replaceAll("[ -]+", "-");
    String domain = article.outlet().domain();
    ObjectNode row = Json.MAPPER.createObjectNode();
    row.put("id", String.format(Locale.ROOT, "news-%03d", number))
        .put("source", domain)
        .put("url", "https://" + domain + "/" + MONTH.format(article.published()) + "/" + slug)
        .put("title", article.title())
        .put("published", article.published().toString())
        .put("section", article.section());
    row.putArray("authors").add(article.author());
    return row.put("body", article.body()).put("language", "en").toString();
  }
}
