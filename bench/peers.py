"""The Python contenders. Takes and prints what the Java ones do: NAME INPUT TERMS_FILE."""

import json
import sys
import time
from collections.abc import Callable
from pathlib import Path

import trafilatura
from fastwarc.warc import ArchiveIterator, WarcRecordType
from resiliparse.extract.html2text import extract_plain_text
from resiliparse.parse.html import HTMLTree

from archives import read_pages


def visible_text(html: bytes, charset: str = "utf-8") -> str:
    tree = HTMLTree.parse_from_bytes(html, charset)
    return str(extract_plain_text(tree, preserve_formatting=False, alt_texts=False, noscript=True))


def fastwarc(archive: Path, terms: list[str]) -> object:
    pages = occurrences = 0
    with archive.open("rb") as file:
        for record in ArchiveIterator(file, record_types=WarcRecordType.response):
            if record.http_content_type == "text/html":
                text = visible_text(record.reader.read(), record.http_charset or "utf-8").lower()
                pages += 1
                occurrences += sum(text.count(term) for term in terms)
    return {"pages": pages, "occurrences": [occurrences]}


def contender(name: str, source: Path, terms: list[str]) -> Callable[[], object]:
    if name == "fastwarc":
        return lambda: fastwarc(source, terms)
    pages = {file: html.decode() for file, html in read_pages(source).items()}
    return lambda: {
        file: trafilatura.extract(html, include_comments=False) or ""
        for file, html in pages.items()
    }


def main() -> None:
    name, source, terms = sys.argv[1:]
    run = contender(name, Path(source), Path(terms).read_text().splitlines())
    while sys.stdin.readline():
        cpu_before, wall_before = time.process_time(), time.perf_counter()
        result = run()
        cpu, wall = time.process_time() - cpu_before, time.perf_counter() - wall_before
        print(json.dumps({"cpu": cpu, "wall": wall, "result": result}), flush=True)


if __name__ == "__main__":
    main()
