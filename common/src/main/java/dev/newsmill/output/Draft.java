package dev.newsmill.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.newsmill.Internal;
import dev.newsmill.files.Moves;
import dev.newsmill.table.RowWriter;
import dev.newsmill.table.Table;
import dev.newsmill.table.TableFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Staged output: the tables and files of a run, hidden until {@link OutputFolder#publish}. */
public final class Draft {
  public static final String REPORT = "report.html";
  static final String SUCCESS = "_SUCCESS";
  static final String PART = "part-";

  private final FileSystem fs;
  private final Path folder;
  private final Map<String, Table> tables = new LinkedHashMap<>();
  private final List<String> files = new ArrayList<>();
  private final Map<Path, Path> adopted = new LinkedHashMap<>();

  Draft(FileSystem fs, Path folder) {
    this.fs = fs;
    this.folder = folder;
  }

  /** Starts a small table: the single file NAME.csv. */
  public RowWriter csv(Table table) throws IOException {
    String file = table.name() + TableFormat.CSV.extension();
    tables.put(file, table);
    return TableFormat.CSV.writer(table, fs.create(new Path(folder, file)));
  }

  /** Makes a large table, the folder NAME, by moving in the part files that tasks wrote. */
  public void adopt(Table table, TableFormat format, List<Path> parts) throws IOException {
    tables.put(table.name(), table);
    fs.mkdirs(new Path(folder, table.name()));
    for (int i = 0; i < parts.size(); i++) {
      Moves.move(fs, parts.get(i), part(table, format, i));
      adopted.put(part(table, format, i), parts.get(i));
    }
    if (parts.isEmpty()) {
      // Readers take the columns from a file, so even an empty table needs one.
      format.writer(table, fs.create(part(table, format, 0))).close();
    }
  }

  /** Starts a file that is no table. */
  public OutputStream file(String name) throws IOException {
    files.add(name);
    return fs.create(new Path(folder, name));
  }

  /** Starts a file that is no table, in a folder of the output. */
  public OutputStream file(String subfolder, String name) throws IOException {
    return file(subfolder + "/" + name);
  }

  /** Moves a file that a task wrote into a folder of the output. It is no table. */
  @Internal
  public void adopt(Path written, String subfolder, String name) throws IOException {
    files.add(subfolder + "/" + name);
    fs.mkdirs(new Path(folder, subfolder));
    Moves.move(fs, written, new Path(new Path(folder, subfolder), name));
  }

  public List<String> files() {
    return files;
  }

  public Map<String, Table> tables() {
    return tables;
  }

  /** If the draft was not published, returns the part files to where a rerun looks for them. */
  void restoreParts() throws IOException {
    if (fs.exists(folder)) {
      fs.delete(new Path(folder, SUCCESS), false);
      for (Map.Entry<Path, Path> part : adopted.entrySet()) {
        Moves.move(fs, part.getKey(), part.getValue());
      }
    }
  }

  Path folder() {
    return folder;
  }

  Path finish(Summary summary, String report) throws IOException {
    write(REPORT, report);
    write(Summary.FILE, summary.toJson());
    write(SUCCESS, "");
    return folder;
  }

  private Path part(Table table, TableFormat format, int index) {
    String name = String.format(Locale.ROOT, "%s%05d%s", PART, index, format.extension());
    return new Path(new Path(folder, table.name()), name);
  }

  private void write(String name, String text) throws IOException {
    try (OutputStream out = fs.create(new Path(folder, name))) {
      out.write(text.getBytes(UTF_8));
    }
  }
}
