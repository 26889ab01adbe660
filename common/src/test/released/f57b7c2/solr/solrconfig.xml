<?xml version="1.0" encoding="UTF-8"?>
<!-- For the collections that lda-trends creates. An edit does not reach those that exist. -->
<config>
  <luceneMatchVersion>9.0</luceneMatchVersion>
  <schemaFactory class="ClassicIndexSchemaFactory"/>

  <updateHandler class="solr.DirectUpdateHandler2">
    <updateLog/>
    <!-- Keeps the log short. Articles appear with the commit at the end of a run. -->
    <autoCommit>
      <maxTime>60000</maxTime>
      <openSearcher>false</openSearcher>
    </autoCommit>
  </updateHandler>

  <!-- Ranks by the whole collection, whichever shard an article is on. -->
  <statsCache class="org.apache.solr.search.stats.ExactStatsCache"/>

  <query>
    <!-- Each of up to 64 reading tasks repeats its filter for every page. -->
    <filterCache size="128" autowarmCount="0"/>
  </query>

  <requestHandler name="/select" class="solr.SearchHandler">
    <lst name="defaults">
      <str name="df">text</str>
    </lst>
  </requestHandler>
</config>
