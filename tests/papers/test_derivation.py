import json
import shutil
import subprocess
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
import sympy as sp
from click.testing import CliRunner
from hypothesis import given, settings
from hypothesis import strategies as st
from plain_values import Law, error_of, holds, value
from scipy import stats

import symlife as sl
from symlife.cli.main import main
from symlife.derive import results
from symlife.derive.draft import changed
from symlife.papers import derivation

TYPED = "(exp(theta*exp(-(x/s)^k)) - 1)/(exp(theta) - 1)"
TIMES = [0.4, 1.1, 2.5]


@cache
def maths(name):
    return sl.derivation(name if name != TYPED else sl.declare(survival=TYPED))


def point_of(name, *values):
    return dict(zip(maths(name).model.symbolic.symbols.values(), values, strict=True))


@pytest.mark.parametrize(
    ("name", "values", "result", "form", "variables"),
    [
        ("burr_xii", (2.0, 3.0, 1.5), "incomplete_moment", "closed", {"r": 1.5, "x": 1.2}),
        ("burr_xii", (2.0, 3.0, 1.5), "mean_residual_life", "closed", {"x": 1.2}),
        ("gamma_lindley", (2.5, 1.3), "moment", "closed", {"r": -1}),
        ("lindley_poisson", (0.8, 1.7), "quantile", "closed", {"q": 0.6}),
        ("lindley_poisson", (0.8, 1.7), "moment", "series", {"r": 2}),
        ("lfr", (0.7, 1.4), "moment", "closed", {"r": 3}),
        ("lfr", (0.7, 0), "moment", "closed", {"r": 3}),
        ("lfr", (0.7, 1.4), "mgf", "closed", {"t": 2}),
        ("exponential_geometric", (1.2, -3.0), "moment", "closed", {"r": 2}),
        ("weibull", (1.8, 1.5), "entropy", "closed", {}),
        ("weibull", (1.8, 1.5), "renyi_entropy", "closed", {"v": 0.5}),
        ("weibull", (1.8, 1.5), "mgf", "series", {"t": 0.5}),
        (TYPED, (1.5, 2.0, 0.8), "moment", "series", {"r": 0.5}),
        (TYPED, (1.5, 2.0, 0.8), "pdf_expansion", "series", {"x": 0.5}),
    ],
)
def test_a_result_has_the_value_of_quadrature(name, values, result, form, variables):
    found = maths(name)[result]
    assert (found.form, set(found.variables)) == (form, set(variables))
    assert found.verdict.holds
    assert found.steps
    assert error_of(found, Law(maths(name).model, point_of(name, *values)), **variables) < 1e-8


@settings(max_examples=15)
@given(st.floats(0.5, 3), st.floats(0.5, 3), st.floats(-4, 8))
def test_conditions_are_where_the_moment_exists(c, k, r):
    moment = maths("burr_xii")["moment"]
    point = point_of("burr_xii", c, k, 2.0) | {moment.variables["r"]: r}
    if min(abs(r + c), abs(r - c * k)) > 1e-6:
        assert holds(moment.conditions, point) == (-c < r < c * k)


def test_conditions_leave_out_the_point_where_the_formula_has_no_value():
    mgf = maths("lomax")["mgf"]
    at = [point_of("lomax", 2.5, 1.0) | {mgf.variables["t"]: t} for t in (-1, 0, 1)]
    assert [holds(mgf.conditions, point) for point in at] == [True, False, False]


def test_what_does_not_exist_is_infinite():
    mean = maths("gamma_lindley")["mean"]
    assert (mean.expression, mean.conditions) == (sp.oo, sp.false)


def test_summaries_are_scipys():
    law, point = stats.weibull_min(1.8, scale=1.5), point_of("weibull", 1.8, 1.5)
    mean, variance, skewness, excess = law.stats("mvsk")
    expected = {"mean": mean, "variance": variance, "skewness": skewness, "kurtosis": excess + 3}
    expected["median"] = median = law.median()
    expected["mean_deviation"] = law.expect(lambda x: abs(x - mean))
    expected["median_deviation"] = law.expect(lambda x: abs(x - median))
    expected["lorenz"] = law.expect(lambda x: x, ub=law.ppf(0.3)) / mean
    expected["bonferroni"] = expected["lorenz"] / 0.3
    for name, number in expected.items():
        result = maths("weibull")[name]
        at = point | dict.fromkeys(result.variables.values(), 0.3)
        assert value(result.expression, at) == pytest.approx(number, rel=1e-6), name


