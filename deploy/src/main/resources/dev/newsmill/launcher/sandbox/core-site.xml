<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <property><name>fs.defaultFS</name><value>hdfs://{{port.namenode}}</value></property>
  <property><name>hadoop.tmp.dir</name><value>{{folder}}/tmp</value></property>

  <!-- A client of a sandbox that is down should fail soon. -->
  <property><name>ipc.client.connect.max.retries</name><value>3</value></property>
  {{#kerberos}}

  <property><name>hadoop.security.authentication</name><value>kerberos</value></property>
  <property><name>hadoop.security.authorization</name><value>true</value></property>

  <!-- These have no account on this machine. -->
  <property><name>hadoop.user.group.static.mapping.overrides</name><value>dr.who=;hdfs=;yarn=;</value></property>

  <!-- Or WebHDFS would believe any user name. The launcher reads /jmx to see that HDFS is up. -->
  <property><name>hadoop.http.authentication.type</name><value>kerberos</value></property>
  <property><name>hadoop.http.authentication.kerberos.principal</name><value>{{http.principal}}</value></property>
  <property><name>hadoop.http.authentication.kerberos.keytab</name><value>{{http.keytab}}</value></property>
  <property><name>hadoop.http.authentication.kerberos.endpoint.whitelist</name><value>/jmx</value></property>
  {{/kerberos}}
</configuration>
