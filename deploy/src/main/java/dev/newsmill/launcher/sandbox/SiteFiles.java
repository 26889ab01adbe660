package dev.newsmill.launcher.sandbox;

import com.samskivert.mustache.Mustache;
import dev.newsmill.Build;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Writes the sandbox's HADOOP_CONF_DIR from the templates beside this class. */
final class SiteFiles {
  private static final List<String> NAMES =
      List.of(
          "core-site.xml",
          "hdfs-site.xml",
          "yarn-site.xml",
          "capacity-scheduler.xml",
          "log4j.properties");

  private SiteFiles() {}

  static void write(Path folder, Ports ports, boolean withKerberos) throws IOException {
    KerberosRealm realm = new KerberosRealm(folder);
    Map<String, Object> values =
        Map.of(
            "port",
            ports.addresses(),
            "loopback",
            Ports.LOOPBACK,
            "folder",
            folder,
            "plainFolder",
            PlainPathLink.create(folder),
            "folderUri",
            folder.toUri(),
            "realm",
            KerberosRealm.NAME,
            "kerberos",
            withKerberos ? realm.services() : false);
    for (String name : NAMES) {
      write(folder.resolve("conf/" + name), values);
    }
    if (withKerberos) {
      write(realm.krb5Conf(), values);
    } else {
      Files.deleteIfExists(realm.krb5Conf());
    }
  }

  private static void write(Path file, Map<String, Object> values) throws IOException {
    String template = Build.resource(SiteFiles.class, file.getFileName().toString());
    Files.writeString(file, Mustache.compiler().compile(template).execute(values));
  }
}
