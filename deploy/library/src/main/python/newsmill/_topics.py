"""LDA topic models."""

from __future__ import annotations

import os
from collections.abc import Mapping
from typing import Any, Literal

from pyspark.sql import DataFrame, SparkSession

from newsmill._jvm import Option, Path, call, invoke, java_class, session_of

Field = Literal["source", "section", "language"]


class Topics:
    """Trains an LDA topic model, and finds the same topics as the command ``lda-trends``.

    :param k: the number of topics, or ``"auto"`` to choose it; see
        :meth:`TopicsModel.topic_counts`
    :param seed: fixes every random choice
    :param options: further settings of the command: ``max_sweeps``, ``shards`` and
        ``max_driver_tokens`` for training; ``language``, ``stop_words`` (a list or a file),
        ``min_term_articles``, ``max_term_share``, ``max_terms`` and ``phrases`` for terms
    """

    def __init__(
        self, k: int | Literal["auto"] | None = None, seed: int | None = None, **options: Option
    ) -> None:
        self._options: Mapping[str, Option] = {"topics": k, "seed": seed, **options}

    def fit(self, articles: DataFrame) -> TopicsModel:
        """Trains a model now, by collapsed Gibbs sampling. Topic 0 is the largest."""
        spark = session_of(articles)
        topics = java_class(spark, "ldatrends.Topics")()
        return TopicsModel(spark, call(spark, topics, self._options, "fit", articles._jdf))


