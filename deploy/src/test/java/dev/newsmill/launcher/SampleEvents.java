package dev.newsmill.launcher;

import dev.newsmill.Build;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Reads events.txt, whose head explains its format. */
final class SampleEvents {
  static final int YEAR = 2023;

  record Section(String name, List<String> background) {}

  record Event(Section section, LocalDate day, List<String> leads, List<Angle> angles) {}

  /** One article's headline, and the sentence that bears it out. */
  record Angle(String headline, String fact) {}

  private SampleEvents() {}

  static List<Event> read() {
    List<Event> events = new ArrayList<>();
    Section section = new Section("", new ArrayList<>());
    for (String line : Build.resource(SampleEvents.class, "events.txt").lines().toList()) {
      if (line.startsWith("= ")) {
        section = new Section(line.substring(2), new ArrayList<>());
      } else if (line.startsWith("~ ")) {
        section.background().add(line.substring(2));
      } else if (line.startsWith("@ ")) {
        String[] parts = line.split(" ", 3);
        LocalDate day = LocalDate.parse(YEAR + "-" + parts[1]);
        events.add(new Event(section, day, new ArrayList<>(List.of(parts[2])), new ArrayList<>()));
      } else if (line.startsWith("+ ")) {
        events.get(events.size() - 1).leads().add(line.substring(2));
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        String[] parts = line.split(" \\| ", 2);
        events.get(events.size() - 1).angles().add(new Angle(parts[0], parts[1]));
      }
    }
    return events;
  }
}
