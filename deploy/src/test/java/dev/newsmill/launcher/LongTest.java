package dev.newsmill.launcher;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** A test that takes a minute or more, or needs Python. Only -Dci runs it. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(
    named = "newsmill.ci",
    matches = "true",
    disabledReason = "Long; add -Dci.")
@interface LongTest {}
