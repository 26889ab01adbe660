package dev.newsmill.nytcollector;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.Json;
import dev.newsmill.UserError;
import dev.newsmill.collect.Harvest;
import dev.newsmill.http.FetchFailure;
import dev.newsmill.http.Reason;
import dev.newsmill.http.Terms;
import java.io.IOException;
import java.net.URI;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Calls the Times's APIs. Nothing that leaves this class holds the key. */
final class TimesApi {
  static final URI ROOT = URI.create("https://api.nytimes.com/svc/");

  private static final int MAX_QUOTE_LENGTH = 200;

  /** So many failed calls in a row mean that the trouble is not with single pages or months. */
  private static final int MAX_FAILURES = 10;

  private static final int MAX_REFUSALS = 3;

  private final Harvest harvest;
  private final TimesSettings settings;
  private final ApiKey key;
  private final Terms terms;
  private final FailedRequests failed;
  private int failures;
  private int refusals;
  private boolean keyWorked;

  TimesApi(
      Harvest harvest,
      TimesSettings settings,
      ApiKey key,
      DailyQuota quota,
      FailedRequests failed) {
    this.failed = failed;
    this.harvest = harvest;
    this.settings = settings;
    this.key = key;
    terms =
        new Terms(
            settings.apiDelay(),
            settings.collector().replyBytes(),
            () -> {
              quota.recordCall();
              harvest.counts().add("calls");
            });
    harvest.fetcher().hold(ROOT, quota.firstWait());
  }

  /** Empty if the call failed and others may not; {@code what} it asked for is then a gap. */
  Optional<ApiResponse> get(URI url, String what) throws IOException {
    try {
      ApiResponse response =
          harvest
              .fetcher()
              .call(
                  key.addTo(url),
                  terms,
                  reply -> ApiResponse.read(reply, settings.collector().http().blockPages()));
      failures = 0;
      refusals = 0;
      keyWorked = true;
      return Optional.of(response);
    } catch (FetchFailure failure) {
      if (failure.status() == 429) {
        // The reply does not tell the minute's limit from the day's, but the retries outlast a
        // minute.
        throw new DailyQuota.Exhausted(
            "Stopped at the daily limit: the API keeps answering that the key's quota is spent.");
      }
      failures++;
      refusals = failure.reason() == Reason.BLOCKED ? refusals + 1 : 0;
      if (isFatal(failure)) {
        throw new UserError(explain(failure) + " " + cure(failure));
      }
      boolean curable = !failure.reason().mayPass() || refusesKey(failure);
      failed.add(what, explain(failure) + (curable ? " " + cure(failure) : ""));
      return Optional.empty();
    }
  }

  private boolean isFatal(FetchFailure failure) {
    return failure.status() == 401
        || failure.reason() == Reason.HOST_NOT_ALLOWED
        || failure.reason() == Reason.RATE_LIMITED
        || failures >= MAX_FAILURES
        || refusals >= MAX_REFUSALS;
  }

  private String explain(FetchFailure failure) {
    String said = fault(failure.body());
    return refusesKey(failure)
        ? "The Times refused the API key (HTTP status %s%s)."
            .formatted(failure.status(), said.isEmpty() ? "" : ": " + said)
        : "Cannot read the Times's API. %s%s"
            .formatted(failure.getMessage(), said.isEmpty() ? "" : " It says: " + said + ".");
  }

  private String cure(FetchFailure failure) {
    if (refusesKey(failure)) {
      return "Check NYT_API_KEY, and that this API is enabled for the key at developer.nytimes.com.";
    }
    return switch (failure.reason()) {
      case HTTP_ERROR -> "Check --query, --desk and the dates.";
      case HOST_NOT_ALLOWED ->
          "The key goes to no other host. If the API has moved, name it with --base-url.";
      case TOO_LARGE -> "Raise max-reply-size.";
      default -> failure.cure("Check --base-url if you gave one; else the API has changed.");
    };
  }

  /** A single page can fail with 403 too, so that says nothing of a key that has worked. */
  private boolean refusesKey(FetchFailure failure) {
    return failure.status() == 401
        || (failure.status() == 403 && !keyWorked && !fault(failure.body()).isEmpty());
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
          StringUtils.normalizeSpace(key.removeFrom(said)), MAX_QUOTE_LENGTH);
    } catch (JsonProcessingException e) {
      return "";
    }
  }
}
