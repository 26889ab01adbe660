"""Runs entity-graph on generated wikis beside gzip, mwsql and GraphFrames; prints the ratios."""

import argparse
import shutil
import subprocess
import sys
from pathlib import Path

from results import Results, check
from runner import (
    BENCH,
    TIMED_PASSES,
    Contender,
    Timed,
    java,
    median_of,
    spark_java,
    warm_cpu,
    whole_command,
)

PARTS = ["generate", "parser", "index", "query"]
JAVA = spark_java("dev.newsmill.bench.graph.GraphContenders", "-Xmx4g")
PYTHON = [sys.executable, str(BENCH / "dump_peers.py")]
COLD_RUNS = 3
WARM_UPS = 12


class Wiki:
    """A generated wiki, whose dumps and index are kept for the next run."""

    def __init__(self, work: Path, links: int):
        self.links = links
        self.folder = work / str(links)
        self.dumps = self.folder / "dumps"
        self.index = self.folder / "index"
        self.titles = self.dumps / "titles.txt"
        if not self.titles.exists():
            print(f"Generating {links:,} links", file=sys.stderr)
            generator = java("dev.newsmill.bench.graph.GeneratedWiki")
            subprocess.run([*generator, str(self.dumps), str(links)], check=True)

    def job(self, output: Path, *arguments: object) -> Timed:
        return whole_command(output, "4g", "entity-graph", *arguments)

    def build(self) -> Timed:
        built = self.job(self.index, "index", "--dumps", self.dumps)
        check(built.result["links"] == self.links, f"the index has {built.result['links']} links")
        return built

    def ask(self, hops: int) -> Timed:
        arguments = ("--index", self.index, "--titles", self.titles, "--hops", hops)
        return self.job(self.folder / "graph", "graph", *arguments)

    def contender(self, name: str) -> Contender:
        return Contender(name, self.index, self.titles, cores=2, command=JAVA)


def megabytes(folder: Path) -> str:
    return f"{sum(file.stat().st_size for file in folder.rglob('*')) / 1e6:.0f} MB"


def parser_race(wiki: Wiki, results: Results) -> None:
    dump = wiki.dumps / "pagelinks.sql.gz"
    ours, gzip, numbers, text = warm_cpu(
        Contender("parser", dump, wiki.titles, warm_ups=3, command=JAVA),
        Contender("gzip", dump, wiki.titles, command=PYTHON),
        Contender("mwsql-numbers", dump, wiki.titles, command=PYTHON),
        Contender("mwsql-text", dump, wiki.titles, command=PYTHON),
    )
    rows = ours.result["rows"]
    check(rows == text.result["rows"] >= wiki.links, "the parsers read different rows")
    check(ours.result["sum"] == numbers.result["sum"], "the parsers read different numbers")
    results.time(f"newsmill's parser, {rows:,} rows", ours)
    results.time("gzip -dc", gzip)
    results.figure("The parser, times as fast as gzip -dc", gzip.seconds / ours.seconds)
    for name, peer in (("mwsql giving numbers", numbers), ("mwsql giving text", text)):
        results.time(name, peer)
        results.figure(f"The parser, times as fast as {name}", peer.seconds / ours.seconds)


def indexing(small: Wiki, large: Wiki, results: Results) -> None:
    once, tenfold = small.build(), large.build()
    for wiki, run in ((small, once), (large, tenfold)):
        sizes = f"{megabytes(wiki.dumps)} of dumps, {megabytes(wiki.index)} of index"
        results.time(f"Indexing {wiki.links:,} links ({sizes})", run)
    results.figure("10 times the links against once", tenfold.seconds / once.seconds)


def queries(wiki: Wiki, results: Results) -> None:
    if not wiki.index.exists():
        wiki.build()
    shutil.rmtree(f"{wiki.index}-plain", ignore_errors=True)
    tables = wiki.contender("plain-tables")
    check(tables.run("wall").result == wiki.links, "the plain tables lack links")
    tables.end()

    colds = []
    for last in [False] * (COLD_RUNS - 1) + [True]:
        peer = wiki.contender("graphframes")
        colds.append((peer.run("wall"), wiki.ask(hops=1)))
        if not last:
            peer.end()
    job = wiki.contender("titles")
    turns = [(peer.run("wall"), job.run("wall")) for _ in range(WARM_UPS + TIMED_PASSES)]
    warms = turns[WARM_UPS:]
    peer.end()
    job.end()

    edges = sorted(warms[0][0].result)
    check(len(edges) > 0 and edges == sorted(warms[0][1].result), "the queries' edges differ")
    check(colds[0][1].result["edges"] == len(edges), "the job's edges differ")
    for when, runs in (("first query of a JVM", colds), ("warmed up", warms)):
        theirs, ours = map(median_of, zip(*runs, strict=True))
        results.time(f"newsmill, {when} ({len(edges)} edges)", ours)
        results.time(f"GraphFrames, {when}", theirs)
        results.figure(f"Times as fast as GraphFrames, {when}", theirs.seconds / ours.seconds)
    wider = wiki.ask(hops=2)
    found = wider.result["connectors"] + wider.result["cut_connectors"]
    check(found > 0, "two hops found nothing")
    results.time(f"newsmill with --hops 2, first query of a JVM ({found:,} candidates)", wider)


def main() -> None:
    parser = argparse.ArgumentParser(prog="bench/run graph", description=__doc__)
    parser.add_argument(
        "--links", type=int, default=10**7, help="in the small wiki; the large has 10 times"
    )
    parser.add_argument(
        "--work", type=Path, default=BENCH / "target/wikis", help="keeps about 2 GB between runs"
    )
    parser.add_argument("--only", nargs="+", choices=PARTS, default=PARTS)
    options = parser.parse_args()
    if options.links < 10**6:
        parser.error("--links must be at least a million")

    results = Results()
    small, large = (Wiki(options.work.resolve(), times * options.links) for times in (1, 10))
    if "parser" in options.only:
        parser_race(small, results)
    if "index" in options.only:
        indexing(small, large, results)
    if "query" in options.only:
        queries(large, results)
    results.print()


if __name__ == "__main__":
    main()
