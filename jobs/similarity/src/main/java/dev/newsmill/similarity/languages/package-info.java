/**
 * What lets articles in different languages be compared by their words: numbers, transliterated
 * names, and document frequencies within each language.
 */
package dev.newsmill.similarity.languages;
