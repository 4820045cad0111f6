"""The compiled back end meets the tolerances of NumPy's, against mpmath."""

import math
import os
import subprocess
import sys

import mpmath as mp
import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import symlife as sl
from symlife.codegen import accuracy
from symlife.fitting.optimiser import maximize
from symlife.fitting.problem import Problem
from symlife.fitting.sample import Sample
from symlife.fitting.solving import solve
from symlife.fitting.space import Space
from symlife.runtime.compiled import scalars, special
from symlife.runtime.generated_family import Family


@pytest.mark.parametrize("name", ["exp", "expm1", "log", "log1p"])
@given(value=st.floats(-750, 720) | st.floats(0, 1e308) | st.floats(-1e-5, 1e-5))
@example(value=5e-324)
@example(value=math.inf)
@example(value=math.nan)
@example(value=-1.0)
def test_elementary_functions_are_within_two_roundings(name, value):
    with np.errstate(all="ignore"):
        expected = float(getattr(np, name)(value))
    found = getattr(scalars, name)(value)
    assert found == pytest.approx(expected, rel=5e-16, abs=1e-323, nan_ok=True)


@settings(deadline=None)
@given(st.floats(1e-6, 1e6))
def test_polygamma(a):
    expected = [float(mp.psi(order, a)) for order in (0, 1)]
    assert [special.digamma(a), special.trigamma(a)] == pytest.approx(
        expected, rel=1e-13, abs=1e-14
    )


@pytest.mark.parametrize("name", ["LP", "LFRG", "NHL", "weibull"])
def test_tails_and_edges(name, monkeypatch):
    """The measurement that NumPy's kernels pass, with the compiled log-density in their place."""
    model, pointwise, used = sl.model(name), Family.pointwise, []
    sl.likelihood(model, [1.0], backend="numba")(*[0.5] * len(model.parameters))  # compiles

    def compiled(self, kind, x, params, careful=False):
        if kind != "logpdf" or not careful:
            return pointwise(self, kind, x, params)
        value, score, information, _ = model.family.total(kind, x, params, backend="numba")
        used.append((value, self.logpdf(x[0], *params)))
        return [value], [score], [-information]

    monkeypatch.setattr(Family, "pointwise", compiled)
    found = accuracy.measure(model.declaration, math.inf, points_per_set=3).comparisons
    assert [c for c in found if not c.passed] == []
    assert len(used) > 5
    assert [pair[0] for pair in used] == pytest.approx(
        [pair[1] for pair in used], rel=1e-12, abs=1e-11
    )


@pytest.mark.parametrize("shape", [(250_001,), (3, 50_000), (40, 7)])
def test_batches_weights_and_threads_give_numpys_sums(shape):
    rng, family = np.random.default_rng(0), sl.model("weibull").family
    x, weights = rng.exponential(size=shape), rng.integers(0, 3, shape)
    params = rng.uniform(0.5, 2, (*shape[:-1], 2))
    for counts in (None, weights):
        found, expected = (
            family.total("logpdf", x, params, counts, backend=b) for b in ("numba", "numpy")
        )
        for ours, theirs in zip(found, expected, strict=True):
            assert ours == pytest.approx(theirs, rel=1e-9)


@settings(max_examples=12, deadline=None, derandomize=True)
@given(st.integers(0, 10**6), st.sampled_from(["LFRG", "weibull", "LP"]))
def test_the_compiled_ascent_takes_numpys_steps(seed, name):
    rng, family = np.random.default_rng(seed), sl.model(name).family
    times = rng.weibull(1.5, 40)
    event = rng.random(40) < (0.7 if name == "weibull" else 1)
    sample = Sample.of(times, event=event, entry=times / 3 if name == "weibull" else None)
    size = len(family.parameters)
    # Half-lines and intervals, each inside the family's domain.
    lower, upper = np.array([0, 0, -np.inf])[:size], np.array([np.inf, 9, 1])[:size]
    space, free = Space(lower, upper, False, False), rng.random((6, size)) < 0.85
    starts = rng.uniform(0.2, 0.9, (6, size))
    objectives = [Problem(family, sample, backend=b).loglikelihood for b in ("numba", "numpy")]
    assert objectives[0].compiled_calls is not None
    for steps in (0, 1, 3):
        found, expected = (maximize(o, space, starts, free, steps=steps) for o in objectives)
        for part in ("params", "value", "score", "information", "promise"):
            assert getattr(found, part) == pytest.approx(getattr(expected, part), 1e-5, 1e-6)


