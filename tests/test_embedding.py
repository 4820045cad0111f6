"""symlife inside another program: its threads, its settings, its pools and its odd inputs."""

import gc
import multiprocessing
import os
import pickle
import subprocess
import sys
import threading
import time
import warnings
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

import mpmath
import numpy as np
import pytest
import sympy as sp
from scipy import stats

import symlife as sl
from symlife.language import effort
from symlife.language.precise import evaluate
from symlife.timelimit import TimeLimitError, attempt, within
from symlife.workers import run_stoppable

X = sp.Symbol("x")


@contextmanager
def beside(work, threads=1):
    """Run ``work`` again and again on other threads."""
    stop = threading.Event()

    def repeat():
        while not stop.is_set():
            work()

    with ThreadPoolExecutor(threads) as pool:
        running = [pool.submit(repeat) for _ in range(threads)]
        try:
            yield
        finally:
            stop.set()
        for thread in running:
            thread.result()


def work_for(seconds):
    end = time.thread_time() + seconds
    while time.thread_time() < end:
        evaluate(sp.exp(X) - 1, {X: 1e-30})
    return "done"


def test_a_limit_counts_its_own_threads_time_alone():
    with beside(lambda: sum(range(1000)), threads=3):
        assert within(0.2, lambda: work_for(0.1)) == "done"
    with pytest.raises(TimeLimitError):
        within(0.05, lambda: work_for(30))


def test_the_inner_of_two_limits_does_not_catch_the_outer():
    with pytest.raises(TimeLimitError, match=r"0\.05 s"):
        within(0.05, lambda: attempt(30, lambda: work_for(30)))


def test_an_interrupt_waits_for_a_callback_or_a_finalizer_to_end(monkeypatch):
    class Slow:
        def __del__(self):
            work_for(0.1)

    def callback(*_):
        end = time.thread_time() + 0.05
        while time.thread_time() < end:
            pass

    swallowed = []
    monkeypatch.setattr(sys, "unraisablehook", swallowed.append)
    gc.callbacks.append(callback)
    try:
        assert attempt(0.01, lambda: (Slow() and None, gc.collect(0), work_for(30))) is None
    finally:
        gc.callbacks.remove(callback)
    assert swallowed == []


def test_one_long_call_into_c_is_stopped_and_the_next_task_runs():
    assert run_stoppable(lambda n: 9**n % 10, [10**9, 2], 0.3) == [None, 1]


def test_the_programs_precision_is_neither_changed_nor_used():
    seen = set()

    def job(k):
        model = sl.declare(f"m{k}", pdf=f"x**(a - 1)*exp(-{k}*x)*{k}**a/gamma(a)")
        return sl.check(model, f"hazard(x)*sf(x) = {k}**a*x**(a - 1)*exp(-{k}*x)/gamma(a)").holds

    def watch():
        seen.add(mpmath.mp.dps)
        time.sleep(0.0002)

    with mpmath.workdps(5), beside(watch), ThreadPoolExecutor(3) as pool:
        assert all(pool.map(job, range(2, 5)))
        assert float(evaluate(sp.pi * sp.sqrt(2), {}, 25)) == pytest.approx(np.pi * 2**0.5, 1e-15)
    assert seen == {5}


def test_threads_leave_the_warning_filters_alone():
    def study(seed):
        return sl.simulate("weibull", {"shape": 2, "scale": 1}, 30, replications=60, seed=seed)

    study(0)  # an import may add a library's own filter
    before, changed = list(warnings.filters), []

    def watch():
        changed.append(warnings.filters != before)
        time.sleep(0.0002)

    with beside(watch), ThreadPoolExecutor(4) as pool:
        list(pool.map(study, range(4)))
    assert changed and not any(changed) and warnings.filters == before


def test_a_warning_points_at_the_callers_line():
    with pytest.warns(sl.SymlifeWarning) as caught:
        sl.fit("weibull", [1, 1, 1]).table()
    assert [warning.filename for warning in caught] == [__file__]


def test_claims_are_checked_inside_a_pools_worker():
    claims = Path(__file__).with_name("released") / "0.1.0" / "claims.toml"
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        audit = pool.apply(sl.verify_paper, (claims,), {"workers": 2, "only": ["true", "false"]})
    assert [verdict.holds for verdict in audit.values()] == [True, False]


@pytest.mark.parametrize(
    ("formula", "cumulative"),
    [
        ({"hazard": "a*(1+x)**1000"}, 0.5 * (1.001**1001 - 1) / 1001),
        ({"hazard": "a*(1+x)**24"}, 0.5 * (1.001**25 - 1) / 25),
        (
            {"hazard": "+".join(f"a*exp(-x/{i})" for i in range(1, 80))},
            sum(-0.5 * i * np.expm1(-0.001 / i) for i in range(1, 80)),
        ),
        (
            {"cumulative_hazard": "log1p(" * 49 + "a*x" + ")" * 49},
            np.frompyfunc(lambda u, _: np.log1p(u), 2, 1).reduce([0.0005] * 50),
        ),
    ],
    ids=["highest power", "expanded power", "long sum", "deepest nesting"],
)
def test_a_formula_inside_the_limits_gets_its_answer(formula, cumulative):
    law = sl.declare("large", **formula)(a=0.5)
    assert law.cumulative_hazard(0.001) == pytest.approx(cumulative, rel=1e-10)


def test_work_that_explodes_all_the_same_is_refused(monkeypatch):
    monkeypatch.setattr(effort, "MAX_SECONDS", 0.05)
    with pytest.raises(sl.SymlifeError, match="too involved"):
        sl.declare("m", hazard="Sum(a*x**j/(1+j**3),(j,0,199))")


@pytest.mark.parametrize("hazard", ["a*x*9**k", "a*x*gamma(k)", "a*exp(k*log(9*x))", "(a*x/3)**k"])
def test_a_fixed_value_cannot_go_round_the_limits(hazard):
    with pytest.raises(sl.SymlifeError, match="fixed for k is too large"):
        sl.declare("m", hazard=hazard).fix(k=10**9)


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux takes any bytes as a name")
def test_a_file_name_that_is_not_utf_8_reaches_a_report(tmp_path):
    path = tmp_path / os.fsdecode(b"caf\xe9.csv")
    path.write_text("time\n1\n2\n3\n5\n")
    command = [sys.executable, "-m", "symlife", "fit", path, "-m", "exponential"]
    subprocess.run([*command, "--report", tmp_path / "r.html"], check=True, capture_output=True)
    assert "fitted to caf?.csv" in (tmp_path / "r.html").read_text(encoding="utf-8")


def test_a_scipy_distribution_pickles_and_makes_a_new_style_one():
    frozen, same = sl.model("weibull")(1.5, 2.0).to_scipy(), stats.weibull_min(1.5, scale=2)
    for law in (pickle.loads(pickle.dumps(frozen)), stats.make_distribution(frozen.dist)()):
        found = [law.cdf(1.3), law.pdf(0.4), law.mean(), law.median(), law.entropy()]
        assert found == pytest.approx(
            [same.cdf(1.3), same.pdf(0.4), same.mean(), same.median(), same.entropy()]
        )


def test_scipys_censored_data_is_fitted():
    data = stats.CensoredData([1, 2, 3, 7], left=[0.5], right=[4, 6], interval=[[2, 5]])
    shape, _, scale = stats.weibull_min.fit(data, floc=0)
    assert sl.fit("weibull", data).params == pytest.approx({"shape": shape, "scale": scale}, 1e-3)
    assert sl.kaplan_meier(stats.CensoredData([1, 3], right=[2])).sf(1.5) == pytest.approx(2 / 3)
