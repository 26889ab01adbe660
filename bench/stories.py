"""Measures similarity's stories and embeddings: across languages, at scale and day by day."""

import csv
import gzip
import itertools
import json
import random
import sys
import tempfile
import urllib.request
from collections import Counter, defaultdict
from dataclasses import dataclass
from datetime import date, timedelta
from pathlib import Path
from statistics import correlation, fmean, harmonic_mean, median
from typing import Any

from bert_export import export
from corpora import news_options
from results import Results, check
from runner import BENCH, Timed, wall_seconds, whole_command
from similarity import Suite as SimilaritySuite

PARTS = ["languages", "embedding", "scale", "flood", "daily"]
ENGLISH = "Xenova/all-MiniLM-L6-v2"
MULTILINGUAL = "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2"
FIRST_DAY = date(2025, 1, 1)
ARTICLES_OF_A_DAY = 1000
RUNS = 3


def download(model: str, *files: str) -> Path:
    folder = BENCH / "target/models" / model
    for name in files:
        if not (folder / name).exists():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            url = f"https://huggingface.co/{model}/resolve/main/{name}"
            urllib.request.urlretrieve(url, folder / "download")
            (folder / "download").rename(folder / name)
    return folder


def b_cubed(found: dict[str, str], truth: dict[str, str]) -> float:
    both = Counter((found[it], truth[it]) for it in truth)
    shares = []
    for stories in found, truth:
        sizes = Counter(stories.values())
        shares.append(fmean(both[found[it], truth[it]] / sizes[stories[it]] for it in truth))
    return harmonic_mean(shares)


