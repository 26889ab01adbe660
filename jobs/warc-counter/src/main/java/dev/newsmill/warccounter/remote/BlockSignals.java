package dev.newsmill.warccounter.remote;

import dev.newsmill.Internal;
import java.io.IOException;

/** How the {@link WebClient}s of one job tell each other, and the user, of a block. */
@Internal
public interface BlockSignals {
  /** Returns when this client may send: nobody is blocked, or it is the one to try again. */
  default void awaitTurn() throws IOException {}

  void blocked() throws IOException;

  void unblocked() throws IOException;
}
