package dev.newsmill.ldatrends;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.job.SharedSettings;
import dev.newsmill.ldatrends.solr.SolrSettings;
import dev.newsmill.settings.DateRange;
import dev.newsmill.settings.Layer;
import dev.newsmill.settings.Settings;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrendSettingsTest {
  private static TrendSettings read(String args) {
    return read("", args);
  }

  private static TrendSettings read(String conf, String args) {
    LdaTrends job = new LdaTrends();
    Settings settings =
        SharedSettings.parse(job, List.of(), List.of(args.split(" ", -1)))
            .settings(List.of(Layer.parse(job.name(), conf, "conf")), name -> "");
    TrendSettings own = job.read(settings);
    SharedSettings.read(job, settings);
    return own;
  }

  private static DateRange range(String from, String until) {
    return new DateRange(Instant.parse(from + "T00:00:00Z"), Instant.parse(until + "T00:00:00Z"));
  }

  @Test
  void theOlderToolsFlagsMeanWhatOursDo() {
    TrendSettings ours =
        read(
            "--mode index --input in --collection c --zookeeper a:1,b:2/solr --topics 9 --words 8 --articles 3");
    assertThat(read("-m index -p in -o c -z a:1,b:2/solr -t 9 -w 8 -a 3"))
        .usingRecursiveComparison()
        .isEqualTo(ours);
    assertThat(
            read(
                "-m index --inputPath in --newsCollection c -z a:1,b:2/solr --topic 9 -w 8 --article 3"))
        .usingRecursiveComparison()
        .isEqualTo(ours);
    assertThat(List.of(ours.topics(), ours.words(), ours.articles())).containsExactly(9, 8, 3);
  }

  @Test
  void theModePicksItsPairOfDates() {
    String both =
        " --indexingStartDate 2020-01-01 --indexingEndDate 2020-12-31 --trendStartDate 2020-03-01 --trendEndDate 2020-03-31";
    assertThat(read("-m index -p in" + both).dates()).isEqualTo(range("2020-01-01", "2021-01-01"));
    assertThat(read("-m trend" + both).dates()).isEqualTo(range("2020-03-01", "2020-04-01"));
    assertThat(read("-m trend --from 2020-03-01 --trendEndDate 2020-03-31T23:59:59.999Z").dates())
        .isEqualTo(range("2020-03-01", "2020-04-01"));
  }

  @ParameterizedTest
  @CsvSource({
    "'', -m trend --trendStartDate 2018-05-01 --trendEndDate 2018-06-01, 2018-06-02, true",
    "'', -m index -p in --from 2018-05-01 --indexingEndDate 2018-06-01, 2018-06-02, true",
    "'', -m trend --trendStartDate 2018-05-01 --trendEndDate 2018-05-31, 2018-06-01, false",
    "'', -m trend --from 2018-05-01 --until 2018-06-01, 2018-06-01, false",
    "'', -m trend --from 2018-05-01 --trendEndDate 2018-06-01 --end-date-excluded, 2018-06-01, false",
    "lda-trends.end-date-excluded=true, -m trend --from 2018-05-01 --trendEndDate 2018-06-01, 2018-06-01, false",
    "lda-trends.end-date-excluded=false, -m trend --from 2018-05-01 --trendEndDate 2018-06-01, 2018-06-02, false"
  })
  void anEndDateCanBeExcludedAndADoubtfulOneWarns(
      String conf, String args, String until, boolean warns) {
    TrendSettings settings = read(conf, args);
    assertThat(settings.dates()).isEqualTo(range("2018-05-01", until));
    assertThat(
            settings
                .endDateWarning()
                .filter(text -> text.contains("--end-date-excluded"))
                .isPresent())
        .isEqualTo(warns);
  }

  @Test
  void anEmptyZooKeeperMattersOnlyToARunThatAsksIt() {
    String conf = "lda-trends.zookeeper = \"\"";
    assertThat(read(conf, "-p in --output out").solr()).isEmpty();
    assertThat(read(conf, "-m trend --solr http://a").solr()).isPresent();
    assertThatThrownBy(() -> read(conf, "-m trend")).hasMessageContaining("Write it as zk1:2181");
  }

  @Test
  void solrIsReadOnlyWithAModeAndNoInput() {
    assertThat(read("-m trend").mode()).isEqualTo(Mode.ANALYSE_SOLR);
    assertThat(read("-m trend").solr().orElseThrow().zookeeper()).isEqualTo("localhost:9983");
    assertThat(read("-m trend -p in --output out").mode()).isEqualTo(Mode.ANALYSE_FILES);
    assertThat(
            read("-m trend --solr https://a.example:1/ --solr http://b.example/search/")
                .solr()
                .orElseThrow()
                .urls())
        .containsExactly("https://a.example:1/solr", "http://b.example/search");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solr = "http://a"|-z z:1|[] z:1
          solr = "http://a"|--set zookeeper=z:1|[] z:1
          zookeeper = "z:1"|--solr http://a|[http://a/solr]
          solr = "http://a", zookeeper = "z:1"|-t 3|[http://a/solr]
          topics = 3|--solr http://a -z z:1|[http://a/solr]
          topics = 3|--set solr=http://a --set zookeeper=|[http://a/solr]
          """)
  void theStrongerSourceNamesTheSolr(String conf, String args, String expected) {
    SolrSettings solr = read("lda-trends {" + conf + "}", "-m trend " + args).solr().orElseThrow();
    assertThat((solr.urls() + " " + solr.zookeeper()).strip()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --output out|Add --input PATH, or --mode trend
          -m index|Add --input PATH.
          -m trend -p in|Add --output DIR
          -m search|Use one of index, trend
          -m trend -o ../out|For a folder of results, use --output
          -m trend -z http://a.example/solr|For a URL, use --solr
          -m trend --solr a.example:8983|Write it as http://host:8983/solr
          -m trend --solr http://me:hunter2@a.example|Give --solr-user
          -m trend --from 2020-01-01 --trendStartDate 2020-01-02|Give either this or --from
          -m trend --trendStartDate 2020-01-02 --trendEndDate 2020-01-01|must not be before the start
          """)
  void aMistakeNamesItsCure(String args, String cure) {
    assertThatThrownBy(() -> read(args))
        .hasMessageContaining(cure)
        .hasMessageNotContaining("hunter2");
  }
}
