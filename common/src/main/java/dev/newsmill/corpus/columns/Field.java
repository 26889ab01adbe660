package dev.newsmill.corpus.columns;

import java.util.List;
import java.util.Locale;

/** A part of an article, with the names that its column usually has, the likeliest first. */
public enum Field {
  ID("id articleid docid documentid storyid newsid postid uuid guid"),
  SOURCE("source sourcename publication publisher outlet newspaper sitename"),
  URL("url weburl link articleurl articlelink permalink canonicalurl sourceurl href"),
  TITLE(
      "title headline webtitle arttitle articletitle newstitle headlinetext headlines heading"
          + " titel titre titulo titolo"),
  PUBLISHED(
      "published webpublicationdate pubdate publicationdate publisheddate publishdate publishedat"
          + " datepublished datepublish publishedtime publishtime publishedon publicationtime"
          + " firstpublicationdate articledate artdate date datetime dategmt timestamp createdat"
          + " created createdutc postdate posted time datum fecha"),
  SECTION("section sectionname articlesection category newsdesk desk sectionid topic"),
  AUTHORS("authors author byline authorname creator writer"),
  SUMMARY(
      "summary abstract description standfirst trailtext snippet leadparagraph lead excerpt teaser"
          + " shortdescription subtitle"),
  BODY(
      "bodytext body artbody articlebody fulltext articletext maintext bodycontent articlecontent"
          + " fullcontent text content contenttext plaintext newstext storytext article story"
          + " contents bodyhtml contenthtml html texte texto testo inhalt contenu contenido"),
  LANGUAGE("language lang languagecode"),
  FETCHED("fetched fetchedat scrapedat crawledat datedownload");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> usualNames;

  Field(String usualNames) {
    this.usualNames = List.of(usualNames.split(" ", -1));
  }

  /** The name in {@code --column} and in the articles table. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isText() {
    return this == BODY || this == TITLE || this == SUMMARY;
  }

  List<String> usualNames() {
    return usualNames;
  }
}
