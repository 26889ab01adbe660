package dev.newsmill.entitygraph;

import dev.newsmill.settings.Settings;

/**
 * Which pages a graph has.
 *
 * @param connectors 0 to go by the number of entities
 */
record GraphOptions(int hops, int maxNodes, int connectors) {
  static GraphOptions read(Settings settings) {
    return new GraphOptions(
        settings.number("hops", 1, 2),
        settings.number("max-nodes", 1, 1_000_000),
        settings.text("connectors").isEmpty() ? 0 : settings.number("connectors", 1, 1_000_000));
  }
}
