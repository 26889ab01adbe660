package dev.newsmill.collect.store;

import dev.newsmill.articles.Article;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.hadoop.io.Text;

/** Article counts, by month and by section. */
public final class Tally implements Serializable {
  private static final long serialVersionUID = 1L;

  private final TreeMap<YearMonth, Long> months = new TreeMap<>();
  private final TreeMap<String, Long> sections = new TreeMap<>();
  private long articles;
  private long withoutBody;

  static Tally read(DataInput in) throws IOException {
    Tally tally = new Tally();
    tally.articles = in.readLong();
    tally.withoutBody = in.readLong();
    for (int left = in.readInt(); left > 0; left--) {
      tally.months.put(YearMonth.of(in.readInt(), in.readByte()), in.readLong());
    }
    for (int left = in.readInt(); left > 0; left--) {
      tally.sections.put(Text.readString(in), in.readLong());
    }
    return tally;
  }

  /** Part of the stored format of {@link IndexFiles}. */
  void write(DataOutput out) throws IOException {
    out.writeLong(articles);
    out.writeLong(withoutBody);
    out.writeInt(months.size());
    for (Map.Entry<YearMonth, Long> month : months.entrySet()) {
      out.writeInt(month.getKey().getYear());
      out.writeByte(month.getKey().getMonthValue());
      out.writeLong(month.getValue());
    }
    out.writeInt(sections.size());
    for (Map.Entry<String, Long> section : sections.entrySet()) {
      Text.writeString(out, section.getKey());
      out.writeLong(section.getValue());
    }
  }

  void add(Article article, boolean hasBody) {
    articles++;
    withoutBody += hasBody ? 0 : 1;
    if (article.published() != null) {
      months.merge(YearMonth.from(article.published().atOffset(ZoneOffset.UTC)), 1L, Long::sum);
    }
    if (article.section() != null) {
      sections.merge(article.section(), 1L, Long::sum);
    }
  }

  void add(Tally other) {
    articles += other.articles;
    withoutBody += other.withoutBody;
    other.months.forEach((month, count) -> months.merge(month, count, Long::sum));
    other.sections.forEach((section, count) -> sections.merge(section, count, Long::sum));
  }

  public long articles() {
    return articles;
  }

  public long withoutBody() {
    return withoutBody;
  }

  public NavigableMap<YearMonth, Long> months() {
    return months;
  }

  public Map<String, Long> sections() {
    return sections;
  }
}
