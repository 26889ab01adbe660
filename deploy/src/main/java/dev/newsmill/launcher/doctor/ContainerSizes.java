package dev.newsmill.launcher.doctor;

import com.sun.management.OperatingSystemMXBean;
import dev.newsmill.UserError;
import dev.newsmill.report.Numbers;
import java.lang.management.ManagementFactory;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Whether the memory and cores that the jobs ask for can be had, by Spark's own sums. */
final class ContainerSizes {
  static final String SUBJECT = "Memory, cores";

  private static final Pattern SIZE = Pattern.compile("(\\d{1,9})([kmgt]?)b?");

  /** {@code prefix} is that of the container's properties, as in spark.executor.memory. */
  private record Container(JobPlan plan, String role, String prefix, String usualHeap) {
    long megabytes() {
      long heap = size(plan, prefix + "memory", usualHeap);
      double factor =
          plan.property(prefix + "memoryOverheadFactor").map(Double::parseDouble).orElse(0.1);
      long overhead =
          Math.max((long) (factor * heap), size(plan, prefix + "minMemoryOverhead", "384"));
      boolean offHeap = role.equals("executor") && plan.isOn("spark.memory.offHeap.enabled");
      return heap
          + size(plan, prefix + "memoryOverhead", Long.toString(overhead))
          + (offHeap ? offHeapMegabytes() : 0);
    }

    // Unlike the others, this size is in bytes where it has no unit.
    private long offHeapMegabytes() {
      String size = plan.property("spark.memory.offHeap.size").orElse("0");
      return size.matches("\\d+")
          ? Long.parseLong(size) >> 20
          : size(plan, "spark.memory.offHeap.size", "0");
    }

    int cores() {
      return plan.property(prefix + "cores").map(Integer::parseInt).orElse(1);
    }

    String name() {
      return plan.job() + "'s " + role;
    }

    /** newsmill has settings of its own for three of these properties. */
    String setting(String resource) {
      return (prefix + resource)
          .replaceFirst("(?<=driver|executor)\\.(?=memory)|(?<=executor)\\.", "-");
    }
  }

  private ContainerSizes() {}

  static CheckResult check(List<JobPlan> plans, long maxMegabytes, int maxCores) {
    List<Container> all =
        plans.stream().flatMap(plan -> Stream.of(master(plan), executor(plan))).toList();
    Container largest =
        all.stream().max(Comparator.comparingLong(Container::megabytes)).orElseThrow();
    Container widest = all.stream().max(Comparator.comparingInt(Container::cores)).orElseThrow();
    String memory =
        "%s asks for %s MB with its overhead"
            .formatted(largest.name(), Numbers.count(largest.megabytes()));
    String limit =
        "YARN's largest container has %s MB and %s"
            .formatted(Numbers.count(maxMegabytes), Numbers.count(maxCores, "core"));
    if (largest.megabytes() > maxMegabytes) {
      return CheckResult.failed(
          SUBJECT,
          "%s, and %s. Lower %s, or have yarn.scheduler.maximum-allocation-mb raised."
              .formatted(memory, limit, largest.setting("memory")));
    }
    if (widest.cores() > maxCores) {
      return CheckResult.failed(
          SUBJECT,
          "%s asks for %s cores, and %s. Lower %s."
              .formatted(widest.name(), widest.cores(), limit, widest.setting("cores")));
    }
    return CheckResult.ok(SUBJECT, "At most, %s; %s".formatted(memory, limit));
  }

  /** YARN accepts a job whose master leaves no room for an executor, and it then waits for ever. */
  static Optional<CheckResult> capacityProblem(List<JobPlan> plans, List<Long> nodeMegabytes) {
    List<Long> nodes = nodeMegabytes.stream().sorted(Comparator.reverseOrder()).toList();
    long first = nodes.isEmpty() ? 0 : nodes.get(0);
    long second = nodes.size() < 2 ? 0 : nodes.get(1);
    for (JobPlan plan : plans) {
      long master = master(plan).megabytes();
      long executor = executor(plan).megabytes();
      boolean fitApart =
          Math.max(master, executor) <= first && Math.min(master, executor) <= second;
      if (master + executor > first && !fitApart) {
        return Optional.of(
            CheckResult.failed(
                SUBJECT,
                "%s (%s MB) and one executor (%s MB) do not fit on the running nodes together, so the job would wait. Lower %s or %s."
                    .formatted(
                        master(plan).name(),
                        Numbers.count(master),
                        Numbers.count(executor),
                        master(plan).setting("memory"),
                        executor(plan).setting("memory"))));
      }
    }
    return Optional.empty();
  }

  /** A heap grows only as needed, so one that is too large for the machine is no failure yet. */
  static CheckResult checkLocal(List<JobPlan> plans) {
    long machine =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize() >> 20;
    Container largest =
        plans.stream()
            .map(ContainerSizes::driver)
            .max(Comparator.comparingLong(Container::megabytes))
            .orElseThrow();
    String facts =
        "This machine has %s MB and %s; %s may take %s MB"
            .formatted(
                Numbers.count(machine),
                Numbers.count(Runtime.getRuntime().availableProcessors(), "core"),
                largest.name(),
                Numbers.count(largest.megabytes()));
    return largest.megabytes() <= machine
        ? CheckResult.ok(SUBJECT, facts)
        : CheckResult.note(SUBJECT, facts + ". Lower spark.driver-memory before a large run.");
  }

  private static Container master(JobPlan plan) {
    return plan.isClusterMode()
        ? driver(plan)
        : new Container(plan, "application master", "spark.yarn.am.", "512m");
  }

  private static Container executor(JobPlan plan) {
    return new Container(plan, "executor", "spark.executor.", "1g");
  }

  private static Container driver(JobPlan plan) {
    return new Container(plan, "driver", "spark.driver.", "1g");
  }

  private static long size(JobPlan plan, String property, String usual) {
    String text = plan.property(property).orElse(usual);
    Matcher size = SIZE.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!size.matches()) {
      throw new UserError(
          "Cannot use %s = %s. Write a size in whole units, as in 1536m or 2g."
              .formatted(property, text));
    }
    int unit = size.group(2).isEmpty() ? 1 : "kmgt".indexOf(size.group(2));
    return (long) (Long.parseLong(size.group(1)) * Math.pow(1024, unit - 1));
  }
}
