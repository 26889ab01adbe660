package dev.newsmill.launcher;

import dev.newsmill.job.Credential;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Takes secrets from the launcher's environment to a driver on the cluster. As a file that only its
 * owner may read, they stay out of command lines, the Spark UI and the event log, all of which
 * would show spark.yarn.appMasterEnv.
 */
final class CredentialStore {
  private CredentialStore() {}

  /** Writes those that are set to a store which goes when the launcher ends. Empty if none is. */
  static Optional<Path> write(List<Credential> credentials) throws IOException {
    Map<String, String> secrets = new TreeMap<>();
    credentials.forEach(
        credential ->
            credential
                .inEnvironment()
                .ifPresent(secret -> secrets.put(credential.alias(), secret)));
    if (secrets.isEmpty()) {
      return Optional.empty();
    }
    Path folder = Files.createTempDirectory("newsmill-credentials");
    folder.toFile().deleteOnExit();
    Path file =
        Files.createFile(
            folder.resolve(Credential.SHIPPED_STORE),
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    file.toFile().deleteOnExit();
    try (OutputStream out = Files.newOutputStream(file)) {
      Credential.writeStore(secrets, out);
    }
    return Optional.of(file);
  }
}
