"""Runs lda-trends beside MALLET and tomotopy on the same tokens, and prints the ratios."""

import csv
import json
import re
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from statistics import mean, median
from typing import Any

import topic_scores as scores
from corpora import news_options
from results import Results, check
from runner import BENCH, Timed, ask, spark_java
from topic_questions import Questions

CONTENDERS = "dev.newsmill.bench.topics.TopicContenders"
PARTS = ["bbc", "mllib", "race", "shards", "scale", "auto", "report", "earlier"]
RACE_TOPICS = 100


def contender(*arguments: object) -> Any:
    return ask(spark_java(CONTENDERS, "-Xmx2g"), *arguments)


def read_csv(table: Path) -> list[dict[str, str]]:
    files = sorted(table.iterdir()) if table.is_dir() else [table]
    return [row for file in files for row in csv.DictReader(file.read_text().splitlines())]


@dataclass(frozen=True)
class Trial:
    """Its seconds and log-likelihood every ten sweeps, and its last tokens."""

    trace: list[tuple[float, float]]
    tokens: list[scores.Token]

    def seconds_to(self, goal: float) -> float:
        return next((at for at, reached in self.trace if reached >= goal), float("inf"))


class Corpus:
    """A corpus, and its tokens as lda-trends makes them."""

    def __init__(self, source: Path, scratch: Path):
        self.source = source
        self.scratch = scratch
        self.file = scratch / f"{source.name}.tokens"
        output = scratch / f"{source.name}.terms"
        contender("tokens", source, self.file, output)
        terms = json.loads((output / "summary.json").read_text())["findings"]
        self.numbers = {term: number for number, term in enumerate(terms)}
        self.articles = scores.read_articles(self.file)

    def jobs(self, *options: list[str]) -> list[Path]:
        """Runs the job once with each list of options, and gives the outputs."""
        outputs = [Path(tempfile.mkdtemp(dir=self.scratch)) for _ in options]
        usual = ["--input", str(self.source), "--format", "csv", "--words", str(scores.TOP_WORDS)]
        runs = [[*usual, "--output", str(o), *own] for o, own in zip(outputs, options, strict=True)]
        contender("jobs", json.dumps(runs))
        for output in outputs:
            tokens = json.loads((output / "summary.json").read_text())["counts"]["tokens"]
            check(tokens == sum(map(len, self.articles)), "the job had other tokens than its peers")
        return outputs

    def trial(self, name: str, topics: int, seed: int, *limits: float) -> Trial:
        dump = self.scratch / "dump"
        arguments = (self.file, topics, seed, dump, *limits)
        if name == "tomotopy":
            trace = ask([sys.executable, str(BENCH / "tomotopy_peer.py")], *arguments)
        else:
            trace = contender(name, *arguments)
        tokens = scores.read_tokens(dump)
        check(len(tokens) == sum(map(len, self.articles)), f"{name} lost tokens")
        recomputed = scores.log_likelihood(tokens, topics)
        check(abs(recomputed - trace[-1][1]) < 1e-3, f"{name} has a formula of its own")
        print(f"{name}: {trace[-1][1]:.4f} after {trace[-1][0]:.1f} s", file=sys.stderr)
        return Trial(trace, tokens)

    def job_coherence(self, output: Path) -> float:
        topics: dict[str, list[int]] = {}
        for row in read_csv(output / "topic_words.csv"):
            topics.setdefault(row["topic"], []).append(self.numbers[row["word"]])
        return scores.coherence(list(topics.values()), self.articles)

    def trial_coherence(self, trial: Trial) -> float:
        return scores.coherence(scores.top_words(trial.tokens), self.articles)


def section_nmi(output: Path) -> float:
    rows = read_csv(output / "article_topics")
    return scores.nmi([(row["id"].split("-")[0], row["topic"]) for row in rows])


