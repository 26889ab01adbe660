package dev.newsmill.similarity;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.apache.commons.lang3.StringUtils;

/**
 * Makes a large corpus out of real articles. A new one takes a few sentences each from four real
 * ones of a section. Each 20,000 articles have their own spelling of the rare names, so that the
 * vocabulary grows, and one article in 50 reprints a recent one without its last sentence.
 */
final class InventedNews {
  private static final int SOURCES = 4;
  private static final int MOST_SENTENCES_OF_A_SOURCE = 4;
  private static final int ARTICLES_IN_AN_EDITION = 20_000;
  private static final int RARE_NAME_USES = 100;
  private static final int REPRINT_ONE_IN = 50;
  private static final int RECENT = 1000;
  private static final Pattern BETWEEN_SENTENCES =
      Pattern.compile("(?<=[a-z0-9][.?!]\"?) (?=[\"A-Z])");
  private static final Pattern NAME = Pattern.compile("\\b[A-Z][a-z]{2,}+\\b");
  private static final String EDITION = "\uE000";

  private record Source(String section, List<String> sentences) {}

  private final List<Source> sources;
  private final Map<String, List<Source>> sections;
  private final SplittableRandom random = new SplittableRandom(1);

  InventedNews(List<Path> corpora) throws IOException {
    List<JsonNode> rows = new ArrayList<>();
    for (Path corpus : corpora) {
      try (InputStream in = new GZIPInputStream(Files.newInputStream(corpus))) {
        rows.addAll(Json.MAPPER.readerFor(JsonNode.class).<JsonNode>readValues(in).readAll());
      }
    }
    Map<String, Integer> uses = new HashMap<>();
    for (JsonNode row : rows) {
      for (String word : row.path("body").asText().toLowerCase(Locale.ROOT).split("[^a-z]+", 0)) {
        uses.merge(word, 1, Integer::sum);
      }
    }
    sources = rows.stream().map(row -> source(row, uses)).toList();
    sections = sources.stream().collect(Collectors.groupingBy(Source::section));
  }

  void write(int articles, Path file) throws IOException {
    List<List<String>> recent = new ArrayList<>(Collections.nCopies(RECENT, List.of()));
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int number = 0; number < articles; number++) {
        List<String> sentences = recent.get(random.nextInt(RECENT));
        sentences =
            sentences.size() > 1 && random.nextInt(REPRINT_ONE_IN) == 0
                ? sentences.subList(0, sentences.size() - 1)
                : invent(number / ARTICLES_IN_AN_EDITION);
        recent.set(number % RECENT, sentences);
        out.write(Json.of(Map.of("id", "a" + number, "body", String.join(" ", sentences))) + "\n");
      }
    }
  }

  private List<String> invent(int edition) {
    String ending =
        edition == 0
            ? ""
            : "" + (char) ('a' + edition / 26 % 26) + (char) ('a' + edition % 26) + 'x';
    List<Source> section = requireNonNull(sections.get(pick(sources).section()));
    List<String> sentences = new ArrayList<>();
    for (int i = 0; i < SOURCES; i++) {
      List<String> real = pick(section).sentences();
      int length = Math.min(real.size(), 1 + random.nextInt(MOST_SENTENCES_OF_A_SOURCE));
      int from = random.nextInt(real.size() - length + 1);
      real.subList(from, from + length)
          .forEach(sentence -> sentences.add(sentence.replace(EDITION, ending)));
    }
    return sentences;
  }

  private Source pick(List<Source> among) {
    return among.get(random.nextInt(among.size()));
  }

  private static Source source(JsonNode row, Map<String, Integer> uses) {
    String body =
        NAME.matcher(StringUtils.normalizeSpace(row.path("body").asText()))
            .replaceAll(
                name ->
                    uses.getOrDefault(name.group().toLowerCase(Locale.ROOT), 0) < RARE_NAME_USES
                        ? "$0" + EDITION
                        : "$0");
    return new Source(
        row.path("section").asText(row.at("/topics/0").asText()),
        List.of(BETWEEN_SENTENCES.split(body, 0)));
  }
}
