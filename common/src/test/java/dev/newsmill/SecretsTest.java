package dev.newsmill;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SecretsTest {
  @ParameterizedTest
  @CsvSource({
    "spark.hadoop.fs.s3a.secret.key, true",
    "spark.hadoop.fs.s3a.session.token, true",
    "spark.hadoop.fs.azure.account.key.me.dfs.core.windows.net, true",
    "spark.ssl.keyStorePassword, true",
    "spark.yarn.security.tokens.hive.enabled, false",
    "spark.authenticate.secret.file, false",
    "spark.hadoop.mapreduce.job.hdfs-servers.token-renewal.exclude, false",
    "max-driver-tokens, false"
  })
  void tellsASecretFromASettingAboutOne(String name, boolean isSecret) {
    assertThat(Secrets.isSecretName(name)).isEqualTo(isSecret);
  }

  @Test
  void masksAPasswordAmongJavaOptions() {
    assertThat(Secrets.mask("options=-Dhttp.proxyPassword=hunter2 -Da=$1"))
        .isEqualTo("options=-Dhttp.proxyPassword=*** -Da=$1");
  }
}
