/**
 * The vocabulary of a corpus: term counts, pruning by document frequency, phrase detection, and the
 * encoding of texts as term ids.
 *
 * <p>Start with {@link dev.newsmill.vocabulary.VocabularyLearner}, which builds a {@link
 * dev.newsmill.vocabulary.Vocabulary} from tokenized texts.
 */
package dev.newsmill.vocabulary;
