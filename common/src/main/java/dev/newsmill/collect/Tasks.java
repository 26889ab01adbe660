package dev.newsmill.collect;

import dev.newsmill.collect.page.Visit;
import dev.newsmill.collect.store.PartIndex;
import dev.newsmill.files.Storage;
import dev.newsmill.job.JobContext;
import java.net.URI;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.util.SerializableConfiguration;

/** The work that a collector gives to Spark. Tasks only read and fetch; the driver alone writes. */
record Tasks(JobContext context) {
  List<PartIndex> index(List<URI> files) {
    SerializableConfiguration hadoop = new SerializableConfiguration(context.storage().hadoop());
    return context
        .spark()
        .parallelize(files, files.size())
        .map(
            file ->
                PartIndex.read(
                    new Storage(hadoop.value(), false).of(new Path(file)), new Path(file)))
        .collect();
  }

  List<Visit.Result> visit(List<Visit> visits) {
    return context
        .spark()
        .parallelize(visits, visits.size())
        .map(visit -> visit.make(TaskContext.get().attemptNumber() > 0))
        .collect();
  }
}
