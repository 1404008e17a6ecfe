"""A census loses nothing and doubles nothing, whatever is killed."""

import signal
import subprocess
import sys
import time

import networkx as nx
import psutil
import pytest
from distributed import Client, LocalCluster

from pebbling_lib.census import graphs_of_order, read_table, survey, survey_to_table, write_table
from pebbling_lib.census._table import sole_access
from pebbling_lib.named_graphs import flower_snark

SMALL = list(graphs_of_order(4))


def wait_until(condition):
    for _ in range(12_000):
        if condition():
            return
        time.sleep(0.01)
    pytest.fail("gave up waiting")


@pytest.fixture
def start():
    """Start the command, and give it Ctrl-C even if the tests run in the background."""
    started = []

    def start(*arguments):
        code = (
            "import signal, sys; signal.signal(signal.SIGINT, signal.default_int_handler)\n"
            "from pebbling_lib.cli import main; sys.exit(main())"
        )
        command = [sys.executable, "-c", code, "census", *map(str, arguments)]
        started.append(psutil.Popen(command, stderr=subprocess.PIPE, text=True))
        return started[-1]

    yield start
    for process in started:
        if process.poll() is None:
            process.kill()
        process.communicate()


def alive(process):
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


def test_a_table_cut_at_any_byte_is_completed(tmp_path):
    survey_to_table(path := tmp_path / "table.csv", SMALL, workers=1)
    whole = path.read_bytes()
    for length in range(len(whole) + 1):
        path.write_bytes(whole[:length])
        assert survey_to_table(path, SMALL, workers=1) == {"exact": len(SMALL)}
        assert path.read_bytes() == whole


def test_finished_rows_are_not_computed_again(tmp_path):
    [first] = survey(SMALL[:1], workers=1)
    write_table(path := tmp_path / "table.csv", [marked := first._replace(value=999)])
    survey_to_table(path, SMALL, workers=1)
    assert list(read_table(path)) == [marked, *survey(SMALL[1:], workers=1)]


@pytest.mark.parametrize(
    ("spoil", "graphs", "t", "complaint"),
    [
        (str, SMALL[::-1], 1, "other graphs"),
        (str, SMALL[:2], 1, "has ended"),
        (str, SMALL, 2, "t = 1"),
        (lambda text: "my notes", SMALL, 1, "not a census table"),
        (lambda text: text.replace(",1\n", ",2\n"), SMALL, 1, "version"),
        (lambda text: text.replace(",exact", "", 1), SMALL, 1, "line 2"),
    ],
)
def test_another_file_is_left_alone(tmp_path, spoil, graphs, t, complaint):
    survey_to_table(path := tmp_path / "table.csv", SMALL, workers=1)
    path.write_text(text := spoil(path.read_text()))
    with pytest.raises(ValueError, match=complaint):
        survey_to_table(path, graphs, t=t, workers=1)
    assert path.read_text() == text


def test_one_writer_at_a_time(tmp_path):
    with sole_access(path := tmp_path / "t.csv"), pytest.raises(ValueError, match="another census"):
        survey_to_table(path, SMALL, workers=1)


@pytest.fixture(scope="module")
def order_eight():
    return list(survey(graphs_of_order(8), workers=1))


def test_a_killed_census_resumes_and_leaves_no_workers(tmp_path, start, order_eight):
    path = tmp_path / "table.csv"
    census = start("--order", 8, "--workers", 2, "-o", path)
    wait_until(lambda: path.exists() and path.stat().st_size > 1000)
    children = census.children()
    census.kill()
    wait_until(lambda: not any(map(alive, [census, *children])))
    assert len(children) >= 2 and 0 < len(list(read_table(path))) < len(order_eight)
    assert start("--order", 8, "--workers", 2, "-o", path).wait() == 0
    assert list(read_table(path)) == order_eight


@pytest.mark.parametrize("victim", ["census", "worker"])
def test_stopping_in_the_middle_of_a_hard_graph(tmp_path, start, victim):
    graphs, path = tmp_path / "graphs.g6", tmp_path / "table.csv"
    graphs.write_bytes(b"Bw\n" + nx.to_graph6_bytes(flower_snark(11)) * 2)
    census = start(graphs, "--workers", 2, "--time-limit", 10_000, "-o", path)
    wait_until(lambda: path.exists() and list(read_table(path)))
    children = census.children()
    if victim == "census":
        census.send_signal(signal.SIGINT)
        assert census.wait(60) == 130 and "Traceback" not in census.stderr.read()
    else:
        next(child for child in children if "spawn_main" in str(child.cmdline())).kill()
        assert census.wait(60) == 2 and "a worker process died" in census.stderr.read()
    wait_until(lambda: not any(map(alive, children)))
    assert [row.graph6 for row in read_table(path)] == ["Bw"]


def test_a_cluster_survives_the_death_of_a_worker(tmp_path, order_eight):
    local = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "scheduler_port": 0}
    with LocalCluster(n_workers=2, threads_per_worker=1, **local) as cluster:
        with Client(cluster) as client:
            victim = psutil.Process(min(client.run(lambda: psutil.Process().pid).values()))

        def graphs():
            for number, code in enumerate(graphs_of_order(8)):
                if number == 3000:  # read while earlier lots are under way
                    victim.kill()
                yield code

        survey_to_table(path := tmp_path / "t.csv", graphs(), scheduler=cluster.scheduler_address)
        assert not alive(victim)
    assert list(read_table(path)) == order_eight
