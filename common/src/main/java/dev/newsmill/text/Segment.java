package dev.newsmill.text;

/** The offsets of a word in a text, and the language whose dictionary found it. */
record Segment(int start, int end, Language language) {}
