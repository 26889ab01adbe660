package dev.newsmill.warccounter.terms;

import java.io.Serializable;

/**
 * One term of a group.
 *
 * @param group the group's place among all groups
 * @param spelling as typed, without brackets
 * @param relates whether it makes a page related, which a term in brackets does not
 */
public record Term(int group, String spelling, boolean relates) implements Serializable {}
