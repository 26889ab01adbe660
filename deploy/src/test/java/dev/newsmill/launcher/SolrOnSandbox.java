package dev.newsmill.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.Digests;
import dev.newsmill.Json;
import dev.newsmill.job.Credential;
import dev.newsmill.testing.Released;
import java.io.IOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.zookeeper.ZooKeeper;

/** The shaded jar of lda-trends on a real SolrCloud. Every command names the sandbox's Solr. */
record SolrOnSandbox(Cluster cluster) {
  private static final String USER = "reader";
  private static final String PASSWORD = "pa ss:w0rd&Qx7";
  private static final String SPRING = "--trendStartDate 2023-01-01 --trendEndDate 2023-05-31";

  void indexAndAnalyse() throws Exception {
    String zookeeper = cluster.address("zookeeper");
    assertThat(
            cluster
                .newsmill()
                .line("lda-trends -m index -p {} -z {}", Newsmill.ARTICLES, zookeeper)
                .succeeded()
                .out())
        .isEqualTo("Indexed 48 articles into news, which now holds 48.\n");
    assertThat(
            select("news", "*:*", "fl=id,[shard]").findValuesAsText("[shard]").stream().distinct())
        .hasSize(2);
    assertThat(select("news", "id:invented-01", "fl=*").get(0).toString())
        .contains(
            "\"authors\":[\"Ines Halvorn\"]",
            "\"published\":\"2023-01-04T08:00:00Z\"",
            "\"section\":\"Health\"");

    assertThat(
            cluster
                .newsmill()
                .line("lda-trends -m trend --solr {} --only-language de", url())
                .error())
        .contains("No article is in de. The languages are: en 48.");

    post("news", "[{\"id\": \"undated\", \"body\": \"Text\"}]");
    cluster
        .newsmill()
        .line(
            "lda-trends -m trend --solr {} -a 3 --output from-solr --set solr-batch-size=4 "
                + SPRING,
            url())
        .succeeded();

    Results results = Results.of(cluster.folder().resolve("from-solr"));
    String spring = "published:[* TO 2023-06-01T00:00:00Z}";
    assertThat(results.column("article_topics", "id"))
        .hasSizeBetween(20, 40)
        .containsExactlyInAnyOrderElementsOf(
            select("news", spring, "fl=id").findValuesAsText("id"));
    long within = select("news", spring, "fl=id").size();
    assertThat(results.counts())
        .containsEntry("rows", 49L)
        .containsEntry("articles", within)
        .containsEntry("outside_dates", 48 - within)
        .containsEntry("no_date", 1L);
    JsonNode topics = select("news_topic", "*:*", "sort=topic+asc");
    assertThat(topics.findValuesAsText("label"))
        .hasSize(5)
        .isEqualTo(results.column("topics", "label"));
    for (JsonNode topic : topics) {
      List<String> saved =
          List.of(Json.MAPPER.convertValue(topic.get("article_ids"), String[].class));
      assertThat(results.tables().get("topic_articles"))
          .filteredOn(row -> row.get("topic").asInt() == topic.get("topic").asInt())
          .map(row -> row.get("id").asText())
          .hasSize(3)
          .isEqualTo(saved);
      assertThat(rankedByEdismax(topic, spring))
          .startsWith(saved.get(0))
          .containsSubsequence(saved);
    }
  }

  /** On collections with the schema and the documents that the first release stored. */
  void analyseReleasedCollections() throws Exception {
    Path sample = Released.FIRST.path("solr");
    cluster
        .newsmill()
        .line(
            "lda-trends -m index -o released --solr {} -p {} --solr-schema {} --solr-config {}",
            url(),
            Released.FIRST.path("inputs/named.jsonl"),
            sample.resolve("schema.xml"),
            sample.resolve("solrconfig.xml"))
        .succeeded();
    String configSet =
        Json.MAPPER
            .readTree(open("/admin/collections?action=CLUSTERSTATUS").getInputStream())
            .at("/cluster/collections/released/configName")
            .asText();
    String create = "/admin/collections?action=CREATE&name=released_topic&numShards=2";
    assertThat(open(create + "&collection.configName=" + configSet).getResponseCode())
        .isEqualTo(200);
    post("released", Files.readString(sample.resolve("news.json")));
    post("released_topic", Files.readString(sample.resolve("news_topic.json")));

    cluster
        .newsmill()
        .line(
            "lda-trends -m trend -o released --solr {} -t 2 -a 2 --from 2023-01-01 --until 2023-04-01 --output from-released",
            url())
        .succeeded();

    Results results = Results.of(cluster.folder().resolve("from-released"));
    assertThat(results.counts()).containsEntry("rows", 20L).containsEntry("articles", 16L);
    // The sample has three topics for these dates, and then two for all dates.
    JsonNode stored = Json.MAPPER.readTree(sample.resolve("news_topic.json").toFile());
    JsonNode now = select("released_topic", "*:*", "sort=id+asc");
    assertThat(now).hasSize(4);
    for (int topic = 0; topic < 2; topic++) {
      JsonNode replaced = now.get(topic);
      assertThat(replaced.get("label").asText())
          .isEqualTo(results.column("topics", "label").get(topic));
      assertThat(replaced.get("article_ids")).hasSize(2);
      for (String field : List.of("id", "range", "from", "until", "topic")) {
        Released.assertKept(field, stored.get(topic).get(field), replaced.path(field));
      }
      stored
          .get(topic)
          .fieldNames()
          .forEachRemaining(field -> assertThat(replaced.has(field)).as(field).isTrue());
      Released.assertKept("other dates", stored.get(3 + topic), now.get(2 + topic));
    }
  }

