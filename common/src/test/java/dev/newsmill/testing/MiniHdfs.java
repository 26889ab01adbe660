package dev.newsmill.testing;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.PrivilegedExceptionAction;
import org.apache.commons.io.FileUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.crypto.key.KeyProvider;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.apache.hadoop.security.UserGroupInformation;

/** A real NameNode and DataNode on loopback, for all tests in a JVM. It needs -Dci. */
public final class MiniHdfs {
  /** The name of a key for encryption zones. */
  public static final String KEY = "zone-key";

  private static URI uri;

  private MiniHdfs() {}

  /** For clients. By default, closing a file waits 400 ms for the DataNode's report. */
  public static Configuration configuration() {
    Configuration hadoop = new Configuration();
    hadoop.setInt("dfs.client.block.write.locateFollowingBlock.initial.delay.ms", 2);
    hadoop.setInt("dfs.client.block.write.locateFollowingBlock.retries", 14);
    return hadoop;
  }

  public static synchronized URI uri() throws Exception {
    Needs.ci();
    if (uri == null) {
      Path home = Files.createTempDirectory("hdfs");
      Configuration hadoop = new Configuration();
      hadoop.set("dfs.namenode.acls.enabled", "true");
      hadoop.set("hadoop.security.key.provider.path", "jceks://file" + home.resolve("keys.jks"));
      MiniDFSCluster cluster = new MiniDFSCluster.Builder(hadoop, home.toFile()).build();
      Runtime.getRuntime()
          .addShutdownHook(new Thread(() -> FileUtils.deleteQuietly(home.toFile())));
      KeyProvider keys = cluster.getNamesystem().getProvider();
      keys.createKey(KEY, KeyProvider.options(hadoop));
      keys.flush();
      uri = URI.create("hdfs://127.0.0.1:" + cluster.getNameNodePort());
    }
    return uri;
  }

  /** As a user sees it who is in the groups staff and desk, and no superuser. */
  public static FileSystem as(String user) throws Exception {
    URI cluster = uri();
    return UserGroupInformation.createUserForTesting(user, new String[] {"staff", "desk"})
        .doAs(
            (PrivilegedExceptionAction<FileSystem>) () -> FileSystem.get(cluster, configuration()));
  }
}
