/**
 * The searches for one phrase ({@code --query}) and for one article ({@code --like}). Start with
 * {@link dev.newsmill.similarity.questions.Matches} and {@link
 * dev.newsmill.similarity.questions.Likeness}. The cache stores these records as JSON.
 */
package dev.newsmill.similarity.questions;
