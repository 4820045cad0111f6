import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import optimize, stats

import symlife as sl
from symlife.inference.turnbull import turnbull

rows = st.lists(st.tuples(st.integers(1, 9), st.booleans(), st.integers(1, 4)), min_size=1)


def test_kaplan_meier_and_its_limits_match_scipy():
    random = np.random.default_rng(1)
    times, event = np.ceil(10 * random.weibull(1.5, 80)), random.random(80) < 0.7
    times, event = np.append(times, 99), np.append(event, False)
    curve = sl.kaplan_meier(times, event=event, level=0.9)
    theirs = stats.ecdf(stats.CensoredData.right_censored(times, ~event)).sf
    with np.errstate(all="ignore"), pytest.MonkeyPatch.context() as patch:
        patch.setattr("warnings.warn", lambda *_, **__: None)
        limits = theirs.confidence_interval(0.9, method="log-log")
    np.testing.assert_allclose(curve.sf(np.arange(40)), theirs.evaluate(np.arange(40)))
    np.testing.assert_allclose(curve.lower, limits.low.evaluate(curve.times))
    np.testing.assert_allclose(curve.upper, limits.high.evaluate(curve.times))


def test_delayed_entry_shrinks_the_risk_set():
    curve = sl.kaplan_meier([2, 3, 5, 6], event=[1, 1, 1, 0], entry=[0, 0, 2, 4])
    np.testing.assert_allclose(curve.survival, [1 / 2, 1 / 4, 1 / 8])


def test_a_gap_in_the_risk_set_warns():
    with pytest.warns(sl.SymlifeWarning, match="before the next entered"):
        sl.kaplan_meier([1, 5, 6], entry=[0, 2, 2])


@given(rows)
def test_weights_repeat_rows_and_turnbull_agrees(table):
    times, event, weights = np.array(table, dtype=float).T
    counts, ages = weights.astype(int), np.arange(11)
    curve = sl.kaplan_meier(times, event=event, weights=weights)
    repeated = sl.kaplan_meier(times.repeat(counts), event=event.repeat(counts))
    np.testing.assert_allclose(curve.sf(ages), repeated.sf(ages))
    ends = np.full(len(times), np.inf)
    _, right, mass = turnbull(times, np.where(event, times, np.inf), -ends, ends, weights)
    np.testing.assert_allclose([mass[right > t].sum() for t in ages], curve.sf(ages), atol=1e-7)


def test_current_status_data_give_the_isotonic_regression():
    random = np.random.default_rng(2)
    seen = np.sort(random.uniform(0, 2, 300))
    failed = random.exponential(size=300) < seen
    curve = sl.kaplan_meier(lower=np.where(failed, 0, seen), upper=np.where(failed, seen, np.inf))
    assert curve.method == "Turnbull"
    np.testing.assert_allclose(
        1 - curve.sf(seen), optimize.isotonic_regression(failed).x, atol=1e-7
    )


def test_right_truncation_is_delayed_entry_in_reversed_time():
    random = np.random.default_rng(3)
    times = random.uniform(0, 1, 60)
    limits = times + random.uniform(0.3, 1, 60)
    curve, mirror = (
        sl.kaplan_meier(times, truncation=limits),
        sl.kaplan_meier(5 - times, entry=5 - limits),
    )
    ages = np.linspace(0.01, 0.99, 20)
    np.testing.assert_allclose(curve.sf(ages), 1 - mirror.sf(5 - ages), atol=1e-6)


def test_ttt_is_aarsets_formula():
    x = np.sort(np.random.default_rng(4).gamma(2, size=25))
    expected = (np.cumsum(x) + (24 - np.arange(25)) * x) / x.sum()
    found = sl.ttt(x)
    np.testing.assert_allclose(found.scaled[1:], expected)
    np.testing.assert_allclose(found.fraction, np.arange(26) / 25, atol=1e-15)


@pytest.mark.parametrize(
    ("law", "shape"),
    [
        (stats.weibull_min(2), "increasing"),
        (stats.weibull_min(0.6), "decreasing"),
        (stats.expon(), "constant"),
        (stats.beta(0.4, 0.6), "bathtub"),
        (stats.lognorm(0.9), "unimodal"),
    ],
)
def test_ttt_reads_the_hazard(law, shape):
    assert sl.ttt(law.ppf(np.arange(0.5, 2000) / 2000)).shape == shape


def test_bad_input_is_named():
    with pytest.raises(sl.SymlifeError, match="at least one failure"):
        sl.ttt([1, 2], event=[0, 0])
    with pytest.raises(sl.SymlifeError, match="Unknown keyword 'events'"):
        sl.kaplan_meier([1, 2], events=[0, 1])
    with pytest.raises(sl.SymlifeError, match=r"row 2.*negative"):
        sl.kaplan_meier([1, -2])
    with pytest.raises(sl.SymlifeError, match="level"):
        sl.kaplan_meier([1, 2], level=95)
