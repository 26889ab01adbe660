package dev.newsmill.ldatrends;

import dev.newsmill.UserError;
import dev.newsmill.corpus.Corpus;
import dev.newsmill.corpus.Texts;
import dev.newsmill.job.JobContext;
import dev.newsmill.job.Result;
import dev.newsmill.ldatrends.model.ModelFile;
import dev.newsmill.ldatrends.model.TopicModel;
import dev.newsmill.ldatrends.results.Findings;
import dev.newsmill.ldatrends.results.Printout;
import dev.newsmill.ldatrends.results.SmallTables;
import dev.newsmill.ldatrends.results.TrendReport;
import dev.newsmill.ldatrends.trends.Burst;
import dev.newsmill.ldatrends.trends.Timeline;
import dev.newsmill.report.Numbers;
import dev.newsmill.text.Language;
import dev.newsmill.text.LanguageCounts;
import dev.newsmill.text.TextRules;
import dev.newsmill.vocabulary.Vocabulary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The job from top to bottom: articles, terms, topics, trends, tables. */
final class Analysis {
  private static final double NOTABLE_SHARE = 0.05;
  private static final double LEAST_KNOWN_SHARE = 0.4;
  private static final double MIXED_SHARE = 0.1;

  private final TrendSettings settings;
  private final JobContext context;
  private final Optional<TopicModel> given;
  private final Optional<SolrSource> solr;
  private final Map<String, Long> counts = new LinkedHashMap<>();

  private Analysis(TrendSettings settings, JobContext context) throws IOException {
    this.settings = settings;
    this.context = context;
    given =
        settings.model().isEmpty()
            ? Optional.empty()
            : Optional.of(ModelFile.load(context.storage(), settings.model().get()));
    solr =
        settings.mode() == Mode.ANALYSE_SOLR
            ? Optional.of(new SolrSource(settings, context))
            : Optional.empty();
  }

  static Result run(TrendSettings settings, JobContext context) throws IOException {
    return new Analysis(settings, context).run();
  }

  private Result run() throws IOException {
    List<String> stopWords = Texts.stopWords(settings.text(), context.compute());
    given.ifPresent(model -> requireAgreement(model, stopWords));
    // Nothing here is resumed, so checkpoints of a run that died are only litter.
    context.storage().of(context.workFolder()).delete(context.workFolder(), true);
    try (Corpus corpus =
            solr.isPresent()
                ? solr.get().read()
                : Corpus.read(settings.corpus().orElseThrow(), settings.dates(), context);
        Texts texts = new Texts(corpus, rules(corpus, stopWords), context.compute())) {
      counts.putAll(corpus.counts());
      Vocabulary modelled = given.map(TopicModel::vocabulary).orElseGet(() -> learn(texts));
      try (ShardedCorpus shards =
          new ShardedCorpus(
              texts.documents(modelled),
              given.map(TopicModel::topicCount).orElse(settings.topics()),
              settings.shards(),
              context)) {
        account(corpus.size(), shards, modelled);
        if (given.isPresent()) {
          warnOfUnknownWords(shards.tokens(), texts.wordCount());
        } else {
          warnOfMixedLanguages(texts.languages());
        }
        return analyse(shards, texts, modelled);
      }
    }
  }

  private Result analyse(ShardedCorpus shards, Texts texts, Vocabulary modelled)
      throws IOException {
    Trained trained =
        given.isPresent()
            ? new Trained(given.get(), "The topics are those of the given model.")
            : train(shards, modelled);
    try (Mixes mixes = new Mixes(shards, trained.model(), given.isEmpty(), context)) {
      Optional<Timeline> timeline =
          shards.calendar(settings.period()).map(calendar -> mixes.timeline(calendar));
      List<Burst> bursts =
          timeline.map(it -> bursts(it, shards, texts, modelled)).orElse(List.of());
      Findings findings =
          new Findings(
              shards.articles(),
              "%s %s".formatted(texts.languages().sentence(), trained.how()),
              solr.map(it -> it.topics(mixes))
                  .orElseGet(() -> mixes.topics(settings.words(), settings.articles())),
              timeline,
              bursts);
      findings.doubts().forEach(context::warn);
      mixes.writeTable();
      ModelFile.save(mixes.model(), context.draft());
      SmallTables.write(findings, context.draft());
      List<String> lines = new ArrayList<>(Printout.lines(findings));
      solr.ifPresent(it -> lines.addAll(List.of("", it.save(findings.topics()))));
      return new Result(counts, lines, TrendReport.of(findings));
    }
  }

