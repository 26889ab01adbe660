package dev.newsmill.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.UserError;
import dev.newsmill.report.Report;
import dev.newsmill.settings.Flag;
import dev.newsmill.settings.Settings;
import dev.newsmill.testing.Screen;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HarnessTest {
  private static final class FailingCollector implements Job<Settings> {
    @Override
    public String name() {
      return "test-collector";
    }

    @Override
    public String purpose() {
      return "Fails.";
    }

    @Override
    public List<Flag> flags() {
      return List.of();
    }

    @Override
    public boolean grows() {
      return true;
    }

    @Override
    public Settings read(Settings settings) {
      return settings;
    }

    @Override
    public Result run(Settings settings, JobContext context) {
      context.warn("A day fell short.");
      context.failInTheEnd(new UserError("The site is down."));
      return new Result(Map.of(), List.of(), new Report("Nothing", List.of()));
    }
  }

  @Test
  void aFailedCollectorPrintsItsWarningsAndLeavesTheFailureToTheCaller(@TempDir Path folder)
      throws IOException {
    Screen screen = new Screen();
    List<String> args = List.of("--output", "file:" + folder.resolve("out"));

    assertThatThrownBy(() -> Harness.run(new FailingCollector(), args, screen.log()))
        .hasMessage("The site is down.");
    assertThat(screen.err()).isEqualTo("Warning: A day fell short.\n");
  }
}
