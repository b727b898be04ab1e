"""Folders of Parquet files, here and on a cluster of worker processes that listens on 127.0.0.1 alone."""

import asyncio
import os
import socket

import psutil
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from distributed import Client, LocalCluster


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "in").mkdir()
    for part in range(6):
        forces = [float(force) for force in range(30 * part, 30 * part + 30)]
        table = pa.table({"dead_force [kN]": forces, "area [m2]": [1] * 30, "grade": ["weak"] * 29 + ["wrong"]})
        pq.write_table(table, tmp_path / "in" / f"part-{part}.parquet")
    return tmp_path / "in"


def local_cluster(workers):
    # The scheduler serves HTTP even with no dashboard, so that is given an address too.
    quiet = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    return LocalCluster(
        n_workers=workers,
        threads_per_worker=1,
        processes=True,
        host="127.0.0.1",
        dashboard_address=None,
        scheduler_kwargs=quiet,
        silence_logs=50,
    )


@pytest.fixture(scope="module")
def cluster():
    with local_cluster(2) as started:
        yield started


def contents(folder):
    return {path.name: pq.read_table(path).to_pylist() for path in folder.iterdir()}


def test_a_folder_is_checked_file_by_file(batch, folder):
    run = batch(folder, output="out")
    # Forces run from 0 to 179 kN. Of the 101 that are no more than 100 kN, three have a wrong grade.
    assert "180 rows: 98 pass, 76 fail, 0 undecided, 6 error" in run.said
    assert "part-3.parquet row 12" in run.said
    assert contents(run.path)["part-1.parquet"][0]["utilisation"] == 0.3
    assert "exists already" in batch(folder, output="out").said
    assert "lies in the folder that is read" in batch(folder, output="in/out").said


def test_a_bad_file_leaves_no_folder(batch, folder, tmp_path):
    data = (folder / "part-5.parquet").read_bytes()
    (folder / "part-5.parquet").write_bytes(data[:4] + bytes(100) + data[104:])
    assert "part-5.parquet: this cannot be read as Parquet" in batch(folder, output="out").said
    assert sorted(path.name for path in tmp_path.iterdir()) == ["in", "rules"]


def test_a_partitioned_folder_is_refused(batch, folder):
    (folder / "wind_force=9").mkdir()
    (folder / "part-0.parquet").rename(folder / "wind_force=9" / "part-0.parquet")
    assert "is in a folder of its own" in batch(folder, output="out").said


def test_a_cluster_gives_the_local_results(batch, folder, cluster):
    processes = [psutil.Process(), *psutil.Process().children(recursive=True)]
    assert {one.laddr.ip for each in processes for one in each.net_connections() if one.status == "LISTEN"} == {
        "127.0.0.1"
    }
    here = batch(folder, "--value", "stress", output="here")
    there = batch(folder, "--value", "stress", "--scheduler", cluster.scheduler_address, output="there")
    assert (there.status, there.out) == (here.status, here.out)
    assert contents(there.path) == contents(here.path)


def test_the_results_are_the_same_when_a_worker_is_lost(batch, folder, cluster, tmp_path):
    mark = str(tmp_path / "lost")

    def die_once_while_writing():
        from clausekit.schedules import job

        checked = job._checked

        def dying(*arguments):
            try:
                os.mkdir(mark)  # noqa: PTH102
            except FileExistsError:
                return checked(*arguments)
            os._exit(1)

        job._checked = dying

    with Client(cluster.scheduler_address, set_as_default=False) as client:
        client.run(die_once_while_writing)
    here = batch(folder, output="here")
    there = batch(folder, "--scheduler", cluster.scheduler_address, output="there")
    assert (tmp_path / "lost").exists()
    assert (there.out, contents(there.path)) == (here.out, contents(here.path))


def test_a_scheduler_that_does_not_answer(batch, folder, monkeypatch):
    monkeypatch.setattr("clausekit.schedules.cluster.PATIENCE", 0.3)
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        run = batch(folder, "--scheduler", f"tcp://127.0.0.1:{silent.getsockname()[1]}", output="out")
    assert (run.status, run.path.exists()) == (2, False)
    assert "did not finish" in run.said


def test_a_folder_is_not_written_under_the_name_of_a_workbook(batch, folder):
    run = batch(folder, output="out.xlsx")
    assert (run.status, run.path.exists()) == (2, False)
    assert "a folder of Parquet files" in run.said


def test_a_cluster_that_loses_every_worker_says_so(batch, folder, monkeypatch, tmp_path):
    def die():
        from clausekit.schedules import job

        job._checked = lambda *arguments: os._exit(1)

    monkeypatch.setattr("clausekit.schedules.cluster.PATIENCE", 3)
    with local_cluster(1) as lone, Client(lone.scheduler_address, set_as_default=False) as client:
        client.run(die)
        # Else the worker's nanny would start another.
        monkeypatch.setattr(lone.workers[0], "instantiate", lambda: asyncio.sleep(0))
        run = batch(folder, "--scheduler", lone.scheduler_address, output="out")
    assert "has lost every worker" in run.said
    assert (run.status, sorted(path.name for path in tmp_path.iterdir())) == (2, ["in", "rules"])
