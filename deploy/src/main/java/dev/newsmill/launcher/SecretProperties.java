package dev.newsmill.launcher;

import dev.newsmill.Secrets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/**
 * Keeps Hadoop's secrets off spark-submit's command line, which every user of the machine can see.
 * Spark also takes properties from its JVM's options, and Java those from a file.
 *
 * @param arguments those of spark-submit, less the secrets
 * @param javaOption names the file, which only its owner may read and which goes with the launcher
 */
record SecretProperties(List<String> arguments, Optional<String> javaOption) {
  static SecretProperties takeFrom(List<String> arguments, Installation installation)
      throws IOException {
    List<String> kept = new ArrayList<>();
    List<String> options = new ArrayList<>();
    for (String word : arguments) {
      int last = kept.size() - 1;
      if (last >= 0 && kept.get(last).equals("--conf") && canMove(word, installation)) {
        kept.remove(last);
        options.add(quote("-D" + word));
      } else {
        kept.add(word);
      }
    }
    if (options.isEmpty()) {
      return new SecretProperties(kept, Optional.empty());
    }
    Path file = Files.createTempFile("newsmill-secrets", "");
    file.toFile().deleteOnExit();
    return new SecretProperties(kept, Optional.of(Shell.quote("@" + Files.write(file, options))));
  }

  /** A value in spark-defaults.conf would beat the JVM's, and a site's wrapper hides that file. */
  private static boolean canMove(String assignment, Installation installation) throws IOException {
    String name = StringUtils.substringBefore(assignment, '=');
    return name.startsWith("spark.hadoop.")
        && Secrets.isSecretName(name)
        && installation.sparkJars().isPresent()
        && installation.siteDefault(name).isEmpty();
  }

  private static String quote(String option) {
    return '"'
        + StringUtils.replaceEach(
            option,
            new String[] {"\\", "\"", "\n", "\r"},
            new String[] {"\\\\", "\\\"", "\\n", "\\r"})
        + '"';
  }
}
