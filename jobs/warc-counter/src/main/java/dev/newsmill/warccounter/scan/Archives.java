package dev.newsmill.warccounter.scan;

import dev.newsmill.Secrets;
import dev.newsmill.UserError;
import dev.newsmill.files.InputFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Turns --input values into archives. */
public final class Archives {
  private Archives() {}

  public static List<Archive> list(List<String> inputs, InputFiles files) throws IOException {
    List<Archive> archives = new ArrayList<>();
    for (String input : inputs) {
      files.list(input).forEach(file -> archives.add(Archive.of(file)));
    }
    if (archives.isEmpty()) {
      throw new UserError(
          "There are no files in %s. Check the --input; names that begin with . or _ are passed over."
              .formatted(Secrets.mask(String.join(", ", inputs))));
    }
    return archives;
  }
}
