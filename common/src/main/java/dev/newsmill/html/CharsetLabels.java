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
  private static final Map<String, String> ALIASES = new HashMap<>();

  static {
    addAliases("windows-1252", "iso-8859-1", "us-ascii", "iso88591", "x-cp1252", "x-user-defined");
    addAliases("windows-1250", "x-cp1250");
    addAliases("windows-1251", "x-cp1251");
    addAliases("windows-1254", "iso-8859-9", "iso88599");
    addAliases("ISO-8859-2", "iso88592");
    addAliases("ISO-8859-8", "iso-8859-8-i", "logical", "visual");
    addAliases("x-windows-874", "tis-620", "x-iso-8859-11", "dos-874");
    addAliases("GB18030", "gb2312", "gbk", "x-gbk", "chinese", "gb_2312", "gb_2312-80");
    addAliases("Big5-HKSCS", "big5", "cn-big5", "x-x-big5");
    addAliases("windows-31j", "shift_jis");
    addAliases("x-windows-949", "euc-kr", "korean", "ks_c_5601-1989");
    addAliases("KOI8-R", "koi", "koi8");
    addAliases("x-MacRoman", "macintosh", "mac", "x-mac-roman");
    addAliases("x-MacCyrillic", "x-mac-cyrillic");
    addAliases("UTF-16LE", "utf-16", "ucs-2");
  }

  private CharsetLabels() {}

  /** The charset named in a Content-Type value. */
  static Optional<Charset> inContentType(String contentType) {
    Matcher parameter = PARAMETER.matcher(contentType);
    return parameter.find() ? named(parameter.group(1)) : Optional.empty();
  }

  static Optional<Charset> named(String label) {
    try {
      Charset named = Charset.forName(resolveAlias(label.strip()));
      return Optional.of(Charset.forName(resolveAlias(named.name())));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private static String resolveAlias(String label) {
    return ALIASES.getOrDefault(label.toLowerCase(Locale.ROOT), label);
  }

  private static void addAliases(String charset, String... labels) {
    for (String label : labels) {
      ALIASES.put(label, charset);
    }
  }
}
