"""Each article's ten nearest neighbours by TF-IDF, as one would script it with scikit-learn.

Usage: sklearn_neighbors.py ARTICLES.jsonl.gz NEIGHBORS.csv
"""

import csv
import gzip
import json
import sys
from pathlib import Path

import numpy as np
from sklearn.feature_extraction.text import TfidfVectorizer
from sparse_dot_topn import sp_matmul_topn

TOP = 10


def main(source: str, target: str) -> None:
    with gzip.open(source, "rt", encoding="utf-8") as lines:
        articles = [json.loads(line) for line in lines]
    ids = [article["id"] for article in articles]
    vectorizer = TfidfVectorizer(stop_words="english", sublinear_tf=True, dtype=np.float32)
    vectors = vectorizer.fit_transform(f"{it['title']}\n\n{it['body']}" for it in articles)
    # One more, as each article finds itself.
    found = sp_matmul_topn(vectors, vectors.T.tocsr(), top_n=TOP + 1, sort=True, n_threads=2)
    starts, others, scores = found.indptr.tolist(), found.indices.tolist(), found.data.tolist()
    with Path(target).open("w", newline="", encoding="utf-8") as file:
        table = csv.writer(file)
        table.writerow(["id", "rank", "neighbor_id", "score"])
        for row, own in enumerate(ids):
            places = [at for at in range(starts[row], starts[row + 1]) if others[at] != row]
            for rank, at in enumerate(places[:TOP], start=1):
                table.writerow([own, rank, ids[others[at]], f"{scores[at]:.6f}"])


if __name__ == "__main__":
    main(*sys.argv[1:])
