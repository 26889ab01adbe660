package dev.newsmill.nytcollector;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.newsmill.job.Credential;
import dev.newsmill.testing.Collected;
import dev.newsmill.testing.Screen;
import dev.newsmill.testing.Site;
import dev.newsmill.testing.TimesSite;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The Times on loopback, a key in a Hadoop credential provider, and an output. */
abstract class TimesCase {
  private static final String PROVIDERS = "spark.hadoop.hadoop.security.credential.provider.path";

  final TimesSite times = new TimesSite();
  final Site site = new Site().serve(times);
  Collected out;
  private Path store;

  @BeforeEach
  void prepare(@TempDir Path temp) throws IOException {
    assumeTrue(
        System.getenv("NYT_API_KEY") == null,
        "NYT_API_KEY would take the place of the tests' key.");
    out = new Collected(temp.resolve("out"));
    store = temp.resolve("keys.jceks");
    useKey(Map.of("nyt-api-key", TimesSite.KEY));
    System.setProperty(PROVIDERS, "localjceks://file" + store);
  }

  @AfterEach
  void stopSite() {
    System.clearProperty(PROVIDERS);
    site.close();
  }

  void useKey(Map<String, String> secrets) throws IOException {
    try (OutputStream file = Files.newOutputStream(store)) {
      Credential.writeStore(secrets, file);
    }
  }

  /** One run, with the site's log cleared before it. */
  Screen collect(String... options) throws IOException {
    site.forget();
    return out.run(
        new NytCollector(),
        site,
        Stream.concat(Stream.of("--set", "format=json"), Stream.of(options))
            .toArray(String[]::new));
  }
}
