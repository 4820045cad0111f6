"""Transforms against the formulas of the literature, written here in mpmath."""

import pickle

import mpmath as mp
import numpy as np
import pytest
import sympy as sp
from click.testing import CliRunner
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats

import symlife as sl
from symlife import catalog
from symlife.cli.main import main
from symlife.language import generic


def ratio(a, b, z):
    return mp.betainc(a, b, 0, z, regularized=True)


# name: (the cdf in G, its parameters' values)
CDFS = {
    "beta": (lambda G, a, b: ratio(a, b, G), (2.2, 0.7)),
    "kumaraswamy": (lambda G, a, b: 1 - (1 - G**a) ** b, (2.2, 0.7)),
    "mcdonald": (lambda G, a, b, c: ratio(a, b, G**c), (0.6, 1.7, 2.4)),
    "marshall_olkin": (lambda G, a: G / (a + (1 - a) * G), (3.5,)),
    "transmuted": (lambda G, lam: G * (1 + lam - lam * G), (-0.75,)),
    "alpha_power": (lambda G, a: (a**G - 1) / (a - 1), (0.25,)),
    "topp_leone": (lambda G, a: (G * (2 - G)) ** a, (1.6,)),
    "odd_loglogistic": (lambda G, a: 1 / (1 + (1 / G - 1) ** a), (0.6,)),
    "weibull_g": (lambda G, a, b: -mp.expm1(-a * (G / (1 - G)) ** b), (0.4, 0.03)),
    "zografos_balakrishnan": (
        lambda G, a: mp.gammainc(a, 0, -mp.log(1 - G), regularized=True),
        (2.3,),
    ),
    "ristic_balakrishnan": (lambda G, a: mp.gammainc(a, -mp.log(G), regularized=True), (2.3,)),
    "exponentiated_generalized": (lambda G, a, b: (1 - (1 - G) ** a) ** b, (1.5, 0.4)),
    "sine": (lambda G: mp.sin(mp.pi * G / 2), ()),
}


def lindley(x, theta=0.8):
    return 1 - (1 + theta * x / (1 + mp.mpf(theta))) * mp.exp(-theta * x)


def assert_follows(law, cdf, times):
    """Both tails keep their digits, with no help from mpmath."""
    for x in times:
        with mp.workdps(260):
            point, step = mp.mpf(x), mp.mpf(x) * mp.mpf("1e-25")
            level = cdf(point)
            true = [mp.log(v) for v in (level, 1 - level, (cdf(point + step) - level) / step)]
        found = [
            getattr(law.family, name)(x, *law.params.values(), careful=False)
            for name in ("logcdf", "logsf", "logpdf")
        ]
        assert found == pytest.approx([float(value) for value in true], rel=1e-11)


def test_every_named_transform_is_tested():
    assert set(CDFS) == set(catalog.transforms())


@pytest.mark.parametrize("name", CDFS)
def test_a_named_transform_in_both_tails(name):
    cdf, values = CDFS[name]
    law = sl.transform("lindley", name)(0.8, *values)
    assert_follows(law, lambda x: cdf(lindley(x), *map(mp.mpf, values)), [1e-40, 1e-5, 1.5, 130])


@pytest.mark.parametrize(
    "formula",
    [
        {"cdf": "1 - (1 - G(x)^a)^b"},
        {"survival": "(1 - (1 - Gbar)^a)^b"},
        {"pdf": "a*b*g*G^(a - 1)*(1 - G^a)^(b - 1)"},
        {"pdf": "g*G^(a - 1)*(1 - G^a)^(b - 1)", "normalize": True},
        {"hazard": "a*b*g*G^(a - 1)/(1 - G^a)"},
        {"cumulative_hazard": "-b*log(1 - G^a)"},
    ],
)
def test_any_function_states_the_same_transform(formula):
    law = sl.transform("lindley", **formula)(theta=0.8, a=2.25, b=0.5)
    assert_follows(law, lambda x: 1 - mp.sqrt(1 - lindley(x) ** 2.25), [1e-30, 1.5, 130])


def test_a_density_with_no_closed_cdf():
    law = sl.transform("lindley", pdf="g*G^(a - 1)*exp(-c*G)*Gbar", normalize=True)(0.8, 1.5, 2)

    def area(level):
        first, second = (mp.gammainc(a, 0, 2 * level) / 2**a for a in (mp.mpf(1.5), mp.mpf(2.5)))
        return first - second

    assert_follows(law, lambda x: area(lindley(x)) / area(1), [1e-30, 1.5, 130])


def test_a_weighted_density_may_hold_the_time():
    law = sl.transform("exponential", pdf="x^c*g", normalize=True)(rate=0.5, c=1.5)
    assert law.sf([0.1, 3, 90]) == pytest.approx(stats.gamma(2.5, scale=2).sf([0.1, 3, 90]), 1e-12)


