package dev.newsmill.ldatrends;

import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import dev.newsmill.job.Harness;
import dev.newsmill.testing.LocalSpark;
import dev.newsmill.testing.Screen;
import dev.newsmill.testing.Site;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.common.SolrDocumentList;
import org.apache.solr.common.util.JavaBinCodec;
import org.apache.solr.common.util.NamedList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A Solr that is down, slow or unwilling. The sandbox's tests have the real one. */
class SolrFailuresTest {
  private static final String SELECT = "/solr/news/select";
  private static final String UPDATE = "/solr/news/update";

  @TempDir Path folder;
  private final Site solr = new Site();

  @BeforeEach
  void answerEverything() throws IOException {
    ResponseDefinitionBuilder nothingFound = found(0);
    solr.serve(hit -> nothingFound);
  }

  @AfterEach
  void stop() {
    solr.close();
  }

  private static ResponseDefinitionBuilder reply(int status, String name, Object value)
      throws IOException {
    return reply(status, Map.of(name, value));
  }

  private static ResponseDefinitionBuilder reply(int status, Map<String, Object> values)
      throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    try (JavaBinCodec codec = new JavaBinCodec()) {
      codec.marshal(new NamedList<>(values), body);
    }
    return status(status)
        .withHeader("Content-Type", "application/octet-stream")
        .withBody(body.toByteArray());
  }

  private static ResponseDefinitionBuilder found(long hits) throws IOException {
    SolrDocumentList results = new SolrDocumentList();
    results.setNumFound(hits);
    return reply(200, "response", results);
  }

  private static String closedAddress() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return "127.0.0.1:" + socket.getLocalPort();
    }
  }

  private Screen run(String options) throws IOException {
    LocalSpark.session();
    Screen screen = new Screen();
    List<String> args = new ArrayList<>(List.of(options.split(" ", -1)));
    if (args.contains("index")) {
      args.addAll(List.of("--input", Stories.usual().write(folder.resolve("in.jsonl")).toString()));
    }
    Harness.run(new LdaTrends(), args, screen.log());
    return screen;
  }

  private void assertFails(String options, String... parts) {
    Screen screen = new Screen();
    assertThatThrownBy(() -> run(options)).satisfies(failure -> screen.log().fail(failure, false));
    assertThat(screen.err()).contains(parts).hasLineCount(1);
  }

  @Test
  void aNodeThatIsDownIsPassedOverAndArticlesGoInBatches() throws IOException {
    Screen screen =
        run(
            "-m index --set solr-batch-size=30 --solr http://%s --solr %s"
                .formatted(closedAddress(), solr.url()));
    assertThat(screen.out()).startsWith("Indexed 100 articles into news").doesNotContain("Report");
    assertThat(solr.asked(UPDATE)).as("four batches and a commit").hasSize(5);
  }

  @Test
  void aTopicWhoseWordsSolrCannotFindKeepsItsOwnArticles() throws IOException {
    SolrDocumentList articles = new SolrDocumentList();
    articles.add(
        new SolrDocument(
            Map.of("id", "a", "title", "Die Häfen", "body", "Die Fähren", "language", "de")));
    ResponseDefinitionBuilder page = page(articles);
    ResponseDefinitionBuilder noPage = page(new SolrDocumentList());
    ResponseDefinitionBuilder countOnly = found(1);
    solr.serve(
        hit -> {
          if (hit.parameter("cursorMark").isEmpty()) {
            return countOnly;
          }
          return hit.parameter("fq").contains("worker=0") ? page : noPage;
        });

    assertThat(run("-m trend --topics 1 --solr " + solr.url()).out())
        .contains("Language: German.", "100.0%  Die Häfen");
  }

  private static ResponseDefinitionBuilder page(SolrDocumentList articles) throws IOException {
    return reply(
        200,
        Map.of("responseHeader", new NamedList<>(), "response", articles, "nextCursorMark", "*"));
  }

  @Test
  void aSolrOrZooKeeperThatIsDownIsNamed() throws IOException {
    String closed = closedAddress();
    assertFails(
        "-m index --solr http://" + closed, "Solr at http://" + closed + "/solr does not answer");
    assertFails(
        "-m trend --set solr-timeout=300ms -z " + closed,
        "ZooKeeper at " + closed + " does not answer");
  }

  @Test
  void aSilentSolrIsGivenUp() {
    solr.serve(SELECT, ok().withFixedDelay(5000));
    assertFails("-m trend --set solr-timeout=300ms --solr " + solr.url(), "did not answer in time");
  }

  @Test
  void aRejectedBatchEndsTheRunWithSolrsReason() throws IOException {
    solr.serve(
        UPDATE,
        reply(400, "error", new NamedList<>(Map.of("msg", "[doc=oil-1] unknown field 'body'"))));
    assertFails(
        "-m index --solr " + solr.url(),
        "refused to take a batch of 100 articles (status 400): [doc=oil-1] unknown field 'body'.");
    assertThat(solr.hits())
        .noneMatch(
            hit ->
                hit.url().contains("commit") || hit.request().getBodyAsString().contains("commit"));
  }

  @Test
  void aMissingLoginOrCollectionOrArticleHasItsCure() {
    String trend = "-m trend --solr " + solr.url();
    assertFails(trend, "holds 0 articles");
    assertFails(trend + " --solr-user me", "There is no password");
    solr.serve(SELECT, Site.html("Who are you?").withStatus(401));
    assertFails(trend, "Check --solr-user");
    solr.serve(SELECT, Site.html("No such thing").withStatus(404));
    assertFails(trend, "has no collection news. Fill it with --mode index");
  }

  @Test
  void theCredentialProviderIsAskedOnlyForAUser() throws IOException {
    String provider = "spark.hadoop.hadoop.security.credential.provider.path";
    LocalSpark.session();
    System.setProperty(provider, "nowhere:///keys");
    try {
      assertThat(run("-m index --solr " + solr.url()).out()).startsWith("Indexed 100 articles");
      assertFails("-m index --solr-user me --solr " + solr.url(), "provider path");
    } finally {
      System.clearProperty(provider);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {502, 503})
  void aRestartingNodeIsPassedOverAndNotAskedAgain(int code) throws IOException {
    try (Site restarting = new Site().serve(hit -> Site.html("Later").withStatus(code))) {
      assertThat(run("-m index --solr %s --solr %s".formatted(restarting.url(), solr.url())).out())
          .startsWith("Indexed 100 articles");
      assertThat(restarting.hits()).hasSize(1);
      assertFails("-m index --solr " + restarting.url(), "(status " + code + ")");
    }
  }

  @Test
  void aTopicCollectionThatCannotBeMadeOrChangedFailsBeforeAnyArticleIsRead() throws IOException {
    String trend = "-m trend --solr " + solr.url();
    solr.serve(SELECT, found(100));
    solr.serve("/solr/news_topic/update", Site.html("Read only").withStatus(403));
    assertFails(trend, "refused to change news_topic (status 403)");

    solr.serve("/solr/news_topic/select", Site.html("No such thing").withStatus(404));
    solr.serve("/solr/admin/configs", Site.html("Not for you").withStatus(403));
    assertFails(trend, "refused to list its config sets (status 403)");
    assertThat(solr.asked("cursorMark")).isEmpty();
  }
}
