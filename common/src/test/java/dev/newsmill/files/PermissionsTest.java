package dev.newsmill.files;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.FilterFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.security.AccessControlException;
import org.junit.jupiter.api.Test;

class PermissionsTest {
  private static final Path DRAFT = new Path("/output/.newsmill/draft-1");

  @Test
  void aDeleteThatHdfsOrS3DeniesIsPassedOver() {
    assertThatCode(
            () -> {
              Permissions.deleteIfAllowed(failingWith(new AccessControlException()), DRAFT);
              Permissions.deleteIfAllowed(failingWith(new AccessDeniedException("draft-1")), DRAFT);
            })
        .doesNotThrowAnyException();
  }

  @Test
  void anyOtherFailureToDeleteIsReported() {
    IOException failure = new IOException("Connection reset");
    assertThatThrownBy(() -> Permissions.deleteIfAllowed(failingWith(failure), DRAFT))
        .isSameAs(failure);
  }

  private static FileSystem failingWith(IOException failure) {
    return new FilterFileSystem() {
      @Override
      public boolean delete(Path path, boolean recursive) throws IOException {
        throw failure;
      }
    };
  }
}
