package dev.newsmill.ldatrends;

import com.typesafe.config.ConfigValueFactory;
import dev.newsmill.Internal;
import dev.newsmill.corpus.CorpusSettings;
import dev.newsmill.corpus.TextSettings;
import dev.newsmill.corpus.scan.LanguageFilter;
import dev.newsmill.corpus.scan.TermFilter;
import dev.newsmill.ldatrends.gibbs.Sampler;
import dev.newsmill.ldatrends.solr.SolrSettings;
import dev.newsmill.settings.DateRange;
import dev.newsmill.settings.Layer;
import dev.newsmill.settings.Period;
import dev.newsmill.settings.Settings;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The settings of lda-trends.
 *
 * @param corpus empty if the articles come from Solr
 * @param solr empty if the run uses none
 * @param topics with {@code --topics auto}, the number for articles that give no ground for another
 * @param period empty if it is to suit the dates
 * @param shards empty if they are to follow the size of the corpus
 * @param topicsGiven whether the user has said how many topics there are
 */
public record TrendSettings(
    Mode mode,
    DateRange dates,
    Optional<CorpusSettings> corpus,
    Optional<SolrSettings> solr,
    TextSettings text,
    int topics,
    int words,
    int articles,
    Optional<Period> period,
    Engine engine,
    Optional<String> model,
    int maxSweeps,
    Optional<Integer> shards,
    long maxDriverTokens,
    int mllibIterations,
    boolean topicsGiven,
    @Internal LanguageFilter languages,
    @Internal TermFilter matching,
    @Internal Optional<String> endDateWarning,
    @Internal Questions questions) {
  public TrendSettings(
      Mode mode,
      DateRange dates,
      Optional<CorpusSettings> corpus,
      Optional<SolrSettings> solr,
      TextSettings text,
      int topics,
      int words,
      int articles,
      Optional<Period> period,
      Engine engine,
      Optional<String> model,
      int maxSweeps,
      Optional<Integer> shards,
      long maxDriverTokens,
      int mllibIterations,
      boolean topicsGiven) {
    this(
        mode,
        dates,
        corpus,
        solr,
        text,
        topics,
        words,
        articles,
        period,
        engine,
        model,
        maxSweeps,
        shards,
        maxDriverTokens,
        mllibIterations,
        topicsGiven,
        corpus.map(CorpusSettings::languages).orElse(LanguageFilter.ALL),
        corpus.map(CorpusSettings::matching).orElse(TermFilter.ALL),
        Optional.empty(),
        Questions.NONE);
  }

  /** What finds the topics. */
  public enum Engine {
    GIBBS,
    MLLIB
  }

  /**
   * @deprecated Use {@link #maxSweeps}.
   */
  @Deprecated
  public int mostSweeps() {
    return maxSweeps;
  }

  /**
   * @deprecated Use {@link #maxDriverTokens}.
   */
  @Deprecated
  public long mostDriverTokens() {
    return maxDriverTokens;
  }

  /** The same, with a field for {@code by}. */
  static TrendSettings read(Settings settings, String by) {
    TrendSettings read =
        read(settings.with(new Layer(Map.of("by", ConfigValueFactory.fromAnyRef(by, "--by")))));
    settings.require(
        read.questions().by().isPresent(), "by", "Use one of source, section, language.");
    return read;
  }

  static TrendSettings read(Settings settings) {
    Questions questions = Questions.read(settings);
    Engine engine = settings.choice("engine", Engine.class);
    Mode mode = Mode.read(settings);
    return new TrendSettings(
        mode,
        LegacyFlags.dates(settings, mode),
        mode == Mode.ANALYSE_SOLR ? Optional.empty() : Optional.of(CorpusSettings.read(settings)),
        mode == Mode.ANALYSE_FILES ? Optional.empty() : Optional.of(SolrSettings.read(settings)),
        TextSettings.read(settings),
        questions.choosesTopics()
            ? (int) new Settings(LdaTrends.NAME, List.of()).number("topics")
            : settings.number("topics", engine == Engine.MLLIB ? 2 : 1, Sampler.MOST_TOPICS),
        settings.number("words", 1, 1000),
        settings.number("articles", 0, 100),
        settings
            .text("period")
            .filter(period -> !period.equals("auto"))
            .map(period -> settings.choice("period", Period.class)),
        engine,
        settings.text("model"),
        settings.number("max-sweeps", 10, 1_000_000),
        settings.text("shards").map(shards -> settings.number("shards", 1, 100_000)),
        settings.number("max-driver-tokens", 0, Integer.MAX_VALUE),
        settings.number("mllib-iterations", 1, 10_000),
        settings.isGiven("topics") && !questions.choosesTopics(),
        LanguageFilter.read(settings),
        TermFilter.read(settings),
        LegacyFlags.endDateWarning(settings, mode),
        questions);
  }
}
