package dev.newsmill.warccounter.scan;

import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.SequenceWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import dev.newsmill.Internal;
import dev.newsmill.Json;
import dev.newsmill.files.Storage;
import dev.newsmill.warccounter.index.Address;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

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
    private final String name = WorkFolder.uniqueName(".addresses");
    private final SequenceWriter json;

    Writer(Storage storage, WorkFolder work) throws IOException {
      OutputStream out = storage.of(work.folder()).create(work.file(name));
      json =
          Json.MAPPER
              .writer()
              .without(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
              .writeValues(out);
    }

    String name() {
      return name;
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
