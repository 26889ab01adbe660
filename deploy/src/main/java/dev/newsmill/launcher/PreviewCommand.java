package dev.newsmill.launcher;

import dev.newsmill.corpus.CorpusSettings;
import dev.newsmill.job.Console;
import dev.newsmill.settings.Arguments;
import dev.newsmill.settings.DateRange;
import dev.newsmill.settings.Flag;
import dev.newsmill.settings.Schema;
import dev.newsmill.settings.Settings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Model.OptionSpec;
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

  private static final int DEFAULT_ROWS = 10;

  int run(List<String> args) throws IOException, InterruptedException {
    List<Flag> flags = Stream.concat(SHARED_FLAGS.stream(), CorpusSettings.FLAGS.stream()).toList();
    List<OptionSpec> own = new ArrayList<>();
    own.add(
        Arguments.single(
            "--rows",
            "N",
            "How many articles: " + DEFAULT_ROWS + " by default. 0 reads and prints all."));
    own.add(Arguments.toggle("--json", "Only the articles, as one JSON object a line."));
    own.addAll(SubmitFlags.options(false));
    own.add(Installation.profileOption());
    Arguments arguments = new Arguments(Schema.PREVIEW, PURPOSE, flags, own, args);
    ParseResult parsed = arguments.parsed();
    if (parsed.isUsageHelpRequested()) {
      console.print(Arguments.help(parsed));
      return 0;
    }
    int rows = ShowCommand.rows(parsed, DEFAULT_ROWS);
    boolean verbose = parsed.hasMatchedOption("--verbose");
    Settings settings = new SettingsReader(installation, parsed).read(Schema.PREVIEW, arguments);
    CorpusSettings.read(settings);
    DateRange.read(settings);
    return new ToolRunner(installation, settings, verbose)
        .preview(rows, parsed.hasMatchedOption("--json"));
  }
}
