package dev.newsmill.settings;

import com.typesafe.config.ConfigIncludeContext;
import com.typesafe.config.ConfigIncluder;
import com.typesafe.config.ConfigObject;
import dev.newsmill.UserError;

/** A settings file may lie on HDFS, where HOCON would pass over its includes in silence. */
record NoIncludes(String origin) implements ConfigIncluder {
  @Override
  public ConfigIncluder withFallback(ConfigIncluder fallback) {
    return this;
  }

  @Override
  public ConfigObject include(ConfigIncludeContext context, String what) {
    throw new UserError(
        "Cannot include %s from %s. Name each file with a --config of its own; the last one wins."
            .formatted(what, origin));
  }
}
