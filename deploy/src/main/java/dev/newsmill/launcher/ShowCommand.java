package dev.newsmill.launcher;

import dev.newsmill.UserError;
import dev.newsmill.job.Console;
import dev.newsmill.settings.Arguments;
import dev.newsmill.settings.Schema;
import dev.newsmill.settings.Settings;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code newsmill show}. */
record ShowCommand(Installation installation, Console console) {
  static final String PURPOSE = "Prints the summary of an output, or rows of one of its tables.";

  private static final int DEFAULT_ROWS = 20;

  int run(List<String> args) throws IOException, InterruptedException {
    CommandSpec command = CommandSpec.create().name("newsmill show");
    command.usageMessage().description(PURPOSE, "");
    command
        .addPositional(
            positional("0", "OUTPUT", "A job's output folder.").arity("1").required(true).build())
        .addPositional(positional("1", "TABLE", "Such as terms or pages.").arity("0..1").build())
        .addOption(
            Arguments.single(
                "--rows", "N", "How many rows: " + DEFAULT_ROWS + " by default, 0 for all."))
        .addOption(Arguments.toggle("--json", "One JSON object a line."))
        .addOption(Arguments.toggle("--csv", "The table as one CSV file, with all its rows."));
    SettingsReader.options(false).forEach(command::addOption);
    ParseResult parsed = Arguments.parse(command, args);
    if (parsed.isUsageHelpRequested()) {
      console.print(Arguments.help(parsed));
      return 0;
    }
    boolean csv = parsed.hasMatchedOption("--csv");
    boolean json = parsed.hasMatchedOption("--json");
    if (csv && json) {
      throw new UserError("Cannot print both CSV and JSON. Leave out --csv or --json.");
    }
    int rows = rows(parsed, csv ? 0 : DEFAULT_ROWS);
    Settings settings = new SettingsReader(installation, parsed).read(Schema.NO_JOB);
    return new ToolRunner(installation, settings, parsed.hasMatchedOption("--verbose"))
        .show(
            parsed.matchedPositionalValue(0, ""),
            parsed.matchedPositionalValue(1, ""),
            rows,
            csv ? "CSV" : json ? "JSON" : "TEXT");
  }

  static int rows(ParseResult parsed, int defaultRows) {
    String rows = parsed.matchedOptionValue("--rows", Integer.toString(defaultRows));
    if (!rows.matches("\\d{1,9}")) {
      throw new UserError("Cannot use --rows " + rows + ". Use a whole number, or 0 for all rows.");
    }
    return Integer.parseInt(rows);
  }

  static PositionalParamSpec.Builder positional(String index, String label, String help) {
    return PositionalParamSpec.builder()
        .index(index)
        .type(String.class)
        .paramLabel(label)
        .description(help);
  }
}
