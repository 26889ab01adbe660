"""Words and phrases over time, and by source."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Union

from pyspark.sql import DataFrame

from newsmill._jvm import Option, analyse, call, invoke, java_class, session_of
from newsmill._topics import Field

if TYPE_CHECKING:
    Terms = Union[str, Iterable[str], Mapping[str, Union[str, Iterable[str]]]]


def term_timeline(
    articles: DataFrame, terms: Terms, period: str | None = None, **options: Option
) -> DataFrame:
    """Counts groups of words and phrases in each period, as ``lda-trends --terms`` does.

    :param terms: a group such as ``"energy=oil,gas price*"``, a list of groups, or a dict such as
        ``{"energy": ["oil", "gas price*"]}``. A term matches whole words in any case.
    :param period: ``day``, ``week``, ``month`` or ``year``; by default it suits the dates
    :return: ``period``, its first day in UTC as text; ``group``; ``articles``, all of the period;
        ``related_articles``; ``share``; ``occurrences``
    """
    settings = {"period": period, **options}
    return analyse("ldatrends.TermCounts", "timeline", articles, settings, _groups(terms))


def terms_by(articles: DataFrame, terms: Terms, by: Field, **options: Option) -> DataFrame:
    """Counts groups of words and phrases in the articles of each source, section or language.

    :param terms: as for :func:`term_timeline`
    :return: ``value``; ``group``; ``articles``, all with that value; ``related_articles``;
        ``share``
    """
    spark = session_of(articles)
    counts = invoke(java_class(spark, "ldatrends.TermCounts"), _groups(terms))
    return DataFrame(call(spark, counts, options, "by", articles._jdf, by), spark)


def _groups(terms: Terms) -> list[str]:
    if isinstance(terms, Mapping):
        return [
            f"{name}={group if isinstance(group, str) else ','.join(group)}"
            for name, group in terms.items()
        ]
    return [terms] if isinstance(terms, str) else list(terms)
