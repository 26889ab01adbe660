"""News mining for PySpark: LDA topics, neighbours, near-duplicates, stories and entity linking.

Start PySpark with ``--jars newsmill-library.jar --py-files newsmill-library.jar``::

    articles = newsmill.read_articles(spark, "news/")
    model = newsmill.Topics(k=20, seed=1).fit(articles)
    newsmill.neighbors(articles, top=10)
    pages = spark.read.format("warc").load("crawl/")

Articles
    Any DataFrame with the columns ``id`` and ``body``. ``title``, ``summary``, ``published``,
    ``language``, ``url``, ``section`` and ``source`` are used if they are there, also under usual
    names such as ``text``, ``headline`` or ``date``. Text is taken as it is. Results have ``id``
    as a string.

Options
    Keyword arguments are the flags and settings of the commands, with ``_`` for ``-``, and have
    the same defaults. Every function that takes articles has ``column`` (as in
    ``column={"body": "story"}``), ``date_format``, ``from_``, ``until``, ``only_language``,
    ``matching`` (as in ``matching="oil,crude price*"``), ``match``, ``all_kinds``, ``split_size``
    and ``seed``.

Results
    The work is done at the call. A result reads Parquet files in a scratch folder that is deleted
    when Spark stops, so write what you want to keep. ``spark.newsmill.scratch`` sets its place.

Mistakes raise :class:`NewsmillError`. Rows that were left out, and doubtful guesses, are told
with a :class:`NewsmillWarning`.
"""

from newsmill._articles import extract_article, read_articles
from newsmill._entities import entity_graph, link_entities
from newsmill._jvm import NewsmillError, NewsmillWarning
from newsmill._similarity import duplicates, neighbors, stories
from newsmill._terms import term_timeline, terms_by
from newsmill._topics import Topics, TopicsModel

__all__ = [
    "NewsmillError",
    "NewsmillWarning",
    "Topics",
    "TopicsModel",
    "duplicates",
    "entity_graph",
    "extract_article",
    "link_entities",
    "neighbors",
    "read_articles",
    "stories",
    "term_timeline",
    "terms_by",
]
