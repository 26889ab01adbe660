package dev.newsmill.warccounter.results;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.settings.DateRange;
import dev.newsmill.settings.Period;
import dev.newsmill.warccounter.tally.Question;
import dev.newsmill.warccounter.tally.RecordCounter;
import dev.newsmill.warccounter.tally.Tally;
import dev.newsmill.warccounter.terms.Match;
import dev.newsmill.warccounter.terms.Terms;
import dev.newsmill.warccounter.text.TextEngine;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FindingsTest {
  @Test
  void warnsOfLibdeflateIfATaskLackedItWhateverTheDriverHas() {
    Terms terms = Terms.parse(List.of("covid"), Match.WORD);
    Question question =
        new Question(terms, DateRange.ALL, Period.MONTH, 1024, 0, 1, TextEngine.SCANNER);
    Tally tally = Tally.empty(terms, 0);
    Findings findings =
        new Findings(question, tally, new FileCounts(1, 0, 0, 0), Map.of(), List.of());
    assertThat(findings.warnings()).noneMatch(warning -> warning.contains("libdeflate"));
    new RecordCounter(question, tally, page -> {}, (offset, reason) -> {}).lacksLibdeflate();
    assertThat(findings.warnings()).anyMatch(warning -> warning.contains("libdeflate"));
  }
}
