"""The measures of a topic model, computed in one way for all contenders."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import combinations
from pathlib import Path
from statistics import mean

ALPHA_SUM = 5.0
BETA = 0.01
TOP_WORDS = 10

Token = tuple[int, int, int]
"""Its article, word and topic."""


def read_articles(path: Path) -> list[list[int]]:
    return [[int(word) for word in line.split()] for line in path.read_text().splitlines()]


def read_tokens(path: Path) -> list[Token]:
    return [(article, word, topic) for article, word, topic in read_articles(path)]


def log_rising(counts: Iterable[int], prior: float) -> float:
    return sum(
        times * (math.lgamma(prior + count) - math.lgamma(prior))
        for count, times in Counter(counts).items()
    )


def log_likelihood(tokens: Sequence[Token], topics: int) -> float:
    """ln p(words, topics) for each token, under MALLET's default priors."""
    words = len({word for _, word, _ in tokens})
    return (
        log_rising(Counter((a, t) for a, _, t in tokens).values(), ALPHA_SUM / topics)
        - log_rising(Counter(a for a, _, _ in tokens).values(), ALPHA_SUM)
        + log_rising(Counter((w, t) for _, w, t in tokens).values(), BETA)
        - log_rising(Counter(t for _, _, t in tokens).values(), BETA * words)
    ) / len(tokens)


def top_words(tokens: Sequence[Token]) -> list[list[int]]:
    by_topic: dict[int, Counter[int]] = {}
    for _, word, topic in tokens:
        by_topic.setdefault(topic, Counter())[word] += 1
    return [[word for word, _ in words.most_common(TOP_WORDS)] for words in by_topic.values()]


def coherence(topics: Sequence[Sequence[int]], articles: Sequence[Sequence[int]]) -> float:
    """The mean NPMI of each topic's pairs of words, by the articles that they share."""
    places: dict[int, set[int]] = {word: set() for words in topics for word in words}
    for number, article in enumerate(articles):
        for word in places.keys() & article:
            places[word].add(number)

    def npmi(first: set[int], second: set[int]) -> float:
        joint = len(first & second) / len(articles)
        chance = len(first) * len(second) / len(articles) ** 2
        return math.log(joint / chance) / -math.log(joint) if joint else -1

    return mean(
        mean(npmi(places[a], places[b]) for a, b in combinations(words, 2)) for words in topics
    )


def nmi(pairs: Sequence[tuple[str, str]]) -> float:
    """Mutual information over the mean of the two entropies."""

    def entropy(values: Iterable[object]) -> float:
        return -sum(n / len(pairs) * math.log(n / len(pairs)) for n in Counter(values).values())

    both = entropy(a for a, _ in pairs) + entropy(b for _, b in pairs)
    return 2 * (both - entropy(pairs)) / both
