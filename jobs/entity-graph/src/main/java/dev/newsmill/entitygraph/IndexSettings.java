package dev.newsmill.entitygraph;

import dev.newsmill.UserError;
import dev.newsmill.settings.Settings;

/**
 * The settings of {@code entity-graph index}.
 *
 * @param parts 0 to go by the size of the dumps
 */
record IndexSettings(String dumps, int parts) implements CommandSettings {
  static IndexSettings read(Settings settings) {
    return new IndexSettings(
        settings
            .text("dumps")
            .orElseThrow(() -> new UserError("No dumps were named. Add --dumps DIR.")),
        settings.text("parts").isEmpty() ? 0 : settings.number("parts", 1, 10_000));
  }
}
