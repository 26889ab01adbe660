import com.github.pemistahl.lingua.api.LanguageDetectorBuilder;
import com.optimaize.langdetect.ngram.NgramExtractors;
import com.optimaize.langdetect.profiles.LanguageProfileReader;
import com.optimaize.langdetect.text.CommonTextObjectFactories;
import dev.newsmill.Json;
import dev.newsmill.text.LanguageDetector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import opennlp.tools.langdetect.LanguageDetectorME;
import opennlp.tools.langdetect.LanguageDetectorModel;

/** Runs one detector over a file with a text on each line, and prints its answers and times. */
public final class Detectors {
  private static final String FIRST_TEXT =
      "Der Hafen bleibt nach dem Sturm bis zum Montag geschlossen, weil die Fähren nicht fahren.";

  public record Run(double loadSeconds, double seconds, List<String> codes) {}

  public static void main(String[] args) throws IOException {
    List<String> texts = Files.readAllLines(Path.of(args[1]));
    long start = System.nanoTime();
    UnaryOperator<String> detector = load(args[0]);
    detector.apply(FIRST_TEXT);
    long loaded = System.nanoTime();
    List<String> answers = texts.stream().map(detector).toList();
    double seconds = (System.nanoTime() - loaded) / 1e9;
    List<String> codes = answers.stream().map(it -> LanguageDetector.codeOf(it).orElse("")).toList();
    System.out.println(Json.of(new Run((loaded - start) / 1e9, seconds, codes)));
  }

  private static UnaryOperator<String> load(String name) throws IOException {
    return switch (name) {
      case "newsmill" -> text -> LanguageDetector.detect(text).orElse("");
      case "opennlp" -> {
        var model =
            new LanguageDetectorModel(ClassLoader.getSystemResourceAsStream("langdetect-183.bin"));
        var detector = new LanguageDetectorME(model);
        yield text -> detector.predictLanguage(text).getLang();
      }
      case "optimaize" -> {
        var detector =
            com.optimaize.langdetect.LanguageDetectorBuilder.create(NgramExtractors.standard())
                .withProfiles(new LanguageProfileReader().readAllBuiltIn())
                .build();
        var cleaner = CommonTextObjectFactories.forDetectingOnLargeText();
        yield text ->
            detector.getProbabilities(cleaner.forText(text)).stream()
                .map(found -> found.getLocale().getLanguage())
                .findFirst()
                .orElse("");
      }
      case "lingua" -> {
        // From 120 characters on, its other mode uses the same trigrams, and needs gigabytes.
        var detector = LanguageDetectorBuilder.fromAllLanguages().withLowAccuracyMode().build();
        yield text -> detector.detectLanguageOf(text).getIsoCode639_1().toString();
      }
      default -> throw new IllegalArgumentException("There is no detector " + name);
    };
  }
}
