import pytest
import sympy as sp

import symlife as sl


@pytest.mark.parametrize("name", ["lindley", "LP", "LFRG", "makeham", "PL", "EW", "lognormal"])
def test_quantile_is_on_the_right_branch(name):
    model = sl.model(name)
    symbolic, values = model.symbolic, [0.8, 0.6, 0.4][: len(model.parameters)]
    point = dict(zip(symbolic.symbols.values(), values, strict=True))
    found = complex(symbolic.quantile.subs({**point, symbolic.q: 0.7}).rewrite(sp.erfinv).evalf())
    assert found == pytest.approx(model(*values).ppf(0.7), rel=1e-11)


def test_no_closed_form_is_none():
    assert sl.model("NHL").symbolic.quantile is None


def test_limits_and_limiting_sub_models():
    lp, lindley = sl.model("LP").symbolic, sl.model("lindley").symbolic
    theta, lam = lp.symbols.values()
    assert sp.simplify(lp.limit(lp.sf, "lam", 0) - lindley.sf) == 0
    at_zero = lp.limit(lp.pdf, "x", 0).subs({theta: 1, lam: 2})
    assert float(at_zero) == pytest.approx(sl.model("LP")(1, 2).pdf(0))
    assert lindley.limit(lindley.hazard, "x", sp.oo) == theta
