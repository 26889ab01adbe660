"""newsmill's Airflow DAGs. Link this file into the dags folder; docs/scheduling.md says more.

Memory, queue and the jobs' settings come from conf/, by way of the launcher, whenever Airflow
parses this file.
"""

import json
import os
import subprocess
from datetime import timedelta
from pathlib import Path
from typing import Any

from airflow.providers.apache.spark.operators.spark_submit import SparkSubmitOperator
from airflow.sdk import DAG, CronDataIntervalTimetable, literal
from airflow.sdk.exceptions import AirflowSkipException

HOME = Path(os.environ.get("NEWSMILL_HOME") or Path(__file__).resolve().parents[2])

# A retry replaces an analysis and resumes a collection. The delay outlasts a dead run's lock.
RETRIES = {"retries": 2, "retry_delay": timedelta(minutes=5)}


def read_conf() -> Any:
    launcher = subprocess.run(
        [HOME / "deploy/newsmill", "schedule", "airflow"], capture_output=True, encoding="utf-8"
    )
    if launcher.returncode != 0:
        raise RuntimeError(launcher.stderr.strip())
    return json.loads(launcher.stdout)


CONF = read_conf()
ROOT = CONF["root"]


def day(run: Any, offset: int = 0) -> str:
    """The UTC day that a run is about. A run that was triggered with no date takes yesterday."""
    moment = run.logical_date or run.run_after - timedelta(days=1)
    return f"{moment + timedelta(days=offset):%Y-%m-%d}"


def first_day_to_collect(run: Any) -> str:
    """Each day of a backfill has its own run, so an overlap would only spend the Times's quota."""
    return day(run, 0 if run.run_type == "backfill" else 1 - CONF["collect_days"])


def feed_day(run: Any, offset: int) -> str:
    """Only a backfill gives feeds a date: what they list now may be gone by tomorrow."""
    return day(run, offset) if run.run_type == "backfill" else ""


def month(run: Any) -> str:
    """Likewise the month, as 2026-03. With no date, it is the last whole one."""
    moment = run.logical_date or run.run_after.replace(day=1) - timedelta(days=1)
    return f"{moment:%Y-%m}"


def crawl(run: Any) -> str:
    year, number = month(run).split("-")
    return str(CONF["crawl"]).replace("%Y", year).replace("%m", number)


def submit(job: str, arguments: list[str], **task: Any) -> SparkSubmitOperator:
    settings = CONF["jobs"][job]
    options = settings["options"]
    # As properties too: without a spark_default connection, the operator drops these two.
    repeated = {"spark.submit.deployMode": "--deploy-mode", "spark.yarn.queue": "--queue"}
    conf = {name: options[option] for name, option in repeated.items() if option in options}
    # Spark's own {{NAME}} is no template.
    for name, value in settings["conf"].items():
        conf[name] = literal(value) if "{" in value else value
    return SparkSubmitOperator(
        task_id=job,
        name=f"newsmill {job}",
        application=settings["jar"],
        java_class=settings["main_class"],
        application_args=arguments + settings["arguments"],
        conf=conf,
        deploy_mode=options.get("--deploy-mode"),
        yarn_queue=options.get("--queue"),
        driver_memory=options.get("--driver-memory"),
        executor_memory=options.get("--executor-memory"),
        executor_cores=options.get("--executor-cores"),
        num_executors=options.get("--num-executors"),
        principal=options.get("--principal"),
        keytab=options.get("--keytab"),
        execution_timeout=timedelta(seconds=settings["timeout_seconds"]),
        # A retry submits anew, so it needs no access to the ResourceManager's REST API.
        durable=False,
        **task,
    )


def skip_unless(is_set: bool, setting: str) -> dict[str, Any]:
    def skip(_context: Any) -> None:
        raise AirflowSkipException(f"{setting} is not set in conf/.")

    return {} if is_set else {"pre_execute": skip}


def collect(job: str) -> SparkSubmitOperator:
    dates = ["--from", "{{ first_day_to_collect(dag_run) }}", "--until", "{{ day(dag_run, 1) }}"]
    if job == "feed-collector":
        dates = [
            *("--set", "from={{ feed_day(dag_run, 0) }}"),
            *("--set", "until={{ feed_day(dag_run, 1) }}"),
        ]
    # All days add to one output, so the days of a backfill take turns.
    return submit(job, ["--output", f"{ROOT}/{job}", *dates], max_active_tis_per_dag=1)


def analyse(job: str, *command: str, **task: Any) -> SparkSubmitOperator:
    arguments = [
        *command,
        *(word for source in CONF["collectors"] for word in ("--input", f"{ROOT}/{source}")),
        *("--from", "{{ day(dag_run, 1 - window_days) }}"),
        *("--until", "{{ day(dag_run, 1) }}"),
        *("--output", f"{ROOT}/{job}/" + "{{ day(dag_run) }}"),
    ]
    return submit(job, arguments, **task)


with DAG(
    "newsmill_daily",
    description="Collects a day's news, then finds trends, similar articles and the entity graph.",
    # Some hours after the day's end, so that the sources have listed all of it.
    schedule=CronDataIntervalTimetable("0 6 * * *", timezone="UTC"),
    max_active_runs=1,
    default_args=RETRIES,
    user_defined_macros={
        "day": day,
        "feed_day": feed_day,
        "first_day_to_collect": first_day_to_collect,
        "window_days": CONF["window_days"],
    },
    tags={"newsmill"},
):
    collectors = [collect(job) for job in CONF["collectors"]]
    collectors >> analyse("lda-trends")
    previous = ("--previous", f"{ROOT}/similarity/" + "{{ day(dag_run, -1) }}")
    collectors >> analyse("similarity", *(previous if CONF["follows_stories"] else ()))
    collectors >> analyse(
        "entity-graph", "graph", **skip_unless(CONF["has_index"], "entity-graph.index")
    )


with DAG(
    "newsmill_monthly",
    description="Counts terms in a month's web crawl.",
    schedule=CronDataIntervalTimetable("0 6 1 * *", timezone="UTC"),
    max_active_runs=1,
    default_args=RETRIES,
    user_defined_macros={"month": month, "crawl": crawl},
    tags={"newsmill"},
):
    submit(
        "warc-counter",
        [
            *("--input", "{{ crawl(dag_run) }}"),
            *("--output", f"{ROOT}/warc-counter/" + "{{ month(dag_run) }}"),
        ],
        **skip_unless(bool(CONF["crawl"]), "schedule.crawl"),
    )
