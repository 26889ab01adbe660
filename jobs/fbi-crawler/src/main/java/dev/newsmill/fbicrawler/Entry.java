package dev.newsmill.fbicrawler;

import dev.newsmill.articles.Article;
import dev.newsmill.collect.Intake;
import dev.newsmill.collect.page.Lead;
import java.io.IOException;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One item of a listing. */
sealed interface Entry {
  String id();

  /** Tells whether it was new. */
  boolean offerTo(Intake intake) throws IOException;

  Optional<Instant> date(Intake intake);

  /** A page to fetch. */
  record Link(Lead lead) implements Entry {
    @Override
    public String id() {
      return lead.id();
    }

    @Override
    public boolean offerTo(Intake intake) throws IOException {
      return intake.offer(lead);
    }

    @Override
    public Optional<Instant> date(Intake intake) {
      return intake.dateOf(lead);
    }
  }

  /** A release that came with its text. */
  record Whole(Article article) implements Entry {
    @Override
    public String id() {
      return article.id();
    }

    @Override
    public boolean offerTo(Intake intake) throws IOException {
      return intake.offer(article);
    }

    @Override
    public Optional<Instant> date(Intake intake) {
      return Optional.ofNullable(article.published());
    }
  }

  /** An item that is only counted, under {@code reason}. */
  record Unwanted(String id, @Nullable Instant published, String reason) implements Entry {
    @Override
    public boolean offerTo(Intake intake) {
      intake.leaveOut(reason);
      return false;
    }

    @Override
    public Optional<Instant> date(Intake intake) {
      return Optional.ofNullable(published);
    }
  }
}
