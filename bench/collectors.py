"""fbi-crawler against an invented site: what connections gain, and what faults and kills cost."""

import argparse
import json
import os
import signal
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from collector_site import LISTING, Site

NEWSMILL = Path(__file__).resolve().parent.parent / "deploy/newsmill"
LATENCY = 0.2
SOAK_DELAY = 0.02
ONE_CONNECTION_RELEASES = 200


def command(site: Site, output: Path, *options: str) -> list[str]:
    return [
        *(str(NEWSMILL), "fbi-crawler", "--profile", "local", "--base-url", site.url),
        *("--listing", LISTING, "--output", str(output), "--format", "json", *options),
    ]


def stored_urls(output: Path) -> list[str]:
    parts = (output / "articles").glob("part-*")
    return [json.loads(row)["url"] for part in parts for row in part.read_text().splitlines()]


def is_exact(output: Path, releases: int) -> bool:
    urls = stored_urls(output)
    return len(urls) == len(set(urls)) == releases


def crawl_with(connections: int, releases: int, folder: Path) -> tuple[float, float]:
    """Releases a second: over the whole command, and over the second half of its requests."""
    output = folder / f"speed-{connections}"
    with Site(releases, latency=LATENCY) as site:
        options = ("--delay", "0s", "--set", f"max-connections={connections}")
        started = time.monotonic()
        subprocess.run(command(site, output, *options), check=True, capture_output=True)
        seconds = time.monotonic() - started
        site.shutdown()
    if not is_exact(output, releases):
        raise SystemExit(f"With {connections} connections, the articles are not {releases}.")
    arrivals = sorted(site.arrivals)
    return releases / seconds, releases / 2 / (arrivals[-1] - arrivals[len(arrivals) // 2])


def speed(releases: int, folder: Path) -> None:
    """One connection gets a smaller site, to save minutes, and so is not charged for its start."""
    fewer = min(releases, ONE_CONNECTION_RELEASES)
    whole, under_way = crawl_with(8, releases, folder)
    _, single = crawl_with(1, fewer, folder)
    print(f"No delay, {1000 * LATENCY:.0f} ms latency; releases a second")
    print(f"  1 connection, {fewer:,} releases, under way: {single:.2f}")
    for label, rate in (("under way", under_way), ("whole command", whole)):
        gain = f"{rate / single:.2f} times as many"
        print(f"  8 connections, {releases:,} releases, {label}: {rate:.2f}, {gain}")


def kill_when(is_time: Callable[[], bool], crawl: list[str]) -> None:
    process = subprocess.Popen(crawl, stderr=subprocess.DEVNULL, start_new_session=True)
    while not is_time():
        if process.poll() is not None:
            raise SystemExit("The crawler ended before it could be killed.")
        time.sleep(0.02)
    os.killpg(process.pid, signal.SIGKILL)
    process.wait()


def soak(releases: int, folder: Path) -> None:
    output = folder / "soak"
    with Site(releases, fault_share=0.05) as site:
        crawl = command(
            *(site, output, "--delay", f"{1000 * SOAK_DELAY:.0f}ms"),
            *("--set", "timeout=1s", "--set", "retry-delay=50ms", "--set", "lock-timeout=5s"),
        )
        at_kills: list[str] = []
        for _ in range(2):
            kill_when(lambda: 3 * len(site.arrivals) >= (len(at_kills) + 1) * releases, crawl)
            at_kills.append(f"{len(stored_urls(output)):,}")
        subprocess.run(crawl, check=True, capture_output=True)
        site.shutdown()
    urls = stored_urls(output)
    print(f"{releases:,} releases, 5% of replies failing, killed twice")
    print(f"  {len(site.arrivals):,} requests; faults: {dict(sorted(site.faults.items()))}")
    print(f"  stored at the kills: {' and '.join(at_kills)}")
    print(f"  stored in the end: {len(urls):,}, of which distinct: {len(set(urls)):,}")
    print(f"  shortest gap: {1000 * site.shortest_gap():.1f} ms (delay: {1000 * SOAK_DELAY:.0f})")
    if not is_exact(output, releases):
        raise SystemExit("The crawler lost or repeated articles.")
    if site.shortest_gap() < SOAK_DELAY:
        raise SystemExit("The crawler sent two requests closer together than --delay allows.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--releases", type=int, default=2000)
    parser.add_argument("--only", choices=["soak", "speed"])
    options = parser.parse_args()
    # Builds what is stale, so that no timed run does.
    subprocess.run([NEWSMILL, "fbi-crawler", "--help"], check=True, stdout=subprocess.DEVNULL)
    with tempfile.TemporaryDirectory() as folder:
        for measure in (soak, speed):
            if options.only in (None, measure.__name__):
                measure(options.releases, Path(folder))


if __name__ == "__main__":
    main()
