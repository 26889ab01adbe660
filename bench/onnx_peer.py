"""Embeds articles with onnxruntime from Python: python onnx_peer.py MODEL ARTICLES texts|batches"""

import gzip
import json
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import numpy as np
import onnxruntime
from tokenizers import Tokenizer

TOKENS = 128
CORES = 2
BATCH = 32


def main(model: Path, articles: Path, in_batches: bool) -> None:
    tokenizer = Tokenizer.from_file(str(model / "tokenizer.json"))
    tokenizer.enable_truncation(TOKENS)
    tokenizer.enable_padding()
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = CORES if in_batches else 1
    onnxruntime.disable_telemetry_events()
    session = onnxruntime.InferenceSession(model / "onnx/model.onnx", options)

    def embed(texts: list[str]) -> Any:
        encodings = tokenizer.encode_batch(texts)
        ids = np.array([it.ids for it in encodings])
        mask = np.array([it.attention_mask for it in encodings])
        inputs = {"input_ids": ids, "attention_mask": mask, "token_type_ids": np.zeros_like(ids)}
        sums = (session.run(None, inputs)[0] * mask[:, :, None]).sum(axis=1)
        return sums / np.linalg.norm(sums, axis=1, keepdims=True)

    with gzip.open(articles) as lines:
        texts = [f"{it['title']} {it['body']}"[: 16 * TOKENS] for it in map(json.loads, lines)]
    size = BATCH if in_batches else 1
    with ThreadPoolExecutor(1 if in_batches else CORES) as pool:
        batches = pool.map(embed, (texts[at : at + size] for at in range(0, len(texts), size)))
        print(sum(map(len, batches)))


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]), sys.argv[3] == "batches")
