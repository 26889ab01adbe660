package dev.newsmill.extract;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BylinesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          By Ada Okafor, Bo Li, III, and Cy Dunn # Ada Okafor/Bo Li, III/Cy Dunn
          Ada Okafor, M.D., Ivo Li & Cy Dunn|Ada Li # Ada Okafor, M.D./Ivo Li/Cy Dunn/Ada Li
          Text and Photographs by Byron Wu # Byron Wu
          Ada Okafor und Bo Li et al. # Ada Okafor/Bo Li et al.
          Ada Okafor, Reuters # Ada Okafor/Reuters
          Staff, Associated Press # Staff/Associated Press
          张三,李四、王五 # 张三/李四/王五
          By # ''
          """)
  void splitsIntoNames(String byline, String names) {
    assertThat(String.join("/", Bylines.names(byline))).isEqualTo(names);
  }
}
