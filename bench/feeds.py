"""feed-collector against invented outlets, and its feed parser against ROME."""

import argparse
import json
import subprocess
import tempfile
import time
from collections import Counter
from pathlib import Path

from collectors import NEWSMILL, kill_when, stored_urls
from outlet_sites import Outlet, Outlets
from runner import BENCH, HOME, java, maven_peers, with_first

ARTICLES = 20
LATENCY = 0.2
DELAY = 1
FAULTS = ["dead", "silent", "dead", "stalling"]


def command(outlets: Outlets, output: Path) -> list[str]:
    sources = output.with_suffix(".txt")
    sources.write_text("\n".join(outlet.url() for outlet in outlets.all))
    return [
        *(str(NEWSMILL), "feed-collector", "--profile", "local", "--sources", str(sources)),
        *("--delay", f"{DELAY}s", "--output", str(output), "--format", "json"),
    ]


def seconds_of(crawl: list[str]) -> float:
    started = time.monotonic()
    subprocess.run(crawl, check=True, capture_output=True)
    return time.monotonic() - started


def check(outlets: Outlets, output: Path) -> None:
    wanted = [url for outlet in outlets.all if not outlet.fault for url in outlet.story_urls()]
    if Counter(stored_urls(output)) != Counter(wanted):
        raise SystemExit("The collector lost or repeated articles.")
    if json.loads((output / "summary.json").read_text())["counts"]["without_body"]:
        raise SystemExit("Some articles have no body.")
    gap = min(outlet.shortest_gap() for outlet in outlets.all)
    print(f"  {len(wanted):,} articles, each once; shortest gap at any host: {gap:.2f} s")
    if gap < DELAY:
        raise SystemExit("The collector sent two requests closer together than --delay allows.")


def crawls(hosts: int, folder: Path) -> None:
    outlets = Outlets([Outlet(ARTICLES, "") for _ in range(hosts)], LATENCY)
    crawl = command(outlets, folder / "clean")
    clean = seconds_of(crawl)
    # Besides its articles, a host is asked for robots.txt, its home page and its feed.
    least = (ARTICLES + 2) * DELAY
    print(f"{hosts} hosts: {clean:.1f} s, {clean / least:.2f} times the least, {least} s")
    check(outlets, folder / "clean")

    for outlet in outlets.all:
        outlet.requests.clear()
    again = seconds_of(crawl)
    requests = sum(len(outlet.requests) for outlet in outlets.all)
    print(f"Nothing new: {again:.1f} s, {requests} requests, {outlets.pages_asked()} for pages")

    faults = ["" if n % 10 else FAULTS[n // 10 % len(FAULTS)] for n in range(hosts)]
    faulty = Outlets([Outlet(ARTICLES, fault) for fault in faults], LATENCY)
    crawl = command(faulty, folder / "faulty")
    started = time.monotonic()
    third = faults.count("") * ARTICLES // 3
    kill_when(lambda: faulty.pages_asked() >= third, crawl)
    kill_when(lambda: faulty.pages_asked() >= 2 * third, crawl)
    seconds_of(crawl)
    seconds = time.monotonic() - started
    print(f"Faults {dict(Counter(filter(None, faults)))} and two kills, all three commands:")
    print(f"  {seconds:.1f} s, {seconds / clean:.2f} times the clean run")
    check(faulty, folder / "faulty")


def parsers(folders: list[Path], scratch: Path) -> None:
    program = with_first(
        java(str(BENCH / "rome/FeedParsers.java")), maven_peers("rome", scratch) / "*"
    )
    jar = HOME / "jobs/feed-collector/target/newsmill-feed-collector.jar"
    subprocess.run([*with_first(program, jar), *map(str, folders)], check=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--hosts", type=int, default=200)
    parser.add_argument("--only", choices=["crawls", "parsers"])
    parser.add_argument("--feeds", type=Path, nargs="+", help="folders of saved feeds to parse")
    options = parser.parse_args()
    # Builds what is stale, so that no timed run does.
    subprocess.run([NEWSMILL, "feed-collector", "--help"], check=True, stdout=subprocess.DEVNULL)
    with tempfile.TemporaryDirectory() as folder:
        if options.only != "parsers":
            crawls(options.hosts, Path(folder))
        if options.only != "crawls":
            parsers(options.feeds or [HOME.parent / "shared/data/feeds"], Path(folder))


if __name__ == "__main__":
    main()
