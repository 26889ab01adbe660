"""Reads the sets of labelled pages, each as the README beside it describes."""

import gzip
import json
import re
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Any

from fastwarc.warc import ArchiveIterator, WarcRecordType

# For the sets that do not say when their pages were captured.
LATE_CAPTURE = "2026-09-15T12:00:00Z"


@dataclass(frozen=True)
class Page:
    url: str
    captured: str
    content_type: str
    html: bytes
    labels: dict[str, Any]


def snippets(folder: Path) -> list[Page]:
    return [saved_page(folder, labels, LATE_CAPTURE) for labels in label_lines(folder)]


def publishers(folder: Path) -> list[Page]:
    return [
        saved_page(folder, labels, f"{datetime.fromisoformat(labels['captured']):%FT%T}Z")
        for labels in label_lines(folder)
    ]


def pages(folder: Path) -> list[Page]:
    truth = json.loads((folder / "ground-truth.json").read_text())
    return [
        saved_page(folder, {"file": f"html/{name}.html.gz", **labels}, LATE_CAPTURE)
        for name, labels in truth.items()
    ]


def archived(folder: Path) -> list[Page]:
    """The pages of the news archives. Those named for articles hold only those, the rest none."""
    found = []
    for archive in sorted(folder.glob("*.warc.gz")):
        labels = {"kind": "article" if "-articles-" in archive.name else "listing"}
        with archive.open("rb") as file:
            # The pages claim to be chunked and are not, which FastWARC's HTTP parser refuses.
            for record in ArchiveIterator(file, WarcRecordType.response, parse_http=False):
                head, _, html = record.reader.read().partition(b"\r\n\r\n")
                declared = re.search(r"(?im)^content-type:(.*)", head.decode("latin-1"))
                content_type = declared[1].strip() if declared else ""
                if content_type.startswith("text/html"):
                    url, captured = record.headers["WARC-Target-URI"], record.headers["WARC-Date"]
                    found.append(Page(url, captured, content_type, html, labels))
    return found


def label_lines(folder: Path) -> list[dict[str, Any]]:
    with (folder / "expected.jsonl").open(encoding="utf-8") as lines:
        return [json.loads(line) for line in lines]


def saved_page(folder: Path, labels: dict[str, Any], captured: str) -> Page:
    html = gzip.decompress((folder / labels["file"]).read_bytes())
    is_utf8 = html.decode(errors="replace").encode() == html
    content_type = "text/html; charset=utf-8" if is_utf8 else "text/html"
    return Page(labels["url"], captured, content_type, html, labels)
