package dev.newsmill.bench.topics;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import dev.newsmill.Json;
import dev.newsmill.settings.Settings;
import dev.newsmill.text.Language;
import dev.newsmill.text.TextRules;
import dev.newsmill.text.WordBlock;
import dev.newsmill.vocabulary.Pruning;
import dev.newsmill.vocabulary.Vocabulary;
import dev.newsmill.vocabulary.VocabularyLearner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.apache.commons.lang3.StringUtils;

/** A corpus as the numbers of its terms. In a file, each article is a line. */
public record Tokens(List<int[]> articles, int wordCount) {
  static Tokens read(Path file) throws IOException {
    List<int[]> articles =
        Files.readAllLines(file).stream()
            .map(line -> Arrays.stream(line.split(" ")).mapToInt(Integer::parseInt).toArray())
            .toList();
    return new Tokens(
        articles, articles.stream().flatMapToInt(Arrays::stream).max().orElseThrow() + 1);
  }

  /** From gzipped JSON Lines, with the job's default settings. Gives the terms. */
  static List<String> write(Path corpus, Path file) throws IOException {
    List<String> texts = new ArrayList<>();
    try (MappingIterator<JsonNode> rows =
        Json.MAPPER
            .readerFor(JsonNode.class)
            .readValues(new GZIPInputStream(Files.newInputStream(corpus)))) {
      rows.forEachRemaining(
          row -> texts.add(row.path("title").asText() + "\n\n" + row.path("body").asText()));
    }
    TextRules rules = new TextRules(Language.ENGLISH, List.of());
    WordBlock block = WordBlock.of(rules, texts);
    Vocabulary vocabulary =
        VocabularyLearner.learn(
            (count, filter, most) -> filter.apply(count.apply(block)).atMost(most),
            texts.size(),
            rules,
            Pruning.read(new Settings("lda-trends", List.of())));
    Files.write(
        file,
        vocabulary.encode(block).stream()
            .filter(terms -> terms.length > 0)
            .map(terms -> StringUtils.join(terms, ' '))
            .toList());
    return vocabulary.terms().stream().map(Vocabulary.Term::shown).toList();
  }
}
