package dev.newsmill.testing;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Util;

/** Looks into Parquet files, and changes them. */
public final class ParquetFiles {
  private ParquetFiles() {}

  public static List<RowGroup> rowGroups(Path file) throws IOException {
    return footer(Files.readAllBytes(file)).getRow_groups();
  }

  /** Makes columns of some row groups unreadable, to show that nothing reads them. */
  public static void erase(Path file, BiPredicate<Integer, String> rowGroupAndColumn)
      throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    List<RowGroup> groups = footer(bytes).getRow_groups();
    for (int group = 0; group < groups.size(); group++) {
      for (ColumnChunk chunk : groups.get(group).getColumns()) {
        ColumnMetaData column = chunk.getMeta_data();
        if (rowGroupAndColumn.test(group, column.getPath_in_schema().get(0))) {
          int start =
              (int)
                  (column.isSetDictionary_page_offset()
                      ? column.getDictionary_page_offset()
                      : column.getData_page_offset());
          Arrays.fill(bytes, start, start + (int) column.getTotal_compressed_size(), (byte) 0);
        }
      }
    }
    Files.write(file, bytes);
  }

  public static void changeFooter(Path file, Consumer<FileMetaData> change) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    FileMetaData footer = footer(bytes);
    change.accept(footer);
    ByteArrayOutputStream changed = new ByteArrayOutputStream();
    changed.write(bytes, 0, footerStart(bytes));
    Util.writeFileMetaData(footer, changed);
    int length = changed.size() - footerStart(bytes);
    changed.write(ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN).putInt(length).array());
    changed.write(bytes, 0, 4);
    Files.write(file, changed.toByteArray());
  }

  private static FileMetaData footer(byte[] file) throws IOException {
    return Util.readFileMetaData(new ByteArrayInputStream(file, footerStart(file), file.length));
  }

  private static int footerStart(byte[] file) {
    int end = file.length - 8;
    return end - ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).getInt(end);
  }
}
