package dev.newsmill.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.files.Storage;
import dev.newsmill.testing.Folder;
import dev.newsmill.testing.LongTest;
import dev.newsmill.testing.MiniHdfs;
import dev.newsmill.testing.Store;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.permission.AclEntry;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.hdfs.DistributedFileSystem;
import org.apache.hadoop.hdfs.client.CreateEncryptionZoneFlag;
import org.apache.hadoop.hdfs.client.HdfsAdmin;
import org.apache.hadoop.hdfs.protocol.HdfsFileStatus;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What an administrator has set on an output folder on HDFS outlives every run. */
@LongTest
class HdfsFolderSettingsTest {
  @TempDir Path temp;

  private DistributedFileSystem admin;

  /** As its owner sees it, who is no superuser. */
  private Folder out;

  @BeforeEach
  void create() throws Exception {
    Folder parent = Store.HDFS.newFolder(temp);
    admin = (DistributedFileSystem) parent.fs();
    admin.setOwner(parent.path(), "ada", "staff");
    out = parent.child("out").on(MiniHdfs.as("ada"));
    out.fs().mkdirs(out.path());
  }

  private long inode() throws IOException {
    return ((HdfsFileStatus) admin.getFileStatus(out.path())).getFileId();
  }

  private void runTwiceInPlace() throws IOException {
    long inode = inode();
    for (String word : List.of("first", "second")) {
      try (OutputFolder output = new Runs(out).open()) {
        assertThat(Storage.isWithin(output.workFolder(), out.path())).isTrue();
        new Runs(out).write(output, word);
        Runs.publish(output);
      }
    }
    new Runs(out).assertHolds("second");
    assertThat(inode()).isEqualTo(inode);
  }

  @Test
  void modeGroupAndAclAreKeptAndShieldTheDraft() throws Exception {
    admin.setOwner(out.path(), null, "desk");
    admin.setPermission(out.path(), new FsPermission("700"));
    admin.modifyAclEntries(
        out.path(), AclEntry.parseAclSpec("user:bob:r-x,default:user:bob:r-x", true));
    FileStatus before = admin.getFileStatus(out.path());
    var acl = admin.getAclStatus(out.path());
    Folder stranger = out.on(MiniHdfs.as("eve"));
    try (OutputFolder output = new Runs(out).open()) {
      new Runs(out).write(output, "first");
      assertThatThrownBy(() -> stranger.fs().listStatus(output.draft().folder()))
          .hasMessageContaining("Permission denied");
      Runs.publish(output);
    }
    assertThat(admin.getAclStatus(out.path())).isEqualTo(acl);
    assertThat(admin.getFileStatus(out.path()).getPermission()).isEqualTo(before.getPermission());
    assertThat(admin.getFileStatus(out.path("rows/part-00000.json")).getGroup()).isEqualTo("desk");
    assertThat(new Runs(out.on(MiniHdfs.as("bob"))).result()).isEqualTo("first");
  }

  @Test
  void anAclOfTheParentDoesNotComeBack() throws IOException {
    admin.modifyAclEntries(
        out.path().getParent(), AclEntry.parseAclSpec("default:user:eve:rwx", true));
    new Runs(out).run("first");
    assertThat(admin.getFileStatus(out.path()).hasAcl()).isFalse();
    assertThat(admin.getFileStatus(out.path("first.csv")).hasAcl()).isFalse();
  }

  @Test
  void aGroupThatTheUserIsNotIn() throws IOException {
    admin.setOwner(out.path(), null, "auditors");
    runTwiceInPlace();
  }

  @Test
  void aColleaguesFolder() throws IOException {
    admin.setOwner(out.path(), "bob", "desk");
    admin.setPermission(out.path(), new FsPermission("770"));
    runTwiceInPlace();
  }

  @Test
  void colleaguesTakeTurnsInAFolderOfTheirGroup() throws Exception {
    admin.setPermission(out.path(), new FsPermission("770"));
    for (String user : List.of("ada", "bob", "ada")) {
      new Runs(out.on(MiniHdfs.as(user))).run(user);
      new Runs(out).assertHolds(user);
    }
  }

