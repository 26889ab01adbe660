package dev.newsmill.launcher.doctor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hadoop.yarn.api.records.QueueACL;
import org.apache.hadoop.yarn.api.records.QueueInfo;
import org.apache.hadoop.yarn.api.records.QueueState;
import org.apache.hadoop.yarn.api.records.QueueUserACLInfo;

/**
 * YARN's queues, and whether one would take this user's job.
 *
 * @param top those directly below the root
 * @param isFair whether the scheduler is the Fair Scheduler, which may make a queue that a job
 *     names
 */
record YarnQueues(List<QueueInfo> top, List<QueueUserACLInfo> rights, String user, boolean isFair) {
  static final String SUBJECT = "Queue";

  private static final String ROOT = "root";
  private static final int MAX_NAMED = 12;

  private record Queue(String path, QueueInfo info) {
    /** A short name is a leaf's own, but to the Fair Scheduler a path below the root. */
    boolean isNamed(String name, boolean isFair) {
      return path.equals(name)
          || name.equals(path.substring((isFair ? path.indexOf('.') : path.lastIndexOf('.')) + 1));
    }

    boolean isLeaf() {
      return info.getChildQueues().isEmpty();
    }
  }

  CheckResult check(String name) {
    List<Queue> named = below(ROOT, top).filter(queue -> queue.isNamed(name, isFair)).toList();
    if (named.size() > 1) {
      return refusal("Several queues are called " + name);
    }
    Optional<Queue> found = named.stream().findFirst();
    if (found.isEmpty() && !name.equals(ROOT)) {
      return isFair
          ? CheckResult.unchecked(SUBJECT, "There is no queue " + name + " yet; YARN may make it.")
          : refusal("There is no queue " + name);
    }
    if (found.isEmpty() || !found.get().isLeaf()) {
      return refusal(name + " only holds other queues");
    }
    QueueState state = found.get().info().getQueueState();
    if (state != QueueState.RUNNING) {
      return refusal("%s is %s, and takes no jobs".formatted(name, state));
    }
    return isOpen(found.get())
        ? CheckResult.ok(SUBJECT, "%s is running, and open to %s".formatted(name, user))
        : refusal("%s may not submit to %s".formatted(user, name));
  }

  private CheckResult refusal(String cause) {
    List<String> open =
        below(ROOT, top)
            .filter(
                it -> it.isLeaf() && it.info().getQueueState() == QueueState.RUNNING && isOpen(it))
            .map(Queue::path)
            .sorted()
            .limit(MAX_NAMED)
            .toList();
    return CheckResult.failed(
        SUBJECT,
        open.isEmpty()
            ? cause + ". No queue is open to you: ask the cluster's administrator."
            : cause + ". Give --queue or spark.queue one of: " + String.join(", ", open) + ".");
  }

  /** A right on a queue holds for those below it. */
  private boolean isOpen(Queue queue) {
    return rights.stream()
        .filter(
            right ->
                queue.isNamed(right.getQueueName(), isFair)
                    || queue.path().startsWith(right.getQueueName() + "."))
        .flatMap(right -> right.getUserAcls().stream())
        .anyMatch(acl -> acl == QueueACL.SUBMIT_APPLICATIONS || acl == QueueACL.ADMINISTER_QUEUE);
  }

  private static Stream<Queue> below(String parent, List<QueueInfo> children) {
    return children.stream()
        .map(info -> new Queue(parent + "." + info.getQueueName().replaceFirst(".*\\.", ""), info))
        .flatMap(it -> Stream.concat(Stream.of(it), below(it.path(), it.info().getChildQueues())));
  }
}
