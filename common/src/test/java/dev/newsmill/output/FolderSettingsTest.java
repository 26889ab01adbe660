package dev.newsmill.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.files.Storage;
import dev.newsmill.testing.Folder;
import dev.newsmill.testing.MiniHdfs;
import dev.newsmill.testing.Needs;
import dev.newsmill.testing.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.PrivilegedExceptionAction;
import java.util.EnumSet;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.FilterFileSystem;
import org.apache.hadoop.fs.permission.AclEntry;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.hdfs.DistributedFileSystem;
import org.apache.hadoop.hdfs.client.CreateEncryptionZoneFlag;
import org.apache.hadoop.hdfs.client.HdfsAdmin;
import org.apache.hadoop.hdfs.protocol.HdfsFileStatus;
import org.apache.hadoop.security.UserGroupInformation;
import org.apache.hadoop.util.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a user or an administrator has set on an output folder outlives every run. */
class FolderSettingsTest {
  @TempDir Path temp;

  @Nested
  class OnDisk {
    private Folder out;
    private Path folder;

    @BeforeEach
    void create() throws Exception {
      out = Store.DISK.newFolder(temp).child("out");
      folder = Files.createDirectory(Path.of(out.path().toUri()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"700", "2770", "750"})
    void theModeIsKeptAndShieldsTheDraft(String octal) throws IOException {
      int mode = Integer.parseInt(octal, 8);
      Files.setAttribute(folder, "unix:mode", mode);
      Object wanted = Files.getAttribute(folder, "unix:mode");
      for (String word : List.of("first", "second")) {
        try (OutputFolder output = new Runs(out).open()) {
          Path staging = Path.of(output.workFolder().getParent().toUri());
          assertThat(Files.getAttribute(staging, "unix:mode")).isEqualTo(wanted);
          new Runs(out).write(output, word);
          Runs.publish(output);
        }
        assertThat(Files.getAttribute(folder, "unix:mode")).isEqualTo(wanted);
      }
      new Runs(out).assertHolds("second");
    }

    @Test
    void soIsAModeThatIsSetDuringTheRun() throws IOException {
      try (OutputFolder output = new Runs(out).open()) {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        Runs.publish(output);
      }
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder)))
          .isEqualTo("rwx------");
    }

    @Test
    void anAclIsKeptAndInherited() throws IOException {
      String setfacl = Needs.program("setfacl").toString();
      Shell.execCommand(setfacl, "-m", "u:4321:rx,d:u:4321:rx,g::-,o::-", folder.toString());
      String before = Shell.execCommand("getfacl", "-np", folder.toString());
      new Runs(out).run("first");
      assertThat(Shell.execCommand("getfacl", "-np", folder.toString())).isEqualTo(before);
      assertThat(Shell.execCommand("getfacl", "-np", folder + "/rows/part-00000.json"))
          .contains("user:4321:r");
    }

    @Test
    void aMountPointIsWrittenFromInside() throws IOException {
      FileSystem mounted =
          new FilterFileSystem(out.fs()) {
            @Override
            public boolean rename(org.apache.hadoop.fs.Path from, org.apache.hadoop.fs.Path to)
                throws IOException {
              return Storage.isWithin(from.getParent(), out.path())
                  && Storage.isWithin(to.getParent(), out.path())
                  && super.rename(from, to);
            }
          };
      new Runs(out.on(mounted)).run("first");
      new Runs(out.on(mounted)).run("second");
      new Runs(out).assertHolds("second");
    }
  }

  @Nested
  class OnHdfs {
    private DistributedFileSystem admin;

    /** As its owner sees it, who is no superuser. */
    private Folder out;

    @BeforeEach
    void create() throws Exception {
      Folder parent = Store.HDFS.newFolder(temp);
      admin = (DistributedFileSystem) parent.fs();
      admin.setOwner(parent.path(), "ada", "staff");
      out = parent.child("out").on(as("ada"));
      out.fs().mkdirs(out.path());
    }

    private FileSystem as(String user) throws Exception {
      return UserGroupInformation.createUserForTesting(user, new String[] {"staff", "desk"})
          .doAs(
              (PrivilegedExceptionAction<FileSystem>)
                  () -> FileSystem.get(MiniHdfs.uri(), MiniHdfs.configuration()));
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
      Folder stranger = out.on(as("eve"));
      try (OutputFolder output = new Runs(out).open()) {
        new Runs(out).write(output, "first");
        assertThatThrownBy(() -> stranger.fs().listStatus(output.draft().folder()))
            .hasMessageContaining("Permission denied");
        Runs.publish(output);
      }
      assertThat(admin.getAclStatus(out.path())).isEqualTo(acl);
      assertThat(admin.getFileStatus(out.path()).getPermission()).isEqualTo(before.getPermission());
      assertThat(admin.getFileStatus(out.path("rows/part-00000.json")).getGroup())
          .isEqualTo("desk");
      assertThat(new Runs(out.on(as("bob"))).result()).isEqualTo("first");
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

  @Test
  void onePrefixOfABucketIsAllThatAUserNeeds() throws Exception {
    Folder out = Store.DISK_AS_OBJECTS.newFolder(temp).child("out");
    Folder limited = out.on(new PrefixOnly(out));
    new Runs(limited).run("first");
    new Runs(limited).run("second");
    OutputFolder.repair(limited.fs(), out.path(), Runs.TIMEOUT);
    new Runs(out).assertHolds("second");
  }
}
