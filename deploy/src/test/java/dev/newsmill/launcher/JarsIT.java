package dev.newsmill.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.lang3.function.Failable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each shaded jar holds the large libraries that its job uses, and they work after shading. */
class JarsIT {
  private static final Map<String, String> FOLDERS =
      Map.of(
          "sqlite", "org/sqlite/",
          "detector", "com/carrotsearch/labs/langid/",
          "lucene", "org/apache/lucene/",
          "morfologik", "morfologik/",
          "icu-data", "dev/newsmill/shaded/com/ibm/icu/impl/data/",
          "solr", "dev/newsmill/shaded/org/apache/solr/",
          "opennlp", "opennlp/");

  /** The sizes catch a new library of common that a job has no use for. */
  @ParameterizedTest
  @CsvSource({
    "fbi-crawler, 9, detector",
    "nyt-collector, 9, detector",
    "warc-counter, 10, detector",
    "launcher, 18, sqlite detector",
    "entity-graph, 21, sqlite detector opennlp",
    "similarity, 53, sqlite detector lucene morfologik icu-data",
    "lda-trends, 57, sqlite detector lucene morfologik icu-data solr"
  })
  void holdsOnlyWhatItsJobUses(String name, int mostMegabytes, String libraries)
      throws IOException {
    try (ZipFile jar = new ZipFile(jar(name).toFile())) {
      List<String> entries = jar.stream().map(ZipEntry::getName).toList();

      assertThat(FOLDERS.keySet())
          .filteredOn(it -> entries.stream().anyMatch(entry -> entry.startsWith(FOLDERS.get(it))))
          .containsExactlyInAnyOrder(libraries.isEmpty() ? new String[0] : libraries.split(" "));
    }
    assertThat(Files.size(jar(name))).isLessThan(mostMegabytes * 1_000_000L);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"launcher", "entity-graph", "warc-counter", "fbi-crawler", "nyt-collector"})
  void detectsLanguagesWithoutLucene(String name) throws Exception {
    try (URLClassLoader jar = alone(name)) {
      Method detect =
          jar.loadClass("dev.newsmill.text.LanguageDetector").getMethod("detect", String.class);

      assertThat(
              detect.invoke(null, "Port pozostanie zamknięty aż do poniedziałku, bo promy stoją."))
          .isEqualTo(Optional.of("pl"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lda-trends", "similarity"})
  void findsEveryDictionary(String name) throws Exception {
    try (URLClassLoader jar = alone(name)) {
      assertThat(stems(jar, "POLISH", "wojnie 經濟 東京の港 항구를 ตำรวจและครู"))
          .containsExactly("wojna", "zh:经济", "zh:东京", "ko:항구", "th:ตำรวจ", "th:ครู");
      assertThat(stems(jar, "UKRAINIAN", "війною")).containsExactly("війна");
      assertThat(stems(jar, "JAPANESE", "東京の港")).containsExactly("東京", "港");
    }
  }

  private static List<Object> stems(ClassLoader jar, String name, String text) throws Exception {
    Class<?> language = jar.loadClass("dev.newsmill.text.Language");
    Class<?> rules = jar.loadClass("dev.newsmill.text.TextRules");
    Class<?> type = jar.loadClass("dev.newsmill.text.WordBlock");
    Object forAll =
        rules
            .getMethod("forAll", language, List.class)
            .invoke(null, language.getField(name).get(null), List.of());
    Object block = type.getMethod("of", rules, List.class).invoke(null, forAll, List.of(text));
    Method stem = type.getMethod("stem", int.class);
    return IntStream.range(0, (int) type.getMethod("dictionarySize").invoke(block))
        .mapToObj(word -> Failable.<Object, Exception>call(() -> stem.invoke(block, word)))
        .toList();
  }

  private static URLClassLoader alone(String name) throws IOException {
    return new URLClassLoader(
        new URL[] {jar(name).toUri().toURL()}, ClassLoader.getPlatformClassLoader());
  }

  private static Path jar(String name) {
    String module = name.equals("launcher") ? "deploy" : "jobs/" + name;
    return Newsmill.HOME.resolve(module + "/target/newsmill-" + name + ".jar");
  }
}
