package dev.newsmill.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** A corpus as the numbers of its terms. In a file, each article is a line. */
public record Tokens(List<int[]> articles, int wordCount) {
  public static Tokens read(Path file) throws IOException {
    List<int[]> articles =
        Files.readAllLines(file).stream()
            .map(line -> Arrays.stream(line.split(" ")).mapToInt(Integer::parseInt).toArray())
            .toList();
    return new Tokens(
        articles, articles.stream().flatMapToInt(Arrays::stream).max().orElseThrow() + 1);
  }
}
