package dev.newsmill.settings;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import com.typesafe.config.ConfigValueType;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a job's {@code defaults.conf} declares.
 *
 * @param settings the job's settings with their built-in values, beside the shared ones
 * @param alternatives groups of settings that are different ways to say one thing
 */
record JobDefaults(Config settings, List<List<String>> alternatives) {
  static JobDefaults read(Config file, Config shared) {
    List<List<String>> alternatives =
        file.hasPath("alternatives")
            ? file.getList("alternatives").stream()
                .map(group -> group.atKey("v").getStringList("v"))
                .toList()
            : List.of();
    return new JobDefaults(file.getConfig("settings").withFallback(shared), alternatives);
  }

  /**
   * Lets a layer that gives one of several alternatives unset the others, so that the stronger
   * source decides. Within one layer, the first of the group wins.
   */
  Layer withOneOfEachAlternative(Layer layer) {
    Map<String, ConfigValue> values = new TreeMap<>(layer.values());
    for (List<String> group : alternatives) {
      group.stream()
          .filter(key -> values.containsKey(key) && !unset(key).equals(values.get(key)))
          .findFirst()
          .ifPresent(
              chosen ->
                  group.stream()
                      .filter(key -> !key.equals(chosen))
                      .forEach(key -> values.put(key, unset(key))));
    }
    return new Layer(values);
  }

  private ConfigValue unset(String key) {
    boolean isList = settings.getValue(key).valueType() == ConfigValueType.LIST;
    return ConfigValueFactory.fromAnyRef(isList ? List.of() : "");
  }
}