class TopicsModel:
    """A trained topic model, from :meth:`Topics.fit` or :meth:`load`.

    Its methods give the tables of ``lda-trends``, for the articles that it was trained on or for
    new ones. They keep the options of its :class:`Topics`, but for ``from_`` and ``until``. Options
    given to a method hold for that call alone.
    """

    def __init__(self, spark: SparkSession, java_model: Any) -> None:
        self._spark = spark
        self._model = java_model

    @classmethod
    def load(cls, spark: SparkSession, path: Path) -> TopicsModel:
        """Loads a model that was saved, or that the command left in its output folder."""
        load = java_class(spark, "ldatrends.TopicsModel").load
        return cls(spark, invoke(load, spark._jsparkSession, os.fspath(path)))

    @property
    def k(self) -> int:
        """The number of topics."""
        return int(self._model.k())

    def topics(self, articles: DataFrame | None = None, **options: Option) -> DataFrame:
        """The topics, in the articles of the training or in those that are given.

        :return: ``topic``, from 0; ``label``, three terms that set it apart; ``share``, its mean
            weight; ``coherence``, the mean NPMI of its ten likeliest terms. A loaded model needs
            articles for the last two, and else gives null.
        """
        if articles is None:
            return DataFrame(self._call("topics", options), self._spark)
        return self._apply("topics", articles, options)

    def with_labels(self, labels: Mapping[int, str] | Path) -> TopicsModel:
        """The same model with your own labels. Other topics keep theirs, and all are saved.

        :param labels: by the topics' numbers, or a CSV file of ``topic`` and ``label``
        """
        if isinstance(labels, Mapping):
            named = {int(topic): str(label) for topic, label in labels.items()}
            return TopicsModel(self._spark, self._call("withLabels", {}, named))
        return TopicsModel(self._spark, self._call("withLabels", {}, os.fspath(labels)))

    def topic_counts(self) -> DataFrame:
        """The numbers of topics that ``k="auto"`` tried.

        :return: ``topics``; ``log_likelihood`` of held-out tokens; ``gain`` against half as many
            topics; ``elbow``; ``chosen``
        """
        return DataFrame(self._call("topicCounts", {}), self._spark)

    def topic_words(self, words: int | None = None) -> DataFrame:
        """Each topic's likeliest terms, as many as ``words`` says.

        :return: ``topic``, ``rank`` from 1, ``word``, and ``weight``, its probability
        """
        return DataFrame(self._call("topicWords", {"words": words}), self._spark)

    def topic_articles(
        self, articles: DataFrame, top: int | None = None, **options: Option
    ) -> DataFrame:
        """The ``top`` articles in which each topic weighs most, without near-duplicates.

        :return: ``topic``, ``rank``, ``id``, ``title``, ``published``, ``url``, ``section``,
            ``weight``
        """
        return self._apply("topicArticles", articles, {"articles": top, **options})

    def transform(self, articles: DataFrame, **options: Option) -> DataFrame:
        """Each article's topics. One with no term that the model knows has no row, and warns.

        :return: ``id``; ``topic``, the heaviest; ``weights``, one for each topic
        """
        return self._apply("transform", articles, options)

    def article_sheet(self, articles: DataFrame, **options: Option) -> DataFrame:
        """Each article with its dominant topic, to be read without a join.

        :return: ``id``, ``topic``, ``label``, ``weight``, ``title``, ``published``, ``url``,
            ``source``, ``section``
        """
        return self._apply("articleSheet", articles, options)

    def topics_by(self, articles: DataFrame, by: Field, **options: Option) -> DataFrame:
        """Each topic in the articles of each source, section or language.

        :return: ``value``; ``topic``; ``articles``, those in which it is the heaviest; ``share``,
            its mean weight
        """
        return self._apply("topicsBy", articles, options, by)

    def words_by(
        self, articles: DataFrame, by: Field, words: int | None = None, **options: Option
    ) -> DataFrame:
        """The terms that set each source, section or language apart, as many as ``words`` says.

        :return: ``value``, ``rank`` from 1, ``word``, and ``score``, the z-score of its log-odds
            ratio
        """
        return self._apply("wordsBy", articles, {"words": words, **options}, by)

    def timeline(
        self, articles: DataFrame, period: str | None = None, **options: Option
    ) -> DataFrame:
        """Each topic's share over time.

        :param period: ``day``, ``week``, ``month`` or ``year``; by default it suits the dates
        :return: ``period``, its first day in UTC as text; ``topic``; ``articles``, those in which
            it is the heaviest; ``share``, its mean weight
        """
        return self._apply("timeline", articles, {"period": period, **options})

    def trends(
        self, articles: DataFrame, period: str | None = None, **options: Option
    ) -> DataFrame:
        """Whether each topic rose or fell in the last quarter of the periods.

        :return: ``topic``, ``recent_from``, ``earlier_share``, ``recent_share``; ``trend``, which
            is ``rising``, ``falling`` or ``steady``; ``earlier_articles`` and ``recent_articles``,
            each a mean by period
        """
        return self._apply("trends", articles, {"period": period, **options})

    def bursts(
        self, articles: DataFrame, period: str | None = None, **options: Option
    ) -> DataFrame:
        """The terms whose share of the articles jumps for a while.

        :return: ``term``; ``from``, ``until`` and ``peak``, as text; ``articles``; ``score``;
            ``distinct_articles``, without copies; ``event``, which the terms that burst in the same
            articles share
        """
        return self._apply("bursts", articles, {"period": period, **options})

    def burst_articles(
        self, articles: DataFrame, period: str | None = None, **options: Option
    ) -> DataFrame:
        """The best articles of each burst.

        :return: ``term``, ``from``, ``rank`` from 1, ``id``, ``title``, ``published``, ``url``
        """
        return self._apply("burstArticles", articles, {"period": period, **options})

    def save(self, path: Path, *, overwrite: bool = False) -> None:
        """Saves the model into a folder at any Hadoop URI, for :meth:`load` or ``--model``.

        :param overwrite: replaces a model that is there, which is otherwise an error
        """
        self._call("overwrite" if overwrite else "save", {}, os.fspath(path))

    def _apply(
        self, method: str, articles: DataFrame, options: Mapping[str, Option], *args: Any
    ) -> DataFrame:
        spark = session_of(articles)
        return DataFrame(self._call(method, options, articles._jdf, *args), spark)

    def _call(self, method: str, options: Mapping[str, Option], *args: Any) -> Any:
        return call(self._spark, self._model.copy(), options, method, *args)
