/**
 * Streaming readers for Office Open XML: xlsx workbooks and DOCX documents.
 *
 * <p>Start with {@link dev.newsmill.corpus.office.OfficeFile}, which opens as a {@link
 * dev.newsmill.corpus.office.Workbook} or a {@link dev.newsmill.corpus.office.WordDocument}.
 */
package dev.newsmill.corpus.office;
