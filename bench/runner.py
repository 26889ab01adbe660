"""Starts contenders, each in a process of its own and on a fixed number of cores."""

import json
import os
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from typing import Any

BENCH = Path(__file__).resolve().parent
HOME = BENCH.parent
PYTHON_PEERS = {"fastwarc", "trafilatura"}
TIMED_PASSES = 3


@dataclass(frozen=True)
class Timed:
    seconds: float
    result: Any


def on_cores(cores: int, command: list[str]) -> str:
    allowed = sorted(os.sched_getaffinity(0))[:cores]
    if len(allowed) < cores:
        raise SystemExit(f"The benchmark needs {cores} cores.")
    pinned = ["taskset", "--cpu-list", ",".join(map(str, allowed)), *command]
    return subprocess.run(pinned, check=True, stdout=subprocess.PIPE, text=True).stdout


def passes(name: str, count: int, cores: int, source: Path, terms: Path) -> Any:
    java = Path(os.environ["JAVA_HOME"], "bin/java") if os.environ.get("JAVA_HOME") else "java"
    classpath = f"{BENCH}/target/newsmill-bench.jar:{HOME}/deploy/runtime/spark/target/jars/*"
    program = (
        [sys.executable, str(BENCH / "peers.py")]
        if name in PYTHON_PEERS
        else [
            str(java),
            "-Xmx1g",
            f"-Dlog4j2.configurationFile={HOME}/conf/log4j2.properties",
            *("-cp", classpath, "dev.newsmill.bench.Contenders"),
        ]
    )
    print(f"Running {name} on {source.name} with {terms.stem} terms", file=sys.stderr)
    return json.loads(on_cores(cores, [*program, name, str(count), str(source), str(terms)]))


def warm_cpu(name: str, warm_ups: int, source: Path, terms: Path) -> Timed:
    """The median CPU time of a pass on one core, once the compiler has done its work."""
    run = passes(name, warm_ups + TIMED_PASSES, 1, source, terms)
    return Timed(median(run["cpu"][warm_ups:]), run["result"])


def cold_wall(name: str, source: Path, terms: Path) -> Timed:
    """The wall time of a new process's only pass, on two cores."""
    run = passes(name, 1, 2, source, terms)
    return Timed(run["wall"][0], run["result"])


def whole_job(source: Path, terms: Path, output: Path) -> Timed:
    """The job through the launcher on two cores in a 1 GB heap, less the start of Spark."""
    print(f"Running the whole job on {source.name}", file=sys.stderr)
    on_cores(
        2,
        [
            *(str(HOME / "deploy/newsmill"), "warc-counter", "--profile", "local"),
            *("--input", str(source), "--output", str(output)),
            *("--terms", ",".join(terms.read_text().splitlines())),
            *("--set", "spark.driver-memory=1g"),
        ],
    )
    summary = json.loads((output / "summary.json").read_text())
    rows = (output / "terms.csv").read_text().splitlines()[1:]
    return Timed(
        summary["seconds"] - summary["runtime"]["spark_start_seconds"],
        {
            "pages": summary["counts"]["pages"],
            "occurrences": [int(row.split(",")[2]) for row in rows],
        },
    )
