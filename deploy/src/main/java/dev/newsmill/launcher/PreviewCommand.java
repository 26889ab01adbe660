package dev.newsmill.launcher;

import dev.newsmill.corpus.CorpusSettings;
import dev.newsmill.job.Console;
import dev.newsmill.settings.Arguments;
import dev.newsmill.settings.DateRange;
import dev.newsmill.settings.Flag;
import dev.newsmill.settings.Layer;
import dev.newsmill.settings.Schema;
import dev.newsmill.settings.Settings;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.ParseResult;

/** {@code newsmill preview}. */
record PreviewCommand(Installation installation, Console console) {
  static final String PURPOSE =
      "Shows how the analyses read an input: format, columns, dates, languages.";

  private static final List<Flag> SHARED_FLAGS =
      List.of(
          new Flag("input", "PATH", "A file, folder or glob, at any Hadoop URI."),
          new Flag("from", "DATE", "The first day to include, in UTC, as 2026-03-02."),
          new Flag("until", "DATE", "The first day to leave out."));

  int run(List<String> args) throws IOException, InterruptedException {
    List<Flag> flags = Stream.concat(SHARED_FLAGS.stream(), CorpusSettings.FLAGS.stream()).toList();
    Arguments arguments =
        new Arguments(
            Schema.PREVIEW,
            PURPOSE,
            flags,
            List.of(
                Arguments.single(
                    "--rows", "N", "How many articles: 10 by default. 0 reads and prints all."),
                Arguments.toggle("--json", "Only the articles, as one JSON object a line."),
                Installation.profileOption()),
            args);
    ParseResult parsed = arguments.parsed();
    if (parsed.isUsageHelpRequested()) {
      console.print(Arguments.help(parsed));
      return 0;
    }
    int rows = ShowCommand.rows(parsed, 10);
    boolean verbose = parsed.hasMatchedOption("--verbose");
    List<Layer> base = installation.layers(Schema.PREVIEW, parsed);
    Tools baseTools = new Tools(installation, new Settings(Schema.PREVIEW, base), verbose);
    Settings settings = arguments.settings(base, baseTools::readConfig);
    CorpusSettings.read(settings);
    DateRange.read(settings);
    return new Tools(installation, settings, verbose)
        .preview(rows, parsed.hasMatchedOption("--json"));
  }
}