def test_with_no_closed_quantile_the_form_is_an_equation():
    quantile = maths("gamma")["quantile"]
    point = point_of("gamma", 2.5, 1.0) | {quantile.variables["x"]: stats.gamma(2.5).ppf(0.3)}
    assert quantile.form == "equation"
    assert value(quantile.expression.lhs, point) == pytest.approx(0.3)


def test_tails_and_sub_models():
    shape, scale = maths("weibull").model.symbolic.symbols.values()
    hazard = maths("weibull")["tails"].expression["hazard_upper"]
    assert [hazard.subs(shape, k) for k in (0.5, 1, 2)] == [0, 1 / scale, sp.oo]
    assert maths("weibull")["submodels"].expression == {
        "exponential": {"shape": 1},
        "rayleigh": {"shape": 2},
    }
    assert maths(TYPED)["submodels"].expression["weibull"] == {"theta": 0}
    assert maths("nh_lindley")["submodels"].expression["lindley"] == {"alpha": 0}


def on_sample(result, formula, point, **columns):
    rows = {result.variables[k][i + 1]: v for k, c in columns.items() for i, v in enumerate(c)}
    return formula.subs(result.variables["n"], len(TIMES)).doit().subs(rows).subs(point)


def test_estimation_agrees_with_differences_of_the_likelihood():
    name, values = "exponential_geometric", np.array([1.2, 0.4])

    def loglik(rate, theta):
        survival = np.exp(-rate * np.array(TIMES))
        return np.log(rate * (1 - theta) * survival / (1 - theta * survival) ** 2).sum()

    def found(key, at):
        result = maths(name)[key]
        return np.array(on_sample(result, result.expression, point_of(name, *at), x=TIMES), float)

    steps = 1e-6 * np.eye(2)
    score = [(loglik(*values + h) - loglik(*values - h)) / 2e-6 for h in steps]
    slopes = np.hstack([found("score", values - h) - found("score", values + h) for h in steps])
    assert found("loglik", values) == pytest.approx(loglik(*values))
    assert found("score", values).ravel() == pytest.approx(score, rel=1e-6)
    assert found("information", values) == pytest.approx(slopes / 2e-6, rel=1e-6)
    assert found("louis", values) == pytest.approx(slopes / 2e-6, rel=1e-6)


def test_the_m_step_is_adamidis_and_loukas():
    step, counts = maths("exponential_geometric")["m_step"], [3.0, 2.0, 1.5]
    found = {k: on_sample(step, e.rhs, {}, x=TIMES, z=counts) for k, e in step.expression.items()}
    assert step.form == "closed"
    assert found == pytest.approx({"rate": 3 / np.dot(TIMES, counts), "theta": 1 - 3 / sum(counts)})


def test_a_generic_moment_is_that_of_an_instance_it_was_not_checked_on():
    moment = sl.derivation(sl.compound("weibull", "generic"))["moment"]
    formula = moment.expression.replace(sp.Function("C"), lambda u: (1 - u) ** -2 - 1)
    formula = formula.replace(sp.Function("a"), lambda n: n + 1)
    model = sl.compound("weibull", "negative_binomial")
    named = {"shape": 1.5, "scale": 2.0, "theta": 0.3, "r": 2}
    law = Law(model, {symbol: named[name] for name, symbol in model.symbolic.symbols.items()})
    assert moment.form == "series"
    assert value(formula, {s: named[s.name] for s in formula.free_symbols}) == pytest.approx(
        law.moment(2)
    )


def test_a_variable_keeps_its_key_when_a_parameter_has_its_letter():
    model = sl.declare(survival="exp(-r*x^q)")
    moment = sl.derivation(model)["moment"]
    assert moment.variables["r"] not in model.symbolic.symbols.values()
    assert (
        error_of(moment, Law(model, dict.fromkeys(model.symbolic.symbols.values(), 1.5)), r=2)
        < 1e-9
    )


def test_a_draft_that_fails_is_dropped(monkeypatch):
    def with_a_slip(work):
        first, *rest = drafting(work)
        yield replace(changed(first, lambda f: f.replace(sp.gamma, sp.factorial)), steps=())
        yield from rest[-1:]

    drafting = results.RESULTS["moment"]
    monkeypatch.setitem(results.RESULTS, "moment", with_a_slip)
    assert sl.derivation(sl.declare("slip", survival="exp(-x^k)"))["moment"].form == "integral"


def test_a_check_that_is_too_slow_gets_more_time_before_the_result_is_given_up(monkeypatch):
    monkeypatch.setattr(derivation, "_CHECK_SECONDS", 1e-4)
    result = sl.derivation(sl.declare("hurried", survival="(1 + a*x)*exp(-a*x)"))["loglik"]
    assert result.verdict.holds


