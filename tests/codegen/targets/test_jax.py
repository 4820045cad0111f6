import numpy as np
import pytest
from target_runners import in_jax, jax_module, misses, need, tail_rows

import symlife as sl


@pytest.fixture
def jax():
    need("jax")
    import jax

    return jax


def test_values_in_both_tails(jax, tmp_path, bounded, by_quadrature, inflated):
    for model, sets, functions in [
        (sl.model("lognormal"), [(0.3, 1.2)], ("logcdf", "loghazard")),
        (sl.model("gamma"), [(2.5, 1.5), (1e-9, 2.0), (800.0, 1.0)], ("logsf",)),
        (bounded, [(2.0,)], ("logpdf",)),
        (by_quadrature, [(0.7, 0.4)], ("logsf",)),
        (inflated, [(1.5, 2.0, 0.3)], ("logpdf", "ppf")),
    ]:
        rows = tail_rows(model, sets)
        assert misses(model, rows, in_jax([(model, rows)], tmp_path, functions)[0]) == []


def test_derivatives_are_exact_where_branches_not_taken_are_nan(jax, tmp_path):
    model, name = sl.model("lindley_poisson"), "logsf"
    function = getattr(jax_module(model, tmp_path), name)
    rows = np.delete(tail_rows(model, [(1.3, 0.0), (1.3, 2.0), (0.5, 800.0)])[:-7], 1, axis=1)

    def both(x, params):
        slopes = jax.grad(lambda params: function(x, *params))
        return slopes(params), jax.jacrev(slopes)(params)

    scores, hessians = jax.jit(jax.vmap(both))(rows[:, 0], rows[:, 1:])
    for (x, *params), score, hessian in zip(rows, scores, hessians, strict=True):
        _, expected, bends = model.family.pointwise(name, [x], params, careful=True)
        assert np.array(score) == pytest.approx(expected[0], rel=1e-9, abs=1e-11)
        assert np.array(hessian) == pytest.approx(bends[0], rel=1e-8, abs=1e-10)


def test_weibull_slopes_against_their_formulas(jax, tmp_path):
    law = jax_module(sl.model("weibull"), tmp_path)
    x, k, s = 1.7, 2.5, 1.2
    assert jax.grad(law.logsf)(x, k, s) == pytest.approx(-law.hazard(x, k, s))
    assert jax.grad(law.hazard)(x, k, s) == pytest.approx(k * (k - 1) * x ** (k - 2) / s**k)
    total = -np.log(0.7)
    time = s * total ** (1 / k)
    expected = [time / (k * total * 0.7), -time * np.log(total) / k**2, time / s]
    assert jax.grad(law.ppf, (0, 1, 2))(0.3, k, s) == pytest.approx(expected)
    # Times outside the support, and a log that the caller leaves out, add nothing.
    times = np.array([-1.0, 0.0, x, np.inf])
    slope = jax.grad(lambda s: jax.numpy.where(times < 9, law.logsf(times, k, s), 0).sum())(s)
    assert slope == pytest.approx(k * (x / s) ** k / s)
    assert np.isnan([law.logsf(x, k, -s), jax.grad(law.logsf, 2)(x, k, -s)]).all()
    with pytest.raises(NotImplementedError, match="second"):
        jax.grad(jax.grad(jax.grad(law.logsf)))(x, k, s)


def test_names_and_float32(jax, tmp_path, awkward):
    law = jax_module(awkward, tmp_path)
    assert law.logsf(1, lambda_=1, T=1, gamma=2, θ=1, p=1, t1=1) == pytest.approx(-4)
    with jax.enable_x64(False), pytest.raises(RuntimeError, match="jax_enable_x64"):
        law.logsf(1, 1, 1, 1, 1, 1, 1)
