package dev.newsmill.ldatrends.solr;

import dev.newsmill.UserError;
import dev.newsmill.articles.Article;
import java.util.Collections;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.apache.solr.client.solrj.SolrQuery;
import org.apache.solr.client.solrj.request.QueryRequest;
import org.apache.solr.client.solrj.response.QueryResponse;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.common.params.CursorMarkParams;

/** Pages through a Solr query's articles in the order of their ids, with one page in memory. */
public final class ArticleCursor implements Iterator<Article>, AutoCloseable {
  private final SolrConnection solr;
  private final String collection;
  private final SolrQuery query;
  private Iterator<SolrDocument> page = Collections.emptyIterator();
  private String mark = CursorMarkParams.CURSOR_MARK_START;
  private boolean ended;

  ArticleCursor(SolrConnection solr, String collection, SolrQuery query) {
    this.solr = solr;
    this.collection = collection;
    this.query = query.setSort("id", SolrQuery.ORDER.asc);
  }

  @Override
  public boolean hasNext() {
    while (!page.hasNext() && !ended) {
      query.set(CursorMarkParams.CURSOR_MARK_PARAM, mark);
      QueryResponse response = solr.send(new QueryRequest(query), collection, "read " + collection);
      if (response.getHeader().get("partialResults") != null) {
        throw new UserError(
            "Solr gave only a part of %s. Check that all of its shards are up, and run again."
                .formatted(collection));
      }
      page = response.getResults().iterator();
      ended = mark.equals(response.getNextCursorMark());
      mark = response.getNextCursorMark();
    }
    return page.hasNext();
  }

  @Override
  public Article next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return SolrDocuments.article(page.next());
  }

  @Override
  public void close() {
    solr.close();
  }
}
