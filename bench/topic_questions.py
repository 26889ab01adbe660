"""Measures --topics auto, the largest report, and a plain run against an earlier build's."""

import csv
import os
import shutil
from collections import Counter
from dataclasses import dataclass, replace
from pathlib import Path
from statistics import median

from generated_topics import WORDS, Recipe
from results import Results, check
from runner import HOME, Timed, wall_seconds, whole_command

SEEDS = ["1", "2", "3"]
ROUNDS = 5


@dataclass(frozen=True)
class Questions:
    news: Path
    scratch: Path
    results: Results

    @property
    def output(self) -> Path:
        return self.scratch / "answers"

    def run(self, corpus: Path, *options: object) -> Timed:
        return whole_command(self.output, "4g", "lda-trends", "--input", corpus, *options)

    def choose(self, label: str, corpus: Path, *options: object) -> None:
        auto = self.run(corpus, "--topics", "auto", *options)
        chosen = auto.result["topics"]
        given = self.run(corpus, "--topics", chosen, *options)
        self.results.figure(f"{label}, topics chosen", chosen)
        self.results.figure(f"{label}, time against that number's", auto.seconds / given.seconds)

    def auto(self) -> None:
        for topics in (5, 20, 60):
            plain = Recipe(topics)
            noisy = replace(plain, articles=6000, alpha=0.05, background=0.4)
            for name, recipe in {"plain": plain, "noisy": noisy}.items():
                self.choose(f"{topics} topics, {name}", recipe.write(self.scratch / "drawn.jsonl"))
        for seed in SEEDS:
            bbc = self.news / "bbc.jsonl.gz"
            self.choose(f"BBC, seed {seed}", bbc, "--seed", seed, "--format", "csv")
            self.results.figure(f"BBC, seed {seed}, purity", self.purity())
        self.choose("Reuters", self.news / "reuters21578.jsonl.gz")

    def purity(self) -> float:
        parts = (self.output / "article_sheet").iterdir()
        rows = [row for part in parts for row in csv.DictReader(part.read_text().splitlines())]
        pairs = Counter((row["topic"], row["section"]) for row in rows)
        largest = {topic: count for (topic, _), count in reversed(pairs.most_common())}
        return sum(largest.values()) / len(rows)

    def report(self) -> None:
        recipe = Recipe(100, articles=1_000_000, tokens=40, vocabulary=20_000, alpha=0.02)
        corpus = recipe.write(self.scratch / "million.jsonl")
        run = self.run(corpus, "--topics", 100, "--by", "source", "--terms", WORDS[0][:4] + "*")
        self.results.time("A million articles, 100 topics, --by and --terms", run)
        page = self.output / "report.html"
        self.results.figure("Its report, MB", page.stat().st_size / 1e6)
        empty = self.scratch / "empty.html"
        empty.write_text("")
        seconds = median(
            self.open_in_chromium(page) - self.open_in_chromium(empty) for _ in range(ROUNDS)
        )
        self.results.time("To a picture of it, beyond that of an empty page", Timed(seconds, None))

    def open_in_chromium(self, page: Path) -> float:
        check(shutil.which("chromium") is not None, "there is no chromium")
        return wall_seconds(
            [
                *("chromium", "--headless", "--no-sandbox", "--disable-background-networking"),
                "--host-resolver-rules=MAP * ~NOTFOUND",
                f"--screenshot={self.scratch / 'report.png'}",
                page.as_uri(),
            ]
        )

    def earlier(self) -> None:
        home = os.environ.get("NEWSMILL_EARLIER_HOME")
        if home is None:
            print("To compare with another checkout, name it in NEWSMILL_EARLIER_HOME.\n")
            return
        for name in ("guardian-conflicts-2025-2026.csv", "reuters21578.jsonl.gz"):
            words = ["lda-trends", "--input", self.news / name, "--output"]
            rounds = [
                [
                    wall_seconds([Path(build, "deploy/newsmill"), *words, self.scratch / output])
                    for build, output in ((home, "earlier"), (str(HOME), "now"))
                ]
                for _ in range(ROUNDS)
            ]
            before, now = (median(seconds) for seconds in zip(*rounds, strict=True))
            self.results.figure(f"{name}, time against the earlier build's", now / before)
