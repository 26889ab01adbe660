package dev.newsmill.job;

import dev.newsmill.Internal;
import java.util.List;

/**
 * One run of a job in {@code newsmill demo}.
 *
 * @param folder the name of its output within the demo's
 * @param question what the run answers, printed as its heading
 * @param arguments its command line, without --output
 */
@Internal
public record DemoStep(String folder, String question, List<String> arguments) {}
