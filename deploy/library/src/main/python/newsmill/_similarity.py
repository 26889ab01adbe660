"""Nearest neighbours, near-duplicates and stories."""

from __future__ import annotations

from pyspark.sql import DataFrame

from newsmill._jvm import Option, analyse


def neighbors(
    articles: DataFrame,
    top: int | None = None,
    *,
    min_score: float | None = None,
    method: str | None = None,
    embeddings: str | None = None,
    **options: Option,
) -> DataFrame:
    """Finds each article's nearest neighbours, by the cosine similarity of their TF-IDF vectors.

    It gives the table ``neighbors/`` of the command ``similarity``.

    :param top: how many neighbours an article gets at most
    :param min_score: leaves out neighbours with a lower score, from 0 to 1
    :param method: ``exact``, ``approximate``, or ``auto`` to go by the number of articles
    :param embeddings: a sentence-embedding model in ONNX form, to compare by meaning too: its name
        on Hugging Face, or a folder. The session needs ``newsmill-onnx.jar`` among its jars.
    :param options: further settings of the command, such as ``language``, ``stop_words`` (a list
        or a file), ``duplicate_threshold`` or ``candidates``
    :return: ``id``, ``rank`` from 1, ``neighbor_id``, ``score``, ``shared_words``, and
        ``duplicate``, whether the two are near-duplicates
    """
    named = {"top": top, "min_score": min_score, "method": method, "embeddings": embeddings}
    return analyse("similarity.Neighbors", "find", articles, {**named, **options})


def duplicates(articles: DataFrame, threshold: float | None = None, **options: Option) -> DataFrame:
    """Finds clusters of near-duplicates, such as reprints of a wire story, with MinHash.

    It gives the table ``duplicates/`` of the command ``similarity``. An article with no
    near-duplicate has no row.

    :param threshold: the least Jaccard index of two bodies' shingles, from 0.1 to 1
    :param options: further settings of the command, such as ``shingle_words``
    :return: ``cluster``, from 1 and the largest first; ``id``, ``title``, ``published``;
        ``original``, true for the earliest; ``url``; ``matched_id`` and ``jaccard``, the closest
        one that it was compared with
    """
    named = {"duplicate_threshold": threshold}
    return analyse("similarity.Duplicates", "find", articles, {**named, **options})


def stories(
    articles: DataFrame,
    threshold: float | None = None,
    *,
    embeddings: str | None = None,
    **options: Option,
) -> DataFrame:
    """Groups articles into stories: the reports of one event, across outlets and days.

    It gives the tables ``article_stories/`` and ``stories/`` of the command ``similarity``, joined.
    Every article has a row, and one that matches nothing is a story of its own.

    :param threshold: the mean score from which articles are one story; higher gives smaller ones
    :param embeddings: a sentence-embedding model, as for :func:`neighbors`
    :param options: further settings of the command, such as ``story_days`` or ``previous``
    :return: ``id`` and ``story``, and then of that story: ``title``, a headline that stands for it;
        ``first`` and ``last``, the times of its first and last article; ``articles``; ``sources``,
        its outlets in the order in which they had it; ``words``; ``first_id``, its earliest article
    """
    named = {"story_threshold": threshold, "embeddings": embeddings}
    return analyse("similarity.Stories", "find", articles, {**named, **options})
