package dev.newsmill.warccounter.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.html.PageCharset;
import dev.newsmill.testing.LongTest;
import dev.newsmill.testing.Needs;
import dev.newsmill.testing.Warcs;
import dev.newsmill.warccounter.archive.ArchiveListener;
import dev.newsmill.warccounter.archive.ArchiveReader;
import dev.newsmill.warccounter.archive.Bytes;
import dev.newsmill.warccounter.archive.RecordHeader;
import dev.newsmill.warccounter.archive.Span;
import dev.newsmill.warccounter.page.Body;
import dev.newsmill.warccounter.page.HttpResponse;
import dev.newsmill.warccounter.page.Page;
import dev.newsmill.warccounter.page.UnreadablePage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlScannerTest {
  private final HtmlScanner scanner = new HtmlScanner();
  private final List<String> leftToJsoup = new ArrayList<>();
  private int compared;

  /** The text without the differences that the term matcher cannot see. */
  static String words(PageText page) {
    return page.text()
        .toString()
        .replaceAll("[\u00ad\u200b]", "")
        .replaceAll("[\uFFFD\uFFFF]+", "\uFFFD")
        .replaceAll("[\\x00-\\x20\u00a0]+", " ")
        .strip();
  }

  private void compare(Page page) {
    compared++;
    try {
      PageText scanned = scanner.scanOrThrow(page.utf8());
      PageText reference = PageText.byJsoup(page.source());
      assertThat(words(scanned)).as(page.url()).isEqualTo(words(reference));
      assertThat(scanned.title()).as(page.url()).isEqualTo(reference.title());
    } catch (UnsupportedMarkup e) {
      leftToJsoup.add(e.getMessage());
    }
  }

  private void compare(String label, byte[] html, String charset) {
    PageCharset labelled =
        PageCharset.labelled(html, 0, html.length, "text/html; charset=" + charset);
    compare(new Page(label, null, true, Bytes.of(html), labelled));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          co<b>vi</b>d<p>next</p>word<br>line|covid next word line
          <title>head</title><script>a<b</script>x<style>p>q{}</style>y<textarea>&lt;z<b></textarea>|x y <z<b>
          <a title="1 > 0" href=a'b>caf&eacute;&#x21;&notit;</a>|café!¬it;
          a<!-- <p> -->b</div>c</p>d|abc d
          <table><tr><td>cell</td>before</table>after|before cell after
          <b>1<p>2</b>3</p>4|1 23 4
          <script><!--<script></script>--></script>seen|seen
          <ruby>新型<rp>(</rp><rt>しん<b>がた</b></rt><rp>)</rp></ruby>コロナ|新型コロナ
          <ruby><rb>感<rb>染<rt>かん<rt>せん<rtc>in fection</ruby>対策|感染対策
          a <rt>stray tag</rt> stays|a stray tag stays
          """)
  void readsWithoutJsoup(String html, String expected) {
    assertThat(words(scanner.scanOrThrow(Bytes.of(html)))).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"<div>", "<td><object></td>", "<td>text text text text</td>x<tr>"})
  void leavesToJsoupWhatWouldTakeItLong(String unit) {
    String html = "<table>" + unit.repeat(5000);
    assertThat(scanner.scan(Bytes.of(html))).isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<b><a><div><p></p></a>x</b>y",
        "<noscript><title/><title>x",
        "<table><td><svg><td><desc><td>a<textarea>b",
        "a\uFFFF<p b=\uFFFF>c"
      })
  void agreesWithJsoupOrLeavesThePageToIt(String html) {
    PageText scanned = scanner.scan(Bytes.of(html));
    PageText reference = PageText.byJsoup(html);
    assertThat(scanned == null ? reference : scanned)
        .returns(words(reference), HtmlScannerTest::words)
        .returns(reference.title(), PageText::title);
  }

  @ParameterizedTest
  @CsvSource({
    "'<ruby>\n  感 <rt>かん</rt>\n  染 <rt>せん</rt>\n</ruby>対策',感染対策",
    "<ruby>New<rt>ニュー</rt> York<rt>ヨーク</rt></ruby>,New York"
  })
  void indentationInARubyPartsNoWord(String html, String expected) {
    assertThat(scanner.scan(Bytes.of(html))).isNull();
    assertThat(words(PageText.byJsoup(html))).isEqualTo(expected);
  }

  @Test
  void agreesWithJsoupOnSoupsOfRuby() {
    List<String> pieces =
        List.of(
            "<ruby>|</ruby>|<rt>|</rt>|<rp>|</rp>|<rb>|<rtc>|</rtc>|<b>|</b>|<p>|<svg>|<img>|<!---->|<noscript>|漢|字|a| "
                .split("\\|"));
    Random random = new Random(3);
    for (int trial = 0; trial < 30_000; trial++) {
      String html =
          "<ruby>"
              + random.ints(8, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining())
              + "z";
      compare(html, Warcs.bytes(html), "utf-8");
    }
    assertThat(compared - leftToJsoup.size()).isGreaterThan(5000);
  }

  @Test
  void leavesOutCodeButNotLinkedData() {
    HtmlScanner forArticles = HtmlScanner.forArticles();
    String data = "<script type=application/ld+json>{}</script>";
    forArticles.scan(Bytes.of("<style>p{}</style>a<script>b<c</script>" + data + "d<script>cut"));
    assertThat(forArticles.withoutCode())
        .hasToString("<style></style>a<script></script>" + data + "d<script>");
  }

  @Test
  void agreesWithJsoupOnTagSoup() {
    RandomHtml soup = new RandomHtml(1);
    for (int trial = 0; trial < 60_000; trial++) {
      String html = soup.page();
      compare(html, Warcs.bytes(html), "utf-8");
    }
    assertThat(leftToJsoup).hasSizeLessThan(compared / 8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1250", "Shift_JIS", "GBK", "EUC-KR", "UTF-16LE", "ISO-2022-JP"})
  void agreesWithJsoupInLegacyCharsetsAndWhenTheyAreMislabelled(String charset) {
    RandomHtml soup = new RandomHtml(2);
    Random random = new Random(2);
    for (int trial = 0; trial < 1500; trial++) {
      String html = soup.page();
      byte[] bytes = html.getBytes(Charset.forName(charset));
      compare(html, bytes, charset);
      for (int i = 0; i < bytes.length; i += 1 + random.nextInt(100)) {
        bytes[i] = (byte) (0x80 + random.nextInt(0x70));
      }
      compare(html, bytes, "utf-8");
    }
    assertThat(leftToJsoup).hasSizeLessThan(compared * 2 / 3);
  }

  @Test
  @LongTest
  void agreesWithJsoupOnEveryRealPage() throws IOException {
    for (String folder : List.of("warc", "pages", "nyt", "fbi")) {
      try (Stream<Path> files = Files.walk(Needs.data(folder))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          comparePagesOf(file);
        }
      }
    }
    assertThat(compared).isGreaterThan(700);
    assertThat(leftToJsoup).hasSizeLessThan(compared / 100);
  }

  private void comparePagesOf(Path file) throws IOException {
    String name = file.getFileName().toString();
    if (name.contains(".html")) {
      try (InputStream in = Files.newInputStream(file)) {
        compare(
            name, (name.endsWith(".gz") ? new GZIPInputStream(in) : in).readAllBytes(), "utf-8");
      }
    } else if (name.contains("arc")) {
      try (FileChannel channel = FileChannel.open(file)) {
        new ArchiveReader(1 << 24)
            .read(
                (offset, into, from, length) ->
                    channel.read(ByteBuffer.wrap(into, from, length), offset),
                Span.WHOLE,
                true,
                new HtmlResponses());
      }
    }
  }

  /** Error pages too: their markup is as real as any. */
  private final class HtmlResponses implements ArchiveListener {
    @Override
    public void record(long offset, RecordHeader header, Bytes content) throws IOException {
      HttpResponse response = header.type().equals("response") ? HttpResponse.parse(content) : null;
      if (response != null && response.isHtml()) {
        try {
          compare(
              Page.ofHtml(
                  header.url(),
                  null,
                  Body.decode(response, 1 << 24).bytes(),
                  response.contentType()));
        } catch (UnreadablePage e) {
          throw new IOException(header.url(), e);
        }
      }
    }

    @Override
    public void skipped(long offset, String reason) {}
  }
}
