package dev.newsmill;

import java.util.regex.Pattern;

/** Redaction: masks credentials in messages and outputs. */
public final class Secrets {
  public static final String MASK = "***";

  private static final Pattern SECRET_NAME =
      Pattern.compile("(?i)secret|password|token(?!s\\b)|(access|account|api|private)[._-]?key");
  private static final Pattern ONLY_ABOUT_A_SECRET =
      Pattern.compile("(?i)[._-](enabled|exclude|file|path|provider|type)$");
  private static final Pattern JAVA_PROPERTY = Pattern.compile("(?<![\\w-])-D([\\w.-]+)=\\S+");
  private static final Pattern PASSWORD_IN_URL =
      Pattern.compile("(?<=://)[^/\\s:@]*:[^/\\s]*@|(?<=https?://)[^/\\s]*@");

  // The launcher escapes an ampersand on its way to the driver.
  private static final Pattern SIGNATURE_IN_URL =
      Pattern.compile(
          "(?i)((?:[?&]|\\\\u0026)[\\w.-]*"
              + "(?:sig|signature|token|key|credential|secret|password|passwd|pwd|auth)=)[^&\\s\"]+");

  private Secrets() {}

  public static boolean isSecretName(String setting) {
    return SECRET_NAME.matcher(setting).find() && !ONLY_ABOUT_A_SECRET.matcher(setting).find();
  }

  /** Whether a setting is a secret, or has one within its value. */
  public static boolean holdsSecret(String setting, String value) {
    return (isSecretName(setting) && !value.isEmpty()) || !mask(value).equals(value);
  }

  /** The text with the passwords and signatures of its URLs and Java options masked. */
  public static String mask(String text) {
    String masked = PASSWORD_IN_URL.matcher(text).replaceAll(MASK + "@");
    masked = SIGNATURE_IN_URL.matcher(masked).replaceAll("$1" + MASK);
    return JAVA_PROPERTY
        .matcher(masked)
        .replaceAll(option -> isSecretName(option.group(1)) ? "-D$1=" + MASK : "$0");
  }
}
