"""Starts contenders, each in a process of its own and on a fixed number of cores."""

import json
import os
import shlex
import subprocess
import sys
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from typing import Any

BENCH = Path(__file__).resolve().parent
HOME = BENCH.parent
CLASS_PATH = [
    BENCH / "target/newsmill-bench.jar",
    BENCH / "target/peers/*",
    HOME / "deploy/runtime/spark/target/jars/*",
]
OPENED = ["java.lang.invoke", "java.nio", "java.util", "sun.nio.ch", "sun.util.calendar"]
PYTHON_PEERS = {"fastwarc"}
TIMED_PASSES = 5


@dataclass(frozen=True)
class Timed:
    seconds: float
    result: Any


def on_cores(cores: int, command: list[str]) -> list[str]:
    allowed = sorted(os.sched_getaffinity(0))[:cores]
    if len(allowed) < cores:
        raise SystemExit(f"The benchmark needs {cores} cores.")
    return ["taskset", "--cpu-list", ",".join(map(str, allowed)), *command]


def program(name: str) -> list[str]:
    if name in PYTHON_PEERS:
        return [sys.executable, "-W", "ignore", str(BENCH / "peers.py")]
    return java("dev.newsmill.bench.Contenders", "-Xmx1g")


def java(main_class: str, *options: str) -> list[str]:
    launcher = Path(os.environ["JAVA_HOME"], "bin/java") if os.environ.get("JAVA_HOME") else "java"
    return [
        *(str(launcher), *options, f"-Dlog4j2.configurationFile={HOME}/conf/log4j2.properties"),
        *("-cp", os.pathsep.join(map(str, CLASS_PATH)), main_class),
    ]


def with_first(command: list[str], jars: Path) -> list[str]:
    at = command.index("-cp") + 1
    return [*command[:at], f"{jars}{os.pathsep}{command[at]}", *command[at + 1 :]]


def maven_peers(folder: str, scratch: Path) -> Path:
    """Fetches the jars that a pom outside the build names."""
    peers = scratch / "peers"
    copy = ["dependency:copy-dependencies", f"-DoutputDirectory={peers}"]
    pom = str(BENCH / folder / "pom.xml")
    subprocess.run(["mvn", "--quiet", "--batch-mode", "--file", pom, *copy], check=True)
    return peers


def spark_java(main_class: str, *options: str) -> list[str]:
    opens = [f"--add-opens=java.base/{package}=ALL-UNNAMED" for package in OPENED]
    return java(main_class, *options, *opens)


def ask(command: list[str], *arguments: object) -> Any:
    """Runs a program on two cores, and gives the JSON in its last line."""
    print(
        "Running",
        *(Path(str(word)).name for word in arguments[:4] if len(str(word)) < 200),
        file=sys.stderr,
    )
    ended = subprocess.run(
        on_cores(2, [*command, *map(str, arguments)]), check=True, stdout=subprocess.PIPE
    )
    return json.loads(ended.stdout.splitlines()[-1])


class Contender:
    """A process that makes one pass over its input each time it is asked to."""

    def __init__(
        self,
        name: str,
        source: Path,
        terms: Path,
        warm_ups: int = 0,
        cores: int = 1,
        command: Sequence[str] = (),
    ):
        print(f"Starting {name} on {source.name}", file=sys.stderr)
        command = on_cores(cores, [*(command or program(name)), name, str(source), str(terms)])
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        for _ in range(warm_ups):
            self.run("cpu")

    def run(self, clock: str) -> Timed:
        assert self.process.stdin and self.process.stdout
        self.process.stdin.write(b"\n")
        self.process.stdin.flush()
        answer = json.loads(self.process.stdout.readline())
        return Timed(answer[clock], answer["result"])

    def end(self) -> None:
        self.process.communicate()


def median_of(runs: Sequence[Timed]) -> Timed:
    return Timed(median(run.seconds for run in runs), runs[-1].result)


def warm_cpu(*contenders: Contender) -> list[Timed]:
    """Each one's median CPU time. They take turns, so that a slow spell of the machine hits all."""
    rounds = [[contender.run("cpu") for contender in contenders] for _ in range(TIMED_PASSES)]
    for contender in contenders:
        contender.end()
    return [median_of(runs) for runs in zip(*rounds, strict=True)]


def cold_wall(name: str, source: Path, terms: Path) -> Timed:
    """The wall time of a new process's only pass, on two cores."""
    contender = Contender(name, source, terms, cores=2)
    timed = contender.run("wall")
    contender.end()
    return timed


def wall_seconds(command: Sequence[object], **environment: str) -> float:
    """From the start of a process on two cores to its end."""
    words = on_cores(2, list(map(str, command)))
    start = time.perf_counter()
    ended = subprocess.run(words, check=False, capture_output=True, env=os.environ | environment)
    seconds = time.perf_counter() - start
    if ended.returncode:
        raise SystemExit(f"{shlex.join(words)} failed:\n{ended.stderr.decode(errors='replace')}")
    return seconds


def whole_command(output: Path, heap: str, *arguments: object) -> Timed:
    """A job through the launcher, with the starts of Java and Spark, and its counts."""
    print(f"Running the command {arguments[0]}", file=sys.stderr)
    options = ("--output", output, "--profile", "local", "--set", f"spark.driver-memory={heap}")
    seconds = wall_seconds([HOME / "deploy/newsmill", *arguments, *options])
    return Timed(seconds, json.loads((output / "summary.json").read_text())["counts"])
