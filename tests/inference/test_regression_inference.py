"""Inference for regressions, against closed forms and SciPy."""

import numpy as np
import pytest
from scipy import optimize, special, stats

import symlife as sl
from symlife.errors import FitWarning

RANDOM = np.random.default_rng(2)
ARM = np.repeat([0, 1], 40)
ROWS = {"t": RANDOM.exponential(1 + 2 * ARM), "arm": ARM, "x": RANDOM.normal(3, 1, 80)}
TOTALS = np.bincount(ARM, ROWS["t"])


def fitted(effects, model="exponential", rows=ROWS, **more):
    return sl.regress(model, rows, effects, time="t", **more)


@pytest.fixture(scope="module")
def arms():
    return fitted({"ph": "arm"})


def test_the_table_holds_ratios_and_p_values(arms):
    ratio, error = TOTALS[0] / TOTALS[1], np.sqrt(2 / 40)
    row = arms.table().to_records()[1]
    assert row["hazard ratio"] == pytest.approx(ratio) == arms.ratios["ph:arm"]
    assert row["ratio upper"] == pytest.approx(ratio * np.exp(1.959964 * error))
    assert arms.p_values["ph:arm"] == pytest.approx(
        2 * stats.norm.cdf(np.log(ratio) / error), rel=1e-5
    )
    assert arms.aic == pytest.approx(4 - 2 * np.sum(40 * np.log(40 / TOTALS) - 40))


def test_profile_intervals_are_those_of_the_closed_form(arms):
    profiles = {
        "ph:arm": lambda b: 80 * np.log(80 / (TOTALS @ [1, np.exp(b)])) + 40 * b - 80,
        "rate": lambda r: 40 * np.log(r) - r * TOTALS[0] + 40 * np.log(40 / TOTALS[1]) - 40,
    }
    for name, ends in arms.confint(method="profile").items():
        assert ends[0] < arms.params[name] < ends[1]
        drops = [arms.loglik - profiles[name](end) for end in ends]
        assert drops == pytest.approx([stats.chi2.ppf(0.95, 1) / 2] * 2, abs=1e-5)


def test_a_profile_reaches_a_parameter_at_a_distant_origin():
    far = {"aft": "year"}, "weibull", ROWS | {"year": ROWS["x"] + 200}
    fit = fitted(*far)
    for end in fit.profile("scale", [1.0]).interval:
        shift, x = np.log(end), far[2]["year"]

        def loss(point, shift=shift, x=x):
            scale = np.exp(shift + (point[1] - shift) / x.mean() * x)
            return -stats.weibull_min.logpdf(ROWS["t"], np.exp(point[0]), scale=scale).sum()

        assert fit.loglik + optimize.minimize(loss, [0, 0]).fun == pytest.approx(1.92073, abs=1e-3)


@pytest.mark.parametrize("parametric", [False, True])
def test_the_bootstrap_keeps_each_row_with_its_covariates(arms, parametric):
    counted = fitted({"ph": "arm"}, rows=ROWS | {"n": 2}, weights="n")
    for fit, variance in ((arms, 2 / 40), (counted, 1 / 40)):
        drawn = fit.bootstrap(300, parametric=parametric, workers=1)
        assert abs(drawn.bias["ph:arm"]) < 0.05
        assert drawn.se["ph:arm"] == pytest.approx(np.sqrt(variance), rel=0.2)


def test_copies_within_a_cluster_add_no_certainty():
    single = ROWS | {"id": np.arange(80)}
    copies = {name: np.repeat(column, 4) for name, column in single.items()}
    once, many = (fitted({"ph": "arm"}, rows=rows, cluster="id") for rows in (single, copies))
    assert many.se == pytest.approx(once.se)
    assert many.bootstrap(50, workers=1).se == pytest.approx(
        once.bootstrap(50, workers=1).se, rel=1e-4
    )
    with pytest.warns(FitWarning, match="ignores the clusters"):
        many.profile("ph:arm", [0.0])