  @Test
  void theRemainsOfAColleaguesRunAreNoObstacleAndGoWithTheirNext() throws Exception {
    admin.setPermission(out.path(), new FsPermission("770"));
    Folder bobs = out.on(MiniHdfs.as("bob"));
    try (OutputFolder failed = new Runs(bobs).open()) {
      new Runs(bobs).write(failed, "failed");
    }
    bobs.write(".newsmill/draft-1/words.csv", "");
    new Runs(out).run("first");
    assertThat(new Runs(out).result()).isEqualTo("first");
    new Runs(bobs).run("second");
    new Runs(out).assertHolds("second");
  }

  @Test
  void aTableThatOnlyItsOwnerMayChangeIsRefusedAtTheStart() throws Exception {
    new Runs(out).run("first");
    admin.setPermission(out.path(), new FsPermission("770"));
    Folder colleagues = out.on(MiniHdfs.as("bob"));
    assertThatThrownBy(() -> new Runs(colleagues).open())
        .hasMessageContaining("no permission to change rows");
    assertThatThrownBy(() -> OutputFolder.requireUsable(colleagues.fs(), out.path()))
        .hasMessageContaining("no permission to change rows");
    new Runs(out).assertHolds("first");
  }

  @Test
  void aStickyFolderKeepsAColleaguesOutput() throws Exception {
    admin.setPermission(out.path(), new FsPermission("1777"));
    new Runs(out).run("first");
    assertThatThrownBy(() -> new Runs(out.on(MiniHdfs.as("bob"))).run("second"))
        .hasMessageContaining("sticky bit");
    assertThat(new Runs(out).result()).isEqualTo("first");
    new Runs(out).run("third");
    assertThat(new Runs(out).result()).isEqualTo("third");
  }

  @Test
  void aParentThatCannotBeWritten() throws IOException {
    admin.setOwner(out.path().getParent(), "hdfs", "hdfs");
    runTwiceInPlace();
  }

  @Test
  void aRunThatCanWriteTheParentSeesTheLockOfOneThatCannot() throws IOException {
    admin.setOwner(out.path().getParent(), "hdfs", "hdfs");
    try (OutputFolder first = new Runs(out).open()) {
      assertThatThrownBy(() -> new Runs(out.on(admin)).run("second"))
          .hasMessageContaining("Another run is writing");
      Runs.publish(first);
    }
  }

  @ParameterizedTest
  @CsvSource({"100,-1", "-1,100000000000"})
  void aQuota(long names, long bytes) throws IOException {
    admin.setQuota(out.path(), names, bytes);
    runTwiceInPlace();
  }

  @Test
  void aStoragePolicy() throws IOException {
    admin.setStoragePolicy(out.path(), "WARM");
    runTwiceInPlace();
  }

  @Test
  void snapshots() throws IOException {
    new Runs(out).run("yesterday");
    admin.allowSnapshot(out.path());
    admin.createSnapshot(out.path(), "monday");
    runTwiceInPlace();
    assertThat(new Runs(out.child(".snapshot/monday")).result()).isEqualTo("yesterday");
  }

  @ParameterizedTest
  @EnumSource(CreateEncryptionZoneFlag.class)
  void anEncryptionZone(CreateEncryptionZoneFlag trash) throws Exception {
    new HdfsAdmin(MiniHdfs.uri(), new Configuration())
        .createEncryptionZone(out.path(), MiniHdfs.KEY, EnumSet.of(trash));
    runTwiceInPlace();
    assertThat(admin.getFileStatus(out.path("second.csv")).isEncrypted()).isTrue();
    assertThat(out.has(".Trash")).isEqualTo(trash == CreateEncryptionZoneFlag.PROVISION_TRASH);
  }

  @Test
  void aReadOnlyFolderIsRefusedAtTheStart() throws IOException {
    new Runs(out).run("first");
    admin.setPermission(out.path(), new FsPermission("555"));
    assertThatThrownBy(() -> new Runs(out).open()).hasMessageContaining("Permission denied");
    new Runs(out).assertHolds("first");
  }
}
