package dev.newsmill.job;

import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.logging.log4j.core.config.builder.api.ConfigurationBuilder;
import org.apache.logging.log4j.core.config.builder.api.ConfigurationBuilderFactory;

/** Spark's own log in the JVM that the user is watching. */
final class SparkLog {
  private SparkLog() {}

  /** Turns it off, unless the launcher or the user has named a configuration for it. */
  static void silence() {
    if (System.getenv("LOG4J_CONFIGURATION_FILE") != null
        || System.getProperty("log4j.configurationFile") != null
        || System.getProperty("log4j2.configurationFile") != null) {
      return;
    }
    // Spark puts its own configuration in place of one that has no appender.
    ConfigurationBuilder<?> builder = ConfigurationBuilderFactory.newConfigurationBuilder();
    builder.add(builder.newAppender("nowhere", "Null"));
    builder.add(builder.newRootLogger(Level.OFF).add(builder.newAppenderRef("nowhere")));
    Configurator.reconfigure(builder.build());
  }
}
