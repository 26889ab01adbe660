<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <property><name>fs.defaultFS</name><value>hdfs://{{port.namenode}}</value></property>
  <property><name>hadoop.tmp.dir</name><value>{{folder}}/tmp</value></property>

  <!-- A client of a sandbox that is down should fail soon. -->
  <property><name>ipc.client.connect.max.retries</name><value>3</value></property>
</configuration>
