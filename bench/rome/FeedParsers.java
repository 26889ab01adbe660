import com.rometools.rome.io.SyndFeedInput;
import com.rometools.rome.io.XmlReader;
import dev.newsmill.feedcollector.listing.Listing;
import dev.newsmill.feedcollector.listing.ListingParser;
import dev.newsmill.html.Selectors;
import dev.newsmill.http.BlockPages;
import dev.newsmill.http.Reply;
import dev.newsmill.http.WebUrls;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads the feeds below some folders with newsmill and with ROME, and counts what each gets. */
public final class FeedParsers {
  private static final URI ADDRESS = URI.create("https://feeds.example/all");

  /** For each entry that has a web address, whether it has a date too. */
  private interface Parser {
    List<Boolean> entries(byte[] feed) throws Exception;
  }

  public static void main(String[] folders) throws Exception {
    List<Path> feeds = new ArrayList<>();
    for (String folder : folders) {
      try (Stream<Path> files = Files.walk(Path.of(folder))) {
        files
            .filter(Files::isRegularFile)
            .filter(file -> file.getFileName().toString().matches("(?!.*sitemap).*\\.(xml|rss|atom|rdf|json)"))
            .sorted()
            .forEach(feeds::add);
      }
    }
    report("newsmill", FeedParsers::newsmill, feeds);
    report("ROME", FeedParsers::rome, feeds);
  }

  private static void report(String name, Parser parser, List<Path> feeds) {
    List<Boolean> entries = new ArrayList<>();
    List<Path> unread = new ArrayList<>();
    for (Path feed : feeds) {
      try {
        entries.addAll(parser.entries(Files.readAllBytes(feed)));
      } catch (Exception e) {
        unread.add(feed.getFileName());
      }
    }
    System.out.printf(
        "%s read %d of %d feeds: %d entries with a link, %d of them with a date. Unread: %s%n",
        name,
        feeds.size() - unread.size(),
        feeds.size(),
        entries.size(),
        entries.stream().filter(dated -> dated).count(),
        unread);
  }

  private static List<Boolean> newsmill(byte[] feed) throws Exception {
    Listing listing =
        new ListingParser("", new BlockPages(new Selectors(List.of()), List.of()))
            .parse(new Reply(ADDRESS, 200, "", new ByteArrayInputStream(feed)));
    return ((Listing.Feed) listing)
        .entries().stream()
            .filter(entry -> entry.url() != null)
            .map(entry -> entry.published() != null)
            .toList();
  }

  /** As leniently as ROME can. */
  private static List<Boolean> rome(byte[] feed) throws Exception {
    SyndFeedInput input = new SyndFeedInput();
    input.setAllowDoctypes(true);
    input.setXmlHealerOn(true);
    return input.build(new XmlReader(new ByteArrayInputStream(feed), true)).getEntries().stream()
        .filter(entry -> entry.getLink() != null)
        .filter(entry -> WebUrls.parse(WebUrls.resolve(ADDRESS, entry.getLink())).isPresent())
        .map(entry -> entry.getPublishedDate() != null || entry.getUpdatedDate() != null)
        .toList();
  }
}
