<?xml version="1.0" encoding="UTF-8"?>
<!-- Each run is about the month before its nominal time. -->
<coordinator-app xmlns="uri:oozie:coordinator:0.5" name="newsmill-monthly"
                 frequency="${coord:months(1)}" start="${start}" end="${end}" timezone="UTC">
  <controls>
    <timeout>-1</timeout>
    <concurrency>1</concurrency>
    <execution>FIFO</execution>
  </controls>
  <action>
    <workflow>
      <app-path>${appPath}/monthly</app-path>
      <configuration>
        <property>
          <name>year</name>
          <value>${coord:formatTime(coord:dateOffset(coord:nominalTime(), -1, 'MONTH'), 'yyyy')}</value>
        </property>
        <property>
          <name>month</name>
          <value>${coord:formatTime(coord:dateOffset(coord:nominalTime(), -1, 'MONTH'), 'MM')}</value>
        </property>
      </configuration>
    </workflow>
  </action>
</coordinator-app>
