package dev.newsmill.launcher;

import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigValueFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Settings as arguments that reach a driver unchanged. YARN puts arguments into a shell script,
 * expands {{NAME}} and a few more marks in them, and may run it in an ASCII locale; so every
 * character but the plainest travels as a JSON escape.
 */
final class DriverArguments {
  private static final Pattern PLAIN = Pattern.compile("[\\w ./:,=*()@%+?-]*");

  private static final int MAX_CHARACTERS = 32 << 10;

  private DriverArguments() {}

  static List<String> of(Map<String, Object> settings) {
    List<String> words = new ArrayList<>();
    settings.forEach((key, value) -> words.addAll(List.of("--set", key + "=" + encode(value))));
    return words;
  }

  /** Whether the arguments stay well below the 128 KiB that Linux allows YARN's script for all. */
  static boolean fit(List<String> arguments) {
    return arguments.stream().mapToLong(String::length).sum() <= MAX_CHARACTERS;
  }

  /** The same settings as a file for --config. */
  static Path write(String job, Map<String, Object> settings) throws IOException {
    return Files.writeString(
        Files.createTempFile("newsmill-settings", ".conf"), asFile(job, settings));
  }

  static String asFile(String job, Map<String, Object> settings) {
    return ConfigValueFactory.fromMap(settings)
        .atKey(job)
        .root()
        .render(ConfigRenderOptions.concise().setFormatted(true));
  }

  private static String encode(Object value) {
    if (value instanceof List<?> list) {
      return list.stream()
          .map(item -> quote(item.toString()))
          .collect(Collectors.joining(",", "[", "]"));
    }
    String text = value.toString();
    return PLAIN.matcher(text).matches() ? text : quote(text);
  }

  private static String quote(String text) {
    return text.chars()
        .mapToObj(Character::toString)
        .map(
            c ->
                PLAIN.matcher(c).matches()
                    ? c
                    : String.format(Locale.ROOT, "\\u%04x", (int) c.charAt(0)))
        .collect(Collectors.joining("", "\"", "\""));
  }
}