def bbc_quality(bbc: Corpus, results: Results) -> None:
    outputs = bbc.jobs(*(["--seed", str(seed)] for seed in range(1, 11)))
    results.figure("BBC, lowest NMI of seeds 1 to 10", min(map(section_nmi, outputs)))
    results.figure("BBC, mean NMI", mean(map(section_nmi, outputs)))
    peer = mean(bbc.trial_coherence(bbc.trial("mallet", 5, seed)) for seed in (1, 2, 3))
    ours = mean(map(bbc.job_coherence, outputs))
    results.figure("BBC, coherence", ours)
    results.figure("BBC, MALLET's coherence", peer)


def mllib_quality(bbc: Corpus) -> None:
    outputs = bbc.jobs(*(["--engine", "mllib", "--seed", str(seed)] for seed in (1, 2)))
    print(
        "BBC, MLlib's NMI for seeds 1 and 2:", *(f"{section_nmi(it):.3f}" for it in outputs), "\n"
    )


def race(reuters: Corpus, results: Results) -> None:
    mallet = reuters.trial("mallet", RACE_TOPICS, 1)
    limit, goal = mallet.trace[-1]
    ours = [reuters.trial("newsmill", RACE_TOPICS, seed, goal, limit) for seed in (1, 2, 3)]
    tomotopy = reuters.trial("tomotopy", RACE_TOPICS, 1, goal, limit)
    seconds = median(trial.seconds_to(goal) for trial in ours)
    results.time(f"MALLET, to {goal:.4f} a token", Timed(mallet.seconds_to(goal), None))
    for seed, trial in enumerate(ours, 1):
        results.time(f"newsmill, seed {seed}", Timed(trial.seconds_to(goal), None))
    stopped, reached = tomotopy.trace[-1]
    results.time(f"tomotopy, to {reached:.4f}", Timed(stopped, None))
    results.figure("Reuters, time against MALLET's", seconds / mallet.seconds_to(goal))
    results.figure("Reuters, time against tomotopy's", seconds / stopped)
    outputs = reuters.jobs(*(["--topics", str(RACE_TOPICS), "--seed", seed] for seed in "123"))
    coherence = mean(map(reuters.job_coherence, outputs))
    results.figure("Reuters, coherence", coherence)
    results.figure("Reuters, MALLET's coherence", reuters.trial_coherence(mallet))


def shards(reuters: Corpus, results: Results) -> None:
    topics = ["--topics", str(RACE_TOPICS)]
    one, eight = (
        float(re.findall(r"log-likelihood of (\S+)", (output / "summary.json").read_text())[0])
        for output in reuters.jobs(
            [*topics, "--set", "shards=1"],
            [*topics, "--set", "shards=8", "--set", "max-driver-tokens=0"],
        )
    )
    measure = f"Log-likelihood of 8 partitions ({eight}) against one ({one}), % apart"
    results.figure(measure, 100 * abs(eight / one - 1))


def scale(reuters: Corpus, results: Results) -> None:
    once, tenfold = contender("sweeps", reuters.file, RACE_TOPICS)
    results.time("Ten sweeps of Reuters", Timed(once, None))
    results.time("Ten sweeps of 10 times Reuters", Timed(tenfold, None))
    results.figure("A sweep of 10 times Reuters against once", tenfold / once)


def main() -> None:
    options = news_options("topics", __doc__, PARTS)

    results = Results()
    with tempfile.TemporaryDirectory(dir=BENCH / "target") as scratch:
        bbc = Corpus(options.news / "bbc.jsonl.gz", Path(scratch))
        reuters = Corpus(options.news / "reuters21578.jsonl.gz", Path(scratch))
        questions = Questions(options.news, Path(scratch), results)
        parts = {
            "bbc": lambda: bbc_quality(bbc, results),
            "mllib": lambda: mllib_quality(bbc),
            "race": lambda: race(reuters, results),
            "shards": lambda: shards(reuters, results),
            "scale": lambda: scale(reuters, results),
            "auto": questions.auto,
            "report": questions.report,
            "earlier": questions.earlier,
        }
        for part in options.only:
            parts[part]()
    results.print()


if __name__ == "__main__":
    main()
