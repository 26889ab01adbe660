"""tomotopy in the race. Takes and prints what the Java contenders do."""

import json
import sys
import time
from pathlib import Path

import tomotopy

from topic_scores import ALPHA_SUM, BETA, read_articles


def main() -> None:
    articles, topics, seed, dump, goal, most_seconds = sys.argv[1:]
    model = tomotopy.LDAModel(
        k=int(topics), alpha=ALPHA_SUM / int(topics), eta=BETA, seed=int(seed)
    )
    model.optim_interval = 0
    for words in read_articles(Path(articles)):
        model.add_doc([str(word) for word in words])
    seconds = 0.0
    trace: list[tuple[float, float]] = []
    while not trace or (trace[-1][1] < float(goal) and seconds < float(most_seconds)):
        before = time.perf_counter()
        model.train(10, workers=2)
        seconds += time.perf_counter() - before
        trace.append((seconds, model.ll_per_word))
    with Path(dump).open("w") as out:
        for article, document in enumerate(model.docs):
            for word, topic in zip(document.words, document.topics, strict=True):
                print(article, word, topic, file=out)
    print(json.dumps(trace))


if __name__ == "__main__":
    main()
