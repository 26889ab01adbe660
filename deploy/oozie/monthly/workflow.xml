<?xml version="1.0" encoding="UTF-8"?>
<!-- Counts terms in one month's web crawl. -->
<workflow-app xmlns="uri:oozie:workflow:1.0" name="newsmill-monthly">
  <global>
    <resource-manager>${resourceManager}</resource-manager>
    <name-node>${nameNode}</name-node>
  </global>

  <start to="has-crawl"/>

  <decision name="has-crawl">
    <switch>
      <case to="warc-counter">${hasCrawl}</case>
      <default to="end"/>
    </switch>
  </decision>

  <action name="warc-counter" retry-max="2" retry-interval="5">
    <spark xmlns="uri:oozie:spark-action:1.0">
      <launcher><queue>${warc_counter_queue}</queue></launcher>
      <master>yarn</master>
      <mode>${warc_counter_mode}</mode>
      <name>newsmill warc-counter</name>
      <class>dev.newsmill.warccounter.WarcCounter</class>
      <jar>${appPath}/jars/newsmill-warc-counter.jar</jar>
      <spark-opts>${warc_counter_opts}</spark-opts>
      <arg>--input</arg><arg>${replaceAll(replaceAll(crawl, '%Y', year), '%m', month)}</arg>
      <arg>--output</arg><arg>${root}/warc-counter/${year}-${month}</arg>
      <arg>--config</arg><arg>${appPath}/conf/warc-counter.conf</arg>
    </spark>
    <ok to="end"/>
    <error to="failed"/>
  </action>

  <kill name="failed">
    <message>${wf:lastErrorNode()} failed: ${wf:errorMessage(wf:lastErrorNode())}</message>
  </kill>
  <end name="end"/>
</workflow-app>
