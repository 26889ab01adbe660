package dev.newsmill.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.newsmill.Json;
import dev.newsmill.articles.Article;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonInputTest extends Folder {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'title':'A','body':'one'}\n{'title':'B','body':'two'}",
        "[{'title':'A','body':'one'},{'title':'B','body':'two'}]",
        "// exported\n[\n{'title':'A','body':'one','score':NaN},\n{'title':'B','body':'two'},\n]",
        "```json\n[{'title':'A','body':'one'},\n{'title':'B','body':'two'}]\n```\n",
        "{\n 'title':'A',\n 'body':'one'\n}\n{\n 'title':'B',\n 'body':'two'\n}",
        "{'response':{'status':'ok','results':[{'webTitle':'A','fields':{'body':'<p>no</p>','bodyText':'one'}},{'webTitle':'B','fields':{'body':'<p>two</p>'}}]}}",
        "{'response':{'docs':[{'headline':{'main':'A'},'text':'one'}]}}\n{'response':{'docs':[{'headline':{'main':'B'},'text':'two'}]}}\n{'response':{'docs':[]}}",
        "{'hits':{'hits':[{'_source':{'title':'A','body':'one'}},{'_source':{'title':'B','body':'two'}}]}}",
        "{'title':'My feed','items':[{'title':'A','content_text':'one'},{'title':'B','content_text':'two'}]}",
        "{'my_scrape':[{'title':'A','body':'one'},{'title':'B','body':'two'}]}",
        "{'title':{'0':'A','1':'B'},'body':{'0':'one','1':'two'}}",
        "{'a':{'title':'A','body':'one'},'b':{'title':'B','body':'two'}}",
        "{'title':'A','comments':[{'text':'no'}],'body':'one'}\n{'id':2,'items':[{'size':1}],'title':'B','body':['two']}"
      })
  void findsTheArticlesInAnyUsualShape(String json) throws IOException {
    Read read = Read.of(write("news.json", json.replace('\'', '"')));
    assertThat(read.articles())
        .extracting(Article::title, Article::body)
        .containsExactly(tuple("A", "one"), tuple("B", "two"));
    assertThat(read.warnings()).isEmpty();
  }

  @Test
  void readsAMongoExport() throws IOException {
    String json =
        "{'_id':{'$oid':'5f1'},'date':{'$date':{'$numberLong':'1615753800000'}},'authors':[{'name':'Ada O'},{'name':'Bo Li'}],'text':'one'}";
    Article article = Read.of(write("dump", json.replace('\'', '"'))).articles().get(0);
    assertThat(article.id()).isEqualTo("5f1");
    assertThat(article.published()).isEqualTo("2021-03-14T20:30:00Z");
    assertThat(article.authors()).containsExactly("Ada O", "Bo Li");
  }

  @Test
  void aBrokenLineCostsOnlyItself() throws IOException {
    String deep = "{\"text\":" + "[".repeat(100_000);
    Read read =
        Read.of(
            write(
                "a.jsonl",
                "{\"text\":\"cu\n{\"text\":\"one\"}\n\n42\n" + deep + "\n{\"text\":\"two\"}"));
    assertThat(read.bodies()).containsExactly("one", "two");
    assertThat(read.warnings())
        .contains(
            "3 broken rows", "line 1 (bad JSON", "line 4 (not a JSON object)", "line 5 (bad JSON");
  }

  @Test
  void anArrayThatBreaksOffIsAnError() throws IOException {
    assertThat(
            Read.error(
                write("a.json", "[\n" + "{\"text\":\"one\"},\n".repeat(300) + "{\"text\":\"tw")))
        .contains("a.json", "line 302");
  }

  @Test
  void refusesRecordsPastTheLimits() throws IOException {
    String huge = "{\"text\":\"" + "x".repeat(16_100_000) + "\"}";
    String overgrown = "{\"text\":\"" + "<b>".repeat(500_001) + "</b>\"}";
    assertThat(
            Read.of(write("a.jsonl", "{\"text\":\"one\"}\n" + huge + "\n" + overgrown)).warnings())
        .contains("line 2 (longer than 16 million characters)", "line 3 (over 500,000 HTML tags)");
    assertThat(Read.error(write("a.json", huge))).contains("longer than 16 million characters");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz", "zstd"})
  void unpacksEveryMemberWhateverTheName(String format) throws Exception {
    byte[] member = compress(format, "{\"text\":\"one\"}\n".getBytes(UTF_8));
    assertThat(Read.of(write("news.dat", ArrayUtils.addAll(member, member))).ids())
        .containsExactly("news.dat:1", "news.dat:2");
  }

  @Test
  void aCutArchiveIsAnError() throws Exception {
    byte[] whole = compress("gz", "{\"text\":\"one\"}\n".repeat(50_000).getBytes(UTF_8));
    assertThat(Read.error(write("a.jsonl.gz", Arrays.copyOf(whole, whole.length - 100))))
        .contains("a.jsonl.gz", "Check that the file is complete");
  }

  @Test
  void aSplitFileGivesWhatAWholeOneDoes() throws IOException {
    Random random = new Random(7);
    StringBuilder lines = new StringBuilder("\ufeff");
    for (int row = 1; row <= 150; row++) {
      String id = random.nextBoolean() ? "" : "a" + random.nextInt(40);
      String date = row == 140 ? "12/31/2021" : "3/%s/2021".formatted(1 + random.nextInt(12));
      lines.append(
          row % 50 == 0
              ? "{broken}"
              : Json.of(
                  Map.of(
                      "id",
                      id,
                      "date",
                      date,
                      "text",
                      row + "é".repeat(row == 70 ? 3000 : random.nextInt(40)))));
      lines.append(List.of("\n", "\r\n", "\n\n").get(random.nextInt(3)));
    }
    Path file = write("a.jsonl", lines.toString());
    Read whole = Read.of(file, "--from", "2021-03-04");
    Read split = Read.of(file, "--from", "2021-03-04", "--split-size", "1KiB");
    assertThat(whole.partitions()).isOne();
    assertThat(split.partitions()).isGreaterThan(10);
    assertThat(split).usingRecursiveComparison().ignoringFields("partitions").isEqualTo(whole);
    assertThat(whole.counts())
        .containsEntry("broken", 3L)
        .doesNotContainEntry("repeated_id", 0L)
        .doesNotContainEntry("outside_dates", 0L);
  }
}
