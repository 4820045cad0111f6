import math

import numpy as np
import pytest
from scipy import stats

import symlife as sl

GAMMA = stats.gamma(2.5, scale=2)


@pytest.mark.parametrize("p", [0.3, 0.8])
def test_functions_and_moments_count_the_mass(p):
    law = sl.zero_inflated("gamma")(2.5, 0.5, p)
    assert law.cdf([-1, 0, 3]) == pytest.approx([0, p, p + (1 - p) * GAMMA.cdf(3)])
    assert law.sf([-1, 0, np.inf]) == pytest.approx([1, 1 - p, 0])
    assert law.pdf([-1, 0, 3]) == pytest.approx([0, p, (1 - p) * GAMMA.pdf(3)])
    assert list(law.ppf([0, p / 2, p - 1e-9])) == [0, 0, 0]
    assert law.ppf((1 + p) / 2) == pytest.approx(GAMMA.median())
    assert np.mean(law.rvs(2000, random_state=1) == 0) == pytest.approx(p, abs=0.04)
    mean = (1 - p) * 5
    assert (law.mean(), law.var()) == pytest.approx((mean, (1 - p) * 35 - mean**2))
    assert (law.moment(-1), law.mgf(-1)) == (math.inf, pytest.approx(p + (1 - p) * 3**-2.5))
    assert law.entropy() == pytest.approx(stats.bernoulli(p).entropy() + (1 - p) * GAMMA.entropy())
    assert law.fisher_information()[2, 2] == pytest.approx(1 / (p * (1 - p)))
    assert sl.model("exponential")(1).stress_strength(law) == pytest.approx(law.mgf(-1))


def test_units_dead_on_arrival():
    fit = sl.fit(sl.zero_inflated("weibull"), [0, 0, 0, 3.1, 5.4, 7.9, 8.8, 12.5, 14, 19.2])
    assert fit.params == pytest.approx({"shape": 2.12546, "scale": 11.4723, "p": 0.3}, rel=1e-5)
    assert fit.se["p"] == pytest.approx(math.sqrt(0.3 * 0.7 / 10))


def test_censored_units_and_goodness_of_fit():
    model, times = sl.model("zero_inflated_weibull"), [0, 0, 0, 3.1, 5.4, 7.9, 8.8, 12.5, 14, 19.2]
    censored = sl.fit(model, times, event=[1, 1, 0, 1, 1, 1, 0, 1, 1, 0])
    assert censored.params["p"] == pytest.approx(0.2)
    fit = sl.fit(model, times)
    found, (shape, scale, _) = fit.goodness_of_fit(replications=20), fit.params.values()
    expected = stats.kstest(times[3:], stats.weibull_min(shape, scale=scale).cdf)
    assert found.statistics["ks"] == pytest.approx(expected.statistic)
    assert found.classical_p_values["ks"] == pytest.approx(expected.pvalue)
    assert found.p_values["ks"] > 0.2
    with pytest.raises(sl.SymlifeError, match="allows no mass"):
        sl.fit(model, times, method="mps")
    with pytest.warns(sl.SymlifeWarning, match="cannot be compared"):
        sl.compare([model, "exponential"], times)


def test_with_no_zeros_the_mass_lies_on_its_boundary():
    times = [3.1, 5.4, 7.9, 8.8, 12.5, 14, 19.2]
    with pytest.warns(sl.SymlifeWarning, match="boundary"):
        fit = sl.fit("zero_inflated_weibull", times)
    assert (fit.params["p"], fit.loglik) == (0, pytest.approx(sl.fit("weibull", times).loglik))


def test_the_mass_passes_through_other_constructions():
    inflated = sl.zero_inflated("exponential")
    assert sl.cure(inflated)(1, 0.3, 0.2).pdf(0) == pytest.approx(0.24)
    assert sl.minimum(inflated, inflated)(1, 0.3, 2, 0.5).sf(0) == pytest.approx(0.35)
    assert sl.transform(inflated, "topp_leone")(1, 0.3, 2).pdf(0) == pytest.approx(0.51**2)
    late = sl.zero_inflated(sl.declare("pareto", survival="(s/x)^k", support=("s", "oo")))
    assert late(s=2, k=1, p=0.2).cdf([0, 1, 4]) == pytest.approx([0.2, 0.2, 0.6])


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: sl.shifted("zero_inflated_weibull"), "Apply zero_inflated last"),
        (lambda: sl.marginalize("zero_inflated_gamma", "rate", "lindley"), "zero_inflated last"),
        (lambda: sl.zero_inflated(sl.shifted("weibull")), "never negative"),
    ],
)
def test_a_mass_that_would_not_stay_at_the_start_is_refused(make, message):
    with pytest.raises(sl.SymlifeError, match=message):
        make()
