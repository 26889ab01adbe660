"""FastWARC as a contender. Takes and prints what the Java ones do: NAME INPUT TERMS_FILE."""

import json
import sys
import time
from collections.abc import Callable
from pathlib import Path

from fastwarc.warc import ArchiveIterator, WarcRecordType
from resiliparse.extract.html2text import extract_plain_text
from resiliparse.parse.html import HTMLTree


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


def serve(run: Callable[[], object]) -> None:
    """Makes a pass for each line on standard input, and answers with a line of JSON."""
    while sys.stdin.readline():
        cpu_before, wall_before = time.process_time(), time.perf_counter()
        result = run()
        cpu, wall = time.process_time() - cpu_before, time.perf_counter() - wall_before
        print(json.dumps({"cpu": cpu, "wall": wall, "result": result}), flush=True)


def main() -> None:
    _, source, terms_file = sys.argv[1:]
    terms = Path(terms_file).read_text().splitlines()
    serve(lambda: fastwarc(Path(source), terms))


if __name__ == "__main__":
    main()
