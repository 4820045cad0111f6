import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats
from target_runners import C_FLAGS, CLibrary, misses, need, ordinary_sets, run, tail_rows, written

import symlife as sl


@pytest.fixture(autouse=True)
def _compiler():
    need("gcc")


@pytest.fixture(scope="module")
def declared(awkward, cured, by_quadrature, bounded, inflated, by_series):
    density = "x**(p - 1)*exp(-a*(x + 1/x)/2)/(2*besselk(p, a))"
    bessel = sl.declare("bessel", pdf=density, parameters={"p": "real"})
    return [awkward, cured, by_quadrature, bounded, inflated, by_series, bessel]


@pytest.fixture(scope="module")
def library(tmp_path_factory, declared):
    need("gcc")
    models = [sl.model("weibull"), sl.model("lindley_poisson"), *declared]
    return CLibrary(models, tmp_path_factory.mktemp("c"))


def assert_same_likelihood(library, model, x, params, event, weights=None):
    x, event = np.asarray(x, dtype=float), np.asarray(event)
    counts = np.ones(len(x)) if weights is None else np.asarray(weights)
    failed, running = (
        model.family.total(kind, x[rows], np.array(params), counts[rows], careful=True)
        for kind, rows in (("logpdf", event == 1), ("logsf", event == 0))
    )
    for index, found in enumerate(library.loglik(model, x, params, event, weights)):
        expected = failed[index] + running[index]
        assert found == pytest.approx(expected, rel=1e-8, abs=1e-9 * np.abs(expected).max())


def assert_same_as_numpy(library, model):
    params = ordinary_sets(model)[0]
    rows = tail_rows(model, [params])
    assert misses(model, rows, library.values(model, rows)) == []
    x = model.family.ppf(np.array([1e-4, 0.01, 0.2, 0.35, 0.1, 0.3]), *params)
    assert_same_likelihood(library, model, x, params, [1, 1, 1, 0, 0, 1], [1, 2, 0.5, 1, 3, 0])


def test_every_catalogue_model_in_one_file(tmp_path):
    models = [*map(sl.model, sl.models())]
    library = CLibrary(models, tmp_path)
    for model in models:
        assert_same_as_numpy(library, model)


def test_declared_models(library, declared):
    for model in declared:
        assert_same_as_numpy(library, model)


@given(st.floats(-2, 2), st.floats(-9, 9), st.integers(0, 700))
def test_the_weibull_likelihood_against_scipy(library, log_shape, log_scale, count):
    shape, scale, model = 10**log_shape, 10**log_scale, sl.model("weibull")
    law, event = stats.weibull_min(shape, scale=scale), np.arange(count) % 3 > 0
    x = law.ppf(np.linspace(0.01, 0.99, count))
    expected = np.where(event, law.logpdf(x), law.logsf(x)).sum()
    assert library.loglik(model, x, [shape, scale], event)[0] == pytest.approx(expected, rel=1e-10)
    assert library.loglik(model, x, [shape, scale])[0] == pytest.approx(law.logpdf(x).sum())


def test_the_likelihood_at_the_ends_and_outside_the_domain(library, cured, inflated):
    poisson = sl.model("lindley_poisson")
    assert_same_likelihood(library, poisson, [0, 0, 1, -1], [1.3, 2.0], [1, 0, 1, 0])
    assert_same_likelihood(library, cured, [1, np.inf], [1.5, 2.0, 0.3], [1, 0])
    assert_same_likelihood(library, inflated, [0, 0, 1], [1.5, 2.0, 0.3], [1, 0, 1])
    assert library.loglik(poisson, [1, -1], [1.3, 2.0])[0] == -np.inf
    assert np.isnan(library.loglik(poisson, [1, np.nan], [1.3, 2.0])[0])
    assert all(np.isnan(part).all() for part in library.loglik(poisson, [1], [1.3, -2.0]))
    assert np.isnan(list(library.values(poisson, np.array([[1, 0.5, 0, 2]])).values())).all()


def test_the_usage_runs_as_c_and_as_cpp_from_two_units(tmp_path, awkward):
    need("g++")
    fixed = sl.declare("fixed", survival="exp(-x**2)")
    macros = sl.declare("macros", survival="exp(-NAN*x**int - M_PI*x - new*x**2)")
    paths = [written(model, tmp_path, "c") for model in (sl.model("gamma"), awkward, fixed, macros)]
    includes = "".join(f'#include "{path.name}"\n' for path in paths * 2)
    lines = paths[0].read_text(encoding="utf-8").splitlines()
    usage = "\n".join(line[2:] for line in lines if line.startswith(("//   double", "//   int")))
    main = f'int main(void) {{ {usage} printf("%.15g %.15g", log_survival, value); return 0; }}\n'
    (tmp_path / "main.c").write_text(f"#include <stdio.h>\n{includes}{main}")
    (tmp_path / "other.c").write_text(includes)
    law = stats.gamma(1.5, scale=1 / 1.5)
    for compiler in (["gcc", *C_FLAGS], ["g++", "-xc++", *C_FLAGS[1:]]):
        run([*compiler, "main.c", "other.c", "-lm"], tmp_path)
        printed = [*map(float, run(["./a.out"], tmp_path).split())]
        assert printed == pytest.approx([law.logsf(2), law.logpdf([0.5, 1.2]).sum() + law.logsf(3)])
