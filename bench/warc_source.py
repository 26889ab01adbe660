"""Times a query on format("warc") beside jwarc with Jsoup, as whole Spark applications."""

import shutil
import time
from pathlib import Path
from statistics import median

import archives
from results import Results, check
from runner import Timed, ask, median_of, spark_java

TERM = "government"
FILES = 10
RUNS = 3
CONTENDERS = {
    "newsmill": 'format("warc")',
    "jwarc-jsoup": "jwarc with Jsoup, under the same DataFrame query",
    "jwarc-jsoup-rdd": "jwarc with Jsoup, in an RDD job without Spark SQL",
}
SPARK = {
    "master": "local[2]",
    "ui.enabled": "false",
    "driver.host": "127.0.0.1",
    "driver.bindAddress": "127.0.0.1",
}


def whole_application(name: str, folder: Path) -> Timed:
    properties = [f"-Dspark.{key}={value}" for key, value in SPARK.items()]
    command = spark_java("dev.newsmill.bench.WarcQuery", "-Xmx1g", *properties)
    started = time.perf_counter()
    answer = ask(command, name, folder, TERM)
    return Timed(time.perf_counter() - started, answer)


def compare(small: archives.Crawl, results: Results) -> None:
    folder = small.path.with_name("files")
    folder.mkdir()
    for number in range(FILES):
        shutil.copy(small.path, folder / f"{number}.warc.gz")
    rounds = [[whole_application(name, folder) for name in CONTENDERS] for _ in range(RUNS)]
    shutil.rmtree(folder)

    expected = (FILES * small.pages, rounds[0][0].result["occurrences"])
    check(expected[1] > 0, f"the pages do not have the term {TERM}")
    times: list[tuple[float, float]] = []
    for label, runs in zip(CONTENDERS.values(), zip(*rounds, strict=True), strict=True):
        for run in runs:
            found = (run.result["pages"], run.result["occurrences"])
            check(found == expected, f"{label} counted {found}, not {expected}")
        whole, query = median_of(runs), median(run.result["query_seconds"] for run in runs)
        results.time(f"{label}: the whole application", whole)
        results.time(f"{label}: without Spark's start", Timed(query, None))
        if times:
            results.figure(f"Times as fast as {label}", whole.seconds / times[0][0])
            results.figure("The same without Spark's start", query / times[0][1])
        times.append((whole.seconds, query))
