"""The options of the suites that run on news corpora."""

import argparse
from pathlib import Path

from runner import HOME


def news_options(suite: str, purpose: str | None, parts: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog=f"bench/run {suite}", description=purpose)
    parser.add_argument(
        "--news",
        type=Path,
        default=HOME.parent / "shared/data/news",
        help="a folder with bbc.jsonl.gz and reuters21578.jsonl.gz",
    )
    parser.add_argument("--only", nargs="+", choices=parts, default=parts)
    options = parser.parse_args()
    if not (options.news / "bbc.jsonl.gz").exists():
        parser.error(f"there are no corpora in {options.news}; name a folder with --news")
    return options
