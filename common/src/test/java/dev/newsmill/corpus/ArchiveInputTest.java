package dev.newsmill.corpus;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.testing.LongTest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;

class ArchiveInputTest extends Folder {
  private static byte[] tar(Object... entries) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(packed, "UTF-8")) {
      for (int i = 0; i < entries.length; i += 2) {
        TarArchiveEntry entry = new TarArchiveEntry((String) entries[i]);
        entry.setSize(bytes(entries[i + 1]).length);
        tar.putArchiveEntry(entry);
        tar.write(bytes(entries[i + 1]));
        tar.closeArchiveEntry();
      }
    }
    return packed.toByteArray();
  }

  @Test
  void anArchiveGivesWhatItsFolderDoes() throws Exception {
    Object[] entries = {
      "z.csv",
      "id,date,text\n1,03/14/2021,last\n7,03/04/2021,April or March",
      "a/b é.jsonl.gz",
      compress("gz", bytes("{\"id\":1,\"text\":\"first\",\"date\":\"13/04/2021\"}")),
      "a/story.docx",
      docx("Title\nA story."),
      "a/twice.docx",
      docx("Title\nTwice."),
      "a/twice.txt",
      "Title\nTwice.",
      "README.md",
      "About the data",
      "photo.png",
      new byte[100],
      "__MACOSX/._z.csv",
      "litter",
      "inner.zip",
      zip("c.txt", "Inside.")
    };
    for (int i = 0; i < entries.length; i += 2) {
      write("plain/" + entries[i], bytes(entries[i + 1]));
    }
    Read plain = Read.of(folder.resolve("plain"));
    assertThat(plain.bodies())
        .containsExactly("first", "A story.", "Twice.", "Inside.", "April or March");
    for (Path archive :
        List.of(
            write("p.zip", zip(entries)),
            write("p.tar", tar(entries)),
            write("p.tgz", compress("gz", tar(entries))))) {
      Read read = Read.of(archive);
      assertThat(read.bodies()).isEqualTo(plain.bodies());
      assertThat(read.dates()).isEqualTo(plain.dates());
      assertThat(read.counts()).isEqualTo(plain.counts());
      assertThat(read.ids()).contains(archive.getFileName() + "/inner.zip/c.txt");
    }
  }

  @Test
  void passesOverWhatWasUnpackedOrConvertedBesideItself() throws IOException {
    write("news.csv", "text\none");
    write("news.csv.zip", zip("x.csv", "text\none"));
    write("more/a.txt", "two");
    write("more.tar", tar("b.txt", "two"));
    write("train.csv", "text\nthree");
    write("archive.zip", zip("train.csv", "text\nthree", "test.csv", "text\nfour"));
    write("story.pdf", "%PDF-1.7");
    write("story.docx", docx("five"));
    Read read = Read.of(folder);
    assertThat(read.bodies()).containsExactlyInAnyOrder("one", "two", "three", "four", "five");
    assertThat(read.counts()).containsEntry("skipped_files", 4L);
    assertThat(read.warnings())
        .contains("more.tar: more/ beside it", "news.csv.zip: news.csv beside it");
    Read named = Read.of(folder.resolve("news.csv"), "--input", folder + "/news.csv.zip");
    assertThat(named.bodies()).containsExactly("one", "one");
    assertThat(named.warnings()).contains("news.csv.zip, the articles may be the same");
  }

  @Test
  void writesNothingByAnEntrysName() throws IOException {
    assertThat(Read.of(write("in/a.zip", zip("../../out.txt", "one"))).ids())
        .containsExactly("a.zip/out.txt");
    assertThat(folder.toFile().list()).containsExactly("in");
  }

  @Test
  @LongTest
  void refusesWhatUnpacksPastTheLimit() throws Exception {
    TarArchiveEntry huge = new TarArchiveEntry("a.txt");
    huge.setSize(1L << 30);
    byte[] header = new byte[1024];
    huge.writeEntryHeader(header);
    assertThat(Read.error(write("a.tgz", compress("gz", header))))
        .contains("256 MiB plus 200 times");

    byte[] declared = zip("a.txt", "one");
    int index = new String(declared, ISO_8859_1).indexOf("PK\1\2");
    declared[index + 27] = 0x40;
    assertThat(Read.error(write("a.zip", declared))).contains("256 MiB plus 200 times");

    byte[] blank = compress("gz", bytes((" ".repeat(1023) + "\n").repeat(1024)));
    ByteArrayOutputStream undeclared = new ByteArrayOutputStream();
    undeclared.write(compress("gz", bytes("{\"text\":\"one\"}\n")));
    for (int i = 0; i < 300; i++) {
      undeclared.write(blank);
    }
    assertThat(Read.error(write("b.zip", zip("a.jsonl.gz", undeclared.toByteArray()))))
        .contains("256 MiB plus 200 times");
  }

  @Test
  void readsArchivesThreeDeepAndNoDeeper() throws IOException {
    byte[] three = zip("b.zip", zip("c.zip", zip("a.txt", "one")));
    assertThat(Read.of(write("three.zip", three)).bodies()).containsExactly("one");
    assertThat(Read.error(write("four.zip", zip("a.zip", three)))).contains("inside three others");
  }

  @Test
  void stopsAtDamage() throws Exception {
    byte[] wrongSum = zip("a.txt", "one");
    wrongSum[new String(wrongSum, ISO_8859_1).indexOf("PK\1\2") + 16]++;
    assertThat(Read.error(write("a.zip", wrongSum))).contains("a.zip/a.txt", "checksum");
    byte[] cut = Arrays.copyOf(tar("a.txt", "one", "b.txt", "two ".repeat(500)), 2000);
    assertThat(Read.error(write("a.tar", cut))).contains("a.tar", "complete");
  }

  @Test
  void readsDocumentsThatAreNamedAfterAnyHeadline() throws IOException {
    write("plain/_We fight on_.DOCX", docx("one"));
    assertThat(Read.of(folder.resolve("plain")).bodies()).containsExactly("one");
    Read read =
        Read.of(
            write(
                "a.zip",
                zip(
                    "_We fight on_.DOCX",
                    docx("one"),
                    "._x.DOCX",
                    "litter",
                    "_b.txt",
                    "two",
                    "Files_doclist.DOCX",
                    docx("list"))));
    assertThat(read.bodies()).containsExactly("one");
    assertThat(read.counts()).containsEntry("skipped_files", 2L);
  }

  @Test
  void keepsNamesInACodePageApart() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(packed, Charset.forName("IBM866"))) {
      for (String name : List.of("мост", "река")) {
        zip.putNextEntry(new ZipEntry(name + ".txt"));
        zip.write(bytes(name));
      }
    }
    assertThat(Read.of(write("a.zip", packed.toByteArray())).bodies())
        .containsExactlyInAnyOrder("мост", "река");
  }
}
