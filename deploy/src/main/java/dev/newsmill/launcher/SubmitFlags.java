package dev.newsmill.launcher;

import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import dev.newsmill.UserError;
import dev.newsmill.settings.Arguments;
import dev.newsmill.settings.Layer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * The options of spark-submit that the launcher passes on. They are settings, and the strongest.
 */
final class SubmitFlags {
  private SubmitFlags() {}

  static List<OptionSpec> options() {
    return options(true);
  }

  /** A command that submits nothing still takes --queue, so that it can share a job's options. */
  static List<OptionSpec> options(boolean usesQueue) {
    return List.of(
        Arguments.single("--queue", "NAME", "YARN's queue.").toBuilder().hidden(!usesQueue).build(),
        Arguments.single("--principal", "NAME", "The Kerberos principal, with --keytab."),
        Arguments.single("--keytab", "FILE", "Its keytab, on this machine."),
        Arguments.repeatable("--conf", "NAME=VALUE", "A property of Spark's.").build());
  }

  static Layer layer(ParseResult parsed) {
    Map<String, ConfigValue> values = new TreeMap<>();
    for (String assignment : parsed.matchedOptionValue("--conf", List.<String>of())) {
      int equals = assignment.indexOf('=');
      if (equals < 1) {
        throw new UserError(
            "Cannot read a --conf. Write NAME=VALUE, as in --conf spark.speculation=true.");
      }
      values.put(
          SparkOptions.settingOf(assignment.substring(0, equals)),
          ConfigValueFactory.fromAnyRef(assignment.substring(equals + 1), "--conf"));
    }
    for (String name : List.of("queue", "principal", "keytab")) {
      String option = "--" + name;
      if (parsed.hasMatchedOption(option)) {
        values.put(
            "spark." + name,
            ConfigValueFactory.fromAnyRef(parsed.matchedOptionValue(option, ""), option));
      }
    }
    return new Layer(values);
  }
}
