package dev.newsmill.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SideFilesTest {
  private static String read(String text, String charset) throws IOException {
    return SideFiles.read(
        new ByteArrayInputStream(text.getBytes(Charset.forName(charset))), "my.conf");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsWhatNotepadSaves(String charset) throws IOException {
    assertThat(read("\uFEFFkormány\r\nb\rc", charset)).isEqualTo("kormány\nb\nc");
  }

  @Test
  void doesNotGuessACodePage() {
    assertThatThrownBy(() -> read("kormány", "windows-1250"))
        .hasMessage("Cannot read my.conf: it is not in UTF-8. Save it again as UTF-8.");
  }

  @Test
  void refusesAHugeFile() {
    assertThatThrownBy(() -> read("x".repeat(65 << 20), "UTF-8"))
        .hasMessageContaining("larger than 64 MiB");
  }
}
