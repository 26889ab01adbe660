package dev.newsmill.entitygraph.indexing;

import dev.newsmill.entitygraph.dump.DumpFile;
import dev.newsmill.entitygraph.dump.DumpReader;
import dev.newsmill.entitygraph.dump.Dumps;
import dev.newsmill.entitygraph.dump.Slice;
import java.io.Closeable;
import java.io.IOException;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** Turns a dump into parcels, reading on only when the last ones have been taken. */
public final class DumpScan implements Iterator<Parcel>, Closeable {
  private static final long ARTICLES = 0;
  private static final long MAX_PAGE_ID = 0xffffffffL;
  private static final Slice DISAMBIGUATION = Slice.of("disambiguation");

  private final DumpReader in;
  private final Task task;
  private final Slice text = new Slice();
  private final Runnable rowHandler;
  private final Count rows;
  private boolean ended;

  /** {@code hasTargets} tells whether there is a linktarget table to look ids up in. */
  public DumpScan(DumpFile file, boolean hasTargets, Task task) throws IOException {
    this.task = task;
    in = file.open(task.storage);
    Table table =
        switch (file.header().table()) {
          case Dumps.PAGE -> new Table(Count.PAGE_ROWS, pages());
          case Dumps.REDIRECT -> new Table(Count.REDIRECT_ROWS, redirects());
          case Dumps.TARGETS -> new Table(Count.LINKTARGET_ROWS, targets());
          case Dumps.PROPERTIES -> new Table(Count.PAGE_PROPS_ROWS, properties());
          default -> new Table(Count.LINK_ROWS, links(file.has("pl_title"), hasTargets));
        };
    rows = table.rows();
    rowHandler = table.rowHandler();
  }

  private record Table(Count rows, Runnable rowHandler) {}

  @Override
  public boolean hasNext() {
    while (task.out.full().isEmpty() && !ended) {
      if (in.next()) {
        rowHandler.run();
      } else {
        ended = true;
        task.out.finish();
        task.receipt.add(rows, in.rows());
      }
    }
    return !task.out.full().isEmpty();
  }

  @Override
  public Parcel next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return task.out.full().remove();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private Runnable pages() {
    int id = in.column("page_id");
    int namespace = in.column("page_namespace");
    int title = in.column("page_title");
    int isRedirect = in.column("page_is_redirect");
    return () -> {
      in.text(title, text);
      if (in.number(namespace) != ARTICLES) {
        task.count(Count.PAGES_IN_OTHER_NAMESPACES);
      } else if (in.number(isRedirect) != 0) {
        task.out.byKey(Kind.REDIRECT_PAGE, pageId(id), text);
      } else {
        task.out.byKey(Kind.ARTICLE, pageId(id), text);
        task.out.byTitle(Kind.TITLE, pageId(id), text);
      }
    };
  }

  private Runnable redirects() {
    int from = in.column("rd_from");
    int namespace = in.column("rd_namespace");
    int title = in.column("rd_title");
    int otherWiki = in.header().columns().indexOf("rd_interwiki");
    return () -> {
      if (in.number(namespace) == ARTICLES && (otherWiki < 0 || isEmpty(otherWiki))) {
        in.text(title, text);
        task.out.byTitle(Kind.REDIRECT, in.number(from), text);
      }
    };
  }

  private Runnable properties() {
    int page = in.column("pp_page");
    int name = in.column("pp_propname");
    return () -> {
      in.text(name, text);
      if (text.is(DISAMBIGUATION)) {
        task.out.byKey(Kind.DISAMBIGUATION, in.number(page), 0);
      }
    };
  }

  private Runnable targets() {
    int id = in.column("lt_id");
    int namespace = in.column("lt_namespace");
    int title = in.column("lt_title");
    return () -> {
      if (in.number(namespace) == ARTICLES) {
        in.text(title, text);
        task.out.byTitle(Kind.TARGET, in.number(id), text);
      } else {
        task.out.byKey(Kind.TARGET, in.number(id), 0);
      }
    };
  }

  // While a wiki moved to link targets its rows had both forms, and either could be blank.
  private Runnable links(boolean hasTitles, boolean hasTargets) {
    int from = in.column("pl_from");
    int fromNamespace = in.header().columns().indexOf("pl_from_namespace");
    int namespace = hasTitles ? in.column("pl_namespace") : -1;
    int title = hasTitles ? in.column("pl_title") : -1;
    int target = hasTargets ? in.column("pl_target_id") : -1;
    return () -> {
      if (fromNamespace >= 0 && in.number(fromNamespace) != ARTICLES) {
        task.count(Count.LINKS_FROM_NO_ARTICLE);
      } else if (hasTitles && !isEmpty(title)) {
        if (in.number(namespace) == ARTICLES) {
          task.out.byTitle(Kind.LINK_TO_TITLE, pageId(from), text);
        } else {
          task.count(Count.LINKS_TO_NO_ARTICLE);
        }
      } else if (hasTargets && !in.isNull(target)) {
        task.out.byKey(Kind.LINK_TO_TARGET, in.number(target), pageId(from));
      } else {
        task.count(Count.LINKS_TO_UNKNOWN_TARGETS);
      }
    };
  }

  /** Leaves the value in {@link #text}. */
  private boolean isEmpty(int column) {
    in.text(column, text);
    return text.length() == 0;
  }

  private long pageId(int column) {
    long id = in.number(column);
    if (id < 0 || id > MAX_PAGE_ID) {
      throw in.wrongValue(column, "a page id of 32 bits");
    }
    return id;
  }
}
