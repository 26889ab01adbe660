package dev.newsmill.ldatrends.trends;

import dev.newsmill.Internal;
import dev.newsmill.ldatrends.model.Mix;
import java.io.Serializable;
import java.util.Arrays;

/** Topic shares: the sum of some articles' topic distributions. */
public final class Shares implements Serializable {
  private static final long serialVersionUID = 1L;

  private final long[] millionths;
  private final long[] ledArticles;
  private long articles;

  public Shares(int topicCount) {
    millionths = new long[topicCount];
    ledArticles = new long[topicCount];
  }

  /** So many articles of each topic, none of which has another. */
  @Internal
  public static Shares ofWholeArticles(long... articles) {
    Shares shares = new Shares(articles.length);
    Arrays.setAll(shares.ledArticles, topic -> articles[topic]);
    Arrays.setAll(shares.millionths, topic -> articles[topic] * Mix.WHOLE);
    shares.articles = Arrays.stream(articles).sum();
    return shares;
  }

  public Shares add(Mix mix) {
    articles++;
    ledArticles[mix.heaviest()]++;
    Arrays.setAll(millionths, topic -> millionths[topic] + mix.millionths(topic));
    return this;
  }

  public Shares add(Shares other) {
    articles += other.articles;
    Arrays.setAll(ledArticles, topic -> ledArticles[topic] + other.ledArticles[topic]);
    Arrays.setAll(millionths, topic -> millionths[topic] + other.millionths[topic]);
    return this;
  }

  public long articles() {
    return articles;
  }

  /** The articles in which the topic is the heaviest. */
  public long articles(int topic) {
    return ledArticles[topic];
  }

  /** There must be an article. */
  public Mix mean() {
    return Mix.of(Arrays.stream(millionths).asDoubleStream().toArray());
  }
}
