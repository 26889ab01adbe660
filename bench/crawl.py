"""Runs warc-counter and the warc data source beside their peers, and prints the ratios."""

import argparse
import tempfile
from pathlib import Path

import archives
import warc_source
from peers import visible_text
from results import Results, check
from runner import BENCH, HOME, Contender, Timed, cold_wall, median_of, warm_cpu, whole_command

JOB_RUNS = 3
VARIED_BYTES = 50 * 10**6
# Only one page in 20 warms the extractor up, so it takes longer to be compiled.
ARTICLE_WARM_UPS = 40


def check_work(name: str, run: Timed, pages: int, occurrences: int, tolerance: float) -> None:
    found = sum(run.result["occurrences"])
    check(run.result["pages"] == pages, f"{name} read {run.result['pages']} of {pages} pages")
    check(
        abs(found - occurrences) <= tolerance * occurrences,
        f"{name} found {found} occurrences, not {occurrences}",
    )


def one_core(
    small: archives.Crawl, seven: Path, thousand: Path, results: Results
) -> tuple[int, int]:
    """Gives the occurrences of the seven terms as words, and as substrings."""
    ours, limit, many, usual, python, reading = warm_cpu(
        Contender("newsmill", small.path, seven, warm_ups=12),
        Contender("libdeflate", small.path, seven, warm_ups=2),
        Contender("newsmill", small.path, thousand, warm_ups=12),
        Contender("jwarc-jsoup", small.path, seven, warm_ups=3),
        Contender("fastwarc", small.path, seven),
        Contender("jwarc", small.path, seven, warm_ups=3),
    )

    for run, terms in ((ours, seven), (many, thousand)):
        reference = cold_wall("newsmill-jsoup", small.path, terms).result
        check(run.result["occurrences"] == reference["occurrences"], "scanner and Jsoup disagree")
    words = sum(ours.result["occurrences"])
    substrings = sum(cold_wall("newsmill-substring", small.path, seven).result["occurrences"])
    check(words > 0, "the pages have none of the terms")
    check(limit.result["bytes"] == small.unpacked_bytes, "libdeflate did not unpack everything")
    check_work("newsmill", ours, small.pages, words, 0)
    check_work("jwarc", reading, small.pages, 0, 0)
    check_work("jwarc with Jsoup", usual, small.pages, substrings, 0.01)
    # Resiliparse has its own idea of what is visible.
    check_work("FastWARC", python, small.pages, substrings, 0.15)

    left = ours.result["jsoup_pages"]
    results.time(f"newsmill, 7 terms ({left} of {small.pages} pages left to Jsoup)", ours)
    results.time(f"newsmill, 1,000 terms ({sum(many.result['occurrences'])} occurrences)", many)
    results.time("libdeflate alone", limit)
    results.time("jwarc alone", reading)
    results.time("FastWARC with Resiliparse", python)
    results.time("jwarc with Jsoup", usual)
    results.figure("Times as fast as jwarc with Jsoup", usual.seconds / ours.seconds)
    results.figure("Times as fast as FastWARC with Resiliparse", python.seconds / ours.seconds)
    results.figure("Times as long as libdeflate alone", ours.seconds / limit.seconds)
    results.figure("1,000 terms against 7", many.seconds / ours.seconds)
    return words, substrings


def article_scope(pages: list[bytes], html_bytes: int, scratch: Path, results: Results) -> None:
    crawl = archives.build(
        archives.with_a_term_in_some(pages, 20), html_bytes, scratch / "some.warc.gz"
    )
    terms = scratch / "covid.txt"
    terms.write_text("\n".join(archives.COVID_TERMS))
    page, article = warm_cpu(
        Contender("newsmill", crawl.path, terms, warm_ups=12),
        Contender("newsmill-article", crawl.path, terms, warm_ups=ARTICLE_WARM_UPS),
    )
    related = page.result["related_pages"]
    check(0.045 < related / crawl.pages < 0.055, f"{related} of {crawl.pages} pages match, not 5%")
    extracted = article.result["candidate_pages"]
    check(extracted >= related, "the article scope passed over pages that match")

    results.time(f"--scope page, {related} of {crawl.pages} pages matching", page)
    results.time(f"--scope article, {extracted} pages extracted", article)
    results.figure("--scope article against page", article.seconds / page.seconds)


