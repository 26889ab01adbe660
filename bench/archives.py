"""Builds a crawl in Common Crawl's layout, and terms to count in it, from real pages."""

import gzip
import random
import re
from collections import Counter
from dataclasses import dataclass
from itertools import cycle
from pathlib import Path

SEVEN_TERMS = ["president", "government", "police", "climate change", "china", "market", "football"]
COVID_TERMS = ["covid", "covid-19", "covid19", "coronavirus", "sars-cov-2"]
HOSTS = 500


@dataclass(frozen=True)
class Crawl:
    path: Path
    pages: int
    unpacked_bytes: int

    def repeated(self, times: int, path: Path) -> "Crawl":
        content = self.path.read_bytes()
        with path.open("wb") as out:
            for _ in range(times):
                out.write(content)
        return Crawl(path, times * self.pages, times * self.unpacked_bytes)


def read_pages(folder: Path) -> dict[str, bytes]:
    """The .html and .html.gz files below a folder, by path."""
    return {
        str(file.relative_to(folder)): gzip.decompress(file.read_bytes())
        if file.suffix == ".gz"
        else file.read_bytes()
        for file in sorted(folder.rglob("*.htm*"))
        if file.is_file()
    }


def build(pages: list[bytes], html_bytes: int, path: Path) -> Crawl:
    """Goes round the pages until there is enough HTML: three gzipped records for each."""
    count = written = unpacked = 0
    with path.open("wb") as out:
        for page in cycle(pages):
            if written >= html_bytes:
                break
            for record in capture(count, page):
                out.write(gzip.compress(record, compresslevel=6, mtime=0))
                unpacked += len(record)
            count += 1
            written += len(page)
    return Crawl(path, count, unpacked)


def with_a_term_in_some(pages: list[bytes], one_in: int) -> list[bytes]:
    """The pages that many times over, each of them once with COVID-19 in a last paragraph."""
    return [
        page + b"<p>COVID-19</p>" if (lap + number) % one_in == 0 else page
        for lap in range(one_in)
        for number, page in enumerate(pages)
    ]


def capture(number: int, page: bytes) -> list[bytes]:
    host = f"site-{number % HOSTS}.example"
    request = (
        f"GET /story/{number} HTTP/1.1\r\nHost: {host}\r\nUser-Agent: bench\r\n"
        "Accept: text/html,application/xhtml+xml\r\nAccept-Encoding: br,gzip\r\n\r\n"
    )
    response = (
        "HTTP/1.1 200 OK\r\nServer: bench\r\nDate: Mon, 03 Aug 2020 10:00:00 GMT\r\n"
        "Cache-Control: max-age=60\r\nVary: Accept-Encoding\r\nX-Frame-Options: SAMEORIGIN\r\n"
        f"Content-Type: text/html; charset=utf-8\r\nContent-Length: {len(page)}\r\n\r\n"
    )
    parts = [
        ("request", "application/http; msgtype=request", request.encode()),
        ("response", "application/http; msgtype=response", response.encode() + page),
        ("metadata", "application/warc-fields", b"fetchTimeMs: 120\r\ncharset-detected: UTF-8\r\n"),
    ]
    return [
        (
            f"WARC/1.0\r\nWARC-Type: {kind}\r\n"
            f"WARC-Date: 2020-{1 + number % 12:02}-03T10:00:00Z\r\n"
            f"WARC-Record-ID: <urn:uuid:{index:08}-0000-4000-8000-{number:012}>\r\n"
            f"Content-Length: {len(content)}\r\nContent-Type: {content_type}\r\n"
            "WARC-Warcinfo-ID: <urn:uuid:00000000-0000-4000-9000-000000000000>\r\n"
            f"WARC-IP-Address: 192.0.2.1\r\nWARC-Target-URI: https://{host}/story/{number}\r\n\r\n"
        ).encode()
        + content
        + b"\r\n\r\n"
        for index, (kind, content_type, content) in enumerate(parts)
    ]


def thousand_terms(texts: list[str]) -> list[str]:
    """The seven, and a seeded draw of words, phrases and prefixes that all occur in the texts."""
    words = re.findall(r"[a-z]+", " ".join(texts).lower())
    vocabulary = sorted(word for word, n in Counter(words).items() if n >= 2 and len(word) >= 4)
    phrases = sorted({f"{a} {b}" for a, b in zip(words, words[1:], strict=False)})
    draw = random.Random(1)
    terms = dict.fromkeys(SEVEN_TERMS)
    for _ in range(100_000):
        word = draw.choice(vocabulary)
        terms[draw.choices([word, draw.choice(phrases), word[:6] + "*"], [8, 1, 1])[0]] = None
        if len(terms) == 1000:
            return list(terms)
    raise SystemExit("The pages have too few words for 1,000 terms. Name a folder with more.")
