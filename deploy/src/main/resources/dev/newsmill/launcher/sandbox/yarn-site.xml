<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <property><name>yarn.resourcemanager.hostname</name><value>{{loopback}}</value></property>
  <property><name>yarn.resourcemanager.address</name><value>{{port.resourceManager}}</value></property>
  <property><name>yarn.resourcemanager.webapp.address</name><value>{{port.resourceManagerWeb}}</value></property>
  <property><name>yarn.resourcemanager.scheduler.address</name><value>{{port.scheduler}}</value></property>
  <property><name>yarn.resourcemanager.resource-tracker.address</name><value>{{port.tracker}}</value></property>
  <property><name>yarn.resourcemanager.admin.address</name><value>{{port.admin}}</value></property>
  <property><name>yarn.nodemanager.hostname</name><value>{{loopback}}</value></property>
  <property><name>yarn.nodemanager.address</name><value>{{port.nodeManager}}</value></property>
  <property><name>yarn.nodemanager.webapp.address</name><value>{{port.nodeManagerWeb}}</value></property>
  <property><name>yarn.nodemanager.localizer.address</name><value>{{port.localizer}}</value></property>
  <property><name>yarn.nodemanager.local-dirs</name><value>{{plainFolder}}/containers</value></property>
  <property><name>yarn.nodemanager.log-dirs</name><value>{{plainFolder}}/logs/containers</value></property>

  <!-- Keeps the ports of Spark's drivers and executors on loopback too, and shows them the realm. -->
  <property><name>yarn.nodemanager.admin-env</name><value>SPARK_LOCAL_IP={{loopback}},SPARK_LOCAL_HOSTNAME={{loopback}}{{#kerberos}},JAVA_TOOL_OPTIONS=-Djava.security.krb5.conf={{plainFolder}}/conf/krb5.conf{{/kerberos}}</value></property>

  <!-- Room for a few jobs on paper, and none of the checks that a laptop would fail. -->
  <property><name>yarn.nodemanager.resource.memory-mb</name><value>16384</value></property>
  <property><name>yarn.nodemanager.resource.cpu-vcores</name><value>16</value></property>
  <property><name>yarn.scheduler.minimum-allocation-mb</name><value>128</value></property>
  <property><name>yarn.scheduler.maximum-allocation-mb</name><value>16384</value></property>
  <property><name>yarn.scheduler.maximum-allocation-vcores</name><value>16</value></property>
  <property><name>yarn.nodemanager.pmem-check-enabled</name><value>false</value></property>
  <property><name>yarn.nodemanager.vmem-check-enabled</name><value>false</value></property>
  <property><name>yarn.nodemanager.disk-health-checker.max-disk-utilization-per-disk-percentage</name><value>100</value></property>

  <!-- Hand out containers at once, and fail soon when the sandbox is down. -->
  <property><name>yarn.resourcemanager.nodemanagers.heartbeat-interval-ms</name><value>200</value></property>
  <property><name>yarn.resourcemanager.connect.max-wait.ms</name><value>10000</value></property>
  <property><name>yarn.resourcemanager.connect.retry-interval.ms</name><value>2000</value></property>
  <property><name>yarn.nodemanager.resourcemanager.connect.max-wait.ms</name><value>180000</value></property>
  {{#kerberos}}

  <property><name>yarn.resourcemanager.principal</name><value>{{yarn.principal}}</value></property>
  <property><name>yarn.resourcemanager.keytab</name><value>{{yarn.keytab}}</value></property>
  <property><name>yarn.nodemanager.principal</name><value>{{yarn.principal}}</value></property>
  <property><name>yarn.nodemanager.keytab</name><value>{{yarn.keytab}}</value></property>
  {{/kerberos}}
</configuration>
