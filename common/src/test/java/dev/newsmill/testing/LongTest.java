package dev.newsmill.testing;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** A test that is slow, or needs Python or a system package. Only -Dci runs it. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(
    named = "newsmill.ci",
    matches = "true",
    disabledReason = "Long; add -Dci.")
public @interface LongTest {}
