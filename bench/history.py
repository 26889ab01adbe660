"""What 100 times the history costs a 30-day analysis, and a collector's daily run."""

import json
import os
import shutil
import tempfile
from collections.abc import Callable
from datetime import date, timedelta
from pathlib import Path
from typing import Any

from collector_site import LISTING, Site
from corpora import news_options
from results import Results, check
from runner import HOME, Timed, ask, java, median_of, wall_seconds

NEWSMILL = str(HOME / "deploy/newsmill")
UNTIL = date(2026, 1, 1)
WINDOW_DAYS = 30
STORES = {"30 days": WINDOW_DAYS, "3,000 days": 100 * WINDOW_DAYS}
ADDED = 100
RUNS = 3
# These say how much was stored, so they must differ between the stores.
COUNTS_OF_THE_STORE = {"files", "rows", "outside_dates"}


def first_day(days: int) -> str:
    return str(UNTIL - timedelta(days=days))


def newsmill(*arguments: object) -> float:
    """The wall time of a whole command."""
    return wall_seconds([NEWSMILL, *arguments, "--profile", "local"])


def summary_of(output: Path) -> Any:
    return json.loads((output / "summary.json").read_text())


def findings(output: Path) -> Any:
    """An analysis's counts, and the lines of each of its tables."""
    counts = summary_of(output)["counts"]
    tables: dict[str, list[str]] = {}
    for file in output.rglob("*.csv"):
        table = tables.setdefault(file.relative_to(output).parts[0], [])
        table.extend(file.read_text().splitlines()[1:])
    check(any(tables.values()), f"{output} has no rows")
    return (
        {name: count for name, count in counts.items() if name not in COUNTS_OF_THE_STORE},
        {name: sorted(lines) for name, lines in tables.items()},
    )


class History:
    def __init__(self, news: Path, scratch: Path):
        self.scratch = scratch
        self.results = Results()
        self.stores = {label: scratch / f"store-{days}" for label, days in STORES.items()}
        for label, store in self.stores.items():
            builder = java("dev.newsmill.bench.DailyStore")
            stored = ask(builder, news / "bbc.jsonl.gz", store, first_day(STORES[label]), UNTIL)
            sizes = [part.stat().st_size for part in (store / "articles").glob("part-*")]
            print(f"{label}: {stored:,} articles, {len(sizes)} files, {sum(sizes) / 1e6:.0f} MB")

    def compare(self, job: str, run: Callable[[Path], Timed]) -> None:
        """The stores take turns, so that a slow spell of the machine hits both."""
        rounds = [[run(store) for store in self.stores.values()] for _ in range(RUNS)]
        same = all(timed.result == rounds[0][0].result for both in rounds for timed in both)
        check(same, f"the results of {job} differ")
        short, long = (median_of(runs) for runs in zip(*rounds, strict=True))
        for label, timed in zip(self.stores, (short, long), strict=True):
            self.results.time(f"{job}, {label} stored", timed)
        self.results.figure(f"{job}, long against short", long.seconds / short.seconds)

    def analyse(self, job: str, *command: object) -> None:
        def run(store: Path) -> Timed:
            output = self.scratch / "output"
            shutil.rmtree(output, ignore_errors=True)
            seconds = newsmill(
                *(job, *command, "--input", store, "--output", output, "--format", "csv"),
                *("--from", first_day(WINDOW_DAYS), "--until", UNTIL),
            )
            return Timed(seconds, findings(output))

        self.compare(job, run)

    def collect(self, store: Path) -> Timed:
        output = self.scratch / "collected"
        shutil.rmtree(output, ignore_errors=True)
        # Links will do, since a collector changes no file in place.
        shutil.copytree(store, output, copy_function=os.link)
        with Site(ADDED) as site:
            seconds = newsmill(
                *("fbi-crawler", "--base-url", site.url, "--listing", LISTING),
                *("--delay", "0s", "--output", output),
            )
            site.shutdown()
        added = summary_of(output)["counts"]["added"]
        check(added == ADDED, f"the crawler added {added} articles")
        return Timed(seconds, added)

    def measure(self, job: str) -> None:
        if job == "fbi-crawler":
            self.compare(job, self.collect)
        elif job == "entity-graph":
            self.analyse(job, "graph", "--index", self.scratch / "wiki")
        else:
            self.analyse(job)


def main() -> None:
    jobs = ["fbi-crawler", "lda-trends", "similarity", "entity-graph"]
    options = news_options("history", __doc__, jobs)
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        # Users start from an archive of classes, and a slower start would flatter the ratios.
        # This first job has it made, while the stores are filled.
        os.environ["NEWSMILL_CACHE_DIR"] = str(scratch / "classes")
        wiki = HOME / "deploy/samples/wiki"
        newsmill("entity-graph", "index", "--dumps", wiki, "--output", scratch / "wiki")
        history = History(options.news, scratch)
        for job in options.only:
            history.measure(job)
        history.results.print()


if __name__ == "__main__":
    main()
