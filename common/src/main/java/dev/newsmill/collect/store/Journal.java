package dev.newsmill.collect.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.deser.std.FromStringDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import dev.newsmill.Json;
import dev.newsmill.UserError;
import dev.newsmill.files.Storage;
import dev.newsmill.output.GrowingFolder;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * Persistent map, stored as an append-only log. Each commit adds one numbered file of JSON lines
 * with what changed, so a kill at any moment leaves the map as it was after some commit.
 */
public final class Journal<V> {
  private static final int MAX_FILES = 16;
  private static final Pattern FILE = Pattern.compile("\\d{12}\\.json");
  private static final ObjectMapper MAPPER =
      Json.MAPPER
          .copy()
          .registerModule(
              new SimpleModule()
                  .addSerializer(Instant.class, ToStringSerializer.instance)
                  .addDeserializer(Instant.class, new InstantReader()));

  private final GrowingFolder output;
  private final Path folder;
  private final Map<String, V> values = new TreeMap<>();
  private final Set<String> changed = new TreeSet<>();
  private final List<Commit> files = new ArrayList<>();
  private long lastNumber;

  /** A null value removes the key. */
  private record Line<V>(String key, @Nullable V value) {}

  private record Commit(Path file, List<String> keys) {}

  private Journal(GrowingFolder output, String name) {
    this.output = output;
    folder = new Path(output.path(), GrowingFolder.STATE + "/" + name);
  }

  /** The names of the fields of {@code type} become part of the stored format. */
  public static <V> Journal<V> open(GrowingFolder output, String name, Class<V> type)
      throws IOException {
    Journal<V> journal = new Journal<>(output, name);
    JavaType line = MAPPER.getTypeFactory().constructParametricType(Line.class, type);
    for (FileStatus file : output.list(journal.folder)) {
      if (FILE.matcher(file.getPath().getName()).matches()) {
        journal.replay(file.getPath(), line);
      }
    }
    return journal;
  }

  public Optional<V> get(String key) {
    return Optional.ofNullable(values.get(key));
  }

  /** In the order of their keys. */
  public Map<String, V> all() {
    return Collections.unmodifiableMap(values);
  }

  public void put(String key, V value) {
    if (!value.equals(values.put(key, value))) {
      changed.add(key);
    }
  }

  public void remove(String key) {
    if (values.remove(key) != null) {
      changed.add(key);
    }
  }

  public void commit() throws IOException {
    if (changed.isEmpty()) {
      return;
    }
    List<Commit> replaced = toReplace();
    if (replaced.size() == files.size()) {
      changed.addAll(values.keySet());
    } else {
      // With the removals, since the files that stay may hold what they removed.
      replaced.forEach(commit -> changed.addAll(commit.keys()));
    }
    Path file = new Path(folder, String.format(Locale.ROOT, "%012d.json", ++lastNumber));
    output.add(
        file,
        out -> {
          OutputStream lines = new BufferedOutputStream(out);
          for (String key : changed) {
            lines.write(MAPPER.writeValueAsBytes(new Line<>(key, values.get(key))));
            lines.write('\n');
          }
          lines.flush();
        });
    // Oldest first, so that a removal never goes before what it removed.
    for (Commit commit : replaced) {
      output.delete(commit.file());
    }
    replaced.clear();
    files.add(new Commit(file, List.copyOf(changed)));
    changed.clear();
  }

  /** The newest files, as a view. Size-tiered compaction: a large file is seldom rewritten. */
  private List<Commit> toReplace() {
    int kept = changed.size() >= values.size() ? 0 : files.size();
    if (kept >= MAX_FILES) {
      long lines = changed.size();
      while (kept >= MAX_FILES || (kept > 0 && files.get(kept - 1).keys().size() <= 2 * lines)) {
        lines += files.get(--kept).keys().size();
      }
    }
    return files.subList(kept, files.size());
  }

  private void replay(Path file, JavaType type) throws IOException {
    List<String> keys = new ArrayList<>();
    try (InputStream in = output.fs().open(file);
        MappingIterator<Line<V>> lines = MAPPER.readerFor(type).readValues(in)) {
      while (lines.hasNextValue()) {
        Line<V> line = lines.nextValue();
        values.compute(line.key(), (key, old) -> line.value());
        keys.add(line.key());
      }
    } catch (JsonProcessingException e) {
      throw new UserError(
          "%s is damaged. Delete the folder %s; the articles stay, and the next run looks at everything afresh."
              .formatted(Storage.display(file), Storage.display(folder.getParent())),
          e);
    }
    files.add(new Commit(file, keys));
    lastNumber = Long.parseLong(StringUtils.substringBefore(file.getName(), '.'));
  }

  private static final class InstantReader extends FromStringDeserializer<Instant> {
    private static final long serialVersionUID = 1L;

    InstantReader() {
      super(Instant.class);
    }

    @Override
    protected Instant _deserialize(String text, DeserializationContext context) {
      return Instant.parse(text);
    }
  }
}
