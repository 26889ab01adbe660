package dev.newsmill.corpus;

import dev.newsmill.settings.Flag;
import dev.newsmill.settings.Settings;
import dev.newsmill.text.Language;
import dev.newsmill.vocabulary.Pruning;
import java.util.List;
import java.util.Optional;

/**
 * How an analysis turns text into terms. Loading this needs neither Spark nor Hadoop.
 *
 * @param language empty if it is to be told from the articles
 */
public record TextSettings(
    Optional<Language> language, Optional<String> stopWordsFile, Pruning pruning) {
  public static final List<Flag> FLAGS =
      List.of(
          new Flag(
              "language",
              "CODE",
              "One language's rules for all articles, such as en or de, or auto to give each its own."),
          new Flag("stop-words", Flag.SIDE_FILE, "More words to leave out, one a line."));

  public static TextSettings read(Settings settings) {
    String cure = "Use auto, or one of " + Language.codes() + ".";
    return new TextSettings(
        settings
            .text("language")
            .filter(code -> !code.equals("auto"))
            .map(code -> Language.of(code).orElseThrow(() -> settings.invalid("language", cure))),
        settings.text("stop-words"),
        Pruning.read(settings));
  }
}
