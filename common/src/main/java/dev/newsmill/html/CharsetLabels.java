package dev.newsmill.html;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Charset names as the web uses them (WHATWG Encoding), which often mean a larger charset. */
final class CharsetLabels {
  private static final Pattern PARAMETER =
      Pattern.compile("charset\\s*+=[\\s\"']*+([\\w.:-]++)", Pattern.CASE_INSENSITIVE);

  /** From a label that Java lacks, or from Java's name for a charset, to what a browser uses. */
  private static final Map<String, String> MEANT = new HashMap<>();

  static {
    means("windows-1252", "iso-8859-1", "us-ascii", "iso88591", "x-cp1252", "x-user-defined");
    means("windows-1250", "x-cp1250");
    means("windows-1251", "x-cp1251");
    means("windows-1254", "iso-8859-9", "iso88599");
    means("ISO-8859-2", "iso88592");
    means("ISO-8859-8", "iso-8859-8-i", "logical", "visual");
    means("x-windows-874", "tis-620", "x-iso-8859-11", "dos-874");
    means("GB18030", "gb2312", "gbk", "x-gbk", "chinese", "gb_2312", "gb_2312-80");
    means("Big5-HKSCS", "big5", "cn-big5", "x-x-big5");
    means("windows-31j", "shift_jis");
    means("x-windows-949", "euc-kr", "korean", "ks_c_5601-1989");
    means("KOI8-R", "koi", "koi8");
    means("x-MacRoman", "macintosh", "mac", "x-mac-roman");
    means("x-MacCyrillic", "x-mac-cyrillic");
    means("UTF-16LE", "utf-16", "ucs-2");
  }

  private CharsetLabels() {}

  /** The charset named in a Content-Type value. */
  static Optional<Charset> inContentType(String contentType) {
    Matcher parameter = PARAMETER.matcher(contentType);
    return parameter.find() ? named(parameter.group(1)) : Optional.empty();
  }

  static Optional<Charset> named(String label) {
    try {
      Charset named = Charset.forName(meant(label.strip()));
      return Optional.of(Charset.forName(meant(named.name())));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private static String meant(String label) {
    return MEANT.getOrDefault(label.toLowerCase(Locale.ROOT), label);
  }

  private static void means(String charset, String... labels) {
    for (String label : labels) {
      MEANT.put(label, charset);
    }
  }
}
