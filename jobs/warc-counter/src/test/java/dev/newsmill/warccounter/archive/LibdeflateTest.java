package dev.newsmill.warccounter.archive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.testing.Warcs;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class LibdeflateTest {
  @Test
  void isMissedOnlyForGzipAndWhereItDoesNotLoad() throws IOException {
    byte[] plain = Warcs.page("https://a.example/", "covid");
    assertThat(Reading.of(plain).lackedLibdeflate).isFalse();
    assertThat(Reading.of(Warcs.gzip(plain)).lackedLibdeflate).isEqualTo(!Libdeflate.isAvailable());
  }
}
