"""Random graphs, printed and differentiated, against SymPy."""

import numpy as np
import pytest
import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats

import symlife as sl

a, b, x = sp.symbols("a b x", positive=True)
# Each of these is 0 at x = 0 and rises, so each is a cumulative hazard.
rising = st.recursive(
    st.sampled_from([a * x, x**b, b * x**2, x / (a + b)]),
    lambda inner: st.one_of(
        st.builds(sp.Add, inner, inner),
        st.builds(sp.Mul, inner, inner),
        st.builds(lambda h: sp.log(1 + h), inner),
        st.builds(lambda h: sp.exp(h) - 1, inner),
        st.builds(lambda h: (1 + h) ** a - 1, inner),
        st.builds(lambda h: -sp.log(1 - (1 - sp.exp(-h)) ** b), inner),
    ),
    max_leaves=3,
)


@settings(max_examples=8)
@given(rising)
def test_kernels_agree_with_symbolic_derivatives(cumulative):
    cumulative += a * b * x
    family = sl.declare("random", cumulative_hazard=cumulative, parameters=["a", "b"]).family
    times, weights, point = [0.3, 0.8], [2.0, 0.5], {a: 0.7, b: 1.3}
    for kind, term in (("logsf", -cumulative), ("logpdf", sp.log(cumulative.diff(x)) - cumulative)):
        entries = [
            term,
            term.diff(a),
            term.diff(b),
            -term.diff(a, a),
            -term.diff(a, b),
            -term.diff(b, b),
        ]
        expected = np.dot(
            weights, [[float(e.xreplace({**point, x: t})) for e in entries] for t in times]
        )
        value, score, information, _ = family.total(kind, times, [0.7, 1.3], weights)
        found = [value, *score, *information[np.triu_indices(2)]]
        assert found == pytest.approx(expected, rel=1e-9, abs=1e-10)


def test_functions_of_the_data_alone_are_kept_between_calls():
    family, memory = sl.model("weibull").family, {}
    x = np.random.default_rng(0).exponential(size=20_000)
    family.total("logpdf", x, [1.0, 1.0], memory=memory)
    expected = stats.weibull_min(2, scale=3).logpdf(x).sum()
    x[:] = 1.0  # the kernel needs log x alone, so only a kept log gives the old sum
    again = family.total("logpdf", x, [2.0, 3.0], memory=memory)
    assert again.value == pytest.approx(expected, rel=1e-13)
