"""Articles drawn from an LDA model with a known number of topics."""

import json
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import product
from pathlib import Path

import numpy as np

SYLLABLES = ["".join(pair) for pair in product("bdfgklmnprtvz", "aiou")]
WORDS = ["".join(word) + "x" for word in product(SYLLABLES, repeat=3)]
TITLE_WORDS = 10
SOURCES = 5000
WEEKS = 104
EVENTS_A_WEEK = 10
EVENT_WORDS = 3
EVENT_SHARE = 0.1


@dataclass(frozen=True)
class Recipe:
    """`background` is the share of the tokens from one Zipf distribution that all topics share."""

    topics: int
    articles: int = 3000
    tokens: int = 100
    vocabulary: int = 5000
    alpha: float = 0.1
    beta: float = 0.02
    background: float = 0.0

    def write(self, file: Path) -> Path:
        """With titles, URLs, two years of dates, thousands of sources, and terms that burst."""
        random = np.random.default_rng(self.topics)
        zipf = 1 / np.arange(1, self.vocabulary + 1)
        words = (1 - self.background) * random.dirichlet([self.beta] * self.vocabulary, self.topics)
        words += self.background * random.permutation(zipf / zipf.sum())
        # One ascending array, so that a search for topic + u draws a word of that topic.
        bounds = (np.cumsum(words, axis=1) + np.arange(self.topics)[:, None]).ravel()
        with file.open("w") as out:
            for number in range(self.articles):
                mix = random.dirichlet([self.alpha] * self.topics)
                topics = np.repeat(np.arange(self.topics), random.multinomial(self.tokens, mix))
                drawn = np.searchsorted(bounds, topics + random.random(self.tokens))
                text = [WORDS[word] for word in random.permutation(drawn % self.vocabulary)]
                day = int(random.integers(7 * WEEKS))
                if random.random() < EVENT_SHARE:
                    event = day // 7 * EVENTS_A_WEEK + int(random.integers(EVENTS_A_WEEK))
                    first = self.vocabulary + event * EVENT_WORDS
                    text += WORDS[first : first + EVENT_WORDS]
                source = f"outlet{int(SOURCES ** random.random())}"
                article = {
                    "id": number,
                    "title": " ".join(text[:TITLE_WORDS]),
                    "url": f"https://{source}.example/{number}/{'-'.join(text[:TITLE_WORDS])}",
                    "source": source,
                    "published": str(date(2024, 1, 1) + timedelta(day)),
                    "language": "en",
                    "body": ", ".join(text[TITLE_WORDS:]),
                }
                print(json.dumps(article), file=out)
        return file
