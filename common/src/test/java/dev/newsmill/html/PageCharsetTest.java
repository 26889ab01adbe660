package dev.newsmill.html;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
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
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | UTF-8        | iso-8859-1   | <p>Die Fähre
          true  | UTF-8        | gb2312       | <p>政府宣布了防止病毒传播的新措施
          true  | UTF-8        | utf-16       | <p>Die Fähre
          true  | windows-1252 | utf-8        | <p>Die Fähre nach Südhafen fällt aus.
          true  | windows-1252 | utf-8        | <p>It won’t sail.
          true  | windows-1252 | utf-8        | <p>Fähre.
          true  | windows-1250 | utf-8        | <meta charset=windows-1250><p>tőle.
          true  | windows-1251 | utf-8        | <p>Правительство объявило о новых мерах против коронавируса.
          true  | GB18030      | utf-8        | <p>政府今天宣布了防止新型冠状病毒在全国传播的新措施。</p>
          true  | windows-1251 | iso-8859-1   | <p>Правительство объявило о новых мерах против коронавируса.
          true  | KOI8-R       | iso-8859-1   | <p>Правительство объявило о новых мерах против коронавируса.
          true  | windows-1251 | iso-8859-1   | <meta charset=windows-1251><p>Паром не ходит, причина неизвестна.
          true  | ISO-8859-2   | iso-8859-1   | <meta charset=iso-8859-2><p>A kikötőből nem indul el a komp, mert az első hajó elsüllyedt.
          true  | KOI8-R       | windows-1251 | <p>Правительство объявило о новых мерах против коронавируса.
          true  | windows-1251 | koi8-r       | <p>Правительство объявило о новых мерах против коронавируса.
          false | windows-1251 | windows-1251 | <p>ПРАВИТЕЛЬСТВО ОБЪЯВИЛО О НОВЫХ МЕРАХ ПРОТИВ КОРОНАВИРУСА.
          false | windows-1252 | iso-8859-1   | <meta charset=iso-8859-2><p>Le café était fermé pendant toute la journée de la fête.
          false | windows-1252 | iso-8859-1   | <meta charset=utf-8><p>Die Fähre nach Südhafen.
          false | windows-1252 | iso-8859-1   | <p>Sort by name: àáâãäå èéêë ìíîï òóôõö ùúûü and then by the date of the story.
          false | ISO-8859-2   | iso-8859-2   | <p>Zażółć gęślą jaźń, żółć i łódź.
          false | GB18030      | gbk          | <p>联通
          false | UTF-8        | iso-8859-1   | <p>The ferry
          false | UTF-16LE     | utf-16       | <p>Die Fähre
          """)
  void believesTheBytesWhereTheyPlainlyContradictTheLabel(
      boolean contradicts, String charset, String label, String page) {
    byte[] bytes = page.getBytes(Charset.forName(charset));
    PageCharset found = PageCharset.of(bytes, 0, bytes.length, "text/html; charset=" + label);
    assertThat(found.decode(bytes, 0, bytes.length)).isEqualTo(page);
    assertThat(found.contradictsLabel()).isEqualTo(contradicts);
  }

  @Test
  void aStrayByteLeavesUtf8AsItIs() {
    byte[] page = "Die Fähre nach Südhafen? fällt aus.".getBytes(UTF_8);
    page[new String(page, ISO_8859_1).indexOf('?')] = (byte) 0xA9;
    assertThat(read(page, "text/html; charset=utf-8"))
        .isEqualTo("Die Fähre nach Südhafen\uFFFD fällt aus.");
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
