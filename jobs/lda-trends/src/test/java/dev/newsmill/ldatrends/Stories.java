package dev.newsmill.ldatrends;

import dev.newsmill.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/** A generated corpus. A story on "oil" has the words oil0 to oil29, and oil0 most often. */
final class Stories {
  private final Random random = new Random(1);
  final List<String> lines = new ArrayList<>();
  private String source = "";
  private String lastBody = "";

  /** The source of the stories that follow. */
  Stories from(String outlet) {
    source = outlet;
    return this;
  }

  /** Copies of the last story, each with a line of its own. */
  Stories reprint(int count, String date) {
    String body = lastBody;
    for (int i = 0; i < count; i++) {
      add("copy-" + lines.size(), date, body + " Reprinted by paper" + i);
    }
    return this;
  }

  Stories add(int count, String subject, String date) {
    return add(count, subject, date, "");
  }

  Stories add(int count, String subject, String date, String more) {
    for (int i = 0; i < count; i++) {
      String body =
          random
              .ints(40, 0, 35)
              .mapToObj(word -> subject + (word < 30 ? word : 0))
              .collect(Collectors.joining(", "));
      add(subject + "-" + lines.size(), date, body + ". " + more);
    }
    return this;
  }

  Stories add(String id, String date, String body) {
    Map<String, String> row = new HashMap<>(Map.of("id", id, "body", body, "published", date));
    row.put("url", "https://news.example/" + id);
    row.put("source", source);
    lastBody = body;
    lines.add(Json.of(row));
    return this;
  }

  Path write(Path file) throws IOException {
    return Files.write(file, lines);
  }

  /** Oil fades and film rises. The week of 9 March is empty, and the last has one day. */
  static Stories usual() {
    return new Stories()
        .add(30, "oil", "2026-03-02")
        .add(10, "vote", "2026-03-08T23:59:59Z")
        .add(30, "oil", "2026-03-17")
        .add(10, "vote", "2026-03-18", "Recount")
        .add(15, "film", "2026-03-23")
        .add(5, "vote", "2026-03-23");
  }
}
