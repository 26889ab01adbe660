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

class FetchWorkerTest {
  @TempDir java.nio.file.Path folder;

  private FetchWorker worker(int number) throws IOException {
    Path statuses = new Path(folder.toUri());
    return new FetchWorker(
        Storage.ofThisProcess(true).of(statuses), statuses, number, Duration.ofMinutes(1));
  }

  /** Returns once the worker has its turn, or has begun to wait for it. */
  private static FutureTask<Boolean> turnOf(FetchWorker worker) throws InterruptedException {
    FutureTask<Boolean> turn =
        new FutureTask<>(
            () -> {
              worker.awaitTurn();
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
  void onlyTheFirstBlockedWorkerMaySend() throws Exception {
    FetchWorker first = worker(1);
    FetchWorker second = worker(2);
    first.blocked();
    second.blocked();

    FutureTask<Boolean> neverRefused = turnOf(worker(0));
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
  void aWorkerThatGivesUpEndsTheOthers() throws IOException {
    worker(1).abort();

    assertThatThrownBy(worker(0)::awaitTurn).isInstanceOf(CancellationException.class);
  }

  @Test
  void aRetriedTaskClearsWhatItsLastAttemptPosted() throws Exception {
    worker(10).advance(2);
    FetchWorker died = worker(1);
    died.advance(5);
    died.blocked();

    assertThat(worker(1).failuresOfAllWorkers()).isEqualTo(2);
    assertThat(turnOf(worker(0))).isDone();
  }
}