def test_a_resample_that_misses_a_category_has_no_estimate():
    fit = fitted({"ph": "rare"}, rows=ROWS | {"rare": np.arange(80) == 0})
    with pytest.warns(FitWarning, match="have no estimate"):
        assert 20 < fit.bootstrap(100, workers=1).counts["no_maximum"] < 55  # 100/e are expected


def test_predictions_and_their_limits_are_those_of_each_arm_alone():
    fit = fitted({"aft": "arm", "shape": "arm"}, "weibull")
    alone = [sl.fit("weibull", ROWS["t"][arm == ARM]) for arm in (0, 1)]
    for quantity, at in (("sf", [0.1, 2]), ("hazard", 1), ("quantile", [0.1, 0.5]), ("mean", None)):
        found, wanted = (
            fit.predict(quantity, at, {"arm": [0, 1]}),
            [f.predict(quantity, at) for f in alone],
        )
        for name in ("estimate", "se", "lower", "upper"):
            assert getattr(found, name) == pytest.approx(
                np.array([getattr(w, name) for w in wanted]), rel=1e-5
            )
    means = [f.params["scale"] * special.gamma(1 + 1 / f.params["shape"]) for f in alone]
    assert fit.distribution({"arm": [0, 1]}).mean() == pytest.approx(means)
    assert found.table().columns[0] == "arm"


def test_bootstrap_limits_of_a_prediction_are_near_the_exact_ones(arms):
    found = arms.predict("median", data={"arm": 1}, method="bootstrap", parametric=True, workers=1)
    exact = np.log(2) * TOTALS[1] / 40 * stats.gamma.ppf([0.025, 0.975], 40) / 40
    assert [*found.lower, *found.upper] == pytest.approx(exact, rel=0.04)


def test_cox_snell_residuals(arms):
    assert arms.residuals() == pytest.approx(ROWS["t"] * (40 / TOTALS)[ARM])
    rows = {"lo": [1, 2, 3, 0.5], "hi": [1, np.inf, 5, 2], "in": [0.5, 1, 0, 0], "x": [0, 1, 0, 1]}
    fit = sl.regress("exponential", rows, {"ph": "x"}, lower="lo", upper="hi", entry="in")
    rates = fit.distribution().hazard(1)
    inside = stats.expon.expect(lb=3 * rates[2], ub=5 * rates[2], conditional=True)
    assert fit.residuals()[:3] == pytest.approx([0.5 * rates[0], rates[1], inside])


def test_likelihood_ratios_find_nesting_across_models_and_keys(arms):
    full = fitted({"scale": "arm + x"}, "weibull")
    for null, df in (
        (arms, 2),
        (sl.fit("weibull", ROWS["t"]), 2),
        (fitted({"aft": "x"}, "weibull"), 1),
    ):
        test = sl.lr_test(null, full)
        assert test.weights == {df: 1}
        assert test.p_value == pytest.approx(stats.chi2.sf(2 * (full.loglik - null.loglik), df))
    for null in (fitted({"ph": "I(x**2)"}), fitted({"aft": "arm"}, "lognormal")):
        with pytest.raises(sl.SymlifeError, match="no special case"):
            sl.lr_test(null, full)


def test_a_bootstrap_test_agrees_with_the_chi_square(arms):
    full = fitted({"ph": "arm + x"})
    drawn = sl.lr_test(arms, full, method="bootstrap", replications=400, workers=1)
    assert drawn.p_value == pytest.approx(sl.lr_test(arms, full).p_value, abs=0.08)


def test_compare_ranks_fits_that_are_made_already(arms):
    plain, noise = sl.fit("exponential", ROWS["t"]), fitted({"ph": "x"})
    ranking = sl.compare([plain, noise, arms])
    assert [row.aic for row in ranking.rows] == sorted(fit.aic for fit in (plain, noise, arms))
    assert ranking.best is arms and ranking.rows[0].name == "exponential (ph: arm)"
    with pytest.raises(sl.SymlifeError, match="different data"):
        sl.compare({"all": arms, "some": sl.fit("exponential", ROWS["t"][1:])})
