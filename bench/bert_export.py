"""Exports a BERT model of sentence-transformers from safetensors to ONNX, without PyTorch."""

import json
import math
import shutil
import sys
from pathlib import Path
from typing import Any

import numpy as np
import onnx
from onnx import TensorProto, helper, numpy_helper
from safetensors.numpy import load_file

# The first with Gelu.
OPSET = 20
IR_VERSION = 9


class Encoder:
    """The graph for one text with no padding, which is all that newsmill gives a model."""

    def __init__(self, weights: dict[str, Any], config: dict[str, Any]) -> None:
        self.weights = weights
        self.config = config
        self.nodes: list[onnx.NodeProto] = []
        self.constants: list[TensorProto] = []

    def constant(self, value: Any) -> str:
        name = f"constant{len(self.constants)}"
        self.constants.append(numpy_helper.from_array(np.ascontiguousarray(value), name))
        return name

    def node(self, kind: str, *inputs: str, **attributes: Any) -> str:
        name = f"node{len(self.nodes)}"
        self.nodes.append(helper.make_node(kind, inputs, [name], **attributes))
        return name

    def dense(self, x: str, name: str) -> str:
        product = self.node("MatMul", x, self.constant(self.weights[f"{name}.weight"].T))
        return self.node("Add", product, self.constant(self.weights[f"{name}.bias"]))

    def normalized_sum(self, x: str, y: str, name: str) -> str:
        scale, bias = (self.weights[f"{name}.LayerNorm.{it}"] for it in ("weight", "bias"))
        inputs = self.node("Add", x, y), self.constant(scale), self.constant(bias)
        return self.node("LayerNormalization", *inputs, epsilon=self.config["layer_norm_eps"])

    def attention(self, x: str, name: str) -> str:
        width, heads = self.config["hidden_size"], self.config["num_attention_heads"]

        def by_head(part: str, order: list[int]) -> str:
            shape = self.constant(np.array([1, -1, heads, width // heads]))
            split = self.node("Reshape", self.dense(x, f"{name}.self.{part}"), shape)
            return self.node("Transpose", split, perm=order)

        scores = self.node("MatMul", by_head("query", [0, 2, 1, 3]), by_head("key", [0, 2, 3, 1]))
        scaled = self.node("Div", scores, self.constant(np.float32(math.sqrt(width / heads))))
        mixed = self.node("MatMul", self.node("Softmax", scaled), by_head("value", [0, 2, 1, 3]))
        by_token = self.node("Transpose", mixed, perm=[0, 2, 1, 3])
        joined = self.node("Reshape", by_token, self.constant(np.array([1, -1, width])))
        output = f"{name}.output"
        return self.normalized_sum(self.dense(joined, f"{output}.dense"), x, output)

    def model(self) -> onnx.ModelProto:
        words, places, types = (
            self.weights[f"embeddings.{it}_embeddings.weight"]
            for it in ("word", "position", "token_type")
        )
        x = self.normalized_sum(
            self.node("Gather", self.constant(words), "input_ids"),
            self.node("Gather", self.constant(places + types[0]), "position_ids"),
            "embeddings",
        )
        for layer in range(self.config["num_hidden_layers"]):
            name = f"encoder.layer.{layer}"
            x = self.attention(x, f"{name}.attention")
            wide = self.node("Gelu", self.dense(x, f"{name}.intermediate.dense"))
            x = self.normalized_sum(self.dense(wide, f"{name}.output.dense"), x, f"{name}.output")
        self.nodes.append(helper.make_node("Identity", [x], ["last_hidden_state"]))
        inputs = [
            helper.make_tensor_value_info(it, TensorProto.INT64, [1, "tokens"])
            for it in ("input_ids", "position_ids")
        ]
        output = helper.make_tensor_value_info("last_hidden_state", TensorProto.FLOAT, None)
        graph = helper.make_graph(self.nodes, "bert", inputs, [output], self.constants)
        opsets = [helper.make_opsetid("", OPSET)]
        return helper.make_model(graph, opset_imports=opsets, ir_version=IR_VERSION)


def export(source: Path, target: Path) -> None:
    """From a folder with model.safetensors, config.json and tokenizer.json."""
    config = json.loads((source / "config.json").read_text())
    model = Encoder(load_file(source / "model.safetensors"), config).model()
    target.mkdir(parents=True, exist_ok=True)
    onnx.save(model, target / "model.onnx")
    shutil.copyfile(source / "tokenizer.json", target / "tokenizer.json")


if __name__ == "__main__":
    export(Path(sys.argv[1]), Path(sys.argv[2]))
