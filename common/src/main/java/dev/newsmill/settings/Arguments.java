package dev.newsmill.settings;

import com.typesafe.config.ConfigValueType;
import dev.newsmill.UserError;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The parser of a job's command line, which turns its options into {@link Settings}. */
public final class Arguments {
  private static final int HELP_WIDTH = 100;

  private final String job;
  private final String commandWord;
  private final List<Flag> flags;
  private final ParseResult parsed;

  /**
   * Parses the job's flags, the options of all jobs, and any that only the caller acts on.
   *
   * @param name the job's, and after a space that of its {@link Command} if one was given
   */
  public Arguments(
      String name, String purpose, List<Flag> flags, List<OptionSpec> extra, List<String> args) {
    job = StringUtils.substringBefore(name, ' ');
    commandWord = StringUtils.substringAfter(name, ' ');
    this.flags = flags;
    CommandSpec command = CommandSpec.create().name("newsmill " + name);
    command
        .usageMessage()
        .description(purpose.replace("%", "%%").replace("\n", "%n"), "")
        .abbreviateSynopsis(true);
    flags.forEach(flag -> command.addOption(withAliases(option(flag), flag)));
    command.addOption(repeatable("--config", "FILE", "A HOCON file of settings.").build());
    command.addOption(repeatable("--set", "KEY=VALUE", "One setting; beats --config.").build());
    extra.forEach(command::addOption);
    parsed = parse(command, args);
  }

  /** Parses any command, adding --verbose and --help to it. A mistake is a {@link UserError}. */
  public static ParseResult parse(CommandSpec command, List<String> args) {
    command.addOption(toggle("--verbose", "Show stack traces and Spark's log."));
    command.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    command.usageMessage().sortOptions(false).width(HELP_WIDTH).longOptionsMaxWidth(30);
    CommandLine parser =
        new CommandLine(command).setExpandAtFiles(false).setInterpolateVariables(false);
    try {
      return parser.parseArgs(args.toArray(String[]::new));
    } catch (ParameterException e) {
      throw new UserError(e.getMessage() + ". " + cure(e, command), e);
    }
  }

  public static OptionSpec toggle(String name, String help) {
    return OptionSpec.builder(name).type(boolean.class).description(help).build();
  }

  public static OptionSpec single(String name, String valueLabel, String help) {
    return OptionSpec.builder(name)
        .type(String.class)
        .paramLabel(valueLabel)
        .description(help)
        .build();
  }

  public static String help(ParseResult parsed) {
    return parsed
        .commandSpec()
        .commandLine()
        .getUsageMessage(CommandLine.Help.Ansi.OFF)
        .stripTrailing();
  }

  public ParseResult parsed() {
    return parsed;
  }

  /** The settings: {@code base}, then each --config, each --set and the flags, the last winning. */
  public Settings settings(List<Layer> base, UnaryOperator<String> readFile) {
    List<Layer> layers = new ArrayList<>(base);
    for (String file : parsed.matchedOptionValue("--config", List.<String>of())) {
      layers.add(Layer.parse(job, readFile.apply(file), file));
    }
    for (String assignment : parsed.matchedOptionValue("--set", List.<String>of())) {
      layers.add(Layer.assignment(job, assignment));
    }
    for (Flag flag : flags) {
      if (parsed.hasMatchedOption("--" + flag.key())) {
        layers.add(Layer.flag(flag.key(), parsed.matchedOption("--" + flag.key()).getValue()));
      }
    }
    if (!commandWord.isEmpty()) {
      layers.add(Layer.flag(Command.KEY, commandWord));
    }
    return new Settings(job, layers);
  }

  private OptionSpec option(Flag flag) {
    String name = "--" + flag.key();
    String help = flag.help().replace("%", "%%");
    ConfigValueType type = Schema.type(job, flag.key());
    if (type == ConfigValueType.LIST) {
      // A shell turns "--input *.gz" into one option with many values.
      String arity = flag.key().equals("input") ? "1..*" : "1";
      return repeatable(name, flag.valueLabel(), help).arity(arity).build();
    }
    return type == ConfigValueType.BOOLEAN
        ? toggle(name, help)
        : single(name, flag.valueLabel(), withDefault(help, flag.key()));
  }

  private String withDefault(String help, String key) {
    String value = Schema.of(job).settings().getString(key).replace("%", "%%");
    return value.isEmpty() ? help : help.replaceFirst("\\.$", "") + "; " + value + " by default.";
  }

  private static OptionSpec withAliases(OptionSpec option, Flag flag) {
    return option.toBuilder()
        .names(ArrayUtils.addAll(option.names(), flag.aliases().toArray(String[]::new)))
        .build();
  }

  public static OptionSpec.Builder repeatable(String name, String valueLabel, String help) {
    return OptionSpec.builder(name)
        .type(List.class)
        .auxiliaryTypes(String.class)
        .paramLabel(valueLabel)
        .hideParamSyntax(true)
        .description(help + " Repeatable.");
  }

  private static String cure(ParameterException e, CommandSpec command) {
    String seeHelp = "See " + command.name() + " --help.";
    if (e instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()) {
      return Spelling.closest(unmatched.getUnmatched().get(0), command.optionsMap().keySet())
          .map(name -> "Did you mean " + name + "?")
          .orElse(seeHelp);
    }
    return seeHelp;
  }
}
