package dev.newsmill.ldatrends;

import dev.newsmill.UserError;
import dev.newsmill.settings.Settings;

/** What a run does, and where its articles come from. */
public enum Mode {
  ANALYSE_FILES,
  ANALYSE_SOLR,
  INDEX;

  private enum Typed {
    INDEX,
    TREND
  }

  /** Without --mode, a forgotten --input is an error and no reason to call on Solr. */
  static Mode read(Settings settings) {
    boolean hasInput = !settings.texts("input").isEmpty();
    if (settings.text("mode").isEmpty()) {
      if (!hasInput) {
        throw new UserError(
            "No input was named. Add --input PATH, or --mode trend to read from Solr.");
      }
      return ANALYSE_FILES;
    }
    return switch (settings.choice("mode", Typed.class)) {
      case INDEX -> INDEX;
      case TREND -> hasInput ? ANALYSE_FILES : ANALYSE_SOLR;
    };
  }
}
