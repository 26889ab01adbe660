package dev.newsmill.corpus.format;

import dev.newsmill.Internal;
import dev.newsmill.articles.Article;
import dev.newsmill.files.Retired;
import java.io.IOException;
import java.io.Serializable;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * An input file.
 *
 * @param name its path below the folder that all inputs share, for ids and messages
 * @param named whether the user named this very file, and not a folder or glob around it
 */
public record SourceFile(Path path, String name, long size, boolean named) implements Serializable {
  private static final Pattern EXTENSION = Pattern.compile("\\.(\\w+?)(?:\\.(?:gz|bz2|xz|zst))?$");

  /** Whether it lies where newsmill puts the parts of an articles table. */
  public boolean isPartOfArticles() {
    return path.getName().startsWith("part-")
        && path.getParent().getName().equals(Article.TABLE.name());
  }

  /** In lower case, looking past that of a compressor; empty if there is none. */
  @Internal
  public String extension() {
    Matcher found = EXTENSION.matcher(path.getName().toLowerCase(Locale.ROOT));
    return found.find() && !found.group(1).matches("gz|bz2|xz|zst|\\d+") ? found.group(1) : "";
  }

  /** A collector may have merged this part into a larger one since it was listed. */
  FSDataInputStream open(FileSystem fs) throws IOException {
    return Retired.read(fs, path, fs::open);
  }
}
