package dev.newsmill.nytcollector;

import dev.newsmill.UserError;
import dev.newsmill.articles.Article;
import dev.newsmill.collect.CollectorSettings;
import dev.newsmill.collect.Harvest;
import dev.newsmill.job.Credential;
import dev.newsmill.job.Harness;
import dev.newsmill.job.Job;
import dev.newsmill.job.JobContext;
import dev.newsmill.job.Result;
import dev.newsmill.settings.Flag;
import dev.newsmill.settings.Settings;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.fs.Path;

/** The nyt-collector job: collects articles from the New York Times's Search and Archive APIs. */
public final class NytCollector implements Job<TimesSettings> {
  static final String NAME = "nyt-collector";

  private static final Credential KEY = new Credential("NYT_API_KEY", "nyt-api-key");

  public static void main(String[] args) {
    Harness.main(new NytCollector(), args);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String purpose() {
    return "Collects articles from the New York Times's APIs, with the key in NYT_API_KEY.";
  }

  @Override
  public boolean grows() {
    return true;
  }

  @Override
  public List<Credential> credentials() {
    return List.of(KEY);
  }

  @Override
  public List<Flag> flags() {
    Settings defaults = new Settings(NAME, List.of());
    return List.of(
        new Flag("query", "TEXT", "Words to search for; double quotes make a phrase."),
        new Flag("desk", "NAME", "Keep only this desk, such as Business or Metro."),
        new Flag("archive", "", "Take whole months from --from on, in place of a search."),
        new Flag(
            "bodies",
            "",
            "Also fetch the text of each article, for which the Times's terms require its consent. Alone, it completes the articles already stored."),
        new Flag(
            "max-articles", "N", "Stop after the newest N of each query, stored ones included."),
        new Flag(
            "delay",
            "DURATION",
            "The least time between two requests to a host. By default %s for the API and %s for pages."
                .formatted(
                    defaults.text("api-delay").orElseThrow(),
                    defaults.text("page-delay").orElseThrow())),
        CollectorSettings.BASE_URL);
  }

  @Override
  public boolean needsCredentials(Settings settings, boolean isAboutToRun) {
    return isAboutToRun || asksForArticles(settings);
  }

  @Override
  public void checkSchedule(Settings settings) {
    read(settings);
    settings.require(
        asksForArticles(settings) || !settings.isOn("bodies"),
        "bodies",
        "Alone it completes stored articles and finds no new ones. Set nyt-collector.query or desk too.");
  }

  private static boolean asksForArticles(Settings settings) {
    return settings.isOn("archive")
        || !settings.texts("query").isEmpty()
        || !settings.texts("desk").isEmpty();
  }

  @Override
  public TimesSettings read(Settings settings) {
    return TimesSettings.read(settings);
  }

  @Override
  public Result run(TimesSettings settings, JobContext context) throws IOException {
    Optional<ApiKey> key = Optional.empty();
    if (settings.mode() != TimesSettings.Mode.STORED) {
      key =
          Optional.of(
              context
                  .secret(KEY)
                  .map(ApiKey::new)
                  .orElseThrow(
                      () ->
                          new UserError(
                              "There is no API key. Get one at developer.nytimes.com, and put it in %s, or as %s in a Hadoop credential provider."
                                  .formatted(KEY.variable(), KEY.alias()))));
    } else if (context
        .storage()
        .status(new Path(context.growingOutput().path(), Article.TABLE.name()))
        .isEmpty()) {
      throw new UserError(
          "The output has no articles whose bodies could be fetched. Check --output, or add --query or --archive.");
    }
    return Harvest.run(settings.collector(), context, new TimesCollector(settings, context, key));
  }
}
