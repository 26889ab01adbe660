"""Entity linking."""

from __future__ import annotations

import os

from pyspark.sql import DataFrame

from newsmill._jvm import Option, Path, analyse


def link_entities(articles: DataFrame, index: Path, **options: Option) -> DataFrame:
    """Finds the people, places and organisations in English articles, and their Wikipedia pages.

    It gives the table ``mentions/`` of the command ``entity-graph graph``.

    :param index: the output of ``newsmill entity-graph index``, at any Hadoop URI
    :return: a row for each mention: ``id``; the offsets ``start`` and ``end``; ``surface``, the
        name as the text has it; and its page's ``title``, which is null if there is none.
        Offsets count UTF-16 code units, of which an emoji has two, so the surface is
        ``body.encode("utf-16-be")[2 * start : 2 * end].decode("utf-16-be")``.
    """
    return analyse("entitygraph.EntityLinker", "link", articles, options, os.fspath(index))


def entity_graph(
    articles: DataFrame, index: Path, hops: int | None = None, **options: Option
) -> tuple[DataFrame, DataFrame]:
    """Gives the Wikipedia pages of the articles' entities, and the links among them.

    These are the tables ``nodes.csv`` and ``edges.csv`` of the command ``entity-graph graph``.

    :param index: the output of ``newsmill entity-graph index``, at any Hadoop URI
    :param hops: 2 adds the pages that best connect the entities
    :param options: ``max_nodes`` and ``connectors``
    :return: the nodes, with ``Id``, ``Label``, ``Mentions``, ``Community`` and ``PageRank``; and
        the edges, with ``Source``, ``Target`` and ``Weight``
    """
    named = {"hops": hops, **options}
    return (
        analyse("entitygraph.EntityLinker", "nodes", articles, named, os.fspath(index)),
        analyse("entitygraph.EntityLinker", "edges", articles, named, os.fspath(index)),
    )
