package dev.newsmill.extract;

import static dev.newsmill.extract.StoryPage.extract;
import static java.time.ZoneOffset.UTC;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PublicationDateTest {
  private static final LocalDate DAY = LocalDate.of(2024, 3, 14);
  private static final String BYLINE = "<p>By Ada Quill, March 14, 2024</p>";

  /** Each has a date that is not the story's, and BYLINE where the story's may stand. */
  static String[] otherDates() {
    return new String[] {
      "<article>H1 BYLINE TEXT</article><div><a href=/x>Parking fees rise</a> <time datetime=2024-05-01>1 May</time></div>",
      "<article>H1 BYLINE TEXT<ul><li><a href=/x>Rovers win cup</a> <span class=date>1 May 2024</span></ul></article>",
      "<article>H1 BYLINE TEXT</article><aside><time>2024-05-01</time></aside>",
      "<div>H1 BYLINE TEXT</div><div class=sidebar><p>Posted on 1 May 2024</div>",
      "<article>H1 BYLINE TEXT</article><article><h2>Rovers win</h2><meta itemprop=datePublished content=2024-05-01></article>",
      "<article>H1 BYLINE<div class=related-box><time>2024-05-01</time></div>TEXT</article>",
      "<article>H1 BYLINE<div><h3><a href=/x>Council raises its parking fees again</a></h3><p>1 May 2024</div>TEXT</article>",
      "<article>H1 BYLINE TEXT<section id=comments><time>2024-05-01</time></section></article>",
      "<div>H1 BYLINE TEXT<h3>2 replies</h3><div><b>Bo</b> <time>2024-05-01</time></div></div>",
      "<div class=top><time datetime=2024-05-20>Monday</time></div><main><article>H1 BYLINE TEXT</article></main>",
      "<div>Monday, 20 May 2024</div>H1 BYLINE TEXT",
      "<header><span class=date>1 May 2024</span></header><main>H1 BYLINE TEXT</main>",
      "<article>H1 BYLINE<figure><img><figcaption>The quay, 1 May 2019</figcaption></figure>TEXT</article>",
      "<article>H1 BYLINE<p>The report was published on 1 May 2023.</p>TEXT</article>",
      "<article>H1 BYLINE<p>Work is to start on <time>1 May 2024</time> at the latest, it says.</p>TEXT</article>",
      "<article>H1<h2>Work starts on 1 May 2024</h2>BYLINE TEXT</article>",
      "<article>H1<p class=standfirst>Dredging starts on 1 May 2024</p>BYLINE TEXT</article>",
      "<article>H1<p>Deadline: 1 May 2024</p>BYLINE TEXT</article>",
      "<article>H1<p>28 April 2024 – 1 May 2024</p>BYLINE TEXT</article>",
      "<article>H1 BYLINE TEXT</article><footer>© 2024 The Courier. Terms of 1 May 2024</footer>",
      "<article>H1 BYLINE<p>港务局表示工程将于2024年5月1日开始，届时渡轮停航。</p>TEXT</article>",
      "<meta name=date content=2024><article>H1 BYLINE TEXT</article>",
      "<meta property=article:published_time content=1970-01-01T00:00:00Z>H1 BYLINE TEXT",
      "<meta property=article:published_time content=1969-12-31T19:00:00-05:00>H1 BYLINE TEXT",
      "<meta property=article:published_time content=0001-01-01T00:00:00>H1 BYLINE TEXT",
      "<meta property=article:published_time content=1900-01-01>H1 BYLINE TEXT",
      "<meta property=article:published_time content=2024-05-22T08:00Z>H1 BYLINE TEXT",
      "<meta property=article:modified_time content=2024-05-01T08:00Z>H1 BYLINE TEXT"
    };
  }

  @ParameterizedTest
  @MethodSource("otherDates")
  void takesTheBylineOrTheUrlOrNothingOverAnotherDate(String page) {
    String bare = page.replace("BYLINE", "");

    assertThat(day(extract(page.replace("BYLINE", BYLINE)))).isEqualTo(DAY);
    assertThat(day(extract(bare, "https://courier.example/2024/03/14/dredging"))).isEqualTo(DAY);
    assertThat(day(extract(bare, "https://courier.example/2024-03-14-dredging"))).isEqualTo(DAY);
    assertThat(extract(bare).published()).isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "H1<p>Updated <time>2024-05-01</time> · Published <time>2024-03-14</time></p>TEXT",
        "H1<p>2024年5月1日 更新</p><p>2024年3月14日</p>TEXT",
        "H1<p><time>2024-05-01</time> (updated), first published 14 March 2024</p>TEXT",
        "H1<p>Aktualisiert am 01.05.2024</p><p>14. März 2024</p>TEXT",
        "H1<dl><dt>Mis à jour<dd>1 mai 2024<dt>Publié<dd>14 mars 2024</dl>TEXT",
        "H1<span class=date-modified>1 May 2024</span> <span>14 March 2024</span>TEXT",
        "H1<p>更新 2024年5月1日 公開 2024年3月14日</p>TEXT",
        "<article>H1<p>Last updated: 1 May 2024</p>TEXT<p>By Ada Quill, 14 March 2024</article>",
        "<meta name=date content=2024-05-01>H1<p>14 March 2024</p>TEXT",
        "<meta name=pubdate content=2024-05-01>H1<p>Published 14 March 2024, updated 1 May 2024</p>TEXT",
        "<meta name=pubdate content=2024-05-20T10:00:03Z>H1<p>14 March 2024</p>TEXT",
        "<meta name=pubdate content=2024-01-01T00:00:00Z>H1<p>14 March 2024</p>TEXT",
        """
        <script type=application/ld+json>[
        {"@type": "Article", "url": "https://courier.example/x", "datePublished": "2024-05-01"},
        {"@type": "Article", "url": "https://courier.example/dredging", "datePublished": "2024-03-14"}]
        </script>H1 TEXT
        """
      })
  void prefersPublicationToAnUpdateOrADefault(String page) {
    assertThat(day(extract(page))).isEqualTo(DAY);
  }

  @Test
  void takesAShownUpdateOnlyWhereThereIsNothingElse() {
    String page = "H1<p>Updated 1 May 2024</p>TEXT";

    assertThat(day(extract(page, "https://courier.example/2024/mar/14/a"))).isEqualTo(DAY);
    assertThat(day(extract(page))).isEqualTo("2024-05-01");
  }

  @Test
  void overrulesTheMetadataOnlyIfTheUrlAndTheBylineAgree() {
    String declared = "<meta name=pubdate content=2024-05-01>H1";
    String url = "https://courier.example/2024/03/14/dredging";

    assertThat(day(extract(declared + BYLINE + "TEXT", url))).isEqualTo(DAY);
    assertThat(day(extract(declared + "TEXT", url))).isEqualTo("2024-05-01");
  }

  @Test
  void allowsForALocalTimeAheadOfTheCapture() {
    assertThat(extract("H1<p>20 May 2024, 21:30</p>TEXT").published())
        .isEqualTo("2024-05-20T21:30:00Z");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<article><div>14 March 2024</div>H1 TEXT</article>",
        "<h1>Dredging <small>14 March 2024</small></h1>TEXT",
        "H1<p>The port is to be open to larger ferries again.</p><p>Ada Quill | 14.03.2024 | 3 comments</p>TEXT",
        "H1<div class=date><div>14</div><div>Mar</div><div>2024</div></div>TEXT",
        "H1<p><span>Ports</span><span>14<sup>th</sup> March 2024</span><span>3 min</span></p>TEXT",
        "H1<p>SELLIN, March 14, 2024 – The harbour board has made up its mind at last.</p>TEXT",
        "<article>H1 TEXT<footer>This entry was posted on March 14, 2024 by Ada Quill.</footer></article>",
        "H1 TEXT<script>var page = {\"publishedAt\": \"2024-03-14T08:00:00Z\"}</script>"
      })
  void findsADateWhereverPagesPutIt(String page) {
    assertThat(day(extract(page))).isEqualTo(DAY);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          Donnerstag, 14. März 2024, 19.05 Uhr # 2024-03-14T19:05:00Z
          14.03.24 # 2024-03-14T00:00:00Z
          14 Mar ’24 # 2024-03-14T00:00:00Z
          2024年3月14日 下午7:05 # 2024-03-14T19:05:00Z
          입력 2024. 3. 14. 오후 7:05 # 2024-03-14T19:05:00Z
          2024. március 14. # 2024-03-14T00:00:00Z
          14 marca 2024 # 2024-03-14T00:00:00Z
          14 марта 2024 г., 19:05 МСК # 2024-03-14T16:05:00Z
          ١٤ مارس ٢٠٢٤ # 2024-03-14T00:00:00Z
          १४ मार्च २०२४ # 2024-03-14T00:00:00Z
          jueves, 14 de marzo del 2024 # 2024-03-14T00:00:00Z
          14 tháng 3, 2024 # 2024-03-14T00:00:00Z
          """)
  void readsTheFormsOfManyLanguages(String line, Instant expected) {
    assertThat(extract("H1<p>" + line + "</p>TEXT").published()).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bg", "bn", "ca", "cs", "da", "de-AT", "el", "en-GB", "en-US", "es", "et", "fi", "fr", "hi",
        "hr", "hu", "id", "it", "ja", "ko", "lt", "lv", "nb", "nl", "pl", "pt", "ro", "ru", "sk",
        "sl", "sv", "sw", "tr", "uk", "zh"
      })
  void readsWhatTheJdkWritesInALanguage(String tag) {
    List<FormatStyle> styles = List.of(FormatStyle.FULL, FormatStyle.LONG, FormatStyle.MEDIUM);
    Random random = new Random(1);
    for (int i = 0; i < 40; i++) {
      LocalDate day = DAY.minusDays(random.nextInt(8000));
      String line =
          DateTimeFormatter.ofLocalizedDate(styles.get(i % styles.size()))
              .withLocale(Locale.forLanguageTag(tag))
              .format(day);

      assertThat(day(extract("<html lang=" + tag + ">H1<p>" + line))).as(line).isEqualTo(day);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "de, a.example/x, 03.04.2021, 2021-04-03",
    "fr, a.example/x, 03/04/2021, 2021-04-03",
    "en-GB, a.example/x, 03/04/2021, 2021-04-03",
    "en-US, a.example/x, 03/04/2021, 2021-03-04",
    "en-US, a.co.uk/x, 03/04/2021, 2021-04-03",
    "en, a.example/2021/03/x, 03/04/2021, 2021-03-04",
    "en, a.example/x, 03/04/2021<p>The port is closed until 25/12/2021., 2021-04-03",
    "en, a.example/x, 03/11/2024, 2024-03-11",
    "ko, a.example/x, 21.03.04, 2021-03-04",
    "en, a.example/x, 03/04/2021,",
    "en-CA, a.example/x, 03/04/2021,",
    "es-US, a.example/x, 03/04/2021,"
  })
  void settlesTheOrderOfDayAndMonthOnlyByEvidence(
      String language, String url, String line, @Nullable LocalDate expected) {
    assertThat(day(extract("<html lang=" + language + ">H1<p>" + line, "https://" + url)))
        .isEqualTo(expected);
  }

  @Test
  void neverGivesAPlaceholderOrALaterDateWhateverTheMarkup() {
    String[] fragments =
        ("H1|TEXT|<p>|<div class=byline>|</div>|<time>|</time>|<span class=date>|<span class=dropcap>T|</span>"
                + "|<a href=/author/a>|<a href=/>|</a>|<br>|<small>|<td>|<article>|By |Updated |Ada Quill|, | and |:| - "
                + "|/|(|Editor|1970-01-01|2024-06-01|14.03.24|31.02.2024|03/04/21| 25:61|<title>|</title>")
            .split("\\|", -1);
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      StringBuilder html = new StringBuilder();
      random.ints(random.nextInt(25), 0, fragments.length).forEach(n -> html.append(fragments[n]));

      assertThat(Optional.ofNullable(day(extract(html.toString()))).orElse(DAY))
          .as("%s", html)
          .isNotEqualTo(LocalDate.EPOCH)
          .isBefore("2024-05-22");
    }
  }

  @Test
  void takesTheBylineOverAPhraseAboveIt() {
    assertThat(day(extract("H1<p>Dredging starts on 1 May 2024</p><p>14 March 2024</p>TEXT")))
        .isEqualTo(DAY);
  }

  @ParameterizedTest
  @CsvSource({
    "https://courier.example/cup, Rovers lift the cup, 2024-03-14, Ada Quill",
    "/cup, Rovers lift the cup, 2024-03-14, Ada Quill",
    "https://wire.example/7, Ferry sinks off Sellin pier, 2024-03-13, Bo Marsh",
    "https://courier.example/ferry, Five missing at sea, 2024-03-13, Bo Marsh"
  })
  void ignoresJsonLdWithAnotherAddressAndAnotherHeadline(
      String url, String headline, LocalDate expected, String author) {
    String page =
        """
        <script type=application/ld+json>{"@type": "NewsArticle", "url": "%s", "headline": "%s",
        "datePublished": "2024-03-13", "author": "Bo Marsh"}</script>
        <h1>Ferry sinks off Sellin</h1>%s TEXT
        """
            .formatted(url, headline, BYLINE);

    ExtractedArticle article = extract(page, "https://courier.example/ferry");

    assertThat(day(article)).isEqualTo(expected);
    assertThat(article.authors()).containsExactly(author);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "H1<p>Last updated: 14 March 2024</p>TEXT",
        "H1<p>Updated <time datetime=2024-03-14>Thursday</time></p>TEXT",
        "<meta name=date content=2024-03-14>H1<p>Updated 14 March 2024</p>TEXT"
      })
  void takesNoUpdateThatFollowsTheMonthInTheUrl(String page) {
    assertThat(day(extract(page, "https://courier.example/2021/06/dredging"))).isNull();
    assertThat(day(extract(page, "https://courier.example/2024/03/dredging"))).isEqualTo(DAY);
  }

  @ParameterizedTest
  @CsvSource({
    "2021 m. spalio 7 d., 2021-10-07",
    "7 ตุลาคม 2564, 2021-10-07",
    "๗ ตุลาคม พ.ศ. ๒๕๖๔, 2021-10-07",
    "7 เม.ย. 2564 09:30 น., 2021-04-07",
    "令和3年10月7日, 2021-10-07",
    "令和元年10月7日, 2019-10-07",
    "平成 30 年 10 月 7 日, 2018-10-07"
  })
  void readsYearsThatComeFirstOrBelongToAnotherEra(String line, LocalDate expected) {
    assertThat(day(extract("H1<p>" + line + "</p>TEXT"))).isEqualTo(expected);
  }

  private static @Nullable LocalDate day(ExtractedArticle article) {
    return article.published() == null ? null : LocalDate.ofInstant(article.published(), UTC);
  }
}
