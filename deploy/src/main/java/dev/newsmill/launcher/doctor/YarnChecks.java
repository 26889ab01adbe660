package dev.newsmill.launcher.doctor;

import java.io.IOException;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.security.UserGroupInformation;
import org.apache.hadoop.yarn.api.records.NodeState;
import org.apache.hadoop.yarn.api.records.Resource;
import org.apache.hadoop.yarn.client.api.YarnClient;
import org.apache.hadoop.yarn.conf.HAUtil;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.exceptions.YarnException;

/** The ResourceManager, the queue and the size of the containers. It submits nothing. */
final class YarnChecks {
  private static final String MANAGER = "ResourceManager";

  private final YarnConfiguration settings;
  private final CheckRunner checks;
  private final YarnClient yarn = YarnClient.createYarnClient();

  YarnChecks(Configuration hadoop, CheckRunner checks) {
    settings = new YarnConfiguration(hadoop);
    this.checks = checks;
  }

  void run(List<JobPlan> plans) {
    if (!checks.check(MANAGER, this::connect)) {
      checks.add(
          CheckResult.unchecked(
              YarnQueues.SUBJECT, "It and the largest container wait for the failure above."));
      return;
    }
    plans.stream()
        .map(plan -> plan.property("spark.yarn.queue").orElse(YarnConfiguration.DEFAULT_QUEUE_NAME))
        .distinct()
        .forEach(name -> checks.check(YarnQueues.SUBJECT, () -> queues().check(name)));
    checks.check(ContainerSizes.SUBJECT, () -> sizes(plans));
    yarn.stop();
  }

  private CheckResult connect() throws IOException, YarnException {
    String address =
        HAUtil.isHAEnabled(settings)
            ? "One of " + String.join(", ", HAUtil.getRMHAIds(settings))
            : settings.get(YarnConfiguration.RM_ADDRESS, YarnConfiguration.DEFAULT_RM_ADDRESS);
    if (address.equals(YarnConfiguration.DEFAULT_RM_ADDRESS)
        && settings.getResource("yarn-site.xml") == null) {
      return CheckResult.failed(
          MANAGER,
          "There is no yarn-site.xml to name it. Copy the cluster's into HADOOP_CONF_DIR.");
    }
    yarn.init(settings);
    yarn.start();
    int nodes = yarn.getNodeReports(NodeState.RUNNING).size();
    return nodes == 0
        ? CheckResult.failed(
            MANAGER,
            address
                + " answers, but no node is running, so a job would wait. Start the NodeManagers.")
        : CheckResult.ok(MANAGER, "%s answers; nodes running: %s".formatted(address, nodes));
  }

  private YarnQueues queues() throws IOException, YarnException {
    return new YarnQueues(
        yarn.getRootQueueInfos(),
        yarn.getQueueAclsInfo(),
        UserGroupInformation.getCurrentUser().getShortUserName(),
        settings.get(YarnConfiguration.RM_SCHEDULER, "").contains("FairScheduler"));
  }

  // YARN tells the limit only along with a new application id, which is left unused.
  private CheckResult sizes(List<JobPlan> plans) throws IOException, YarnException {
    Resource largest =
        yarn.createApplication().getNewApplicationResponse().getMaximumResourceCapability();
    CheckResult each =
        ContainerSizes.check(plans, largest.getMemorySize(), largest.getVirtualCores());
    List<Long> nodes =
        yarn.getNodeReports(NodeState.RUNNING).stream()
            .map(node -> node.getCapability().getMemorySize())
            .toList();
    return each.status() == CheckResult.Status.OK
        ? ContainerSizes.capacityProblem(plans, nodes).orElse(each)
        : each;
  }
}
