import pytest

import symlife as sl

AWKWARD = r"""
version = 1
name = "odd */ one\\"
description = "a\nstop('ran')\r#error ran ??/\n\"\"\"\n*/ \u2028 coding: rot13 \\"
survival = "exp(-lambda*(x/T)**gamma - θ*x - p*x**2 - t1*x**3)"
"""


@pytest.fixture(scope="session")
def awkward(tmp_path_factory):
    """Names that one language or another reserves, and a description that tries to run."""
    path = tmp_path_factory.mktemp("awkward") / "awkward.toml"
    path.write_text(AWKWARD, encoding="utf-8")
    return sl.model(path)


@pytest.fixture(scope="session")
def cured():
    return sl.cure("weibull")


@pytest.fixture(scope="session")
def by_quadrature():
    return sl.declare("slowing", hazard="a*x**b/(1 + log(1 + x))")


@pytest.fixture(scope="session")
def bounded():
    return sl.declare("arcsine", cdf="2/pi*asin(sqrt(x/s))", support=(0, "s"))


@pytest.fixture(scope="session")
def inflated():
    return sl.zero_inflated("weibull")


@pytest.fixture(scope="session")
def by_series():
    """The least of a Conway-Maxwell-Poisson number of exponential lifetimes."""
    terms = "Sum(({})**j/factorial(j)**v, (j, 1, oo))"
    return sl.declare("counted", survival=f"{terms.format('m*exp(-x)')}/{terms.format('m')}")
