package dev.newsmill.entitygraph.names;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import opennlp.tools.ml.model.MaxentModel;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSTagFormat;
import opennlp.tools.postag.POSTaggerME;
import org.apache.commons.lang3.StringUtils;

/**
 * Parts of speech from OpenNLP, in Universal Dependencies' tags. Tagging is slow and few words are
 * in doubt, so it tags only the words around one that it is asked about. It serves one thread.
 */
final class PosTagger {
  static final String PROPER_NOUN = "PROPN";
  static final String ADJECTIVE = "ADJ";

  private static final String MODEL_FILE = "/opennlp-en-ud-ewt-pos-1.3-2.5.4.bin";
  private static final POSModel MODEL = load();
  private static final int CONTEXT = 2;

  private final POSTaggerME tagger = new POSTaggerME(MODEL, POSTagFormat.UD);
  private static final MaxentModel WEIGHTS = MODEL.getArtifact("pos.model");

  String tag(List<Token> tokens, int at) {
    int from = at;
    while (from > 0 && at - from < CONTEXT && !tokens.get(from).opens()) {
      from--;
    }
    List<String> words = new ArrayList<>();
    int asked = 0;
    for (int i = from; i <= at + CONTEXT; i++) {
      Token.Gap gap = i < tokens.size() ? tokens.get(i).gap() : Token.Gap.OPENING;
      if (i > at && gap == Token.Gap.OPENING) {
        words.add(".");
        break;
      }
      if (i > from && gap != Token.Gap.SPACE) {
        words.add(
            switch (gap) {
              case POSSESSIVE -> "'s";
              case HYPHEN, DASH -> "-";
              default -> ",";
            });
      }
      asked = i == at ? words.size() : asked;
      words.add(tokens.get(i).text());
    }
    return tagger.tag(words.toArray(String[]::new))[asked];
  }

  /** Whether the model has met the word, and mostly as something else than a name. */
  boolean isOrdinary(Token token) {
    return isOrdinary(token.lower());
  }

  boolean isOrdinaryPlural(Token token) {
    return token.lower().endsWith("s") && isOrdinary(StringUtils.chop(token.lower()));
  }

  static boolean isOrdinary(String word) {
    double[] odds = WEIGHTS.eval(new String[] {"w=" + word});
    return Arrays.stream(odds).max().orElseThrow() > odds[WEIGHTS.getIndex(PROPER_NOUN)];
  }

  private static POSModel load() {
    try (InputStream in =
        requireNonNull(PosTagger.class.getResourceAsStream(MODEL_FILE), MODEL_FILE)) {
      return new POSModel(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
