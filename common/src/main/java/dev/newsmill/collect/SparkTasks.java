package dev.newsmill.collect;

import dev.newsmill.collect.page.Visit;
import dev.newsmill.collect.store.PartIndex;
import dev.newsmill.job.JobContext;
import dev.newsmill.job.TaskStorage;
import java.net.URI;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;

/** The work that a collector gives to Spark. Tasks only read and fetch; the driver alone writes. */
record SparkTasks(JobContext context) {
  List<PartIndex> index(List<URI> files) {
    TaskStorage storage = context.taskStorage();
    return context
        .spark()
        .parallelize(files, files.size())
        .map(file -> PartIndex.read(storage.get().of(new Path(file)), new Path(file)))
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
