"""One test holds all that needs the compiled program, so that only one process compiles it."""

import numpy as np
import pytest
from scipy import stats
from stan_runner import SUFFIXES, StanProgram, stanc
from target_runners import misses, need, tail_rows, written

import symlife as sl
from symlife.codegen.targets.rendering import STAN_DISTRIBUTIONS
from symlife.errors import SymlifeWarning


@pytest.fixture(autouse=True)
def _stan():
    need("httpstan")


def test_a_compiled_program(tmp_path, awkward, cured, by_quadrature, inflated, by_series):
    need("g++")
    weibull, poisson = sl.model("weibull"), sl.model("lindley_poisson")
    cases = {
        weibull: [(1.5, 2.0)],
        poisson: [(1.3, 2.0), (1.3, 0.0), (0.5, 800.0)],
        sl.model("gamma"): [(2.5, 1.5), (0.3, 1e-12)],
        inflated: [(1.5, 2.0, 0.3)],
        by_series: [(1.5, 2.0)],
        cured: [(1.5, 2.0, 0.3)],
        by_quadrature: [(0.7, 0.4)],
        awkward: [(1.1, 0.9, 1.3, 0.4, 0.2, 0.1)],
    }
    program = StanProgram(cases, tmp_path)
    for model, sets in cases.items():
        rows = tail_rows(model, sets)
        assert misses(model, rows, program.values(model, rows)) == []
        for x, q, *params in rows[:-7][rows[:-7, 1] > 1e-101]:
            for name in SUFFIXES:
                score = model.family.pointwise(name, [x], params, careful=True)[1][0]
                found = program.gradient(name, model, [x, *params])
                assert found[1:] == pytest.approx(score, rel=1e-8, abs=1e-9), (model, name, x, q)
            assert -found[0] == pytest.approx(np.exp(model.family.loghazard(x, *params)), rel=1e-6)

    with pytest.raises(ValueError, match=r"lam = -1 must be in \[0, inf\)"):
        program.value("logpdf", poisson, [1.0, 1.0, -1.0])
    assert program.gradient("logsf", weibull, [0.0, 0.5, 2.0]) == [0, 0, 0]
    assert program.gradient("logpdf", inflated, [0.0, 1.5, 2.0, 0.25])[1:] == pytest.approx(
        [0, 0, 4]
    )
    assert program.gradient("logsf", cured, [np.inf, 1.5, 2.0, 0.25])[1:] == [0, 0, 4]

    times = stats.weibull_min(1.5, scale=2.0).rvs(60, random_state=1)
    fit = sl.fit(weibull, np.minimum(times, 2.5), event=times < 2.5)
    posterior = program.posterior(times[times < 2.5], [2.5] * int(np.sum(times >= 2.5)), 150)
    assert posterior["divergent__"].sum() == 0
    assert stats.kstest(posterior["draw"], stats.weibull_min(2.0, scale=2.0).cdf).pvalue > 0.01
    for index, name in enumerate(weibull.parameters, 1):
        draws = np.exp(posterior[f"p.{index}"])
        assert abs(draws.mean() - fit.params[name]) < fit.se[name] / 2
        assert draws.std() == pytest.approx(fit.se[name], rel=0.35)


def test_the_usage_in_the_header_is_a_program(tmp_path, bounded):
    path = written(bounded, tmp_path, "stan")
    lines = path.read_text(encoding="utf-8").partition("//   functions {")[2].split("\n//\n")[0]
    program = "functions {" + lines.replace("//", "")
    given = "data { vector[3] failure_times; real censoring_times; } parameters { real s; }"
    stanc(program.replace("model {", given + "model {"), tmp_path, "--include-paths=.")


def test_a_name_that_stan_has_is_changed_with_a_warning(tmp_path):
    with pytest.warns(SymlifeWarning, match="symlife_loglogistic_lpdf"):
        path = sl.generate("loglogistic", tmp_path, target="stan", measure=False)
    assert path.name == "loglogistic.stanfunctions"
    listed = stanc("", tmp_path, "--dump-stan-math-signatures").splitlines()
    scalar = {
        line.partition("_lpdf(real, real")[0] for line in listed if "_lpdf(real, real" in line
    }
    assert len(scalar) > 20
    assert scalar <= STAN_DISTRIBUTIONS
