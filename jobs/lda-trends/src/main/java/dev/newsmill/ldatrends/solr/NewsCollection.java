package dev.newsmill.ldatrends.solr;

import dev.newsmill.articles.Article;
import dev.newsmill.ldatrends.topics.Topic;
import dev.newsmill.report.Numbers;
import dev.newsmill.settings.DateRange;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import org.apache.solr.client.solrj.SolrQuery;
import org.apache.solr.client.solrj.SolrRequest;
import org.apache.solr.client.solrj.request.QueryRequest;
import org.apache.solr.client.solrj.request.UpdateRequest;
import org.apache.solr.common.SolrDocumentList;

/** The Solr collection of articles: indexing, counting, reading and searching. */
public record NewsCollection(SolrCloud cloud, String name) implements Serializable {
  private static final int MAX_BATCH_CHARACTERS = 8 << 20;

  /** Sends the articles in batches, each in the place of any with its id, and counts them. */
  public long add(Iterator<Article> articles, int task) {
    long sent = 0;
    try (SolrConnection solr = cloud.connect(task)) {
      while (articles.hasNext()) {
        UpdateRequest batch = new UpdateRequest();
        int size = 0;
        for (long characters = 0;
            articles.hasNext()
                && size < cloud.settings().batchSize()
                && characters < MAX_BATCH_CHARACTERS;
            size++) {
          Article article = articles.next();
          characters += article.text().length();
          batch.add(SolrDocuments.of(article));
        }
        solr.send(batch, name, "take a batch of " + Numbers.count(size, "article"));
        sent += size;
      }
    }
    return sent;
  }

  public void commit() {
    cloud.commit(name);
  }

  public long count(DateRange dates) {
    return count(SolrQueries.within(dates));
  }

  public long countUndated() {
    return count("*:* -published:[* TO *]");
  }

  public long countOutside(DateRange dates) {
    return count("+published:[* TO *] -" + SolrQueries.within(dates));
  }

  /** One of {@code tasks} parts of the articles, which Solr tells apart by a hash of their ids. */
  public ArticleCursor slice(DateRange dates, int task, int tasks) {
    SolrQuery query =
        new SolrQuery(SolrQueries.within(dates))
            .addFilterQuery("{!hash workers=%s worker=%s }".formatted(tasks, task))
            .setParam("partitionKeys", "id")
            .setFields(SolrDocuments.READ_FIELDS)
            .setRows(cloud.settings().batchSize());
    return new ArticleCursor(cloud.connect(task), name, query);
  }

  /** The ids of the articles that match the words best. */
  public List<String> search(List<Topic.Word> words, DateRange dates, int limit) {
    if (words.isEmpty()) {
      return List.of();
    }
    SolrQuery query =
        new SolrQuery(SolrQueries.anyOf(words))
            .addFilterQuery(SolrQueries.within(dates))
            .addSort("score", SolrQuery.ORDER.desc)
            .addSort("id", SolrQuery.ORDER.asc)
            .setFields("id")
            .setRows(limit);
    return query(query).stream().map(hit -> String.valueOf(hit.getFirstValue("id"))).toList();
  }

  private long count(String query) {
    return query(new SolrQuery(query).setRows(0)).getNumFound();
  }

  private SolrDocumentList query(SolrQuery query) {
    try (SolrConnection solr = cloud.connect(0)) {
      return solr.send(new QueryRequest(query, SolrRequest.METHOD.POST), name, "search " + name)
          .getResults();
    }
  }
}
