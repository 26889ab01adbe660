package dev.newsmill.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.UserError;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.lang3.stream.Streams;
import org.junit.jupiter.api.Test;

class DriverRunnerTest {
  private final TaskRunner runner = new DriverRunner(2, () -> {});

  @Test
  void computesWhatComesBeforeAShuffleOnceAndOnlyWhenAsked() {
    AtomicInteger calls = new AtomicInteger();
    Partitioned<String> byParity =
        runner
            .partitionEach(List.of(1, 2, 3))
            .flatMap(
                number -> {
                  calls.incrementAndGet();
                  return List.of(number, 10 * number).iterator();
                })
            .shuffle(number -> number % 2, 3)
            .perPartition((index, all) -> index + ": " + Streams.of(all).sorted().toList());
    assertThat(calls).hasValue(0);

    assertThat(byParity.collect()).containsExactly("0: [2, 10, 20, 30]", "1: [1, 3]", "2: []");
    assertThat(byParity.reduce(String::concat)).isEqualTo("0: [2, 10, 20, 30]1: [1, 3]2: []");
    assertThat(calls).hasValue(3);
  }

  @Test
  void throwsATasksOwnErrorOnceTheOthersHaveEnded() {
    CountDownLatch secondStarted = new CountDownLatch(1);
    AtomicBoolean secondEnded = new AtomicBoolean();
    UserError error = new UserError("The file is damaged.");

    assertThatThrownBy(
            () ->
                runner
                    .partitionEach(List.of(1, 2))
                    .forEach(
                        task -> {
                          if (task == 1) {
                            secondStarted.await();
                            throw error;
                          }
                          secondStarted.countDown();
                          Thread.sleep(50);
                          secondEnded.set(true);
                        }))
        .isSameAs(error);
    assertThat(secondEnded).isTrue();
  }
}
