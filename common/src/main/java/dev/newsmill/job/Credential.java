package dev.newsmill.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.newsmill.Internal;
import dev.newsmill.files.Storage;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Map;
import java.util.Optional;
import javax.crypto.spec.SecretKeySpec;
import org.apache.commons.lang3.StringUtils;

/**
 * A secret that a job needs. It is no setting, since settings travel on command lines.
 *
 * @param variable the environment variable that may hold it
 * @param alias its name in a credential store
 */
public record Credential(String variable, String alias) {
  /** The store that the launcher ships to a driver on the cluster. */
  public static final String SHIPPED_STORE = "newsmill-credentials.jceks";

  // As in Hadoop's own stores: the file's permissions are the guard.
  private static final char[] STORE_PASSWORD = "none".toCharArray();
  private static final String STORE_TYPE = "jceks";

  public Optional<String> inEnvironment() {
    return Optional.ofNullable(StringUtils.stripToNull(System.getenv(variable)));
  }

  /** Looks in the environment, then in the shipped store, then in Hadoop's credential providers. */
  @Internal
  public Optional<String> find(Storage storage) throws IOException {
    if (inEnvironment().isPresent()) {
      return inEnvironment();
    }
    Optional<String> shipped = inStore(new File(SHIPPED_STORE));
    if (shipped.isPresent()) {
      return shipped;
    }
    return Optional.ofNullable(storage.hadoop().getPasswordFromCredentialProviders(alias))
        .map(secret -> StringUtils.stripToNull(new String(secret)));
  }

  /** Writes secrets by their aliases as a store that Hadoop's providers can read too. */
  public static void writeStore(Map<String, String> secrets, OutputStream out) throws IOException {
    try {
      KeyStore store = KeyStore.getInstance(STORE_TYPE);
      store.load(null, STORE_PASSWORD);
      for (Map.Entry<String, String> secret : secrets.entrySet()) {
        store.setKeyEntry(
            secret.getKey(),
            new SecretKeySpec(secret.getValue().getBytes(UTF_8), "AES"),
            STORE_PASSWORD,
            null);
      }
      store.store(out, STORE_PASSWORD);
    } catch (GeneralSecurityException e) {
      throw new IOException("Cannot make a credential store", e);
    }
  }

  private Optional<String> inStore(File file) throws IOException {
    if (!file.isFile()) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(file.toPath())) {
      KeyStore store = KeyStore.getInstance(STORE_TYPE);
      store.load(in, STORE_PASSWORD);
      return Optional.ofNullable(store.getKey(alias, STORE_PASSWORD))
          .map(key -> new String(key.getEncoded(), UTF_8));
    } catch (GeneralSecurityException e) {
      throw new IOException("Cannot read the credential store " + file, e);
    }
  }
}
