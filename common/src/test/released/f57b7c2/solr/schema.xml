<?xml version="1.0" encoding="UTF-8"?>
<!-- For the collections that lda-trends creates. An edit does not reach those that exist. -->
<schema name="newsmill" version="1.6">
  <uniqueKey>id</uniqueKey>
  <field name="id" type="string" required="true"/>
  <field name="_version_" type="long" indexed="false" stored="false"/>

  <!-- An article: the columns of the articles table. -->
  <field name="source" type="string"/>
  <field name="url" type="stored"/>
  <field name="title" type="words"/>
  <field name="published" type="date"/>
  <field name="section" type="string"/>
  <field name="authors" type="words" multiValued="true"/>
  <field name="summary" type="stored"/>
  <field name="body" type="stored"/>
  <field name="language" type="string"/>
  <field name="fetched" type="date"/>

  <!-- What a topic's words are searched in. -->
  <field name="text" type="words" stored="false" multiValued="true"/>
  <copyField source="title" dest="text"/>
  <copyField source="summary" dest="text"/>
  <copyField source="body" dest="text"/>

  <!-- A topic. -->
  <field name="format" type="long"/>
  <field name="range" type="string"/>
  <field name="from" type="date"/>
  <field name="until" type="date"/>
  <field name="topic" type="long"/>
  <field name="label" type="words"/>
  <field name="share" type="double"/>
  <field name="coherence" type="double"/>
  <field name="words" type="words" multiValued="true"/>
  <field name="word_weights" type="double" docValues="false" multiValued="true"/>
  <field name="article_ids" type="string" docValues="false" multiValued="true"/>
  <field name="article_titles" type="stored" multiValued="true"/>
  <copyField source="words" dest="text"/>

  <fieldType name="string" class="solr.StrField" docValues="true"/>
  <fieldType name="stored" class="solr.StrField" indexed="false"/>
  <fieldType name="long" class="solr.LongPointField" docValues="true"/>
  <fieldType name="double" class="solr.DoublePointField" docValues="true"/>
  <fieldType name="date" class="solr.DatePointField" docValues="true"/>
  <fieldType name="words" class="solr.TextField" positionIncrementGap="100">
    <analyzer>
      <tokenizer class="solr.StandardTokenizerFactory"/>
      <filter class="solr.LowerCaseFilterFactory"/>
      <!-- For another language, put its stemmer in the place of these two. -->
      <filter class="solr.EnglishPossessiveFilterFactory"/>
      <filter class="solr.KStemFilterFactory"/>
    </analyzer>
  </fieldType>
</schema>
