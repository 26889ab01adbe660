package dev.newsmill.extract;

import dev.newsmill.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * A time of day, cut out of a date in which it may stand anywhere and be spelt in a local way.
 *
 * @param clock as in "19:05:00", with any zone after it
 * @param rest the text without it
 */
@Internal
public record TimeOfDay(String clock, String rest) {
  private static final String MORNING =
      "a\\.? ?m\\b\\.?|(?<=:\\d\\d)a\\b|上午|凌晨|早上|午前|오전|새벽|صباح\\p{L}*+\\p{M}?|ص(?!\\p{L})|π\\.?μ\\.?|ÖÖ|SA\\b|sáng|vorm\\.|утра"
          + "|पूर्वाह्न|सुबह|de la mañana|du matin|in the morning|morgens|da manhã|pagi";
  private static final String AFTERNOON =
      "p\\.? ?m\\b\\.?|(?<=:\\d\\d)p\\b|下午|傍晚|午後|오후|저녁|مساء\\p{L}*+\\p{M}?|م(?!\\p{L})|μ\\.?μ\\.?|ÖS|CH\\b|chiều|nachm\\.|вечера"
          + "|अपराह्न|शाम|de la tarde|du soir|de l.après-midi|in the (?:afternoon|evening)|nachmittags|abends|da tarde|di sera|PTG\\b|petang|sore\\b";

  /** These span twelve o'clock. */
  private static final String MIDDAY = "中午|दोपहर|дня|siang|mittags";

  private static final String NIGHT =
      "晚上|深?夜|밤|रात|ночи|tối|malam|at night|nachts|de la noche|da noite";
  private static final String HALF =
      "(?iu:" + String.join("|", MORNING, AFTERNOON, MIDDAY, NIGHT) + ")";
  private static final Pattern PART_OF_DAY =
      Pattern.compile(
          "(?iu)(?<afternoon>p|"
              + AFTERNOON
              + ")|(?<midday>"
              + MIDDAY
              + ")|(?<night>"
              + NIGHT
              + ")");
  private static final String O_CLOCK = "(?i:uhr|uur|hrs?|hs|h|horas|heures)\\b\\.?";

  /** 19:05, 19h05, 19時05分, 19.05 and 19 Uhr; a bare hour only where a word makes it one. */
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?=\\d)(?<![\\d+:])(?<!\\d[./])(?<hour>\\d\\d?)"
              + "(?:(?: ?[:hu時时点點시] ?|\\.(?=\\d\\d(?:\\.\\d\\d)?(?![\\d/]|[.-]\\d)))(?<minute>\\d\\d?)(?!\\d)"
              + "(?:(?:[:.]|[分분] ?|m(?:in)?)(?:(?<second>\\d\\d)(?:[.,:]\\d+)?[秒초s]?)?)?"
              + ("|[時时点點시]半?|(?= ?(?:" + HALF + "(?! ?\\d\\d?[:時时点點시])|" + O_CLOCK + ")))")
              + ("(?: ?" + O_CLOCK + ")?(?: ?(?<after>" + HALF + "))?"));

  private static final Pattern HALF_BEFORE = Pattern.compile("(?<![A-Za-z])(" + HALF + ") ?$");
  private static final int MAX_PREFIX_LENGTH = 8;

  private static final String ZONE_TEXT =
      "\\(?((?:GMT|UTC)?[+-]\\d\\d?(?::?\\d\\d)?(?![\\d/.-])|[A-Z]{2,4}\\b|(?iu:мск))\\)?";
  private static final Pattern ZONE = Pattern.compile(" ?" + ZONE_TEXT);
  private static final Pattern ZONE_AT_END = Pattern.compile(" " + ZONE_TEXT + "$");
  private static final Pattern NOON = Pattern.compile("(?i)(?:12 )?\\b(?:noon|midday|midi)\\b");

  /** The ways to find a time in the text. Only one that leaves a date can be right. */
  public static List<TimeOfDay> candidates(String written) {
    String text = NOON.matcher(written).replaceFirst("12:00");
    List<TimeOfDay> found = new ArrayList<>();
    for (Matcher time = CLOCK.matcher(text); time.find(); ) {
      Matcher lead =
          HALF_BEFORE
              .matcher(text)
              .useTransparentBounds(true)
              .region(Math.max(0, time.start() - MAX_PREFIX_LENGTH), time.start());
      boolean led = lead.find();
      String clock =
          clock(time, time.group("after") == null && led ? lead.group(1) : time.group("after"));
      String before = text.substring(0, led ? lead.start() : time.start());
      String after = text.substring(time.end());
      Matcher zone = ZONE.matcher(after);
      if (zone.lookingAt() || zone.usePattern(ZONE_AT_END).find(0)) {
        found.add(
            new TimeOfDay(
                clock + " " + zone.group(1).replaceFirst("(?iu)мск", "MSK"),
                joined(before, after.substring(0, zone.start()) + after.substring(zone.end()))));
      }
      found.add(new TimeOfDay(clock, joined(before, after)));
    }
    return found;
  }

  private static String clock(Matcher time, @Nullable String half) {
    int hour = Integer.parseInt(time.group("hour"));

    if (half != null && hour <= 12) {
      hour = hour % 12 + (isAfterNoon(half, hour % 12) ? 12 : 0);
    }
    return hour
        + ":"
        + (time.group().contains("半") ? "30" : twoDigits(time.group("minute")))
        + ":"
        + twoDigits(time.group("second"));
  }

  private static boolean isAfterNoon(String partOfDay, int hoursPastTwelve) {
    Matcher part = PART_OF_DAY.matcher(partOfDay);
    return part.matches()
        && (part.group("afternoon") != null
            || (part.group("night") != null) == (hoursPastTwelve >= 6));
  }

  private static String twoDigits(@Nullable String digits) {
    return StringUtils.leftPad(StringUtils.defaultString(digits), 2, '0');
  }

  private static String joined(String before, String after) {
    return StringUtils.strip(StringUtils.normalizeSpace(before + " " + after), " ,|-–·");
  }
}
