package dev.newsmill.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.Config;
import dev.newsmill.settings.Arguments;
import dev.newsmill.settings.Layer;
import dev.newsmill.settings.Settings;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class CorpusSettingsTest {
  @Test
  void needsAnInput() {
    assertThatThrownBy(() -> CorpusSettings.read(new Settings("test-analysis", List.of())))
        .hasMessageContaining("Add --input");
  }

  @Test
  void theLauncherCanCheckThemWithoutSpark() throws Exception {
    List<URL> shipped = new ArrayList<>();
    for (Class<?> type :
        List.of(
            CorpusSettings.class,
            OptionsOnly.class,
            Config.class,
            StringUtils.class,
            CommandLine.class)) {
      shipped.add(type.getProtectionDomain().getCodeSource().getLocation());
    }
    try (URLClassLoader loader =
        new URLClassLoader(shipped.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Supplier<?> options =
          (Supplier<?>)
              loader.loadClass(OptionsOnly.class.getName()).getConstructor().newInstance();
      assertThat(options.get()).isEqualTo("dd.MM.yy");
    }
  }

  public static final class OptionsOnly implements Supplier<String> {
    @Override
    public String get() {
      List<String> args = List.of("--column=body=story", "--date-format=dd.MM.yy");
      Arguments arguments =
          new Arguments("test-analysis", "", CorpusSettings.FLAGS, List.of(), args);
      return CorpusSettings.read(
              arguments.settings(
                  List.of(Layer.parse("test-analysis", "input = a.csv", "test")), name -> ""))
          .dateFormat();
    }
  }
}