def varied_pages(excerpt: Path, seven: Path, scratch: Path, results: Results) -> None:
    """A real crawl's pages are smaller, have more tags, and come in many scripts and charsets."""
    crawl = scratch / "varied.warc.gz"
    crawl.write_bytes(excerpt.read_bytes() * (VARIED_BYTES // excerpt.stat().st_size + 1))
    ours, limit, usual = warm_cpu(
        Contender("newsmill", crawl, seven, warm_ups=12),
        Contender("libdeflate", crawl, seven, warm_ups=2),
        Contender("jwarc-jsoup", crawl, seven, warm_ups=3),
    )
    check(ours.result["pages"] == usual.result["pages"], "the contenders read other pages")
    results.time(f"newsmill, {ours.result['pages']} pages of {excerpt.name}", ours)
    results.time(f"libdeflate alone ({ours.seconds / limit.seconds:.2f} times as fast)", limit)
    results.time(f"jwarc with Jsoup ({usual.seconds / ours.seconds:.2f} times as long)", usual)


def whole_job(source: Path, terms: Path, output: Path) -> Timed:
    listed = ",".join(terms.read_text().splitlines())
    run = whole_command(output, "1g", "warc-counter", "--input", source, "--terms", listed)
    rows = (output / "terms.csv").read_text().splitlines()[1:]
    occurrences = [int(row.split(",")[2]) for row in rows]
    return Timed(run.seconds, {"pages": run.result["pages"], "occurrences": occurrences})


def two_cores(small: archives.Crawl, seven: Path, found: tuple[int, int], results: Results) -> None:
    words, substrings = found
    large = small.repeated(10, small.path.with_name("large.warc.gz"))
    output = small.path.with_name("output")
    runs: dict[str, list[Timed]] = {"small": [], "large": [], "usual": []}
    for _ in range(JOB_RUNS):
        runs["small"].append(whole_job(small.path, seven, output))
        runs["large"].append(whole_job(large.path, seven, output))
        runs["usual"].append(cold_wall("jwarc-jsoup-threads", large.path, seven))
    once, tenfold, usual = map(median_of, runs.values())
    check_work("the job", once, small.pages, words, 0)
    check_work("the job", tenfold, large.pages, 10 * words, 0)
    check_work("jwarc with Jsoup", usual, large.pages, 10 * substrings, 0.01)

    results.time("The whole job", once)
    results.time("The whole job, 10 times the input", tenfold)
    results.time("jwarc with Jsoup on two threads, 10 times the input", usual)
    results.figure("The whole job, times as fast as two threads", usual.seconds / tenfold.seconds)
    results.figure("10 times the input against once", tenfold.seconds / once.seconds)


def the_job(
    small: archives.Crawl, pages: list[bytes], options: argparse.Namespace, results: Results
) -> None:
    scratch = small.path.parent
    seven, thousand = scratch / "7.txt", scratch / "1000.txt"
    seven.write_text("\n".join(archives.SEVEN_TERMS))
    thousand.write_text("\n".join(archives.thousand_terms([visible_text(page) for page in pages])))
    two_cores(small, seven, one_core(small, seven, thousand, results), results)
    article_scope(pages, options.megabytes * 10**6, scratch, results)
    if options.excerpt.exists():
        varied_pages(options.excerpt, seven, scratch, results)
    else:
        print("There is no --excerpt, so a real crawl's pages were not timed.\n")


def main() -> None:
    parser = argparse.ArgumentParser(prog="bench/run crawl", description=__doc__)
    parser.add_argument(
        "--pages",
        type=Path,
        default=HOME.parent / "shared/data/pages",
        help="a folder of .html or .html.gz pages in UTF-8",
    )
    parser.add_argument(
        "--megabytes", type=int, default=500, help="HTML in the small crawl; the large has 10 times"
    )
    parser.add_argument(
        "--excerpt",
        type=Path,
        default=HOME.parent / "shared/data/warc/commoncrawl/CC-MAIN-2020-34-excerpt.warc.gz",
        help="a piece of a real crawl, gzipped by record",
    )
    parser.add_argument(
        "--only", choices=["job", "source"], help='only warc-counter, or only format("warc")'
    )
    options = parser.parse_args()
    pages = list(archives.read_pages(options.pages).values())
    if not pages:
        parser.error(f"there are no pages in {options.pages}; name a folder with --pages")

    results = Results()
    with tempfile.TemporaryDirectory(dir=BENCH / "target") as scratch:
        small = archives.build(pages, options.megabytes * 10**6, Path(scratch, "small.warc.gz"))
        print(f"{options.megabytes} MB of HTML, {small.path.stat().st_size / 1e6:.0f} MB gzipped\n")
        if options.only != "source":
            the_job(small, pages, options, results)
        if options.only != "job":
            warc_source.compare(small, results)
    results.print()


if __name__ == "__main__":
    main()
