"""Calls the Java library, and turns its warnings and errors into Python's."""

from __future__ import annotations

import os
import re
import sys
import warnings
from collections.abc import Iterable, Mapping
from datetime import date
from types import FrameType
from typing import Any, Union

from py4j.java_gateway import JavaClass
from py4j.protocol import Py4JJavaError
from pyspark.sql import DataFrame, SparkSession

Path = Union[str, "os.PathLike[str]"]
Option = Union[None, bool, int, float, date, Path, Iterable[str], Mapping[str, Union[str, int]]]


class NewsmillError(ValueError):
    """A mistake in the options or the input. The message names the cause and the cure."""


class NewsmillWarning(UserWarning):
    """Something about a result that you should know, such as rows that were left out."""


def java_class(spark: SparkSession, name: str) -> Any:
    if not isinstance(spark, SparkSession) or type(spark).__module__.startswith("pyspark.sql.conn"):
        raise NewsmillError(
            f"newsmill needs a classic SparkSession, and got {type(spark).__module__}."
            f"{type(spark).__name__}. It does not work through Spark Connect."
        )
    found = getattr(spark._jvm, "dev.newsmill." + name)
    if not isinstance(found, JavaClass):
        raise NewsmillError(
            "Spark has not loaded newsmill-library.jar. Name it with --jars, or with the setting "
            "spark.jars before the first session of this process starts."
        )
    return found


def session_of(articles: DataFrame) -> SparkSession:
    # By its attribute, since a DataFrame of Spark Connect has another class in Spark 3.5.
    session = getattr(type(articles), "sparkSession", None)
    if session is None:
        raise NewsmillError(
            f"The articles must be a Spark DataFrame, and are a {type(articles).__name__}. Read "
            "files with newsmill.read_articles, and convert from pandas with spark.createDataFrame."
        )
    return articles.sparkSession


def call(
    spark: SparkSession, entry: Any, options: Mapping[str, Option], method: str, *args: Any
) -> Any:
    """Sets the options of a Java Operation, and calls one of its methods."""
    queue = java_class(spark, "library.WarningQueue")()
    entry.onWarning(queue)
    for name, value in options.items():
        if value is not None:
            invoke(entry.option, name.rstrip("_"), _for_java(value))
    result = invoke(getattr(entry, method), *args)
    for text in iter(queue.poll, None):
        warnings.warn(_with_python_names(text), NewsmillWarning, stacklevel=_callers_level())
    return result


def analyse(
    name: str, method: str, articles: DataFrame, options: Mapping[str, Option], *args: Any
) -> DataFrame:
    """Makes a Java Operation of the arguments, and gives it the articles."""
    spark = session_of(articles)
    entry = invoke(java_class(spark, name), *args)
    return DataFrame(call(spark, entry, options, method, articles._jdf), spark)


def invoke(function: Any, *args: Any) -> Any:
    try:
        return function(*args)
    except Py4JJavaError as error:
        if error.java_exception.getClass().getName() != "dev.newsmill.UserError":
            raise
        message = error.java_exception.getMessage()
    raise NewsmillError(_with_python_names(message))


def _for_java(value: Option) -> str | list[str]:
    if isinstance(value, Mapping):
        return [f"{field}={column}" for field, column in value.items()]
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, Iterable) and not isinstance(value, str):
        return [str(item) for item in value]
    return str(value).lower() if isinstance(value, bool) else str(value)


def _with_python_names(message: str) -> str:
    def spelt(match: re.Match[str]) -> str:
        return re.sub(r"\bfrom\b", "from_", match[0].replace("-", "_"))

    return re.sub(r"(?<=the option )[a-z-]+|(?<=Its options are ).*", spelt, message)


def _callers_level() -> int:
    """The stacklevel at which a warning names the user's own line."""
    level = 1
    frame: FrameType | None = sys._getframe(1)
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    return level
