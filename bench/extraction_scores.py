"""The metrics of the sets of labelled pages, each as the README beside the set defines it."""

import re
import unicodedata
from collections.abc import Callable
from contextlib import suppress
from datetime import datetime, timezone
from statistics import mean
from typing import Any

import shingles
from labelled_pages import Page

Article = dict[str, Any]
Extracted = list[tuple[Page, Article]]

IDEOGRAPHS = "\u3040-\u30ff\u3400-\u9fff"
WORD = re.compile(rf"[{IDEOGRAPHS}]|[^\W{IDEOGRAPHS}]+")
TIME_WITH_OFFSET = r"[T ](\d\d:\d\d(?::\d\d)?)(?:\.\d+)? ?([+-]\d\d):?(\d\d)"


def snippets(extracted: Extracted) -> dict[str, float]:
    hits = false_alarms = wanted = 0
    for page, article in extracted:
        hits += len(snippets_in(article, page.labels["with"]))
        false_alarms += len(snippets_in(article, page.labels["without"]))
        wanted += len(page.labels["with"])
    precision, recall = hits / (hits + false_alarms), hits / wanted
    return {
        "P": precision,
        "R": recall,
        "F1": harmonic_mean(precision, recall),
        "date": share(extracted, "date", is_labelled_day),
        "title": share(extracted, "title", same_title),
        "authors": share(extracted, "authors", same_authors),
    }


def publishers(extracted: Extracted) -> dict[str, float]:
    texts = [rouge_l(page, article) for page, article in extracted]
    f1, precision, recall = map(mean, zip(*texts, strict=True))
    return {
        "P": precision,
        "R": recall,
        "F1": f1,
        "date": share(extracted, "date", is_day_of_labelled_time),
        "title": share(extracted, "title", same_title),
        "authors": share(extracted, "authors", same_authors),
        "language": share(extracted, "language", same_language),
    }


def pages(extracted: Extracted) -> dict[str, float]:
    texts = ((body(article), page.labels["articleBody"]) for page, article in extracted)
    return {"F1": shingles.f1(texts)}


def snippets_in(article: Article, labelled: list[str]) -> list[str]:
    text = re.sub(r"\s+", " ", body(article))
    return [snippet for snippet in labelled if re.sub(r"\s+", " ", snippet) in text]


def rouge_l(page: Page, article: Article) -> tuple[float, float, float]:
    """F1, precision and recall against the body, with or without its summary."""
    found = words(body(article))
    text, summary = words(page.labels["body"]), words(page.labels["summary"] or "")
    scores = []
    for wanted in (text, summary + text):
        common = longest_common_subsequence(found, wanted)
        precision, recall = common / max(1, len(found)), common / max(1, len(wanted))
        scores.append((harmonic_mean(precision, recall), precision, recall))
    return max(scores)


def longest_common_subsequence(first: list[str], second: list[str]) -> int:
    """Its length, with a row of the usual table held as the bits of one number."""
    places: dict[str, int] = {}
    for place, word in enumerate(first):
        places[word] = places.get(word, 0) | 1 << place
    row = ones = (1 << len(first)) - 1
    for word in second:
        matches = row & places.get(word, 0)
        row = (row + matches | row - matches) & ones
    return len(first) - row.bit_count()


def share(extracted: Extracted, field: str, is_right: Callable[[Page, Any], bool]) -> float:
    """Of the pages that have a label for the field."""
    return mean(
        bool(article.get(field)) and is_right(page, article[field])
        for page, article in extracted
        if page.labels[field]
    )


def is_labelled_day(page: Page, found: str) -> bool:
    """The day itself, or a moment that the page gives, with an offset, on that day."""
    day = page.labels["date"]
    if found.startswith(day):
        return True
    moment = datetime.fromisoformat(found.replace("Z", "+00:00"))
    for time, hours, minutes in re.findall(day + TIME_WITH_OFFSET, page.html.decode("latin-1")):
        with suppress(ValueError):
            if datetime.fromisoformat(f"{day}T{time}{hours}:{minutes}") == moment:
                return True
    return False


def is_day_of_labelled_time(page: Page, found: str) -> bool:
    written = datetime.fromisoformat(page.labels["date"])
    in_utc = written.astimezone(timezone.utc) if written.tzinfo else written
    return found[:10] in (f"{written:%F}", f"{in_utc:%F}")


def same_title(page: Page, found: str) -> bool:
    return words(found) == words(page.labels["title"])


def same_authors(page: Page, found: list[str]) -> bool:
    def name_words(names: list[str]) -> set[str]:
        return set(words(" ".join(names))) - {"and", "und"}

    return name_words(found) == name_words(page.labels["authors"])


def same_language(page: Page, found: str) -> bool:
    def primary(code: str) -> str:
        first = code.partition("-")[0]
        return "no" if first in ("nb", "nn") else first

    return primary(found) == primary(page.labels["language"])


def body(article: Article) -> str:
    return article.get("body") or ""


def words(text: str) -> list[str]:
    return WORD.findall(unicodedata.normalize("NFC", text).replace("\N{SOFT HYPHEN}", "").lower())


def harmonic_mean(precision: float, recall: float) -> float:
    return 2 * precision * recall / (precision + recall) if precision + recall else 0
