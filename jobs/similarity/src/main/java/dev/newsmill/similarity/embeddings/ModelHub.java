package dev.newsmill.similarity.embeddings;

import dev.newsmill.Build;
import dev.newsmill.Digests;
import dev.newsmill.Secrets;
import dev.newsmill.UserError;
import dev.newsmill.files.AttemptFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.output.CountingOutputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * Downloads the files of one model from Hugging Face, or from a mirror with the same addresses. It
 * is the only part of the job that calls a host.
 *
 * @param progress takes a line on how far a download is
 */
record ModelHub(String address, String repository, Consumer<String> progress) {
  private static final int TIMEOUT_MILLIS = 60_000;
  private static final int MAX_REDIRECTS = 5;
  private static final Pattern COMMIT = Pattern.compile("\\p{XDigit}{40}");
  private static final Pattern SHA_256 = Pattern.compile("\\p{XDigit}{64}");

  /** The commit that a branch or tag stands for. The model must have this file. */
  String commitOf(String revision, String file) {
    Map<String, String> headers = new HashMap<>();
    try {
      HttpURLConnection reply = request("HEAD", revision, file, headers);
      int status = reply.getResponseCode();
      String commit = headers.getOrDefault("X-Repo-Commit", "");
      if (status == HttpURLConnection.HTTP_OK && COMMIT.matcher(commit).matches()) {
        return commit;
      }
      if (status / 100 != 4 || status == 429) {
        throw new IOException("HTTP status %s, with no commit".formatted(status));
      }
      throw new UserError(
          "There is no folder %s, and %s has no public model of that name with a %s at %s (HTTP status %s). Check the name."
              .formatted(repository, Secrets.mask(address), file, revision, status));
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /**
   * Puts a file into the folder, whole or not at all, and gives its SHA-256. Empty if there is
   * none.
   */
  Optional<String> download(String commit, String file, FileSystem fs, Path folder) {
    Map<String, String> headers = new HashMap<>();
    try {
      HttpURLConnection reply = request("GET", commit, file, headers);
      if (reply.getResponseCode() == HttpURLConnection.HTTP_NOT_FOUND) {
        return Optional.empty();
      }
      if (reply.getResponseCode() != HttpURLConnection.HTTP_OK) {
        throw new IOException("HTTP status " + reply.getResponseCode());
      }
      AtomicReference<String> sha256 = new AtomicReference<>();
      AttemptFile.writeOnce(
          fs, new Path(folder, file), out -> sha256.set(copy(reply, file, headers, out)));
      return Optional.ofNullable(sha256.get());
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  private String copy(
      HttpURLConnection reply, String file, Map<String, String> headers, OutputStream out)
      throws IOException {
    long size = reply.getContentLengthLong();
    CountingOutputStream counted =
        new CountingOutputStream(out) {
          @Override
          protected void afterWrite(int bytes) {
            progress.accept(
                "Downloading %s of %s: %s MB%s"
                    .formatted(
                        file,
                        repository,
                        getByteCount() >> 20,
                        size < 0 ? "" : " of " + (size >> 20)));
          }
        };
    try (InputStream in = reply.getInputStream()) {
      String sha256 = Digests.sha256(in, counted);
      // The hub names a large file by its checksum.
      String tag = headers.getOrDefault("X-Linked-Etag", headers.getOrDefault("ETag", ""));
      Matcher expected = SHA_256.matcher(tag);
      if ((size >= 0 && counted.getByteCount() != size)
          || (expected.find() && !expected.group().equalsIgnoreCase(sha256))) {
        throw new IOException("it arrived incomplete or changed");
      }
      return sha256;
    }
  }

  /** Follows the hub's redirects to its storage, and keeps the headers that it gives on the way. */
  private HttpURLConnection request(
      String method, String revision, String file, Map<String, String> headers) throws IOException {
    URI url = URI.create("%s/%s/resolve/%s/%s".formatted(address, repository, revision, file));
    for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      HttpURLConnection reply = (HttpURLConnection) url.toURL().openConnection();
      reply.setRequestMethod(method);
      reply.setInstanceFollowRedirects(false);
      reply.setConnectTimeout(TIMEOUT_MILLIS);
      reply.setReadTimeout(TIMEOUT_MILLIS);
      reply.setRequestProperty("User-Agent", "newsmill/" + Build.version());
      boolean isRedirect = reply.getResponseCode() / 100 == 3;
      for (String name : List.of("X-Repo-Commit", "X-Linked-Etag", "ETag")) {
        if (reply.getHeaderField(name) != null && !(isRedirect && name.equals("ETag"))) {
          headers.putIfAbsent(name, reply.getHeaderField(name));
        }
      }
      String location = reply.getHeaderField("Location");
      if (!isRedirect || location == null) {
        return reply;
      }
      reply.disconnect();
      URI next = url.resolve(location);
      if (!List.of("https", url.getScheme()).contains(next.getScheme())) {
        throw new IOException("it redirects to an address that is not https");
      }
      url = next;
    }
    throw new IOException("it redirects too often");
  }

  private UserError failure(String file, IOException cause) {
    return new UserError(
        "Cannot download %s of %s from %s: %s. Run again, or get the model's files in another way and give --embeddings their folder."
            .formatted(
                file,
                repository,
                Secrets.mask(address),
                cause instanceof UnknownHostException ? "the host is unknown" : cause.getMessage()),
        cause);
  }
}
