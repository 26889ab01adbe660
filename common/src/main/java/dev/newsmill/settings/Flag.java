package dev.newsmill.settings;

/**
 * The option {@code --KEY}, which sets the setting of that name. It is repeatable if the setting is
 * a list, and takes no value if the setting is true or false.
 */
public record Flag(String key, String valueLabel, String help) {}
