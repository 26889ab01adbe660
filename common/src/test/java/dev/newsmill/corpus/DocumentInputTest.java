package dev.newsmill.corpus;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.articles.Article;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class DocumentInputTest extends Folder {
  @Test
  void readsAPlainWordDocumentAsOneArticleWithoutWhatWasDeleted() throws IOException {
    Read read =
        Read.of(
            write(
                "story.docx",
                word(
                    """
                    <w:p><w:pPr><w:tabs><w:tab/></w:tabs></w:pPr><w:r><w:t>Bridge approved</w:t></w:r></w:p><w:p/>
                    <w:p><w:r><w:t>The coun</w:t></w:r><w:del><w:r><w:t>no</w:t></w:r></w:del><w:r><w:t>cil voted.</w:t></w:r></w:p>
                    <w:tbl><w:tr><w:tc><w:p><w:r><w:instrText>HYPERLINK</w:instrText><w:t>Ayes &amp; noes</w:t></w:r></w:p></w:tc></w:tr></w:tbl>
                    """)));
    assertThat(read.titles()).containsExactly("Bridge approved");
    assertThat(read.bodies()).containsExactly("The council voted.\n\nAyes & noes");
  }

  @Test
  void readsSavedFeeds() throws IOException {
    String rss =
        """
        <?xml version="1.0" encoding="ISO-8859-1"?><!DOCTYPE rss [<!ENTITY x SYSTEM "secret.txt">]>
        <rss><channel><title>Post</title><language>en-US</language><!-- <item><title>Old</title></item> -->
        <item xml:lang="de-DE"><title>Brücke & Fähre</title><link>https://x.example/1</link><category>Stadt</category>
        <dc:creator>Jan Berg</dc:creator><pubDate>Thu, 14 Mar 2024 06:00:00 +0100</pubDate>
        <description>&lt;p&gt;Kurz.&lt;/p&gt;</description><media:content>Bild</media:content>
        <content:encoded><![CDATA[<p>Eins.</p><item >Zwei.</item>]]></content:encoded></item>
        </channel></rss>
        """;
    Read read = Read.of(write("feed.xml", rss.getBytes(ISO_8859_1)));
    assertThat(read.articles())
        .map(Read::fields)
        .containsExactly(
            List.of(
                "Brücke & Fähre",
                "2024-03-14T05:00:00Z",
                "Post",
                "Stadt",
                List.of("Jan Berg"),
                "Eins.\n\nZwei.",
                "de-DE"));
    String atom =
        """
        <feed><title>Post</title><entry xml:lang="en"><title>Bridge</title><link rel="self" href="x"/><link href="https://x.example/2"/>
        <updated>2024-03-15T00:00:00Z</updated><published>2024-03-14T06:00:00Z</published><author><name>Ada Okafor</name></author>
        <content type="xhtml"><div><p>One.</p><p>Two.</p></div></content></entry></feed>
        """;
    assertThat(Read.of(write("feed.atom", atom)).articles())
        .map(Read::fields)
        .containsExactly(
            Arrays.asList(
                "Bridge",
                "2024-03-14T06:00:00Z",
                "Post",
                null,
                List.of("Ada Okafor"),
                "One.\n\nTwo.",
                "en"));
    assertThat(Read.error(write("cut.atom", atom.replace("</feed>", "")))).contains("breaks off");
  }

  @Test
  void aFeedsLinksAreResolvedAgainstItsXmlBase() throws IOException {
    String atom =
        """
        <feed xml:base="https://x.example/news/"><title>Post</title>
        <entry><title>One</title><link href="one"/></entry>
        <entry xml:base="2024/"><title>Two</title><link xml:base="03/" href="two"/></entry>
        <entry><title>Three</title><id>3</id></entry></feed>
        """;
    Read read = Read.of(write("feed.atom", atom));
    assertThat(read.articles())
        .extracting(Article::url)
        .containsExactly("https://x.example/news/one", "https://x.example/news/2024/03/two", null);
    assertThat(read.ids()).endsWith("3");
  }
}
