<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <property><name>dfs.namenode.rpc-address</name><value>{{port.namenode}}</value></property>
  <property><name>dfs.namenode.http-address</name><value>{{port.namenodeWeb}}</value></property>
  <property><name>dfs.datanode.address</name><value>{{port.datanode}}</value></property>
  <property><name>dfs.datanode.ipc.address</name><value>{{port.datanodeIpc}}</value></property>
  <property><name>dfs.datanode.http.address</name><value>{{port.datanodeWeb}}</value></property>
  <property><name>dfs.datanode.hostname</name><value>{{loopback}}</value></property>
  <property><name>dfs.namenode.datanode.registration.ip-hostname-check</name><value>false</value></property>
  <property><name>dfs.namenode.name.dir</name><value>{{folderUri}}name</value></property>
  <property><name>dfs.datanode.data.dir</name><value>file://{{folder}}/data</value></property>

  <!-- With one node there are no others to copy to or to wait for. -->
  <property><name>dfs.replication</name><value>1</value></property>
  <property><name>dfs.namenode.safemode.extension</name><value>0</value></property>
  <property><name>dfs.namenode.safemode.threshold-pct</name><value>0</value></property>
  <property><name>dfs.heartbeat.interval</name><value>1</value></property>
  {{#kerberos}}

  <property><name>dfs.namenode.kerberos.principal</name><value>{{hdfs.principal}}</value></property>
  <property><name>dfs.namenode.keytab.file</name><value>{{hdfs.keytab}}</value></property>
  <property><name>dfs.datanode.kerberos.principal</name><value>{{hdfs.principal}}</value></property>
  <property><name>dfs.datanode.keytab.file</name><value>{{hdfs.keytab}}</value></property>
  <property><name>dfs.web.authentication.kerberos.principal</name><value>{{http.principal}}</value></property>
  <property><name>dfs.web.authentication.kerberos.keytab</name><value>{{http.keytab}}</value></property>
  <property><name>dfs.block.access.token.enable</name><value>true</value></property>
  <property><name>dfs.data.transfer.protection</name><value>authentication</value></property>

  <!-- The DataNode would ask for HTTPS or for ports that only root may open. -->
  <property><name>ignore.secure.ports.for.testing</name><value>true</value></property>
  {{/kerberos}}
</configuration>
