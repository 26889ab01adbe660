package dev.newsmill.bench;

import com.sun.management.OperatingSystemMXBean;
import dev.newsmill.Json;
import dev.newsmill.warccounter.tally.Scope;
import dev.newsmill.warccounter.terms.Match;
import dev.newsmill.warccounter.text.TextEngine;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/** Runs a contender once for each line break on standard input, and answers with a line of JSON. */
public final class Contenders {
  private Contenders() {}

  /** Takes NAME INPUT TERMS_FILE. */
  public static void main(String[] args) throws Exception {
    serve(named(args[0], Path.of(args[1]), Files.readAllLines(Path.of(args[2]))));
  }

  public static void serve(Callable<Object> contender) throws Exception {
    // The whole process, so that the collector and the compiler are charged too.
    OperatingSystemMXBean process =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    while (System.in.read() >= 0) {
      long cpuBefore = process.getProcessCpuTime();
      long wallBefore = System.nanoTime();
      Object result = contender.call();
      double cpu = (process.getProcessCpuTime() - cpuBefore) / 1e9;
      double wall = (System.nanoTime() - wallBefore) / 1e9;
      System.out.write(
          Json.MAPPER.writeValueAsBytes(Map.of("cpu", cpu, "wall", wall, "result", result)));
      System.out.println();
    }
  }

  private static Callable<Object> named(String name, Path input, List<String> terms) {
    return switch (name) {
      case "newsmill" ->
          () -> Newsmill.count(input, terms, Match.WORD, TextEngine.SCANNER, Scope.PAGE);
      case "newsmill-jsoup" ->
          () -> Newsmill.count(input, terms, Match.WORD, TextEngine.JSOUP, Scope.PAGE);
      case "newsmill-article" ->
          () -> Newsmill.count(input, terms, Match.WORD, TextEngine.SCANNER, Scope.ARTICLE);
      case "newsmill-substring" ->
          () -> Newsmill.count(input, terms, Match.SUBSTRING, TextEngine.SCANNER, Scope.PAGE);
      case "jwarc-jsoup" -> () -> JwarcWithJsoup.count(input, terms, 1);
      case "jwarc-jsoup-threads" -> () -> JwarcWithJsoup.count(input, terms, 2);
      case "jwarc" -> () -> JwarcWithJsoup.count(input, List.of(), 1);
      case "libdeflate" -> () -> LibdeflateAlone.unpack(input);
      default -> throw new IllegalArgumentException("There is no contender " + name);
    };
  }
}