def test_a_compiled_batch_ends_where_numpys_does():
    model = sl.model("LP")
    samples = Sample.right_censored(model(0.5, 2).rvs((300, 50), 0))
    found, expected = (solve(Problem(model.family, samples, backend=b)) for b in ("numba", "numpy"))
    assert found.loglik == pytest.approx(expected.loglik, abs=1e-7)
    assert list(found.status) == list(expected.status)


@pytest.mark.parametrize(
    ("model", "kind"),
    [
        ("lognormal", "logsf"),
        ("gamma", "logsf"),
        ({"cdf": "betainc(a, b, 0, x/(1 + x))/beta(a, b)"}, "logcdf"),
    ],
)
def test_special_functions_compile_and_give_numpys_sums(model, kind):
    family = (sl.model(model) if isinstance(model, str) else sl.declare("prime", **model)).family
    assert family.compiled_address(kind, "numba") is not None
    rng = np.random.default_rng(0)
    x, params = np.exp(rng.normal(0, 3, (400, 1))), np.exp(rng.normal(0, 1.5, (400, 2)))
    found, expected = (family.total(kind, x, params, backend=b) for b in ("numba", "numpy"))
    for ours, theirs in zip(found[:3], expected[:3], strict=True):
        assert np.isfinite(theirs).all()
        assert ours == pytest.approx(theirs, rel=1e-7, abs=1e-11)


def test_a_kernel_that_cannot_compile_says_so_only_when_asked_by_name():
    model = sl.declare("integral", hazard="a*exp(-1/(1 + x**3))")
    data = {"times": [1, 2, 3, 4.0], "event": [1, 1, 1, 0]}
    expected = sl.fit(model, **data).loglik
    with pytest.warns(sl.SymlifeWarning, match="kernel .* runs in NumPy"):
        assert sl.fit(model, **data, backend="numba").loglik == pytest.approx(expected, abs=1e-9)
    with pytest.raises(sl.SymlifeError, match="Unknown backend"):
        sl.fit(model, **data, backend="jax")


def test_a_later_process_loads_no_sympy_and_survives_a_damaged_cache(tmp_path):
    script = (
        "import sys, symlife as sl; fit = sl.fit('exponential', [1, 3], backend='numba');"
        "print(round(fit.params['rate'], 9), 'sympy' in sys.modules)"
    )

    def run():
        environment = {**os.environ, "SYMLIFE_CACHE_DIR": str(tmp_path)}
        command = [sys.executable, "-W", "error", "-c", script]
        return subprocess.run(
            command, env=environment, capture_output=True, check=True
        ).stdout.split()

    assert [run(), run()] == [[b"0.5", b"True"], [b"0.5", b"False"]]
    (index,), (code,) = tmp_path.rglob("*.nbi"), tmp_path.rglob("*.nbc")
    whole = code.read_bytes()
    for path, damaged in ((code, whole[:512] + bytes(1024) + whole[1536:]), (index, b"")):
        path.write_bytes(damaged)
        assert run() == [b"0.5", b"False"] and path.read_bytes() != damaged


def test_a_study_runs_on_either_back_end(monkeypatch):
    from symlife.fitting import compiled_ascent

    calls, ascend = [], compiled_ascent.ascend
    monkeypatch.setattr(compiled_ascent, "ascend", lambda *a: calls.append(ascend(*a)))

    def estimates(backend):
        truth = {"shape": 2, "scale": 3}
        study = sl.simulate("weibull", truth, 30, replications=40, censoring=0.3, backend=backend)
        return study.cells[0].params

    expected = estimates("auto")
    assert not calls
    assert estimates("numba") == pytest.approx(expected, rel=1e-6)
    assert calls
