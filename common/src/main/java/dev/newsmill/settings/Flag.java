package dev.newsmill.settings;

import java.util.List;

/**
 * The option {@code --KEY}, which sets the setting of that name. It is repeatable if the setting is
 * a list, and takes no value if the setting is true or false.
 *
 * @param help sentences for --help, to the last of which the built-in value is added
 * @param aliases further names of the option, with their dashes
 */
public record Flag(String key, String valueLabel, String help, List<String> aliases) {
  /** The value label of a small file that the launcher ships to a cluster, if it is local. */
  public static final String SIDE_FILE = "FILE";

  public Flag(String key, String valueLabel, String help) {
    this(key, valueLabel, help, List.of());
  }

  public Flag withAliases(List<String> names) {
    return new Flag(key, valueLabel, help, names);
  }
}
