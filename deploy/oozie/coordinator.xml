<?xml version="1.0" encoding="UTF-8"?>
<!-- Each run is about the day before its nominal time. It waits for no dataset: a collector's
     _SUCCESS may be that of any day. Days take turns, since all add to the same collections. -->
<coordinator-app xmlns="uri:oozie:coordinator:0.5" name="newsmill-daily"
                 frequency="${coord:days(1)}" start="${start}" end="${end}" timezone="UTC">
  <controls>
    <timeout>-1</timeout>
    <concurrency>1</concurrency>
    <execution>FIFO</execution>
  </controls>
  <action>
    <workflow>
      <app-path>${appPath}</app-path>
      <configuration>
        <property>
          <name>day</name>
          <value>${coord:formatTime(coord:dateOffset(coord:nominalTime(), -1, 'DAY'), 'yyyy-MM-dd')}</value>
        </property>
        <property>
          <name>dayBefore</name>
          <value>${coord:formatTime(coord:dateOffset(coord:nominalTime(), -2, 'DAY'), 'yyyy-MM-dd')}</value>
        </property>
        <property>
          <name>nextDay</name>
          <value>${coord:formatTime(coord:nominalTime(), 'yyyy-MM-dd')}</value>
        </property>
        <property>
          <name>collectStart</name>
          <value>${coord:formatTime(coord:dateOffset(coord:nominalTime(), -collectDays, 'DAY'), 'yyyy-MM-dd')}</value>
        </property>
        <property>
          <name>windowStart</name>
          <value>${coord:formatTime(coord:dateOffset(coord:nominalTime(), -windowDays, 'DAY'), 'yyyy-MM-dd')}</value>
        </property>
      </configuration>
    </workflow>
  </action>
</coordinator-app>
