package dev.newsmill.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PageCharsetTest {
  private static String read(byte[] page, String contentType) {
    return PageCharset.of(page, 0, page.length, contentType).decode(page, 0, page.length);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ISO-8859-2   | text/html; charset="ISO-8859-2" | <meta charset=utf-8>tőle
          windows-1252 | text/html;charset=iso-8859-1    | œuvre
          GB18030      | text/html; CHARSET = gb2312     | 朱镕基
          windows-1250 | text/html; charset=nonsense     | <META Charset='windows-1250'>tőle
          KOI8-R       | text/html | <meta content="text/html; charset=koi8-r" http-equiv=Content-Type>да
          ISO-8859-2   | text/html | <!-- <meta charset=utf-8> --><script>"<meta charset=gbk>"</script><meta charset=latin2>tőle
          UTF-8        | text/html | <meta name=description content="charset=koi8-r">tőle
          UTF-8        | text/html | <meta charset=utf-16>tőle
          ISO-8859-2   | application/xhtml+xml | <?xml version="1.0" encoding="ISO-8859-2"?>tőle
          windows-1252 | text/html; charset=iso-8559-1   | <p>Le café était fermé pendant toute la journée de la fête.
          windows-1251 | text/html | <p>Правительство объявило о новых мерах против распространения коронавируса в стране.
          Shift_JIS    | text/html | <p>政府は新型コロナウイルスの感染拡大を受けて、緊急事態を宣言しました。
          """)
  void readsAsABrowserDoes(String charset, String contentType, String page) {
    assertThat(read(page.getBytes(Charset.forName(charset)), contentType)).isEqualTo(page);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aByteOrderMarkBeatsTheHeader(String charset) {
    assertThat(read("\uFEFFtőle".getBytes(Charset.forName(charset)), "text/html; charset=latin1"))
        .isEqualTo("tőle");
  }

  @Test
  void undeclaredUtf8MayBeCutInsideACharacter() {
    byte[] page = "tőle é".getBytes(UTF_8);
    assertThat(PageCharset.of(page, 0, page.length - 1, "").charset()).isEqualTo(UTF_8);
  }
}
