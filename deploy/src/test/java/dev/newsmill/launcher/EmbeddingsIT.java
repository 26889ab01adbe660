package dev.newsmill.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.testing.LongTest;
import dev.newsmill.testing.Needs;
import dev.newsmill.testing.Site;
import dev.newsmill.testing.TinyModel;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher with a model, as a user runs it. */
class EmbeddingsIT {
  private static final String JOB = "similarity --input {} --output out";

  @TempDir Path folder;

  @Test
  void theRuntimeIsAddedOnlyWhenAskedForAndAfterTheUsersJars() throws Exception {
    Newsmill newsmill = new Newsmill(folder);
    String job = JOB + " --dry-run --conf spark.jars=mine.jar";

    assertThat(newsmill.line(job, Newsmill.ARTICLES).succeeded().out()).doesNotContain("onnx");
    assertThat(newsmill.line(job + " --embeddings a/b", Newsmill.ARTICLES).succeeded().out())
        .containsPattern("spark.jars=mine.jar,file:\\S+/newsmill-onnx.jar");
  }

  /** The system calls show what native code does, too. */
  @Test
  @LongTest
  void noHostButTheHubIsCalled() throws Exception {
    Path model = TinyModel.write(folder.resolve("model"), "chatbot", "covid");
    try (Site hub = TinyModel.hub(model, "tiny/model")) {
      new Newsmill(folder)
          .running(Needs.program("strace"))
          .with("NEWSMILL_CACHE_DIR", "off")
          .line(
              "-f -qq -o calls -e trace=connect,sendto,sendmsg,sendmmsg {} "
                  + JOB
                  + " --stories --embeddings tiny/model --set model-cache=models --set {}",
              Newsmill.HOME.resolve("deploy/newsmill"),
              Newsmill.ARTICLES,
              "model-hub=" + hub.url())
          .succeeded();

      assertThat(Files.readAllLines(folder.resolve("calls")))
          .filteredOn(call -> call.contains("AF_INET"))
          .isNotEmpty()
          .allMatch(call -> call.contains("htons(" + URI.create(hub.url()).getPort() + ")"))
          .allMatch(call -> call.contains("127.0.0.1"));
    }
  }

  @Test
  void ofDeepJavaLibraryOnlyTheBindingIsShipped() throws IOException {
    try (ZipFile jar =
        new ZipFile(Newsmill.HOME.resolve("deploy/onnx/target/newsmill-onnx.jar").toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.matches("ai/djl/.*class")))
          .map(name -> Path.of(name).getFileName().toString())
          .containsExactlyInAnyOrder("TokenizersLibrary.class", "CharSpan.class");
    }
  }
}
