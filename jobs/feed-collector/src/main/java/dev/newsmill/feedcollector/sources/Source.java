package dev.newsmill.feedcollector.sources;

import dev.newsmill.Internal;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * One thing that the user asked to follow.
 *
 * @param home names the outlet; the feed itself where no site was given with it
 * @param feed null if the feeds are to be found at {@code home}
 */
@Internal
public record Source(URI home, @Nullable URI feed) {}
