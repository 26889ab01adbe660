package dev.newsmill.text;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.ja.JapaneseTokenizer;
import org.apache.lucene.analysis.ja.tokenattributes.PartOfSpeechAttribute;
import org.apache.lucene.analysis.ko.KoreanTokenizer;
import org.apache.lucene.analysis.ko.POS;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;

/**
 * The nouns of Japanese and Korean, by Kuromoji and Nori. Most verbs of news are a noun and "to
 * do", and the rest say little about a subject.
 */
final class NounTokenizer {
  /** Common, proper, verbal and adjectival nouns, in IPADIC's tags. */
  private static final List<String> JAPANESE_TAGS =
      List.of("名詞-一般", "名詞-固有名詞", "名詞-サ変接続", "名詞-形容動詞語幹");

  /** Common and proper nouns, and words in Han characters. */
  private static final Set<POS.Tag> KOREAN_TAGS = Set.of(POS.Tag.NNG, POS.Tag.NNP, POS.Tag.SH);

  private NounTokenizer() {}

  static List<Segment> japanese(String text) {
    Tokenizer tokenizer = new JapaneseTokenizer(null, true, JapaneseTokenizer.Mode.NORMAL);
    PartOfSpeechAttribute part = tokenizer.addAttribute(PartOfSpeechAttribute.class);
    return segments(
        text,
        tokenizer,
        Language.JAPANESE,
        () -> JAPANESE_TAGS.stream().anyMatch(part.getPartOfSpeech()::startsWith));
  }

  static List<Segment> korean(String text) {
    Tokenizer tokenizer =
        new KoreanTokenizer(
            TokenStream.DEFAULT_TOKEN_ATTRIBUTE_FACTORY,
            null,
            KoreanTokenizer.DecompoundMode.NONE,
            false);
    var part =
        tokenizer.addAttribute(
            org.apache.lucene.analysis.ko.tokenattributes.PartOfSpeechAttribute.class);
    return segments(
        text,
        tokenizer,
        Language.KOREAN,
        () -> KOREAN_TAGS.contains(part.getLeftPOS()) && KOREAN_TAGS.contains(part.getRightPOS()));
  }

  /** The tokens at which {@code wanted} holds. */
  static List<Segment> segments(
      String text, Tokenizer tokenizer, Language language, BooleanSupplier wanted) {
    List<Segment> segments = new ArrayList<>();
    try (tokenizer) {
      OffsetAttribute offsets = tokenizer.addAttribute(OffsetAttribute.class);
      tokenizer.setReader(new StringReader(text));
      tokenizer.reset();
      while (tokenizer.incrementToken()) {
        if (wanted.getAsBoolean()) {
          segments.add(new Segment(offsets.startOffset(), offsets.endOffset(), language));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return segments;
  }
}
