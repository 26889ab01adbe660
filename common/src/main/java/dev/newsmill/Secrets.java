package dev.newsmill;

import java.util.regex.Pattern;

/** Keeps credentials out of messages and outputs. */
public final class Secrets {
  public static final String MASK = "***";

  private static final Pattern SECRET_NAME =
      Pattern.compile("(?i)secret|password|token(?!s$)|(access|account|api|private)[._-]?key");
  private static final Pattern PASSWORD_IN_URL =
      Pattern.compile("(?<=://)[^/\\s:@]*:[^/\\s]*@|(?<=https?://)[^/\\s]*@");

  // The launcher escapes an ampersand on its way to the driver.
  private static final Pattern SIGNATURE_IN_URL =
      Pattern.compile(
          "(?i)((?:[?&]|\\\\u0026)[\\w.-]*"
              + "(?:sig|signature|token|key|credential|secret|password|passwd|pwd|auth)=)[^&\\s\"]+");

  private Secrets() {}

  public static boolean isSecretName(String setting) {
    return SECRET_NAME.matcher(setting).find();
  }

  /** The text with the passwords and signatures of its URLs masked. */
  public static String mask(String text) {
    String masked = PASSWORD_IN_URL.matcher(text).replaceAll(MASK + "@");
    return SIGNATURE_IN_URL.matcher(masked).replaceAll("$1" + MASK);
  }
}
