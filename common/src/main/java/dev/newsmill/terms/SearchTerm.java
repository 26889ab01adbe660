package dev.newsmill.terms;

import dev.newsmill.Internal;
import java.io.Serializable;

/**
 * One term of a group.
 *
 * @param group the group's place among all groups
 * @param spelling as typed, without brackets
 * @param relates whether it makes a page related, which a term in brackets does not
 */
@Internal
public record SearchTerm(int group, String spelling, boolean relates) implements Serializable {}
