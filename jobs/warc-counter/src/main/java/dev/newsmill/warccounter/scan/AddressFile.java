package dev.newsmill.warccounter.scan;

import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.SequenceWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import dev.newsmill.Internal;
import dev.newsmill.Json;
import dev.newsmill.files.AttemptFile;
import dev.newsmill.files.Storage;
import dev.newsmill.warccounter.index.Address;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;

/** Addresses in the work folder, on their way from one task to another. */
@Internal
public final class AddressFile {
  private AddressFile() {}

  /** The file is closed after the last. */
  public static MappingIterator<Address> read(Storage storage, WorkFolder work, String name)
      throws IOException {
    InputStream in = storage.of(work.folder()).open(work.file(name));
    return Json.MAPPER.readerFor(Address.class).readValues(in);
  }

  static final class Writer implements Closeable {
    private final AttemptFile file;
    private final SequenceWriter json;

    Writer(Storage storage, WorkFolder work) throws IOException {
      file = work.newFile(storage, ".addresses");
      json =
          Json.MAPPER
              .writer()
              .without(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
              .writeValues(file.create());
    }

    String name() {
      return file.name();
    }

    void write(Address address) throws IOException {
      json.write(address);
    }

    @Override
    public void close() throws IOException {
      json.close();
    }
  }
}
