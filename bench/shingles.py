"""The metric of the Zyte article extraction benchmark: overlap of runs of four words."""

import re
from collections import Counter
from collections.abc import Iterable
from statistics import mean


def shingles(text: str) -> Counter[tuple[str, ...]]:
    words = re.findall(r"\w+", text)
    size = min(4, len(words))
    return Counter(tuple(words[i : i + size]) for i in range(len(words) - size + 1) if words)


def f1(extracted_and_reference: Iterable[tuple[str, str]]) -> float:
    pairs = [(shingles(found), shingles(wanted)) for found, wanted in extracted_and_reference]
    precision = mean((found & wanted).total() / found.total() for found, wanted in pairs if found)
    recall = mean((found & wanted).total() / wanted.total() for found, wanted in pairs if wanted)
    return 2 * precision * recall / (precision + recall)
