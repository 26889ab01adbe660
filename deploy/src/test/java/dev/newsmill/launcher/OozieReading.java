package dev.newsmill.launcher;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** Reads an application as Oozie would, as far as ours needs it. Anything else is an error. */
final class OozieReading {
  private static final Pattern EXPRESSION = Pattern.compile("\\$\\{([^}]+)}");
  private static final Pattern TIME =
      Pattern.compile(
          "coord:formatTime\\((?:coord:nominalTime\\(\\)|coord:dateOffset\\(coord:nominalTime\\(\\), -(\\w+), '(DAY|MONTH)'\\)), '(.+)'\\)");
  private static final Pattern REPLACE = Pattern.compile("replaceAll\\((.+), '([^']+)', (\\w+)\\)");

  // As SparkOptionsSplitter of Oozie 5 has it, quotes do not protect a --word.
  private static final Pattern OPTION_AND_VALUE =
      Pattern.compile("(?s)(--[a-zA-Z0-9.][a-zA-Z0-9.-]*)=?(.*?)(?=--[a-zA-Z0-9.]|\\z)");
  private static final Pattern WHOLLY_QUOTED = Pattern.compile("^([a-zA-Z0-9.]+=)?\"([^\"]+)\"$");

  private final Properties values = new Properties();
  private final ZonedDateTime nominalTime;
  private final Element workflow;

  /** For the run at {@code time} of the coordinator in {@code application}'s subfolder. */
  OozieReading(Path application, String subfolder, String time) throws IOException {
    nominalTime = ZonedDateTime.parse(time);
    values.load(new StringReader(Files.readString(application.resolve("job.properties"))));
    values.setProperty("appPath", application.toString());
    Element coordinator = parse(application.resolve(subfolder).resolve("coordinator.xml"));
    for (Element property : coordinator.select("property")) {
      values.setProperty(property.select("name").text(), resolve(property.select("value").text()));
    }
    workflow = parse(Path.of(resolve(coordinator.select("app-path").text()), "workflow.xml"));
  }

  /** The arguments of spark-submit for each action, in an order in which they may run. */
  Map<String, List<String>> actions() {
    Map<String, List<String>> actions = new LinkedHashMap<>();
    assertThat(follow(workflow.select("start").attr("to"), actions).tagName()).isEqualTo("end");
    return actions;
  }

  List<String> launcherQueues() {
    return workflow.select("launcher > queue").eachText().stream().map(this::resolve).toList();
  }

  /** Goes on to the next join or end. */
  private Element follow(String name, Map<String, List<String>> actions) {
    Element node = node(name);
    return switch (node.tagName()) {
      case "action" -> {
        assertThat(node(node.select("error").attr("to")).tagName()).isEqualTo("kill");
        actions.put(name, arguments(node));
        yield follow(node.select("ok").attr("to"), actions);
      }
      case "decision" -> {
        boolean holds = Boolean.parseBoolean(resolve(node.select("case").text()));
        yield follow(node.select(holds ? "case" : "default").attr("to"), actions);
      }
      case "fork" -> {
        List<Element> joins =
            node.select("path").stream()
                .map(path -> follow(path.attr("start"), actions))
                .distinct()
                .toList();
        assertThat(joins).map(Element::tagName).containsExactly("join");
        yield follow(joins.get(0).attr("to"), actions);
      }
      default -> node;
    };
  }

  private Element node(String name) {
    return workflow.expectFirst("workflow-app > [name=" + name + "]");
  }

  private List<String> arguments(Element action) {
    List<String> words = new ArrayList<>();
    for (String tag : List.of("master", "mode", "name", "class")) {
      words.addAll(
          List.of(
              tag.equals("mode") ? "--deploy-mode" : "--" + tag,
              resolve(action.select(tag).text())));
    }
    Matcher option = OPTION_AND_VALUE.matcher(resolve(action.select("spark-opts").text()));
    while (option.find()) {
      words.add(option.group(1));
      words.add(WHOLLY_QUOTED.matcher(option.group(2).trim()).replaceAll("$1$2"));
    }
    action.select("jar, arg").forEach(word -> words.add(resolve(word.text())));
    return words;
  }

  private String resolve(String text) {
    return EXPRESSION
        .matcher(text)
        .replaceAll(it -> Matcher.quoteReplacement(evaluate(it.group(1))));
  }

  private String evaluate(String expression) {
    Matcher time = TIME.matcher(expression);
    if (time.matches()) {
      ZonedDateTime moment =
          time.group(1) == null
              ? nominalTime
              : nominalTime.minus(
                  Long.parseLong(evaluate(time.group(1))), ChronoUnit.valueOf(time.group(2) + "S"));
      return moment.format(DateTimeFormatter.ofPattern(time.group(3), Locale.ROOT));
    }
    Matcher replace = REPLACE.matcher(expression);
    if (replace.matches()) {
      return evaluate(replace.group(1)).replaceAll(replace.group(2), evaluate(replace.group(3)));
    }
    return expression.matches("\\d+")
        ? expression
        : resolve(requireNonNull(values.getProperty(expression), expression));
  }

  private static Element parse(Path file) throws IOException {
    return Jsoup.parse(Files.readString(file), Parser.xmlParser());
  }
}