  /** The same search by another of Solr's parsers. */
  private List<String> rankedByEdismax(JsonNode topic, String filter) throws IOException {
    String words =
        IntStream.range(0, topic.get("words").size())
            .mapToObj(
                i ->
                    topic.get("words").get(i)
                        + "^"
                        + topic.get("word_weights").get(i).decimalValue().toPlainString())
            .collect(Collectors.joining(" "));
    return select(
            "news",
            words,
            "defType=edismax&qf=text&fl=id&sort=score+desc,id+asc&fq="
                + URLEncoder.encode(filter, UTF_8))
        .findValuesAsText("id");
  }

  /** After {@link #indexAndAnalyse}. */
  void rerunBehindAPassword(Newsmill otherSpark) throws Exception {
    post("news_topic", "[{\"id\": \"kept\", \"range\": \"[* TO *}\", \"topic\": 4}]");
    requireLogin();
    String login = " -z " + cluster.address("zookeeper") + " --solr-user " + USER;
    cluster.put(Newsmill.ARTICLES, "to-index.jsonl");

    Newsmill.Ended onYarn =
        cluster
            .newsmill()
            .with("SOLR_PASSWORD", PASSWORD)
            .line(
                "lda-trends -m index -p to-index.jsonl --profile yarn --set spark.executors=1 --verbose"
                    + login)
            .succeeded();
    assertThat(onYarn.out()).isEqualTo("Indexed 48 articles into news, which now holds 49.\n");
    assertThat(onYarn.err()).doesNotContain(PASSWORD);
    assertThat(cluster.list(".")).noneMatch(name -> name.contains("scratch"));

    Path store = cluster.folder().resolve("solr.jceks");
    try (OutputStream out = Files.newOutputStream(store)) {
      Credential.writeStore(Map.of("solr-password", PASSWORD), out);
    }
    login +=
        " --conf spark.hadoop.hadoop.security.credential.provider.path=localjceks://file" + store;
    otherSpark.line("lda-trends -m trend -t 3 --output from-solr " + SPRING + login).succeeded();
    cluster
        .newsmill()
        .line("lda-trends -p {} -t 3 --output from-files " + SPRING, Newsmill.ARTICLES)
        .succeeded();
    Results fromSolr = Results.of(cluster.folder().resolve("from-solr"));
    Results fromFiles = Results.of(cluster.folder().resolve("from-files"));
    for (String table : List.of("topics", "topic_words", "timeline", "bursts", "article_topics")) {
      assertThat(fromSolr.tables().get(table)).as(table).isEqualTo(fromFiles.tables().get(table));
    }
    assertThat(select("news_topic", "*:*", "sort=topic+asc").findValuesAsText("topic"))
        .containsExactly("0", "1", "2", "4");

    Files.writeString(
        cluster.folder().resolve("odd.jsonl"),
        Json.of(Map.of("id", "odd-1", "body", "Text", "section", "x".repeat(40_000))));
    assertThat(otherSpark.line("lda-trends -m index -p odd.jsonl" + login).error())
        .contains("refused to take a batch of 1 article", "odd-1");
  }

  private void requireLogin() throws Exception {
    byte[] salt = "salt".getBytes(UTF_8);
    Base64.Encoder base64 = Base64.getEncoder();
    byte[] hash = MessageDigest.getInstance("SHA-256").digest(Digests.sha256("salt" + PASSWORD));
    Map<String, Object> plugin =
        Map.of(
            "class",
            "solr.BasicAuthPlugin",
            "blockUnknown",
            true,
            "credentials",
            Map.of(USER, base64.encodeToString(hash) + " " + base64.encodeToString(salt)));
    ZooKeeper zookeeper = new ZooKeeper(cluster.address("zookeeper"), 30_000, event -> {});
    zookeeper.setData(
        "/security.json", Json.of(Map.of("authentication", plugin)).getBytes(UTF_8), -1);
    zookeeper.close();
    for (int waits = 0; open("/news/select").getResponseCode() != 401; waits++) {
      assertThat(waits).as("Solr asks for a password").isLessThan(300);
      Thread.sleep(100);
    }
  }

  private String url() throws IOException {
    return "http://" + cluster.address("solr") + "/solr";
  }

  private JsonNode select(String collection, String query, String parameters) throws IOException {
    HttpURLConnection request =
        open(
            "/%s/select?rows=100&q=%s&%s"
                .formatted(
                    collection,
                    URLEncoder.encode(query, UTF_8),
                    parameters.replace("[", "%5B").replace("]", "%5D")));
    request.setRequestProperty(
        "Authorization",
        "Basic " + Base64.getEncoder().encodeToString((USER + ":" + PASSWORD).getBytes(UTF_8)));
    return Json.MAPPER.readTree(request.getInputStream()).at("/response/docs");
  }

  private void post(String collection, String json) throws IOException {
    HttpURLConnection request = open("/" + collection + "/update?commit=true");
    request.setRequestProperty("Content-Type", "application/json");
    request.setDoOutput(true);
    request.getOutputStream().write(json.getBytes(UTF_8));
    assertThat(request.getResponseCode()).isEqualTo(200);
  }

  private HttpURLConnection open(String path) throws IOException {
    return (HttpURLConnection) URI.create(url() + path).toURL().openConnection(Proxy.NO_PROXY);
  }
}
