package dev.newsmill.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.settings.Schema;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.lang3.function.Failable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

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

  static Stream<String> jobs() {
    return Schema.jobs().stream();
  }

  /** The build checks each job's size, against jar.max.megabytes in its pom. */
  @ParameterizedTest
  @MethodSource("jobs")
  void holdsOnlyWhatItsJobUses(String job) throws IOException {
    Path module = Newsmill.HOME.resolve("jobs/" + job);
    String pom = Files.readString(module.resolve("pom.xml"));
    List<String> used = new ArrayList<>(List.of("detector"));
    if (takesIn(job, "reader")) {
      used.add("sqlite");
    }
    if (takesIn(job, "text")) {
      used.addAll(List.of("lucene", "morfologik", "icu-data"));
    }
    Stream.of("solr", "opennlp").filter(it -> pom.contains("<artifactId>" + it)).forEach(used::add);

    assertThat(librariesIn(job))
        .as("the libraries that jar.excludes and icu.part in %s/pom.xml leave", module)
        .containsExactlyInAnyOrderElementsOf(used);
  }

  @Test
  void theLauncherHoldsOnlyTheReader() throws IOException {
    assertThat(librariesIn("launcher")).containsExactlyInAnyOrder("sqlite", "detector");
    assertThat(Files.size(jar("launcher"))).isLessThan(18_000_000);
  }

  @Test
  void theParentPomListsEveryFolderOfJobs() {
    assertThat(Newsmill.HOME.resolve("jobs").toFile().listFiles(File::isDirectory))
        .filteredOn(folder -> new File(folder, "pom.xml").exists())
        .extracting(File::getName)
        .containsExactlyInAnyOrderElementsOf(Schema.jobs());
  }

  static Stream<String> withoutTerms() {
    return Stream.concat(Stream.of("launcher"), jobs().filter(job -> !takesIn(job, "text")));
  }

  static Stream<String> withTerms() {
    return Stream.concat(Stream.of("library"), jobs().filter(job -> takesIn(job, "text")));
  }

  @Test
  void theLibraryRelocatesAllThatCanMove() throws IOException {
    try (ZipFile jar = new ZipFile(jar("library").toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")))
          .filteredOn(
              name -> !name.matches("(dev/newsmill|opennlp|org/sqlite|com/fulcrumgenomics)/.*"))
          .isEmpty();
      assertThat(jar.getEntry("dev/newsmill/shaded/org/jsoup/Jsoup.class")).isNotNull();
      assertThat(jar.getEntry("newsmill/__init__.py")).isNotNull();
    }
  }

  @ParameterizedTest
  @MethodSource("withoutTerms")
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
  @MethodSource("withTerms")
  void findsEveryDictionary(String name) throws Exception {
    try (URLClassLoader jar = alone(name)) {
      assertThat(stems(jar, "POLISH", "wojnie 經濟 東京の港 항구를 ตำรวจและครู"))
          .containsExactly("wojna", "zh:经济", "zh:东京", "ko:항구", "th:ตำรวจ", "th:ครู");
      assertThat(stems(jar, "UKRAINIAN", "війною")).containsExactly("війна");
      assertThat(stems(jar, "JAPANESE", "東京の港")).containsExactly("東京", "港");
    }
  }

  /** Whether the job's defaults take in a group of common's settings. */
  private static boolean takesIn(String job, String group) {
    return Newsmill.defaultsOf(job).contains("${" + group + "}");
  }

  private static List<String> librariesIn(String name) throws IOException {
    try (ZipFile jar = new ZipFile(jar(name).toFile())) {
      return FOLDERS.keySet().stream()
          .filter(it -> jar.stream().anyMatch(entry -> entry.getName().startsWith(FOLDERS.get(it))))
          .toList();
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
    if (name.equals("library")) {
      return ManualExamples.LIBRARY;
    }

    String module = name.equals("launcher") ? "deploy" : "jobs/" + name;
    return Newsmill.HOME.resolve(module + "/target/newsmill-" + name + ".jar");
  }
}
