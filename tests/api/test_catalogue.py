"""The catalogue against SciPy, by the mapping that each entry states."""

from pathlib import Path

import numpy as np
import pytest
from scipy import stats

import symlife as sl
from symlife import catalog
from symlife.api.catalogue_page import page

MAPPED = [name for name in sl.models() if catalog.entry(name).scipy]


@pytest.mark.parametrize("name", MAPPED)
def test_stated_scipy_mapping_holds(name):
    model = sl.model(name)
    values = dict(zip(model.parameters, (1.4, 0.8, 2.2), strict=False))
    names = {**vars(stats), "exp": np.exp, **values}
    law = eval(catalog.entry(name).scipy, names)  # noqa: S307 - the catalogue's own text
    times = law.ppf([1e-4, 0.3, 0.8, 0.9999])
    for function in ("logpdf", "logcdf", "logsf"):
        found = getattr(model.family, function)(times, *values.values())
        assert found == pytest.approx(getattr(law, function)(times), rel=1e-9)


@pytest.mark.parametrize(
    ("alias", "name", "parameters"),
    [
        ("LFRG", "lfr_geometric", ("a", "b", "theta")),
        ("lp", "lindley_poisson", ("theta", "lam")),
        ("GaL", "gamma_lindley", ("alpha", "beta")),
        ("NHL", "nh_lindley", ("alpha", "lam", "gamma")),
        ("egtp(k=3)", "egtp_k3", ("theta", "lam")),
        ("Burr-XII bell", "burr_xii_bell", ("c", "k", "scale", "theta")),
        ("lomax_poisson_lindley_max", "lomax_poisson_lindley_max", ("shape", "scale", "theta")),
    ],
)
def test_names_and_aliases(alias, name, parameters):
    model = sl.model(alias)
    assert (model.name, model.parameters) == (name, parameters)


def test_options_and_orders_reach_the_declaration():
    assert sl.model("egtp", k=3) == sl.model("egtp(k=3)")
    assert sl.model("weibull_poisson", order=2) == sl.model("weibull_poisson_2")
    assert "**5" in sl.model("lfr_binomial", m=5).declaration["generator"]["formula"]
    assert str(sl.model("weibull_geometric").domains["theta"]) == "(-inf, 1)"
    assert str(sl.compound("weibull", "geometric").domains["theta"]) == "[0, 1)"


@pytest.mark.parametrize("generator", catalog.generators())
def test_every_baseline_joins_every_generator(generator):
    for baseline in catalog.baselines():
        joined = sl.model(f"{baseline}_{generator}")
        assert len(joined.parameters) == len(sl.model(baseline).parameters) + 1


def test_the_manual_page_is_current():
    written = (Path(__file__).parents[2] / "docs" / "catalogue.md").read_text(encoding="utf-8")
    assert written == page(), "Run: python -m symlife.api.catalogue_page > docs/catalogue.md"