def test_a_transform_may_leave_mass_at_infinity():
    unit = sl.declare("unit", cdf="x^k", support=(0, 1))
    law = sl.transform(unit, survival="exp(-theta*G)")(k=2, theta=1.5)
    assert law.sf([0.5, 7, np.inf]) == pytest.approx(np.exp([-1.5 / 4, -1.5, -1.5]), rel=1e-14)


@settings(max_examples=8)
@given(st.sampled_from(sorted(CDFS)), st.sampled_from(["kumaraswamy", "transmuted", "sine"]))
def test_transforms_nest_with_each_other_and_with_a_compound(inner, outer):
    (first, own), (second, more) = CDFS[inner], CDFS[outer]
    model = sl.transform(sl.compound(sl.transform("lindley", inner), "poisson", "max"), outer)

    def cdf(x):
        level = mp.expm1(2 * first(lindley(x), *map(mp.mpf, own))) / mp.expm1(2)
        return second(level, *map(mp.mpf, more))

    assert_follows(model(0.8, *own, 2, *more), cdf, [1e-20, 1.5, 60])


def test_names_and_clashing_parameters():
    assert sl.model("Kw-Weibull") == sl.transform("weibull", "Kumaraswamy-G")
    assert sl.model("beta_gompertz").parameters == ("a", "b", "a_2", "b_2")
    assert sl.model("sine_egtp(k=3)") == sl.transform("egtp(k=3)", "sine")
    assert sl.model("transmuted_lomax_bell_max") == sl.transform("lomax_bell_max", "transmuted")
    assert sl.transform("lomax", "weibull") == sl.model("weibull_g_lomax")
    narrowed = sl.transform("lomax", "transmuted", parameters={"lam": "[0, 1]"})
    assert str(narrowed.domains["lam"]) == "[0, 1]"


def test_a_generic_baseline_gives_formulas():
    maths = sl.transform("generic", "kumaraswamy").symbolic
    a, b, G = *maths.symbols.values(), generic.G(maths.x)
    assert sp.simplify(maths.pdf / (1 - (1 - G**a) ** b).diff(maths.x)) == 1


def test_files_and_the_command_line(tmp_path):
    (tmp_path / "mine.toml").write_text('version = 2\nsurvival = "Gbar^a"\n')
    model = sl.transform("lomax", tmp_path / "mine.toml")
    assert (model.name, model(1, 1, 2).sf(1)) == ("mine_lomax", pytest.approx(0.25))
    assert pickle.loads(pickle.dumps(model)) == model
    path = tmp_path / "model.toml"
    path.write_text('version = 2\n[cure]\nbaseline = "lomax"\ntransform = { survival = "Gbar^a" }')
    assert sl.model(path)(1, 1, 2, 0.2).sf(1) == pytest.approx(0.4)
    assert "odd_loglogistic" in CliRunner().invoke(main, ["models", "--transforms"]).output
    assert (
        "converged" in CliRunner().invoke(main, ["fit", "repair_times", "-m", "sine_lomax"]).output
    )


def test_compare_crosses_models_with_transforms():
    data = sl.dataset("wheaton")
    rows = sl.compare(["exponential", "lindley"], data, transforms=["sine", "Topp-Leone"]).rows
    assert len(rows) == 6
    found = next(row for row in rows if row.name == "topp_leone_lindley")
    assert found.loglik == pytest.approx(sl.fit("topp_leone_lindley", data).loglik)
    command = ["compare", "wheaton", "lindley", "--transforms", "sine,topp_leone"]
    assert "sine_lindley" in CliRunner().invoke(main, command).output


def test_a_declaration_states_the_oldest_version_that_holds_it():
    new = [sl.cure("sine_lomax"), sl.model("zero_inflated_lomax"), sl.model("prentice_gamma")]
    assert [model.declaration["version"] for model in new] == [2, 2, 2]
    assert sl.cure("lomax").rename(p="transform").rename(transform="p").declaration["version"] == 1


@pytest.mark.parametrize(
    ("by", "formula", "message"),
    [
        ("kumaraswami", {}, "Did you mean 'kumaraswamy'"),
        (None, {}, "Give a transform's name"),
        ("sine", {"cdf": "G"}, "Give a transform's name"),
        (None, {"cdf": "(1 + a)*G - a*G^2"}, "no distribution.* at G = "),
        (None, {"cdf": "Gbar^a"}, "cdf falls"),
        (None, {"cdf": "F^a"}, "holds none of G"),
        (None, {"pdf": "a*G^(a - 1)"}, "density g as a factor"),
        (None, {"pdf": "g*G"}, "integrates to 0.5.*normalize=True"),
        (None, {"pdf": "g/G", "normalize": True}, "no finite integral as G tends to 0"),
        (None, {"cdf": "G^a", "normalize": True}, "Only a density"),
    ],
)
def test_what_is_no_transform_is_refused(by, formula, message):
    with pytest.raises(sl.SymlifeError, match=message):
        sl.transform("weibull", by, **formula)
