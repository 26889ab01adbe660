<?xml version="1.0" encoding="UTF-8"?>
<!-- Collects the news up to one day, then analyses the days up to it. The coordinator gives the dates.
     "newsmill schedule oozie" leaves out the collectors that are not in use. -->
<workflow-app xmlns="uri:oozie:workflow:1.0" name="newsmill-daily">
  <global>
    <resource-manager>${resourceManager}</resource-manager>
    <name-node>${nameNode}</name-node>
  </global>

  <start to="collect"/>

  <fork name="collect">
    <path start="feed-collector"/>
    <path start="fbi-crawler"/>
    <path start="nyt-collector"/>
  </fork>

  <action name="feed-collector" retry-max="2" retry-interval="5">
    <spark xmlns="uri:oozie:spark-action:1.0">
      <launcher><queue>${feed_collector_queue}</queue></launcher>
      <master>yarn</master>
      <mode>${feed_collector_mode}</mode>
      <name>newsmill feed-collector</name>
      <class>dev.newsmill.feedcollector.FeedCollector</class>
      <jar>${appPath}/jars/newsmill-feed-collector.jar</jar>
      <spark-opts>${feed_collector_opts}</spark-opts>
      <arg>--output</arg><arg>${root}/feed-collector</arg>
      <!-- No dates: what a feed lists now may be gone by tomorrow. -->
      <arg>--config</arg><arg>${appPath}/conf/feed-collector.conf</arg>
    </spark>
    <ok to="collected"/>
    <error to="failed"/>
  </action>

  <action name="fbi-crawler" retry-max="2" retry-interval="5">
    <spark xmlns="uri:oozie:spark-action:1.0">
      <launcher><queue>${fbi_crawler_queue}</queue></launcher>
      <master>yarn</master>
      <mode>${fbi_crawler_mode}</mode>
      <name>newsmill fbi-crawler</name>
      <class>dev.newsmill.fbicrawler.FbiCrawler</class>
      <jar>${appPath}/jars/newsmill-fbi-crawler.jar</jar>
      <spark-opts>${fbi_crawler_opts}</spark-opts>
      <arg>--output</arg><arg>${root}/fbi-crawler</arg>
      <arg>--from</arg><arg>${collectStart}</arg>
      <arg>--until</arg><arg>${nextDay}</arg>
      <arg>--config</arg><arg>${appPath}/conf/fbi-crawler.conf</arg>
    </spark>
    <ok to="collected"/>
    <error to="failed"/>
  </action>

  <action name="nyt-collector" retry-max="2" retry-interval="5">
    <spark xmlns="uri:oozie:spark-action:1.0">
      <launcher><queue>${nyt_collector_queue}</queue></launcher>
      <master>yarn</master>
      <mode>${nyt_collector_mode}</mode>
      <name>newsmill nyt-collector</name>
      <class>dev.newsmill.nytcollector.NytCollector</class>
      <jar>${appPath}/jars/newsmill-nyt-collector.jar</jar>
      <spark-opts>${nyt_collector_opts}</spark-opts>
      <arg>--output</arg><arg>${root}/nyt-collector</arg>
      <arg>--from</arg><arg>${collectStart}</arg>
      <arg>--until</arg><arg>${nextDay}</arg>
      <arg>--config</arg><arg>${appPath}/conf/nyt-collector.conf</arg>
    </spark>
    <ok to="collected"/>
    <error to="failed"/>
  </action>

  <join name="collected" to="analyse"/>

  <fork name="analyse">
    <path start="lda-trends"/>
    <path start="similarity"/>
    <path start="has-index"/>
  </fork>

  <action name="lda-trends" retry-max="2" retry-interval="5">
    <spark xmlns="uri:oozie:spark-action:1.0">
      <launcher><queue>${lda_trends_queue}</queue></launcher>
      <master>yarn</master>
      <mode>${lda_trends_mode}</mode>
      <name>newsmill lda-trends</name>
      <class>dev.newsmill.ldatrends.LdaTrends</class>
      <jar>${appPath}/jars/newsmill-lda-trends.jar</jar>
      <spark-opts>${lda_trends_opts}</spark-opts>
      <arg>--input</arg><arg>${root}/feed-collector</arg>
      <arg>--input</arg><arg>${root}/fbi-crawler</arg>
      <arg>--input</arg><arg>${root}/nyt-collector</arg>
      <arg>--from</arg><arg>${windowStart}</arg>
      <arg>--until</arg><arg>${nextDay}</arg>
      <arg>--output</arg><arg>${root}/lda-trends/${day}</arg>
      <arg>--config</arg><arg>${appPath}/conf/lda-trends.conf</arg>
    </spark>
    <ok to="analysed"/>
    <error to="failed"/>
  </action>

  <action name="similarity" retry-max="2" retry-interval="5">
    <spark xmlns="uri:oozie:spark-action:1.0">
      <launcher><queue>${similarity_queue}</queue></launcher>
      <master>yarn</master>
      <mode>${similarity_mode}</mode>
      <name>newsmill similarity</name>
      <class>dev.newsmill.similarity.Similarity</class>
      <jar>${appPath}/jars/newsmill-similarity.jar</jar>
      <spark-opts>${similarity_opts}</spark-opts>
      <arg>--input</arg><arg>${root}/feed-collector</arg>
      <arg>--input</arg><arg>${root}/fbi-crawler</arg>
      <arg>--input</arg><arg>${root}/nyt-collector</arg>
      <arg>--from</arg><arg>${windowStart}</arg>
      <arg>--until</arg><arg>${nextDay}</arg>
      <arg>--output</arg><arg>${root}/similarity/${day}</arg>
      <arg>--set</arg><arg>${replaceAll(previous, '%D', dayBefore)}</arg>
      <arg>--config</arg><arg>${appPath}/conf/similarity.conf</arg>
    </spark>
    <ok to="analysed"/>
    <error to="failed"/>
  </action>

  <decision name="has-index">
    <switch>
      <case to="entity-graph">${hasIndex}</case>
      <default to="analysed"/>
    </switch>
  </decision>

  <action name="entity-graph" retry-max="2" retry-interval="5">
    <spark xmlns="uri:oozie:spark-action:1.0">
      <launcher><queue>${entity_graph_queue}</queue></launcher>
      <master>yarn</master>
      <mode>${entity_graph_mode}</mode>
      <name>newsmill entity-graph</name>
      <class>dev.newsmill.entitygraph.EntityGraph</class>
      <jar>${appPath}/jars/newsmill-entity-graph.jar</jar>
      <spark-opts>${entity_graph_opts}</spark-opts>
      <arg>graph</arg>
      <arg>--input</arg><arg>${root}/feed-collector</arg>
      <arg>--input</arg><arg>${root}/fbi-crawler</arg>
      <arg>--input</arg><arg>${root}/nyt-collector</arg>
      <arg>--from</arg><arg>${windowStart}</arg>
      <arg>--until</arg><arg>${nextDay}</arg>
      <arg>--output</arg><arg>${root}/entity-graph/${day}</arg>
      <arg>--config</arg><arg>${appPath}/conf/entity-graph.conf</arg>
    </spark>
    <ok to="analysed"/>
    <error to="failed"/>
  </action>

  <join name="analysed" to="end"/>

  <kill name="failed">
    <message>${wf:lastErrorNode()} failed: ${wf:errorMessage(wf:lastErrorNode())}</message>
  </kill>
  <end name="end"/>
</workflow-app>
