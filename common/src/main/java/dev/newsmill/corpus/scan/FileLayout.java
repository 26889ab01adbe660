package dev.newsmill.corpus.scan;

import dev.newsmill.Internal;
import dev.newsmill.corpus.columns.Field;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * How a file is read. Files of one export have equal layouts.
 *
 * @param encoding empty for a format that is not text
 * @param columns empty for a file that is no table
 * @param guessed the fields whose column was guessed from its contents
 */
@Internal
public record FileLayout(
    String format,
    String encoding,
    Map<Field, List<String>> columns,
    Set<Field> guessed,
    List<String> unused)
    implements Serializable {}
