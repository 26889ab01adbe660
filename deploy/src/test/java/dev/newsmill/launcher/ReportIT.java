package dev.newsmill.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.Json;
import dev.newsmill.testing.LongTest;
import dev.newsmill.testing.Needs;
import dev.newsmill.testing.Warcs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** report.html in a real browser. */
@LongTest
class ReportIT {
  private static final String TITLE = "<script>document.title='run'</script> & covid";
  private static final String GROUP = "<img src>\"'</script>";
  private static final String COLOURED_PIXELS =
      """
      const canvas = arguments[0].querySelector('canvas');
      const pixels = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data;
      return pixels.filter((red, i) => i % 4 == 0 && Math.abs(red - pixels[i + 1]) > 60).length;
      """;

  private static final String ZOOM =
      "return echarts.getInstanceByDom(arguments[0]).getOption().series[0].zoom";

  @TempDir static Path folder;
  private static ChromeDriver browser;
  private static String report;
  private static String topicsReport;

  @BeforeAll
  static void start() throws Exception {
    ChromeOptions options = new ChromeOptions().setBinary(Needs.program("chromium").toFile());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-dev-shm-usage",
        "--host-resolver-rules=MAP * ~NOTFOUND");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability(
        "goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL", LogType.PERFORMANCE, "ALL"));
    ChromeDriverService service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(Needs.program("chromedriver").toFile())
            .build();
    Files.write(
        folder.resolve("hostile.warc"),
        Warcs.page(
            "javascript://<b>.example/%0aalert(1)",
            "2022-10-01T00:00:00Z",
            "<title>" + TITLE + "</title>covid &lt;img src=x&gt;" + "x".repeat(80)));
    new Newsmill(folder)
        .run(
            "warc-counter",
            "--input",
            "hostile.warc",
            Newsmill.CRAWL,
            "--output",
            "out",
            "--set",
            "examples=50",
            "--terms",
            GROUP + "=covid",
            "--terms",
            "chatbot*")
        .succeeded();
    report = folder.resolve("out/report.html").toUri().toString();
    Files.writeString(
        folder.resolve("hostile.jsonl"),
        Json.of(
            Map.of(
                "title",
                TITLE,
                "url",
                "javascript:alert(1)",
                "section",
                GROUP,
                "date",
                "2023-05-01",
                "body",
                "The vaccine for covid in hospital wards. ".repeat(50))));
    new Newsmill(folder)
        .run(
            "lda-trends",
            "--input",
            "hostile.jsonl",
            Newsmill.ARTICLES,
            "--output",
            "topics",
            "--period",
            "month",
            "--articles",
            "10",
            "--by",
            "section",
            "--terms",
            GROUP + "=vaccine")
        .succeeded();
    topicsReport = folder.resolve("topics/report.html").toUri().toString();
    browser = new ChromeDriver(service, options);
  }

  @AfterAll
  static void quit() {
    if (browser != null) {
      browser.quit();
    }
  }

  private static void open(String page, int width) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    browser.manage().logs().get(LogType.PERFORMANCE);
    browser.get(page);
  }

  private static List<String> requests() throws IOException {
    List<String> urls = new ArrayList<>();
    for (LogEntry entry : browser.manage().logs().get(LogType.PERFORMANCE)) {
      urls.add(Json.MAPPER.readTree(entry.getMessage()).at("/message/params/request/url").asText());
    }
    urls.removeIf(url -> url.isEmpty() || url.startsWith("data:") || url.startsWith("chrome"));
    return urls;
  }

  @ParameterizedTest
  @ValueSource(ints = {1280, 360})
  void drawsItsChartsWithoutAnErrorOrARequest(int width) throws IOException {
    assertDrawn(report, width, 3);
  }

  @ParameterizedTest
  @ValueSource(ints = {1280, 360})
  void drawsTopicsSharesAndBurstsAndKeepsTitlesAsText(int width) throws IOException {
    assertDrawn(topicsReport, width, 4 + 5);
    assertThat(browser.findElement(By.tagName("main")).getText()).contains(TITLE, GROUP);
    assertThat(browser.findElements(By.cssSelector("img, main script, a:not([href^='https://'])")))
        .isEmpty();
  }

  private static WebElement section(String heading) {
    return browser.findElement(By.xpath("//section[h2='%s']".formatted(heading)));
  }

  /** The headlines are unpacked in the background. */
  private static String headlines(WebElement within, String expected) throws InterruptedException {
    WebElement box = within.findElement(By.className("headlines"));
    for (int wait = 0; wait < 100 && !box.getText().contains(expected); wait++) {
      Thread.sleep(50);
    }
    return box.getText();
  }

  private static void clickAt(WebElement chart, String script) {
    browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", chart);
    List<?> point =
        (List<?>)
            browser.executeScript(
                "const chart = echarts.getInstanceByDom(arguments[0]); return " + script, chart);
    new Actions(browser)
        .moveToElement(
            chart,
            ((Number) point.get(0)).intValue() - chart.getSize().width / 2,
            ((Number) point.get(1)).intValue() - chart.getSize().height / 2)
        .click()
        .perform();
  }

  @ParameterizedTest
  @ValueSource(ints = {1280, 360})
  void aClickOnAPeriodShowsItsHeadlinesAndTheChartSwitchesToCounts(int width) throws Exception {
    open(topicsReport, width);
    WebElement terms = section("Your terms");
    WebElement chart = terms.findElement(By.className("chart"));
    String may = "chart.getOption().series[0].data[4].value";

    terms.findElement(By.cssSelector("[data-measure=counts]")).click();
    clickAt(chart, "chart.convertToPixel('grid', %s)".formatted(may));

    assertThat(
            browser.executeScript(
                "const chart = echarts.getInstanceByDom(arguments[0]); return " + may, chart))
        .isEqualTo(List.of("2023-05-01", 1L));
    assertThat(headlines(terms, TITLE)).contains(GROUP, "2023-05-01", "1 of ", TITLE);
    assertThat(terms.findElements(By.cssSelector(".headlines a, img, script"))).isEmpty();

    WebElement topics = section("Over time");
    topics.findElements(By.cssSelector(".legend button")).get(0).click();
    assertThat(topics.findElements(By.cssSelector(".legend button"))).hasSize(4);
    topics.findElement(By.xpath(".//option[contains(., 'flood')]")).click();
    topics.findElement(By.xpath(".//option[.='2023-03-01']")).click();
    assertThat(headlines(topics, "Flood drives"))
        .containsOnlyOnce("Flood drives 2,000 from their homes");
    assertThat(topics.findElements(By.cssSelector(".headlines a[href^='https://']"))).isNotEmpty();
    assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    assertThat(requests()).containsExactly(topicsReport);
  }

  @Test
  void aClickOnABurstShowsItsHeadlines() throws Exception {
    open(topicsReport, 1280);
    WebElement bursts = section("Bursts");
    WebElement term = bursts.findElement(By.tagName("button"));
    String name = term.findElement(By.tagName("bdi")).getText();

    clickAt(
        bursts.findElement(By.className("chart")),
        "[chart.getWidth() / 2, chart.convertToPixel({yAxisIndex: 0}, 0)]");

    assertThat(headlines(bursts, name)).startsWith(name + ": In ");
    assertThat(bursts.findElements(By.cssSelector(".headlines li"))).hasSizeGreaterThan(2);
    term.click();
    assertThat(bursts.findElement(By.className("headlines")).isDisplayed()).isFalse();
    term.click();
    assertThat(headlines(bursts, name)).startsWith(name);
    assertThat(bursts.findElements(By.className("scrolls"))).isEmpty();
  }

  @Test
  void drawsStoriesAndTheMatrixOfAQueryAndKeepsTitlesAsText() throws Exception {
    new Newsmill(folder)
        .run(
            "similarity",
            "--input",
            "hostile.jsonl",
            Newsmill.ARTICLES,
            "--output",
            "similar",
            "--stories",
            "--story-threshold",
            "0.05",
            "--set",
            "story-days=60",
            "--query",
            "covid")
        .succeeded();

    for (int width : List.of(1280, 360)) {
      assertDrawn(folder.resolve("similar/report.html").toUri().toString(), width, 2);
    }
    assertThat(browser.findElement(By.tagName("main")).getText())
        .contains(TITLE, "The most copied articles");
    assertThat(browser.findElement(By.tagName("h2")).getText()).isEqualTo("The largest stories");
    assertThat(section("The largest stories").findElements(By.cssSelector(".coverage li li")))
        .hasSizeGreaterThan(3);
    assertThat(section("The largest stories").getText()).contains(TITLE);
    assertThat(browser.findElements(By.cssSelector("img, main script, a:not([href^='https://'])")))
        .isEmpty();
  }

  private static void assertDrawn(String page, int width, int charts) throws IOException {
    open(page, width);
    assertThat(browser.findElements(By.className("chart")))
        .hasSize(charts)
        .allMatch(chart -> (Long) browser.executeScript(COLOURED_PIXELS, chart) > 300);
    assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
        .isLessThanOrEqualTo(width);
    assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    assertThat(requests()).containsExactly(page);
  }

  @Test
  void theGraphCanBeSearchedZoomedAndClickedThrough() throws Exception {
    Files.writeString(
        folder.resolve("titles.txt"), "Marrowby\nPort Sellin\nJuno Farrant\nCOVID-19");
    new Newsmill(folder)
        .run(
            "entity-graph",
            "graph",
            "--titles",
            "titles.txt",
            "--hops",
            "2",
            "--output",
            "graph",
            "--index",
            Newsmill.HOME.resolve("jobs/entity-graph/src/test/resources/index-format-1").toString(),
            "--set",
            "wiki-url=https://wiki.example/wiki/")
        .succeeded();
    String page = folder.resolve("graph/report.html").toUri().toString();
    assertDrawn(page, 360, 1);
    assertDrawn(page, 1280, 1);
    WebElement chart = browser.findElement(By.className("chart"));
    WebElement search = browser.findElement(By.tagName("input"));
    WebElement answer = browser.findElement(By.tagName("output"));

    browser.findElement(By.cssSelector("[aria-label='Zoom in']")).click();
    assertThat(browser.executeScript(ZOOM, chart)).isEqualTo(2L);
    search.sendKeys("<b>");
    assertThat(answer.getText()).isEqualTo("No such page");
    search.clear();
    search.sendKeys("farr");
    assertThat(answer.getText()).isEqualTo("Juno Farrant");

    // The search has put that page in the middle.
    String own = browser.getWindowHandle();
    browser.executeScript("arguments[0].scrollIntoView()", chart);
    new Actions(browser).moveToElement(chart).click().perform();
    for (int wait = 0; wait < 100 && browser.getWindowHandles().size() == 1; wait++) {
      Thread.sleep(50);
    }
    browser
        .switchTo()
        .window(
            browser.getWindowHandles().stream()
                .filter(tab -> !tab.equals(own))
                .findAny()
                .orElseThrow());
    String opened = browser.getCurrentUrl();
    browser.close();
    browser.switchTo().window(own);
    assertThat(opened).isEqualTo("https://wiki.example/wiki/Juno_Farrant");
  }

  @Test
  void pagesAndTermsStayText() throws InterruptedException {
    open(report, 1280);
    new Actions(browser)
        .moveToElement(browser.findElement(By.className("chart")), 200, 0)
        .perform();
    WebElement chart = browser.findElement(By.className("chart"));
    for (int wait = 0; wait < 100 && chart.getText().isEmpty(); wait++) {
      Thread.sleep(50);
    }

    assertThat(chart.getText()).as("the tooltip").contains(GROUP);
    assertThat(browser.findElement(By.tagName("main")).getText())
        .contains(TITLE, "covid <img src=x>");
    assertThat(
            browser.findElements(By.cssSelector("img, b, main script, a:not([href^='https://'])")))
        .isEmpty();
    assertThat(browser.findElements(By.cssSelector("a[href^='https://']"))).isNotEmpty();
  }
}
