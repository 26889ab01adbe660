package dev.newsmill.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.io.TempDir;

/** A test with a folder to write its input to. */
abstract class Folder {
  @TempDir Path folder;

  Path write(String name, String text) throws IOException {
    return write(name, text.getBytes(UTF_8));
  }

  Path write(String name, byte[] bytes) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.write(file, bytes);
  }

  static byte[] compress(String format, byte[] bytes) throws Exception {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(format, packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  /** Takes a name and then its text or bytes, for each entry. */
  static byte[] zip(Object... entries) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(packed)) {
      for (int i = 0; i < entries.length; i += 2) {
        zip.putNextEntry(new ZipEntry((String) entries[i]));
        zip.write(bytes(entries[i + 1]));
      }
    }
    return packed.toByteArray();
  }

  static byte[] bytes(Object content) {
    return content instanceof byte[] raw ? raw : content.toString().getBytes(UTF_8);
  }

  /** A Word document with a paragraph for each line. One that opens with * is bold. */
  static byte[] docx(String text) throws IOException {
    return word(
        text.lines()
            .map(
                line ->
                    "<w:p><w:r>%s<w:t>%s</w:t></w:r></w:p>"
                        .formatted(
                            line.startsWith("*") ? "<w:rPr><w:b/></w:rPr>" : "",
                            line.replaceFirst("^\\*", "").replace("&", "&amp;")))
            .collect(Collectors.joining()));
  }

  static byte[] word(String body) throws IOException {
    return zip(
        "word/document.xml",
        "<w:document xmlns:w='urn:w'><w:body>" + body + "</w:body></w:document>");
  }
}
