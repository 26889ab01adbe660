"""trafilatura as a contender. Takes and prints what ExtractorContender does."""

import json
import sys
from pathlib import Path

import py3langid
import trafilatura

from peers import serve


def text_only(html: str | bytes, url: str) -> dict[str, object]:
    return {"body": trafilatura.extract(html, include_comments=False)}


def all_fields(html: str | bytes, url: str) -> dict[str, object]:
    found = trafilatura.bare_extraction(html, url=url, include_comments=False, with_metadata=True)
    if found is None or isinstance(found, dict):
        return {}
    return {
        "body": found.text,
        "title": found.title,
        "date": found.date,
        "authors": [found.author] if found.author else [],
        "language": py3langid.classify(found.text)[0],
    }


def main() -> None:
    name, folder, index = sys.argv[1:]
    extract = text_only if name == "trafilatura-text" else all_fields
    pages: list[tuple[str | bytes, str]] = []
    for page in json.loads(Path(index).read_text()):
        html = Path(folder, page["file"]).read_bytes()
        is_utf8 = "utf-8" in page["content_type"].lower()
        pages.append((html.decode(errors="replace") if is_utf8 else html, page["url"]))
    serve(lambda: [extract(html, url) for html, url in pages])


if __name__ == "__main__":
    main()
