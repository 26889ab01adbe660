package dev.newsmill.entitygraph;

import dev.newsmill.UserError;
import dev.newsmill.corpus.CorpusSettings;
import dev.newsmill.job.DemoStep;
import dev.newsmill.job.DemoStep.Highlight;
import dev.newsmill.job.Harness;
import dev.newsmill.job.Job;
import dev.newsmill.job.JobContext;
import dev.newsmill.job.Result;
import dev.newsmill.settings.Command;
import dev.newsmill.settings.Flag;
import dev.newsmill.settings.Layer;
import dev.newsmill.settings.Settings;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/**
 * The entity-graph command: finds the people, places and organisations in news articles, links them
 * to Wikipedia, and gives the graph of the links among their pages.
 */
public final class EntityGraph implements Job<CommandSettings> {
  static final String NAME = "entity-graph";

  private static final Command INDEX =
      new Command(
          "index",
          "Turns a wiki's SQL dumps into an index, once.",
          List.of(
              new Flag(
                  "dumps",
                  "DIR",
                  "The dumps of page, pagelinks, redirect, linktarget and page_props.")),
          false);

  private static final List<Flag> GRAPH_FLAGS =
      List.of(
          new Flag("index", "INDEX", "The output of entity-graph index."),
          new Flag(
              "titles", Flag.SIDE_FILE, "In place of --input: a title a line, or an Id,Label CSV."),
          new Flag("hops", "N", "1, or 2 to add the pages that best connect the entities."),
          new Flag("max-nodes", "N", "The most pages to draw and export."),
          new Flag("search-api", "URL", "A MediaWiki api.php to ask about names left unlinked."));

  private static final Command GRAPH =
      new Command(
          "graph",
          "Gives the graph of the entities in articles, in the page at a URL, or in a list of titles.",
          Stream.concat(GRAPH_FLAGS.stream(), CorpusSettings.FLAGS.stream()).toList(),
          true);

  public static void main(String[] args) {
    Harness.main(new EntityGraph(), args);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String purpose() {
    return "Finds the people, places and organisations in articles, and how Wikipedia links them.";
  }

  @Override
  public List<Command> commands() {
    return List.of(INDEX, GRAPH);
  }

  @Override
  public List<Flag> flags() {
    return commands().stream().flatMap(command -> command.flags().stream()).toList();
  }

  @Override
  public List<String> otherInputs(Settings settings) {
    return settings.text("index").stream().toList();
  }

  /** A schedule runs the graph command, and skips it while there is no index. */
  @Override
  public void checkSchedule(Settings settings) {
    if (settings.text("index").isPresent()) {
      read(settings.with(Layer.parse(name(), "entity-graph.command = graph", "the scheduler")));
    }
  }

  @Override
  public List<DemoStep> demo(String samples, String output) {
    return List.of(
        new DemoStep(
            "wiki-index",
            "What is in the dumps of an invented wiki?",
            List.of("index", "--dumps", samples + "/wiki"),
            List.of(
                new Highlight(
                    "What is in it",
                    "The articles with the most links to them. The graph is built on this index."))),
        new DemoStep(
            name(),
            "Who and what do the articles name, and how does the wiki link them?",
            List.of(
                "graph",
                "--index",
                output + "/wiki-index",
                "--input",
                samples + "/news.jsonl",
                "--hops",
                "2"),
            List.of(
                new Highlight(
                    "The graph",
                    "Each name is linked to its page in the wiki. Colours are communities, and larger pages have a higher PageRank."),
                new Highlight(
                    "Pages and communities", "The pages with the highest PageRank.", 5))));
  }

  @Override
  public CommandSettings read(Settings settings) {
    return switch (settings.text(Command.KEY).orElse("")) {
      case "index" -> IndexSettings.read(settings);
      case "graph" -> GraphSettings.read(settings, name());
      default ->
          throw new UserError(
              "No command was named. Begin with entity-graph index or entity-graph graph.");
    };
  }

  @Override
  public Result run(CommandSettings settings, JobContext context) throws IOException {
    return settings instanceof IndexSettings index
        ? IndexCommand.run(index, context)
        : GraphCommand.run((GraphSettings) settings, context);
  }
}
