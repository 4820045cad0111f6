import json
import os
import subprocess
import sys

import numpy as np
import psutil
import pytest
from distributed import Client, LocalCluster
from loky import cpu_count

import symlife as sl
from symlife import workers
from symlife.studies.checkpoint import Checkpoint

STUDY = {"parameters": {"k": 2}, "n": 20, "replications": 3000, "censoring": 0.2}


@pytest.fixture(scope="module")
def own():
    return sl.declare("own", survival="exp(-k*x**3)")


@pytest.fixture(scope="module")
def client():
    where = dict.fromkeys(("dashboard_address", "worker_dashboard_address"), "127.0.0.1:0")
    where["host"] = "127.0.0.1"
    with (
        LocalCluster(n_workers=2, threads_per_worker=1, silence_logs=50, **where) as cluster,
        Client(cluster, set_as_default=False) as connected,
    ):
        yield connected


def test_a_small_job_starts_no_process():
    assert set(workers.run_all(lambda _: os.getpid(), range(50), None, "")) == {os.getpid()}


def test_a_script_with_no_main_guard_runs_once_on_all_cores(tmp_path, own):
    script = tmp_path / "plain.py"
    script.write_text(
        "import json, os, symlife as sl\n"
        "from symlife import workers\n"
        "print('started')\n"
        "own = sl.declare('own', survival='exp(-k*x**3)')\n"
        f"print(json.dumps(sl.simulate(own, workers=2, **{STUDY}).to_dict()))\n"
        "workers._WORTH_STARTING_SECONDS = 0\n"
        "print(workers.run_all(lambda _: os.getpid(), range(9), None, '')[-1] != os.getpid())\n"
    )
    done = subprocess.run([sys.executable, script], capture_output=True, text=True, timeout=120)
    here = json.dumps(sl.simulate(own, workers=1, **STUDY).to_dict())
    assert (done.stdout.splitlines(), done.stderr) == (["started", here, str(cpu_count() > 1)], "")


def test_a_local_worker_that_dies_loses_nothing(tmp_path):
    script = tmp_path / "dying.py"
    script.write_text(
        "import os, pathlib\n"
        "from symlife.workers import run_all\n"
        "def square(i):\n"
        "    if i == 3 and not os.path.exists('died'):\n"
        "        pathlib.Path('died').touch()\n"
        "        os._exit(1)\n"
        "    return i * i\n"
        "print(run_all(square, range(6), 2, ''))\n"
    )
    done = subprocess.run([sys.executable, script], capture_output=True, cwd=tmp_path, timeout=120)
    assert json.loads(done.stdout) == [0, 1, 4, 9, 16, 25] and (tmp_path / "died").exists()


def test_bootstraps_and_comparisons_are_the_same_on_a_cluster(client, own):
    x = own(k=2).rvs(30, 0)
    fit, address = sl.fit(own, x), client.scheduler.address
    np.testing.assert_array_equal(*(fit.bootstrap(600, workers=w).estimates for w in (1, client)))
    here, there = (sl.compare([own, "weibull"], x, workers=w).to_dict() for w in (1, address))
    assert here == there


def test_a_study_survives_a_killed_worker(client, own, monkeypatch):
    expected = json.dumps(sl.simulate(own, workers=1, **STUDY).to_dict())
    victim, write, written = min(client.run(os.getpid).values()), Checkpoint.write, []

    def write_then_kill(self, key, arrays):
        write(self, key, arrays)
        written.append(key)
        if len(written) == 1:
            psutil.Process(victim).kill()

    monkeypatch.setattr(Checkpoint, "write", write_then_kill)
    assert json.dumps(sl.simulate(own, workers=client, **STUDY).to_dict()) == expected
    assert len(written) == 12 and victim not in client.run(os.getpid).values()


FORKING = """
import json, os, sys, threading
from symlife import workers

def work(task):
    if task == 5 and "die" in sys.argv and os.getpid() != PARENT:
        os._exit(1)
    return task, os.getpid() != PARENT

PARENT = os.getpid()
if "thread" in sys.argv:
    threading.Thread(target=threading.Event().wait, daemon=True).start()
with workers.forking():
    print(json.dumps(workers.run_all(work, range(20), None, "")))
"""


@pytest.mark.skipif(sys.platform != "linux" or cpu_count() < 2, reason="needs Linux and two cores")
@pytest.mark.parametrize(
    ("case", "is_copied"), [("plain", True), ("die", False), ("thread", False)]
)
def test_a_command_forks_only_if_it_has_one_thread_and_loses_no_task(tmp_path, case, is_copied):
    (script := tmp_path / "forking.py").write_text(FORKING)
    found = json.loads(subprocess.check_output([sys.executable, script, case], timeout=60))
    assert [task for task, _ in found] == list(range(20))
    assert found[5][1] == is_copied


def test_the_compare_command_prints_the_same_on_any_number_of_cores():
    command = [sys.executable, "-m", "symlife", "compare", "wheaton", "--json"]
    alone, together = (
        subprocess.run(command + flags, capture_output=True, check=True)
        for flags in (["--workers", "1"], [])
    )
    assert (alone.stdout, alone.stderr) == (together.stdout, together.stderr)


@pytest.mark.skipif(sys.platform != "linux" or cpu_count() < 2, reason="needs Linux and two cores")
def test_copies_end_when_their_command_is_killed(tmp_path):
    (script := tmp_path / "waiting.py").write_text(
        "import time\nfrom symlife import workers\n"
        "def work(_):\n    print(flush=True)\n    time.sleep(60)\n"
        "with workers.forking():\n    workers.run_all(work, range(8), None, '')\n"
    )
    with subprocess.Popen([sys.executable, script], stdout=subprocess.PIPE) as command:
        command.stdout.readline()
        assert psutil.Process(command.pid).children()
        command.kill()
        command.communicate(timeout=30)  # the pipe stays open while a copy lives
