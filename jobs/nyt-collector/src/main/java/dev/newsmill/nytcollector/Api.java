package dev.newsmill.nytcollector;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.Json;
import dev.newsmill.UserError;
import dev.newsmill.collect.Harvest;
import dev.newsmill.http.FetchFailure;
import dev.newsmill.http.Terms;
import java.io.IOException;
import java.net.URI;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Calls the Times's APIs. Nothing that leaves this class holds the key. */
final class Api {
  static final URI ROOT = URI.create("https://api.nytimes.com/svc/");

  private static final int LONGEST_QUOTE = 200;

  private final Harvest harvest;
  private final TimesSettings settings;
  private final ApiKey key;
  private final Terms terms;

  Api(Harvest harvest, TimesSettings settings, ApiKey key, Quota quota) {
    this.harvest = harvest;
    this.settings = settings;
    this.key = key;
    terms =
        new Terms(
            settings.apiDelay(),
            settings.collector().replyBytes(),
            () -> {
              quota.spend();
              harvest.counts().add("calls");
            });
    harvest.fetcher().hold(ROOT, quota.firstWait());
  }

  Answer get(URI url) throws IOException {
    try {
      return harvest
          .fetcher()
          .call(
              key.addTo(url),
              terms,
              reply -> Answer.read(reply, settings.collector().http().blockPages()));
    } catch (FetchFailure failure) {
      throw explain(failure);
    }
  }

  private RuntimeException explain(FetchFailure failure) {
    if (failure.status() == 429) {
      // The reply does not tell the minute's limit from the day's, but the retries outlast a
      // minute.
      return new Quota.Spent(
          "Stopped at the daily limit: the API keeps answering that the key's quota is spent.");
    }
    String said = fault(failure.body());
    if (failure.status() == 401 || (failure.status() == 403 && !said.isEmpty())) {
      return new UserError(
          "The Times refused the API key (HTTP status %s%s). Check NYT_API_KEY, and that this API is enabled for the key at developer.nytimes.com."
              .formatted(failure.status(), said.isEmpty() ? "" : ": " + said));
    }
    String cure =
        switch (failure.reason()) {
          case HTTP_ERROR -> "Check --query, --desk and the dates.";
          case HOST_NOT_ALLOWED ->
              "The key goes to no other host. If the API has moved, name it with --base-url.";
          case TOO_LARGE -> "Raise max-reply-size.";
          default -> failure.cure("Check --base-url if you gave one; else the API has changed.");
        };
    return new UserError(
        "Cannot read the Times's API. %s%s %s"
            .formatted(
                failure.getMessage(), said.isEmpty() ? "" : " It says: " + said + ".", cure));
  }

  private String fault(String body) {
    try {
      JsonNode root = Json.MAPPER.readTree(body);
      String said =
          Stream.of("/fault/faultstring", "/errors/0", "/message")
              .map(at -> root.at(at).asText(""))
              .filter(text -> !text.isEmpty())
              .findFirst()
              .orElse("");
      return StringUtils.abbreviate(
          StringUtils.normalizeSpace(key.removeFrom(said)), LONGEST_QUOTE);
    } catch (JsonProcessingException e) {
      return "";
    }
  }
}
