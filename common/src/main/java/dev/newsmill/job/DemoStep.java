package dev.newsmill.job;

import dev.newsmill.Internal;
import java.util.List;

/**
 * One run of a job in {@code newsmill demo}.
 *
 * @param folder the name of its output within the demo's
 * @param question what the run answers, printed as its heading
 * @param arguments its command line, without --output
 * @param highlights the parts of its report that the demo's index page shows
 */
@Internal
public record DemoStep(
    String folder, String question, List<String> arguments, List<Highlight> highlights) {
  public DemoStep(String folder, String question, List<String> arguments) {
    this(folder, question, arguments, List.of());
  }

  /**
   * The first block of a report's section.
   *
   * @param section the section's heading
   * @param note how to read the block
   * @param maxRows how many rows of its table or list to show
   */
  @Internal
  public record Highlight(String section, String note, int maxRows) {
    public Highlight(String section, String note) {
      this(section, note, Integer.MAX_VALUE);
    }
  }
}
