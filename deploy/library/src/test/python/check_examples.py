"""Runs the manual's PySpark and SQL examples, and holds their results equal to the commands'.

LibraryIT submits it in a folder with example.py, example.sql, readme.py, the commands' outputs
in commands/, and what the Java example wrote in results/.
"""

import contextlib
import datetime
import io
import warnings
from pathlib import Path

from pyspark.sql import SparkSession

import newsmill

spark = SparkSession.builder.getOrCreate()
settings = spark.sql("SET").collect()
commands = Path("../commands").resolve()


def rows(frame):
    return sorted(frame.toJSON().collect())


def assert_equal(frame, table):
    path = commands / table
    if path.is_dir():
        written = spark.read.parquet(str(path))
    else:
        written = spark.read.csv(str(path), frame.schema, header=True, enforceSchema=False)
    assert frame.dtypes == written.dtypes, (table, frame.dtypes, written.dtypes)
    assert rows(frame) == rows(written) != [], table


def error_of(function, *args, **options):
    try:
        function(*args, **options)
    except newsmill.NewsmillError as error:
        return str(error)
    raise AssertionError("It did not fail.")


def run(script):
    names = {"spark": spark}
    with contextlib.redirect_stdout(io.StringIO()):
        exec(Path(script).read_text(), names)
    return names


run("readme.py")
example = run("example.py")
for name, table in {
    "topics": "lda-trends/topics.csv",
    "article_topics": "lda-trends/article_topics",
    "timeline": "lda-trends/timeline.csv",
    "bursts": "lda-trends/bursts.csv",
    "headlines": "lda-trends/burst_articles.csv",
    "mentions_of_ai": "lda-trends/term_timeline.csv",
    "topics_by_section": "lda-trends/topics_by.csv",
    "words_by_section": "lda-trends/words_by.csv",
    "ai_by_section": "lda-trends/terms_by.csv",
    "neighbors": "similarity/neighbors",
    "duplicates": "similarity/duplicates",
    "stories": "similarity/stories",
    "mentions": "entity-graph/mentions",
    "nodes": "entity-graph/nodes.csv",
    "edges": "entity-graph/edges.csv",
}.items():
    assert_equal(example[name], table)
for table in "lda-trends/article_topics", "similarity/neighbors", "entity-graph/mentions":
    assert_equal(spark.read.parquet("results/" + Path(table).name), table)
assert example["unique"].count() == 45

fields = ["title", "published", "authors", "body", "language", "kind"]
from_command = rows(spark.read.parquet(str(commands / "warc-counter/articles")).select(fields))
assert rows(example["crawled"].select(fields)) == from_command
assert rows(example["extracted"].select("article.*").select(fields)) == from_command

*setup, query = [part for part in Path("example.sql").read_text().split(";") if part.strip()]
for statement in setup:
    spark.sql(statement)
counted = spark.read.parquet(str(commands / "warc-counter/pages")).groupBy("host").count()
assert rows(spark.sql(query)) == rows(counted.toDF("host", "pages")) != []

# What the Python module adds to the Java entries.
loaded = newsmill.TopicsModel.load(spark, Path("my-model"))
assert loaded.k == 5
assert_equal(loaded.topic_words(), "lda-trends/topic_words.csv")
assert loaded.topic_words(words=2).count() == 10
assert_equal(loaded.topic_articles(example["articles"]), "lda-trends/topic_articles.csv")
assert_equal(loaded.trends(example["articles"], "month"), "lda-trends/trends.csv")
assert_equal(loaded.article_sheet(example["articles"]), "lda-trends/article_sheet")
assert example["sheet"].where("label = 'Technology'").select("topic").distinct().collect() == [(0,)]
assert example["chosen"].topic_counts().where("chosen").first().topics == example["chosen"].k
assert "holds a model already" in error_of(loaded.save, "my-model")
loaded.save("my-model", overwrite=True)

own = spark.sql(
    "VALUES (1, 'red ferry', '2026-01-02'), (2, 'red ferry port', '2026-01-03'),"
    " (3, NULL, '2026-01-03'), (4, 'red ferry', '2025-01-01') t(id, prose, date)"
)
with warnings.catch_warnings(record=True) as told:
    warnings.simplefilter("always")
    found = newsmill.neighbors(
        own,
        column={"body": "prose"},
        from_=datetime.date(2026, 1, 1),
        stop_words=["red"],
        phrases=False,
    )
assert rows(found.selectExpr("id", "shared_words[0] word", "size(shared_words) words")) == [
    '{"id":"1","word":"ferry","words":1}',
    '{"id":"2","word":"ferry","words":1}',
]
assert [
    (str(it.message), it.filename) for it in told if it.category is newsmill.NewsmillWarning
] == [("Left out 1 row with no text.", __file__)]
assert "Did you mean the option min_score?" in error_of(newsmill.neighbors, own, min_scor=1)
assert "must be a Spark DataFrame" in error_of(newsmill.duplicates, "articles.csv")

assert spark.sql("SET").collect() == settings
assert spark.sparkContext.getCheckpointDir() is None
assert spark.sparkContext._jsc.getPersistentRDDs().isEmpty()
print("equal")
