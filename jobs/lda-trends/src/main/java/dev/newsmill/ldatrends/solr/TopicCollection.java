package dev.newsmill.ldatrends.solr;

import dev.newsmill.Digests;
import dev.newsmill.ldatrends.topics.Candidate;
import dev.newsmill.ldatrends.topics.Topic;
import dev.newsmill.settings.DateRange;
import java.time.Instant;
import java.util.List;
import org.apache.solr.client.solrj.request.UpdateRequest;
import org.apache.solr.common.SolrInputDocument;

/** The Solr collection of topics, with a document for each topic of each range of dates. */
public record TopicCollection(SolrCloud cloud, String name) {
  /** The version of a document's fields. */
  private static final int FORMAT = 1;

  /** Makes the collection if it is missing, and fails now if it would refuse a change later. */
  public static TopicCollection open(SolrCloud cloud, String name, ConfigSet configSet) {
    if (!cloud.has(name)) {
      configSet.createCollection(cloud, name);
    }
    try (SolrConnection solr = cloud.connect(0)) {
      // No topic has such a number.
      solr.send(deleteFrom(Integer.MAX_VALUE, DateRange.ALL), name, "change " + name);
    }
    return new TopicCollection(cloud, name);
  }

  /** Overwrites the range's topics before it deletes those left over, so it is never without. */
  public void replace(DateRange dates, List<Topic> topics) {
    try (SolrConnection solr = cloud.connect(0)) {
      solr.send(
          new UpdateRequest().add(topics.stream().map(topic -> document(topic, dates)).toList()),
          name,
          "take the topics");
      solr.send(deleteFrom(topics.size(), dates), name, "delete earlier topics");
    }
    cloud.commit(name);
  }

  private static UpdateRequest deleteFrom(int firstTopic, DateRange dates) {
    return new UpdateRequest()
        .deleteByQuery(
            "+range:%s +topic:[%s TO *]"
                .formatted(SolrQueries.literal(SolrQueries.range(dates)), firstTopic));
  }

  private static SolrInputDocument document(Topic topic, DateRange dates) {
    String range = SolrQueries.range(dates);
    SolrInputDocument document = new SolrInputDocument();
    document.addField("id", Digests.id(range) + "-" + topic.number());
    document.addField("format", FORMAT);
    document.addField("range", range);
    SolrDocuments.put(document, "from", dates.from().equals(Instant.MIN) ? null : dates.from());
    SolrDocuments.put(document, "until", dates.until().equals(Instant.MAX) ? null : dates.until());
    document.addField("topic", topic.number());
    document.addField("label", topic.label());
    document.addField("share", topic.share());
    document.addField("coherence", topic.coherence());
    for (Topic.Word word : topic.words()) {
      document.addField("words", word.text());
      document.addField("word_weights", word.weight());
    }
    for (Candidate article : topic.articles()) {
      document.addField("article_ids", article.document().heading().id());
      document.addField("article_titles", article.document().heading().name());
    }
    return document;
  }
}
