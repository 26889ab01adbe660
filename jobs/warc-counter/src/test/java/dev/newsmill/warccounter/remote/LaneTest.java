package dev.newsmill.warccounter.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.files.Storage;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import org.apache.hadoop.fs.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LaneTest {
  @TempDir java.nio.file.Path folder;

  private Lane lane(int number) throws IOException {
    Path statuses = new Path(folder.toUri());
    return new Lane(
        Storage.ofThisProcess(true).of(statuses), statuses, number, Duration.ofMinutes(1));
  }

  /** Returns once the lane has its turn, or has begun to wait for it. */
  private static FutureTask<Boolean> turnOf(Lane lane) throws InterruptedException {
    FutureTask<Boolean> turn =
        new FutureTask<>(
            () -> {
              lane.awaitTurn();
              return true;
            });
    Thread thread = new Thread(turn);
    thread.start();
    while (thread.isAlive() && thread.getState() != Thread.State.TIMED_WAITING) {
      Thread.sleep(1);
    }
    return turn;
  }

  @Test
  void onlyTheFirstBlockedLaneMaySend() throws Exception {
    Lane first = lane(1);
    Lane second = lane(2);
    first.blocked();
    second.blocked();

    FutureTask<Boolean> neverRefused = turnOf(lane(0));
    FutureTask<Boolean> secondsTurn = turnOf(second);
    assertThat(turnOf(first)).isDone();
    assertThat(secondsTurn).isNotDone();

    first.unblocked();
    assertThat(secondsTurn.get()).isTrue();
    assertThat(neverRefused).isNotDone();
    second.unblocked();
    assertThat(neverRefused.get()).isTrue();
  }

  @Test
  void aLaneThatGivesUpEndsTheOthers() throws IOException {
    lane(1).abort();

    assertThatThrownBy(lane(0)::awaitTurn).isInstanceOf(CancellationException.class);
  }

  @Test
  void aRetriedTaskClearsWhatItsLastAttemptPosted() throws Exception {
    lane(10).advance(2);
    Lane died = lane(1);
    died.advance(5);
    died.blocked();

    assertThat(lane(1).failuresOfAllLanes()).isEqualTo(2);
    assertThat(turnOf(lane(0))).isDone();
  }
}
