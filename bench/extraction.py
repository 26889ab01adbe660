"""Scores the article extractor beside trafilatura on three sets of pages, and times both."""

import argparse
import json
import sys
import tempfile
from pathlib import Path
from statistics import fmean

import extraction_scores
import labelled_pages
from extraction_scores import Extracted
from labelled_pages import Page
from results import Results
from runner import BENCH, HOME, Contender, java, warm_cpu

NEWSMILL = java("dev.newsmill.bench.ExtractorContender", "-Xmx2g")
TRAFILATURA = [sys.executable, "-W", "ignore", str(BENCH / "trafilatura_peer.py")]
SETS = {
    "snippets": (labelled_pages.snippets, extraction_scores.snippets),
    "publishers": (labelled_pages.publishers, extraction_scores.publishers),
    "pages": (labelled_pages.pages, extraction_scores.pages),
}
COLUMNS = ["P", "R", "F1", "date", "title", "authors", "language"]


class Batch:
    """Pages in a folder, with an index of their addresses, as the contenders read them."""

    def __init__(self, pages: list[Page], folder: Path):
        self.pages, self.folder, self.index = pages, folder, folder / "index.json"
        folder.mkdir()
        entries = []
        for number, page in enumerate(pages):
            (folder / f"{number}.html").write_bytes(page.html)
            entries.append(
                {
                    "file": f"{number}.html",
                    "url": page.url,
                    "captured": page.captured,
                    "content_type": page.content_type,
                }
            )
        self.index.write_text(json.dumps(entries))

    def start(self, name: str, warm_ups: int = 0) -> Contender:
        command = NEWSMILL if name == "newsmill" else TRAFILATURA
        return Contender(name, self.folder, self.index, warm_ups, command=command)

    def extracted_by(self, name: str) -> Extracted:
        contender = self.start(name)
        articles = contender.run("cpu").result
        contender.end()
        return list(zip(self.pages, articles, strict=True))


def share_of_articles(extracted: Extracted) -> float:
    return fmean(article["kind"] == "article" for _, article in extracted)


def row(label: str, scores: dict[str, float]) -> str:
    cells = (f"{scores[column]:.3f}" if column in scores else "" for column in COLUMNS)
    return f"| {label} | {' | '.join(cells)} |"


def score(name: str, batch: Batch, results: Results) -> list[str]:
    """Gives the rows of both contenders."""
    _, metrics = SETS[name]
    extracted = batch.extracted_by("newsmill")
    ours = metrics(extracted)
    results.figure(f"{name}: share of kind article", share_of_articles(extracted))
    peer = metrics(batch.extracted_by("trafilatura-text" if name == "pages" else "trafilatura"))
    return [row(f"{name}, newsmill", ours), row(f"{name}, trafilatura", peer)]


def kinds(batch: Batch, results: Results) -> None:
    extracted = batch.extracted_by("newsmill")
    for kind in ("article", "listing"):
        pages = [(page, article) for page, article in extracted if page.labels["kind"] == kind]
        measure = f"{len(pages)} archived {kind}s: share of kind article"
        results.figure(measure, share_of_articles(pages))


def speed(batch: Batch, results: Results) -> None:
    ours, peer = warm_cpu(batch.start("newsmill", 100), batch.start("trafilatura-text", 1))
    results.time(f"newsmill, every field of {len(batch.pages)} pages", ours)
    results.time("trafilatura, their text", peer)
    results.figure("pages: times as fast as trafilatura", peer.seconds / ours.seconds)


def main() -> None:
    parser = argparse.ArgumentParser(prog="bench/run extraction", description=__doc__)
    parser.add_argument(
        "--data",
        type=Path,
        default=HOME.parent / "shared/data",
        help="the folder that holds snippets, publishers, pages and warc/news",
    )
    parts = [*SETS, "warc/news", "speed"]
    parser.add_argument("--only", nargs="+", choices=parts, default=parts, help="the parts to run")
    options = parser.parse_args()
    folders = {part: options.data / ("pages" if part == "speed" else part) for part in options.only}
    for folder in folders.values():
        if not folder.is_dir():
            parser.error(f"there is no {folder}; see --data and --only")

    results, rows = Results(), []
    with tempfile.TemporaryDirectory(dir=BENCH / "target") as scratch:
        for part, folder in folders.items():
            copies = Path(scratch, Path(part).name)
            if part == "speed":
                speed(Batch(labelled_pages.pages(folder), copies), results)
            elif part == "warc/news":
                kinds(Batch(labelled_pages.archived(folder), copies), results)
            else:
                read, _ = SETS[part]
                rows += score(part, Batch(read(folder), copies), results)
    if rows:
        print(f"| | {' | '.join(COLUMNS)} |", "|---|" + "--:|" * len(COLUMNS), *rows, "", sep="\n")
    results.print()


if __name__ == "__main__":
    main()
