package dev.newsmill.warccounter.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaptureTimeTest {
  @ParameterizedTest
  @CsvSource({
    "2020-08-03T10:00:01Z, 2020-08-03T10:00:01Z",
    "2020-08-03T10:00:01.123456789Z, 2020-08-03T10:00:01.123456Z",
    "2020-08-31 23:30:00-01:00, 2020-09-01T00:30:00Z",
    "20200803100001, 2020-08-03T10:00:01Z",
    "2020-08, 2020-08-01T00:00:00Z",
    "2008-10-294T05:21:46-0700, 2008-10-20T12:21:46Z",
    "2009-03-65T08:43:19-0800, 2009-03-06T16:43:19Z",
    "2020-02-30T00:00:00Z,",
    "yesterday,",
    "'',"
  })
  void readsWhatCrawlersWrite(String text, Instant expected) {
    assertThat(CaptureTime.parse(text)).isEqualTo(expected);
  }
}
