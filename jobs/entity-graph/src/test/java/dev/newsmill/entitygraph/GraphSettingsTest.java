package dev.newsmill.entitygraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.UserError;
import dev.newsmill.http.Hosts;
import dev.newsmill.settings.Layer;
import dev.newsmill.settings.Settings;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;

class GraphSettingsTest {
  private static final String JOB = "entity-graph";

  private static Hosts allowing(String host) {
    String hocon = "%s { index = i, titles = t, allowed-hosts = [\"%s\"] }".formatted(JOB, host);
    return GraphSettings.read(new Settings(JOB, List.of(Layer.parse(JOB, hocon, "a test"))), JOB)
        .http()
        .hosts();
  }

  @Test
  void allowedHostsAreNamesInAnyCase() {
    assertThat(allowing("News.Example").allows(URI.create("https://www.news.example/1"))).isTrue();
    assertThatThrownBy(() -> allowing("https://news.example/"))
        .isInstanceOf(UserError.class)
        .hasMessageContainingAll("allowed-hosts", "Give names alone");
  }
}
