"""Articles from files and from HTML."""

from __future__ import annotations

import os
from collections.abc import Sequence
from typing import Any

from pyspark.sql import Column, DataFrame, SparkSession, functions

from newsmill._jvm import NewsmillError, Option, Path, call, java_class


def read_articles(spark: SparkSession, path: Path | Sequence[Path], **options: Option) -> DataFrame:
    """Reads news articles, as the commands read their ``--input``.

    It takes CSV, Excel, JSON, Parquet, SQLite, text, HTML, feeds, Nexis and Factiva exports,
    archives of those, and the collectors' outputs, and finds the columns by itself.

    :param path: a file, folder or glob at any Hadoop URI, or a list of them
    :param options: ``table``, ``encoding`` and ``article_per_line``; and ``column``,
        ``date_format``, ``from_``, ``until``, ``only_language``, ``matching``, ``match``,
        ``all_kinds`` and ``split_size``
    :return: ``id``, ``source``, ``url``, ``title``, ``published``, ``section``, ``authors``,
        ``summary``, ``body``, ``language`` and ``fetched``. Each row has its own id and some text.
    """
    reader = java_class(spark, "api.ArticleReader")()
    paths = [path] if isinstance(path, (str, os.PathLike)) else list(path)
    gateway: Any = spark.sparkContext._gateway
    array = gateway.new_array(gateway.jvm.String, len(paths))
    for index, each in enumerate(paths):
        array[index] = os.fspath(each)
    return DataFrame(call(spark, reader, options, "read", spark._jsparkSession, array), spark)


def extract_article(html: Column | str, url: Column | str | None = None) -> Column:
    """Extracts the news article from a web page: its text without menus, title, date and authors.

    :param html: a column, or its name, with the page as a string or as bytes
    :param url: a column, or its name, with the page's address, which helps to find its date
    :return: a struct of ``title``, ``published``, ``section``, ``authors``, ``summary``, ``body``,
        ``language``, ``kind`` (``article``, ``listing`` or ``other``), ``truncated``, and
        ``error``, the reason if the page could not be read. It is null for a null page.
    """
    spark = SparkSession.getActiveSession() or SparkSession._instantiatedSession
    if spark is None:
        raise NewsmillError("There is no SparkSession. Start one before extract_article.")
    extraction = java_class(spark, "warccounter.source.ArticleExtraction")
    address = functions.lit(None).cast("string") if url is None else _column(url)
    return Column(extraction.extractArticle(_column(html)._jc, address._jc))


def _column(column: Column | str) -> Column:
    return functions.col(column) if isinstance(column, str) else column
