"""Runs similarity beside its peers in Python and MLlib, and on large corpora."""

import json
import random
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from typing import Any

from corpora import news_options
from results import Results, check
from runner import BENCH, HOME, Timed, ask, spark_java, wall_seconds, whole_command

CONTENDERS = spark_java(
    "dev.newsmill.similarity.SimilarityContenders",
    *("-Xmx4g", "-Dspark.master=local[2]", "-Dspark.ui.enabled=false"),
    *("-Dspark.driver.host=127.0.0.1", "-Dspark.driver.bindAddress=127.0.0.1"),
)
PEERS = [sys.executable, str(BENCH / "similarity_peers.py")]
COMMAND_RUNS = 5
ARCHIVE_WAIT_SECONDS = 120
PARTS = ["command", "exact", "copies", "approximate", "scale", "flood"]


def await_class_archives(folder: Path) -> None:
    """The launcher makes them in the background, and keeps each one's list until it is done."""
    deadline = time.monotonic() + ARCHIVE_WAIT_SECONDS
    while any(folder.glob("*.classes")) and time.monotonic() < deadline:
        time.sleep(0.2)
    check(any(file.stat().st_size for file in folder.glob("*.jsa")), "no class archive was made")


@dataclass(frozen=True)
class Suite:
    news: Path
    scratch: Path
    results: Results

    @property
    def reuters(self) -> Path:
        return self.news / "reuters21578.jsonl.gz"

    def invent(self, articles: int) -> Path:
        file = self.scratch / f"{articles}.jsonl"
        ask(CONTENDERS, "invent", file, articles, self.news / "bbc.jsonl.gz", self.reuters)
        return file

    def trial(self, name: str, corpus: Path) -> Any:
        return ask(CONTENDERS, name, self.scratch, "--input", corpus)

    def job(self, label: str, corpus: Path, method: str) -> Timed:
        arguments = ("similarity", "--input", corpus, "--method", method)
        run = whole_command(self.scratch / "output", "4g", *arguments)
        self.results.time(label, run)
        return run

    def passes(self, label: str, seconds: list[float]) -> float:
        self.results.time(f"{label}, median", Timed(median(seconds), None))
        self.results.time(f"{label}, first pass", Timed(seconds[0], None))
        return median(seconds)

    def command(self) -> None:
        """Whole processes in turns, from the compressed articles to a table of neighbours."""
        output, table, archives = (self.scratch / it for it in ("out", "peer.csv", "archives"))
        ours = [str(HOME / "deploy/newsmill"), "similarity"]
        ours += ["--input", str(self.reuters), "--output", str(output)]
        peer = [sys.executable, str(BENCH / "sklearn_neighbors.py"), str(self.reuters), str(table)]
        # An untimed run of each leaves what any earlier run would: bytecode, and a class archive.
        wall_seconds(peer)
        wall_seconds(ours, NEWSMILL_CACHE_DIR=str(archives))
        await_class_archives(archives)
        rounds = [
            (
                wall_seconds(peer),
                wall_seconds(ours, NEWSMILL_CACHE_DIR=str(archives)),
                wall_seconds(ours, NEWSMILL_CACHE_DIR="off"),
            )
            for _ in range(COMMAND_RUNS)
        ]
        print("Seconds in each round:", *(f"{it:.2f}" for r in rounds for it in r), file=sys.stderr)
        rows = json.loads((output / "summary.json").read_text())["counts"]["neighbors"]
        peer_rows = len(table.read_text().splitlines()) - 1
        check(abs(peer_rows / rows - 1) < 0.01, "the script found another number of neighbours")
        script, usual, bare = (median(seconds) for seconds in zip(*rounds, strict=True))
        self.results.time("The script with scikit-learn and sparse_dot_topn", Timed(script, None))
        for label, seconds in [("The command", usual), ("The command, no class archive", bare)]:
            self.results.time(label, Timed(seconds, None))
            self.results.figure(f"{label}, time against the script", seconds / script)

    def exact(self) -> None:
        ours = self.trial("exact", self.reuters)
        peer = ask(PEERS, "sparse_dot_topn", self.scratch / "vectors")
        check(abs(ours["scores"] / peer["scores"] - 1) < 1e-6, "the neighbours' scores differ")
        seconds = self.passes("Exact neighbours", ours["seconds"])
        ratio = self.passes("sparse_dot_topn", peer["seconds"]) / seconds
        self.results.figure("Exact neighbours, speed against sparse_dot_topn", ratio)

    def copies(self) -> None:
        ours = self.trial("copies", self.reuters)
        sketch = ask(PEERS, "datasketch", self.reuters)
        seconds = self.passes(f"Copies ({ours['articles']} articles)", ours["seconds"])
        for peer, articles, passes in [
            ("MinHashLSH", ours["mllib_articles"], ours["mllib_seconds"]),
            ("datasketch", sketch["articles"], sketch["seconds"]),
        ]:
            check(0.9 < articles / ours["articles"] < 1.1, f"{peer} found other copies")
            ratio = self.passes(f"{peer} ({articles} articles)", passes) / seconds
            self.results.figure(f"Copies, speed against {peer}", ratio)

    def approximate(self) -> None:
        real = self.trial("approximate", self.reuters)
        large = self.trial("approximate", self.invent(200_000))
        print(f"Median tenth score: {real['last_score']} real, {large['last_score']} invented\n")
        self.results.time("200,000 articles, approximate", Timed(large["approximate"], None))
        self.results.time("200,000 articles, exact", Timed(large["exact"], None))
        self.results.figure("Recall on Reuters", real["recall"])
        self.results.figure("Recall on 200,000 articles", large["recall"])
        self.results.figure("Speed against exact", large["exact"] / large["approximate"])

    def scale(self) -> None:
        small, large = (
            self.job(f"The job, {size:,} articles", self.invent(size), "approximate")
            for size in (100_000, 1_000_000)
        )
        check(large.result["articles_with_neighbors"] == 1_000_000, "articles were left out")
        self.results.figure("1,000,000 against 100,000", large.seconds / small.seconds)

    def flood(self) -> None:
        """One story, with one word changed in each reprint."""
        with self.invent(100).open() as lines:
            story = max((json.loads(line)["body"].split() for line in lines), key=len)
        chance = random.Random(1)
        runs = []
        for size in (5_000, 50_000):
            file = self.scratch / "flood.jsonl"
            with file.open("w") as out:
                for number in range(size):
                    words = story.copy()
                    words[chance.randrange(len(words))] = f"town{chance.randrange(size // 2)}"
                    print(json.dumps({"id": number, "body": " ".join(words)}), file=out)
            runs.append(self.job(f"The job, {size:,} edited reprints", file, "auto"))
            check(runs[-1].result["copies"] == size - 1, "the reprints are not one cluster")
            check(runs[-1].result["neighbors"] == 10 * size, "reprints lack neighbours")
        self.results.figure("50,000 reprints against 5,000", runs[1].seconds / runs[0].seconds)


def main() -> None:
    options = news_options("similarity", __doc__, PARTS)

    with tempfile.TemporaryDirectory(dir=BENCH / "target") as scratch:
        suite = Suite(options.news, Path(scratch), Results())
        for part in options.only:
            getattr(suite, part)()
    suite.results.print()


if __name__ == "__main__":
    main()
