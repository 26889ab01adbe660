package dev.newsmill.launcher;

import dev.newsmill.Build;
import dev.newsmill.UserError;
import dev.newsmill.job.Console;
import dev.newsmill.job.TextTable;
import dev.newsmill.settings.Schema;
import dev.newsmill.settings.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;

/** The {@code newsmill} command. It runs without Spark, and reaches Spark through spark-submit. */
public final class Launcher {
  private interface Action {
    int run(List<String> args) throws IOException, InterruptedException;
  }

  private record OwnCommand(String purpose, Action action) {}

  private final Installation installation = Installation.ofThisProcess();
  private final Console console;

  /** Those that are no jobs, in the order of the help. */
  private final Map<String, OwnCommand> ownCommands = new LinkedHashMap<>();

  private Launcher(Console console) {
    this.console = console;
    ownCommands.put(
        "demo", new OwnCommand(DemoCommand.PURPOSE, new DemoCommand(installation, console)::run));
    ownCommands.put(
        Schema.PREVIEW,
        new OwnCommand(PreviewCommand.PURPOSE, new PreviewCommand(installation, console)::run));
    ownCommands.put(
        "show", new OwnCommand(ShowCommand.PURPOSE, new ShowCommand(installation, console)::run));
    ownCommands.put(
        "doctor",
        new OwnCommand(DoctorCommand.PURPOSE, new DoctorCommand(installation, console)::run));
    ownCommands.put(
        "schedule",
        new OwnCommand(ScheduleCommand.PURPOSE, new ScheduleCommand(installation, console)::run));
    for (Subcommand command : ServiceLoader.load(Subcommand.class)) {
      ownCommands.put(
          command.name(),
          new OwnCommand(command.purpose(), args -> command.run(installation, console, args)));
    }
  }

  public static void main(String[] args) {
    Console console = Console.system();
    int status = 1;
    try {
      Launcher launcher = new Launcher(console);
      Thread.currentThread().setContextClassLoader(launcher.installation.jobResources());
      status = launcher.run(List.of(args));
    } catch (IOException | InterruptedException | RuntimeException e) {
      console.fail(e, List.of(args).contains("--verbose"));
    }
    System.exit(status);
  }

  private int run(List<String> args) throws IOException, InterruptedException {
    if (args.isEmpty()) {
      console.note(usage());
      return 1;
    }
    String command = args.get(0);
    List<String> rest = args.subList(1, args.size());
    if (Schema.jobs().contains(command)) {
      return new JobCommand(installation, console).run(command, rest);
    }
    OwnCommand own = ownCommands.get(command);
    if (own != null) {
      return own.action().run(rest);
    }
    return switch (command) {
      case "help", "-h", "--help" ->
          rest.isEmpty() ? print(usage()) : run(List.of(rest.get(0), "--help"));
      case "--version" -> print("newsmill " + Build.version());
      default -> throw unknown(command);
    };
  }

  private int print(String text) {
    console.print(text);
    return 0;
  }

  private String usage() throws IOException {
    List<List<String>> commands = new ArrayList<>();
    for (String job : Schema.jobs()) {
      commands.add(List.of(job, installation.loadJob(job).purpose()));
    }
    ownCommands.forEach((name, own) -> commands.add(List.of(name, own.purpose())));
    return "Usage: newsmill COMMAND [options]\n\n  "
        + String.join("\n  ", TextTable.lines(commands))
        + "\n\nEach command explains its options with --help.";
  }

  private UserError unknown(String command) {
    List<String> known = new ArrayList<>(Schema.jobs());
    known.addAll(ownCommands.keySet());
    return new UserError(
        "There is no command %s. %s"
            .formatted(
                command,
                Spelling.closest(command, known)
                    .map(name -> "Did you mean " + name + "?")
                    .orElse("Use one of " + String.join(", ", known) + ".")));
  }
}