  private List<Burst> bursts(
      Timeline timeline, ShardedCorpus shards, Texts texts, Vocabulary modelled) {
    if (given.isEmpty()) {
      return BurstSearch.run(shards.shards().flatMap(List::iterator), modelled, timeline, context);
    }
    // In the corpus's own terms, since the words that burst are those that an old model lacks.
    Vocabulary own = learn(texts);
    return BurstSearch.run(texts.documents(own), own, timeline, context);
  }

  private Vocabulary learn(Texts texts) {
    return texts.vocabulary(settings.text().pruning());
  }

  private TextRules rules(Corpus corpus, List<String> stopWords) {
    if (given.isEmpty()) {
      return Texts.rules(settings.text(), stopWords, corpus, context.compute());
    }
    TextRules rules = given.get().vocabulary().rules();
    boolean byArticle = rules.byArticle() && settings.text().language().isEmpty();
    return new TextRules(
        rules.language(), rules.stopWords(), rules.version(), byArticle, rules.sharedStems());
  }

  private void warnOfMixedLanguages(LanguageCounts languages) {
    Language main = languages.commonest().orElse(Language.NONE);
    long others = languages.total() - languages.of(main);
    if (others >= Math.max(2, MIXED_SHARE * languages.total())) {
      context.warn(
          ("Beside %s, there are %s in other languages (most often: %s), and a topic seldom spans two."
                  + " For one language's topics, add --only-language %s.")
              .formatted(
                  main.label(),
                  Numbers.count(others, "article"),
                  languages.ranked().get(1).label(),
                  main.code()));
    }
  }

  private Trained train(ShardedCorpus shards, Vocabulary vocabulary) throws IOException {
    return switch (settings.engine()) {
      case GIBBS -> GibbsEngine.train(shards, vocabulary, settings, context);
      case MLLIB -> MllibEngine.train(shards, vocabulary, settings, context);
    };
  }

  private void account(long articles, ShardedCorpus shards, Vocabulary vocabulary) {
    if (shards.articles() == 0) {
      throw new UserError(
          given.isPresent()
              ? "No article has a word that the model knows. Check the --input, or train without --model."
              : "No article has a usable word: all are stop words, numbers, too rare or in nearly every article."
                  + " Check the text column, or add --set min-term-articles=1 --set max-term-share=1.");
    }
    long wordless = articles - shards.articles();
    counts.put("articles_with_topics", shards.articles());
    counts.put("no_usable_words", wordless);
    counts.put("dated_articles", shards.datedArticles());
    counts.put("terms", (long) vocabulary.size());
    counts.put("tokens", shards.tokens());
    counts.put("shards", (long) shards.shards().getNumPartitions());
    if (wordless > NOTABLE_SHARE * articles) {
      context.warn(
          "No usable word, and so no topics, in %s.".formatted(Numbers.count(wordless, "article")));
    }
    long undated = shards.articles() - shards.datedArticles();
    if (undated > 0 && shards.datedArticles() > 0) {
      context.warn(
          "The timeline and the bursts leave out %s with no date."
              .formatted(Numbers.count(undated, "article")));
    }
  }

  private void warnOfUnknownWords(long known, long words) {
    if (known < LEAST_KNOWN_SHARE * words) {
      context.warn(
          "The model knows only %s of the articles' words. Check their language, or train a new model."
              .formatted(Numbers.percent(known, words)));
    }
  }

  /** A schedule may repeat the options that trained the model, but must not seem to change it. */
  private void requireAgreement(TopicModel model, List<String> stopWords) {
    TextRules rules = model.vocabulary().rules();
    if (settings.topicsGiven() && settings.topics() != model.topicCount()) {
      throw disagreement("--topics", Numbers.count(model.topicCount(), "topic"));
    }
    if (settings.text().language().filter(asked -> asked != rules.language()).isPresent()) {
      throw disagreement("--language", "the language " + rules.language().code());
    }
    List<String> asStored =
        rules.version() == 1 ? TextRules.wordsOf(String.join("\n", stopWords)) : stopWords;
    if (!stopWords.isEmpty() && !asStored.equals(rules.stopWords())) {
      throw disagreement("--stop-words", "other stop words");
    }
  }

  private static UserError disagreement(String flag, String fact) {
    return new UserError(
        "The model was trained with %s. Leave out %s, or train anew without --model."
            .formatted(fact, flag));
  }
}
