package dev.newsmill.ldatrends.solr;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.newsmill.Build;
import dev.newsmill.Digests;
import dev.newsmill.UserError;
import dev.newsmill.files.Storage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.solr.client.solrj.SolrRequest;
import org.apache.solr.client.solrj.request.CollectionAdminRequest;
import org.apache.solr.client.solrj.request.ConfigSetAdminRequest;
import org.apache.solr.client.solrj.request.GenericSolrRequest;
import org.apache.solr.common.params.MapSolrParams;

/** A Solr configset: the schema and configuration from which a missing collection is created. */
public record ConfigSet(String schema, String config) {
  /** Under a bare spark-submit there is no conf/, so the jar has a copy of conf/solr/. */
  public static ConfigSet read(SolrSettings settings, Storage storage) throws IOException {
    return new ConfigSet(
        read(settings.schemaFile(), "schema.xml", storage),
        read(settings.configFile(), "solrconfig.xml", storage));
  }

  public void createCollection(SolrCloud cloud, String collection) {
    // Named after its content, so that an edit reaches new collections and leaves old ones alone.
    String name = "newsmill-" + Digests.id(schema + config).substring(0, 12);
    SolrSettings settings = cloud.settings();
    try (SolrConnection solr = cloud.connect(0)) {
      if (!solr.send(new ConfigSetAdminRequest.List(), null, "list its config sets")
          .getConfigSets()
          .contains(name)) {
        solr.send(
            new GenericSolrRequest(
                    SolrRequest.METHOD.POST,
                    "/admin/configs",
                    new MapSolrParams(Map.of("action", "UPLOAD", "name", name)))
                .withContent(zip(), "application/octet-stream"),
            null,
            "take the config set");
      }
      solr.send(
          CollectionAdminRequest.createCollection(
              collection, name, settings.shards(), settings.replicas()),
          null,
          "create the collection " + collection);
    } catch (UserError e) {
      // Another run may have been quicker.
      if (!cloud.has(collection)) {
        throw e;
      }
    }
  }

  private byte[] zip() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("schema.xml"));
      zip.write(schema.getBytes(UTF_8));
      zip.putNextEntry(new ZipEntry("solrconfig.xml"));
      zip.write(config.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static String read(String file, String builtIn, Storage storage) throws IOException {
    return file.isEmpty() ? Build.resource(ConfigSet.class, builtIn) : storage.readSideFile(file);
  }
}
