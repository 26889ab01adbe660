package dev.newsmill.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.files.Storage;
import dev.newsmill.testing.Folder;
import dev.newsmill.testing.Needs;
import dev.newsmill.testing.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.FilterFileSystem;
import org.apache.hadoop.util.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a user has set on a local output folder outlives every run. */
class FolderSettingsTest {
  @TempDir Path temp;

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

  @ParameterizedTest
  @ValueSource(strings = {"link", "link/below"})
  void aLinkThatLeadsNowhereIsRefusedAndStays(String name) throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), temp.resolve("unmounted"));
    assertThatThrownBy(() -> new Runs(out.child(name)).open())
        .hasMessageContaining("the link " + link + " leads nowhere");
    assertThat(link).isSymbolicLink();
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
