"""The Python peers of similarity. Each prints a line of JSON."""

import gzip
import json
import re
import sys
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
from datasketch import MinHash, MinHashLSH
from scipy.sparse import csr_matrix
from sparse_dot_topn import sp_matmul_topn

TOP = 10
PASSES = 25
SHINGLE_WORDS = 5
THRESHOLD = 0.8
PERMUTATIONS = 128


def timed(passes: int, work: Callable[[], object]) -> list[float]:
    seconds = []
    for _ in range(passes):
        start = time.perf_counter()
        work()
        seconds.append(time.perf_counter() - start)
    return seconds


def neighbors(vector_file: Path) -> dict[str, object]:
    cells = np.fromfile(vector_file, dtype=[("row", ">i4"), ("term", ">i4"), ("weight", ">f4")])
    places = (cells["row"].astype(np.int32), cells["term"].astype(np.int32))
    vectors = csr_matrix((cells["weight"].astype(np.float32), places))
    turned = vectors.T.tocsr()

    def search() -> csr_matrix:
        # One more, as each article finds itself.
        return sp_matmul_topn(vectors, turned, top_n=TOP + 1, sort=True, n_threads=2)

    found = search()
    scores = 0.0
    for row in range(found.shape[0]):
        own = slice(found.indptr[row], found.indptr[row + 1])
        scores += float(found.data[own][found.indices[own] != row][:TOP].sum())
    return {"seconds": timed(PASSES, search), "scores": scores}


def shingles(body: str) -> set[bytes]:
    words = re.findall(r"[^\W_]+", body.lower())
    starts = range(max(1, len(words) - SHINGLE_WORDS + 1))
    return {" ".join(words[at : at + SHINGLE_WORDS]).encode() for at in starts}


def copied(bodies: list[str]) -> set[int]:
    sets = [shingles(body) for body in bodies]
    index = MinHashLSH(threshold=THRESHOLD, num_perm=PERMUTATIONS)
    found = set()
    for number, signature in enumerate(MinHash.generator(sets, num_perm=PERMUTATIONS)):
        for other in index.query(signature):
            if len(sets[number] & sets[other]) >= THRESHOLD * len(sets[number] | sets[other]):
                found |= {number, other}
        index.insert(number, signature)
    return found


def copies(corpus: Path) -> dict[str, object]:
    with gzip.open(corpus) as lines:
        bodies = [json.loads(line)["body"] for line in lines]
    return {"articles": len(copied(bodies)), "seconds": timed(3, lambda: copied(bodies))}


if __name__ == "__main__":
    peer = {"sparse_dot_topn": neighbors, "datasketch": copies}[sys.argv[1]]
    print(json.dumps(peer(Path(sys.argv[2]))))
