package dev.newsmill.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;

/** A moto server on loopback with one bucket, for all tests in a JVM. It needs -Dci. */
public record S3Server(URI endpoint) {
  public static final String BUCKET = "s3a://news";

  private static final Pattern LISTENING = Pattern.compile("http://127\\.0\\.0\\.1:\\d+");

  private static S3Server shared;

  public static synchronized S3Server shared() throws Exception {
    if (shared == null) {
      String program = Needs.tool("python/bin/moto_server").toString();
      Process moto =
          new ProcessBuilder(program, "-H", "127.0.0.1", "-p", "0")
              .redirectErrorStream(true)
              .start();
      Runtime.getRuntime().addShutdownHook(new Thread(moto::destroyForcibly));
      S3Server server = new S3Server(endpoint(moto.inputReader(UTF_8)));
      server.createBucket(URI.create(BUCKET).getHost());
      shared = server;
    }
    return shared;
  }

  /** Hadoop's settings. Without any one of them the connector may turn to Amazon. */
  public Map<String, String> settings() {
    return Map.of(
        "fs.s3a.endpoint", endpoint.toString(),
        "fs.s3a.endpoint.region", "us-east-1",
        "fs.s3a.path.style.access", "true",
        "fs.s3a.connection.ssl.enabled", "false",
        "fs.s3a.aws.credentials.provider", "org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider",
        "fs.s3a.access.key", "invented-access-key",
        "fs.s3a.secret.key", "invented-secret-key");
  }

  public Configuration configuration() {
    Configuration hadoop = new Configuration();
    settings().forEach(hadoop::set);
    return hadoop;
  }

  /** The two jars that a user of Spark 3.5 names in spark.jars. */
  public static List<Path> connectorJars() throws Exception {
    List<Path> jars = new ArrayList<>();
    for (String name :
        List.of("org.apache.hadoop.fs.s3a.S3AFileSystem", "com.amazonaws.services.s3.AmazonS3")) {
      jars.add(
          Path.of(Class.forName(name).getProtectionDomain().getCodeSource().getLocation().toURI()));
    }
    return jars;
  }

  private void createBucket(String name) throws Exception {
    HttpRequest put =
        HttpRequest.newBuilder(endpoint.resolve("/" + name))
            .version(HttpClient.Version.HTTP_1_1)
            .PUT(HttpRequest.BodyPublishers.noBody())
            .build();
    var reply = HttpClient.newHttpClient().send(put, HttpResponse.BodyHandlers.ofString());
    assertThat(reply.statusCode()).as(reply.body()).isEqualTo(200);
  }

  private static URI endpoint(BufferedReader log) throws IOException {
    StringBuilder printed = new StringBuilder();
    for (String line = log.readLine(); line != null; line = log.readLine()) {
      Matcher address = LISTENING.matcher(line);
      if (address.find()) {
        discard(log);
        return URI.create(address.group());
      }
      printed.append(line).append('\n');
    }
    throw new AssertionError("moto did not start:\n" + printed);
  }

  /** moto logs each request, and would stall on a full pipe. */
  private static void discard(BufferedReader log) {
    Thread reader =
        new Thread(
            () -> {
              try {
                log.transferTo(Writer.nullWriter());
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
    reader.setDaemon(true);
    reader.start();
  }
}
