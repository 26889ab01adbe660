package dev.newsmill;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** SHA-256 digests of text. */
public final class Digests {
  private Digests() {}

  public static byte[] sha256(String text) {
    return newSha256().digest(text.getBytes(UTF_8));
  }

  /** Copies a stream, and gives the SHA-256 of its bytes in hexadecimal. */
  @Internal
  public static String sha256(InputStream in, OutputStream copy) throws IOException {
    MessageDigest digest = newSha256();
    new DigestInputStream(in, digest).transferTo(copy);
    return HexFormat.of().formatHex(digest.digest());
  }

  private static MessageDigest newSha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** A content id: the first 128 bits of the digest, as 32 hex digits. */
  public static String id(String text) {
    return HexFormat.of().formatHex(sha256(text), 0, 16);
  }
}
