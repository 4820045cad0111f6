import pytest
import sympy as sp

import symlife as sl
from symlife.language import generic

GENERIC = [("weibull", "generic"), ("generic", "poisson"), ("generic", "generic")]


@pytest.mark.parametrize("parts", GENERIC)
def test_a_generic_model_gives_no_numbers(parts, tmp_path):
    model = sl.compound(*parts)
    assert model.is_generic
    assert model == sl.model("_".join(parts))
    for ask in (
        lambda: model(*[0.5] * len(model.parameters)),
        lambda: sl.fit(model, [1.0, 2.0, 3.0, 5.0]),
    ):
        with pytest.raises(sl.SymlifeError, match="is generic"):
            ask()
    with pytest.raises(sl.SymlifeError):
        sl.generate(model, tmp_path)


def test_formulas_are_in_the_unknown_functions():
    exact = sl.compound("generic", "generic").symbolic
    theta, survival = exact.symbols["theta"], 1 - generic.G(exact.x)
    assert exact.sf == generic.C(0, theta * survival) / generic.C(0, theta)
    assert sp.simplify(exact.pdf + exact.sf.diff(exact.x)) == 0


def test_instances_keep_the_parameters():
    model = sl.compound("lindley", "generic", order=2)
    assert not sl.model("lindley").is_generic
    assert {instance.parameters for instance in model._instances()} == {model.parameters}
