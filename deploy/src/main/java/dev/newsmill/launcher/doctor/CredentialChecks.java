package dev.newsmill.launcher.doctor;

import dev.newsmill.files.Storage;
import dev.newsmill.job.Credential;
import java.io.IOException;
import org.apache.hadoop.security.alias.CredentialProviderFactory;

/**
 * Whether the jobs' secrets are where they would look. None is shown, or tried on its service.
 *
 * @param hasFiles false if the default file system, which may hold a provider, cannot be reached
 */
record CredentialChecks(Storage storage, CheckRunner checks, boolean hasFiles) {
  private static final String SUBJECT = "Credential";

  void run(JobPlan plan) {
    plan.secrets().forEach(secret -> checks.check(SUBJECT, () -> find(plan.job(), secret)));
    if (plan.isYarn() && System.getenv("AWS_ACCESS_KEY_ID") != null) {
      checks.add(
          CheckResult.note(
              SUBJECT,
              "AWS_ACCESS_KEY_ID is set here, but not in YARN's containers. Give the nodes a role, or keep the keys in a Hadoop credential provider."));
    }
  }

  private CheckResult find(String job, JobPlan.Secret secret) throws IOException {
    Credential credential = new Credential(secret.variable(), secret.alias());
    String name = "%s's %s".formatted(job, secret.alias());
    if (credential.inEnvironment().isPresent()) {
      return CheckResult.ok(SUBJECT, name + " is in " + secret.variable());
    }
    if (!hasFiles
        && storage.hadoop().get(CredentialProviderFactory.CREDENTIAL_PROVIDER_PATH) != null) {
      return CheckResult.unchecked(SUBJECT, name + " waits for the failure above.");
    }
    if (credential.find(storage).isPresent()) {
      return CheckResult.ok(SUBJECT, name + " is in a Hadoop credential provider");
    }
    String cure = "put it in %s, or in a Hadoop credential provider.".formatted(secret.variable());
    return secret.isNeeded()
        ? CheckResult.failed(SUBJECT, name + " is missing. Get one, and " + cure)
        : CheckResult.note(SUBJECT, name + " is not set. If you need it, " + cure);
  }
}