def test_a_second_call_comes_from_the_cache(monkeypatch):
    first = maths("burr_xii")["moment"]
    monkeypatch.delattr(derivation, "judge")
    again = sl.derivation("burr_xii")["moment"]
    assert (again.expression, again.latex) == (first.expression, first.latex)


def test_wrong_names_are_explained(tmp_path):
    with pytest.raises(sl.SymlifeError, match="Did you mean 'moment'"):
        maths("weibull")["moments"]
    with pytest.raises(KeyError, match="no latent count"):
        maths("weibull")["e_step"]
    with pytest.raises(sl.SymlifeError, match=r"\.tex"):
        maths("weibull").write(tmp_path / "section.pdf")
    assert "e_step" in maths("lindley_poisson")


def test_the_claim_file_reruns(tmp_path):
    path = maths("lfr").write(tmp_path / "claims.toml", ["quantile", "hazard"])
    verdicts = sl.verify_paper(path, workers=1)
    assert len(verdicts) == 3
    assert all(verdicts.values())


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")
@pytest.mark.parametrize("inside", [False, True])
def test_the_section_compiles_within_the_margins(tmp_path, inside):
    maths("lindley_poisson").write(tmp_path / "section.tex", ["cdf", "quantile", "moment", "louis"])
    paper = (
        r"\documentclass{article}\usepackage{amsmath}\begin{document}\input{section}\end{document}"
    )
    (tmp_path / "paper.tex").write_text(paper)
    command = ["pdflatex", "-halt-on-error", "paper" if inside else "section"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True)
    assert "Overfull" not in run.stdout
    assert "Output written" in run.stdout


def test_a_users_text_stays_text(tmp_path):
    named = sl.derivation(sl.declare(r"<script>\input{x} $ %", survival="exp(-my_rate*x)"))
    page, section = (named.write(tmp_path / n, "pdf").read_text() for n in ("a.html", "a.tex"))
    assert "<script" not in page.lower()
    assert "http" not in page
    assert "<math" in page
    assert r"\input{x}" not in section
    assert r"\texttt{my\_rate}" in section


def test_the_command(tmp_path):
    def run(*words):
        return CliRunner().invoke(main, ["derive", "weibull", *words])

    assert "moment = scale**r*gamma(r/shape + 1)" in run("--only", "moment,quantile").output
    assert list(json.loads(run("--only", "mean", "--json").output)["results"]) == ["mean"]
    assert run("--only", "mean", "-o", str(tmp_path / "a.md")).exit_code == 0
    assert r"\Gamma" in (tmp_path / "a.md").read_text()
    assert run("--only", "momnet").exit_code == 2


def test_a_change_point_stays_inside_the_sums_and_splits_the_quantile(tmp_path):
    model = sl.declare("steps", hazard="Piecewise((a, x < 1), (b, x < 3), (a + b, True))")
    maths, (a, b) = sl.derivation(model), model.symbolic.symbols.values()
    quantile = maths["quantile"]
    for time, hazard in ((0.5, 0.1), (2, 0.2 + 0.3), (4, 0.2 + 0.6 + 0.5)):
        point = {a: 0.2, b: 0.3, quantile.variables["q"]: -np.expm1(-hazard)}
        assert float(quantile.expression.subs(point)) == pytest.approx(time)
    assert r"x \geq 1,\ x < 3" in maths["cdf"].latex
    audit = sl.audit(maths.write(tmp_path / "s.tex", only=["cdf", "loglik", "score"]), workers=1)
    assert len(audit) == 7 and all(verdict.holds for verdict in audit.values()), audit


def test_a_generator_given_as_a_series_has_an_m_step():
    model = sl.compound("exponential", "Sum(theta**n/factorial(n)**nu, (n, 1, oo))")
    assert set(sl.derivation(model)["m_step"].expression) == {"rate", "theta", "nu"}


def test_a_result_that_cannot_be_had_costs_no_other(tmp_path, monkeypatch):
    kept = {"cdf": derivation.RESULTS["cdf"], "sf": lambda work: iter(())}
    monkeypatch.setattr(derivation, "RESULTS", kept)
    maths = sl.derivation(sl.declare("lone", cdf="1 - exp(-7*k*x)"))
    with pytest.warns(sl.SymlifeWarning, match="'sf' is left out"):
        assert "eq:cdf" in maths.write(tmp_path / "s.tex").read_text()
    with pytest.raises(sl.SymlifeError, match="No formula for the sf"):
        maths.write(tmp_path / "s.tex", only=["cdf", "sf"])
