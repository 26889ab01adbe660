"""The dump parser's peers. Takes and prints what the Java contenders do: NAME DUMP."""

import json
import os
import subprocess
import sys
import time

from mwsql import Dump


def gzip(dump: str) -> object:
    return subprocess.run(["gzip", "-dc", dump], check=True, stdout=subprocess.DEVNULL).returncode


def mwsql_numbers(dump: str) -> object:
    return {"sum": sum(int(value) for row in Dump.from_file(dump).rows() for value in row)}


def mwsql_text(dump: str) -> object:
    """At its fastest: the values stay text."""
    return {"rows": sum(1 for _ in Dump.from_file(dump).rows())}


def main() -> None:
    name, dump = sys.argv[1:3]
    run = {"gzip": gzip, "mwsql-numbers": mwsql_numbers, "mwsql-text": mwsql_text}[name]
    while sys.stdin.readline():
        cpu_before, wall_before = sum(os.times()[:4]), time.perf_counter()
        result = run(dump)
        cpu, wall = sum(os.times()[:4]) - cpu_before, time.perf_counter() - wall_before
        print(json.dumps({"cpu": cpu, "wall": wall, "result": result}), flush=True)


if __name__ == "__main__":
    main()