@dataclass(frozen=True)
class Suite:
    news: Path
    scratch: Path
    results: Results

    def invent(self, articles: int) -> Path:
        return SimilaritySuite(self.news, self.scratch, self.results).invent(articles)

    def job(self, output: str, corpus: Path, *options: object) -> Timed:
        return whole_command(self.scratch / output, "4g", "similarity", "--input", corpus, *options)

    def table(self, name: str) -> list[dict[str, str]]:
        parts = sorted((self.scratch / "out" / name).glob("*.csv"))
        return [row for it in parts for row in csv.DictReader(it.read_text().splitlines())]

    def unlabelled(self, name: str, *options: object) -> list[Any]:
        """Runs the job on a labelled set without its labels, and gives its articles."""
        with gzip.open(self.news.parent / f"stories/{name}.jsonl.gz") as lines:
            articles = [json.loads(line) for line in lines]
        corpus = self.scratch / "unlabelled.jsonl"
        texts = ({key: it[key] for key in ("id", "title", "body")} for it in articles)
        corpus.write_text("".join(json.dumps(it) + "\n" for it in texts))
        self.job("out", corpus, "--stories", "--format", "csv", "--top", len(articles), *options)
        return articles

    def languages(self) -> None:
        model = self.scratch / "multilingual"
        export(download(MULTILINGUAL, "model.safetensors", "config.json", "tokenizer.json"), model)
        for label, options in [("words", ()), ("the multilingual model", ("--embeddings", model))]:
            truth = {it["id"]: it["story"] for it in self.unlabelled("ntrex", *options)}
            found = {it["id"]: it["story"] for it in self.table("article_stories")}
            self.results.figure(f"NTREX with {label}, B-cubed F1", b_cubed(found, truth))
            pairs = defaultdict(list)
            for article in self.unlabelled("semeval", *options):
                pairs[article["story"]].append(article)
            scores = {(it["id"], it["neighbor_id"]): it["score"] for it in self.table("neighbors")}
            ours = [float(scores.get((a["id"], b["id"]), 0)) for a, b in pairs.values()]
            human = [-float(a["rating"]) for a, _ in pairs.values()]
            self.results.figure(f"SemEval with {label}, Pearson", correlation(ours, human))

    def embedding(self) -> None:
        """What the model adds to the whole command, against a whole script that only embeds."""
        model = download(ENGLISH, "onnx/model.onnx", "tokenizer.json")
        bbc = self.news / "bbc.jsonl.gz"
        peer = [sys.executable, BENCH / "onnx_peer.py", model, bbc]
        rounds = [
            (
                self.job("out", bbc, "--embeddings", model).seconds - self.job("out", bbc).seconds,
                wall_seconds([*peer, "texts"]),
                wall_seconds([*peer, "batches"]),
            )
            for _ in range(RUNS)
        ]
        ours, texts, batches = (median(seconds) for seconds in zip(*rounds, strict=True))
        self.results.time("What --embeddings adds on the BBC", Timed(ours, None))
        self.results.time("onnxruntime from Python, a text in each thread", Timed(texts, None))
        self.results.time("onnxruntime from Python, in batches", Timed(batches, None))
        self.results.figure("Embedding, time against the faster script", ours / min(texts, batches))

    def dated(self, source: Path, name: str, days: range, articles_of_a_day: int) -> Path:
        """Those of the source's articles that fall on these days, each with one of 50 outlets."""
        file = self.scratch / f"{name}.jsonl"
        first, end = days.start * articles_of_a_day, days.stop * articles_of_a_day
        with source.open() as lines, file.open("w") as out:
            for number, line in itertools.islice(enumerate(lines), first, end):
                day = FIRST_DAY + timedelta(days=number // articles_of_a_day)
                details = {"published": day.isoformat(), "source": f"outlet{number % 50}"}
                print(json.dumps(json.loads(line) | details), file=out)
        return file

    def scale(self) -> None:
        undated = self.invent(1_000_000)
        dated = self.dated(undated, "dated", range(365), 2740)
        for label, corpus in [("with no dates", undated), ("over a year", dated)]:
            plain, stories = self.job("out", corpus), self.job("out", corpus, "--stories")
            check(1 < stories.result["stories"] < 1_000_000, "no stories were found")
            self.results.time(f"1,000,000 articles {label}", plain)
            self.results.time(f"The same, finding {stories.result['stories']:,} stories", stories)
            self.results.figure(f"With stories, {label}", stories.seconds / plain.seconds)

    def flood(self) -> None:
        """One event, in articles that each draw their own half of its words."""
        with self.invent(100).open() as lines:
            words = max((json.loads(line)["body"].split() for line in lines), key=len)
        chance = random.Random(1)
        runs = []
        for size in (5_000, 50_000):
            file = self.scratch / "flood.jsonl"
            with file.open("w") as out:
                for number in range(size):
                    body = " ".join(chance.sample(words, len(words) // 2))
                    print(json.dumps({"id": number, "body": body}), file=out)
            runs.append(self.job("out", file, "--stories", "--method", "approximate"))
            check(runs[-1].result["stories"] == 1, "the flood is not one story")
            self.results.time(f"{size:,} articles on one event", runs[-1])
        self.results.figure("50,000 on one event against 5,000", runs[1].seconds / runs[0].seconds)

    def daily(self) -> None:
        """The history is one run, and an untimed day follows it, as in a schedule."""
        source = self.invent(367 * ARTICLES_OF_A_DAY)
        timed = {}
        for days in (30, 365):
            history, before, today = (
                self.dated(source, f"{days}-{it.start}", it, ARTICLES_OF_A_DAY)
                for it in (range(days - 1), range(days - 1, days), range(days, days + 1))
            )
            self.job("history", history, "--stories")
            self.job(f"before-{days}", before, "--previous", self.scratch / "history")
            timed[days] = (today, "--previous", self.scratch / f"before-{days}")
        rounds = [[self.job("out", *it) for it in timed.values()] for _ in range(RUNS)]
        check(all(run.result["stories_continued"] for run in rounds[0]), "no story went on")
        month, year = (median(it.seconds for it in runs) for runs in zip(*rounds, strict=True))
        self.results.time("A day after a month", Timed(month, None))
        self.results.time("A day after a year", Timed(year, None))
        self.results.figure("A day after a year against after a month", year / month)


def main() -> None:
    options = news_options("stories", __doc__, PARTS)

    with tempfile.TemporaryDirectory(dir=BENCH / "target") as scratch:
        suite = Suite(options.news, Path(scratch), Results())
        for part in options.only:
            getattr(suite, part)()
    suite.results.print()


if __name__ == "__main__":
    main()
