package dev.newsmill.settings;

/**
 * The option {@code --KEY}, which sets the setting of that name. It is repeatable if the setting is
 * a list, and takes no value if the setting is true or false.
 */
public record Flag(String key, String valueLabel, String help) {
  /** The value label of a small file that the launcher ships to a cluster, if it is local. */
  public static final String SIDE_FILE = "FILE";
}
