"""Compares language detectors, and times the reading of English with and without detection."""

import gzip
import json
import os
import subprocess
import tempfile
from pathlib import Path
from statistics import mean, median

from corpora import news_options
from results import Results, check
from runner import BENCH, Timed, ask, java, maven_peers, spark_java, with_first

PARTS = ["detectors", "reading"]
DETECTORS = {
    "newsmill": [],
    "opennlp": ["opennlp-*"],
    "optimaize": ["language-detector-*", "guava-*"],
    "lingua": ["lingua-*", "kotlin-*", "fastutil-*"],
}

# The languages that both newsmill and the test sentences have.
LANGUAGES = """
    afrikaans:af albanian:sq arabic:ar armenian:hy azerbaijani:az basque:eu belarusian:be
    bengali:bn bokmal:no bulgarian:bg catalan:ca chinese:zh croatian:hr czech:cs danish:da dutch:nl
    english:en esperanto:eo estonian:et finnish:fi french:fr georgian:ka german:de greek:el
    gujarati:gu hebrew:he hindi:hi hungarian:hu icelandic:is indonesian:id irish:ga italian:it
    japanese:ja kazakh:kk korean:ko latvian:lv lithuanian:lt macedonian:mk malay:ms marathi:mr
    mongolian:mn persian:fa polish:pl portuguese:pt punjabi:pa romanian:ro russian:ru serbian:sr
    slovak:sk slovene:sl spanish:es swahili:sw swedish:sv tagalog:tl tamil:ta telugu:te thai:th
    turkish:tr ukrainian:uk urdu:ur vietnamese:vi welsh:cy xhosa:xh zulu:zu
"""
MAJOR = "ar bg cs de en es fa fr he hi id it ja ko nl pl pt ru sk sw th tr uk vi zh"
MANIFEST = """
[package]
name = "sentences"
version = "0.0.0"
edition = "2021"
[lib]
path = "none.rs"
[dependencies]
lingua = "=1.8.0"
"""


def labelled_texts(scratch: Path) -> list[tuple[str, str]]:
    """Three sentences at a time from Lingua's test data, which its Rust packages hold."""
    (scratch / "Cargo.toml").write_text(MANIFEST)
    subprocess.run(["cargo", "vendor", "--quiet"], cwd=scratch, check=True, capture_output=True)
    texts = []
    for name, code in (pair.split(":") for pair in LANGUAGES.split()):
        file = scratch / f"vendor/lingua-{name}-language-model/testdata/sentences.txt"
        lines = [" ".join(line.split()) for line in file.read_bytes().decode().strip().split("\n")]
        # The other half was used to choose the detector's thresholds.
        texts += [(code, " ".join(lines[at : at + 3])) for at in range(3, len(lines) - 2, 6)]
    return texts


def detectors(scratch: Path, results: Results) -> None:
    peers = maven_peers("detectors", scratch)
    labels, texts = zip(*labelled_texts(scratch), strict=True)
    file = scratch / "texts.txt"
    file.write_text("\n".join(texts), encoding="utf-8")
    command = with_first(java(str(BENCH / "detectors/Detectors.java"), "-Xmx2g"), peers / "*")

    print(f"{len(texts)} texts in {len(set(labels))} languages\n")
    print("| Detector | Right | In the major languages | Their lowest | Load, s | µs a text | MB |")
    print("|---|--:|--:|--:|--:|--:|--:|")
    for name, patterns in DETECTORS.items():
        run = ask(command, name, file)
        hits: dict[str, list[bool]] = {}
        for label, code in zip(labels, run["codes"], strict=True):
            hits.setdefault(label, []).append(label == code)
        shares = {code: mean(right) for code, right in hits.items()}
        lowest = min(MAJOR.split(), key=lambda code: shares[code])
        size = sum(jar.stat().st_size for it in patterns for jar in peers.glob(it))
        print(
            f"| {name} | {mean(shares.values()):.3f}",
            f"{mean(shares[code] for code in MAJOR.split()):.3f}",
            f"{lowest} {shares[lowest]:.3f}",
            f"{run['load_seconds']:.2f}",
            f"{1e6 * run['seconds'] / len(texts):.0f}",
            f"{size / 1e6:.0f} |" if patterns else " |",
            sep=" | ",
        )
        if name == "newsmill":
            results.figure("Three-sentence texts right", mean(shares.values()))
            weak = {code: round(share, 2) for code, share in shares.items() if share < 0.98}
    print("\nnewsmill's below 0.98:", weak, "\n")


def reading(news: Path, scratch: Path, results: Results) -> None:
    """An article that declares its language is not given to the detector."""
    rows = [
        json.loads(line)
        for name in ("bbc", "reuters21578")
        for line in gzip.decompress((news / f"{name}.jsonl.gz").read_bytes()).splitlines()
    ]
    for name, more in (("detected", {}), ("declared", {"language": "en"})):
        (scratch / f"{name}.jsonl").write_text("".join(json.dumps(it | more) + "\n" for it in rows))
    command = spark_java("dev.newsmill.bench.topics.TopicContenders", "-Xmx2g")
    contenders = {"detected": (command, "detected"), "declared": (command, "declared")}
    if earlier := os.environ.get("NEWSMILL_EARLIER_JAR"):
        contenders["an earlier build"] = (with_first(command, Path(earlier)), "detected")

    runs: dict[str, list[list[float]]] = {name: [] for name in contenders}
    for _ in range(3):
        for name, (program, file) in contenders.items():
            passes = ask(program, "read", scratch / f"{file}.jsonl", scratch / "output")
            check(
                all(it["articles"] == passes[0]["articles"] > 0 for it in passes), "a pass differs"
            )
            runs[name].append([it["seconds"] for it in passes])
    for label, part in (("first pass", slice(1)), ("later passes", slice(3, None))):
        seconds = {name: median(s for it in own for s in it[part]) for name, own in runs.items()}
        for name in seconds:
            results.time(f"Reading English, {label}, {name}", Timed(seconds[name], None))
            if name != "detected":
                ratio = seconds["detected"] / seconds[name]
                results.figure(f"Reading English, {label}, against {name}", ratio)


def main() -> None:
    options = news_options("languages", __doc__, PARTS)

    results = Results()
    with tempfile.TemporaryDirectory(dir=BENCH / "target") as scratch:
        if "detectors" in options.only:
            detectors(Path(scratch), results)
        if "reading" in options.only:
            reading(options.news, Path(scratch), results)
    results.print()


if __name__ == "__main__":
    main()
