import matplotlib.pyplot as plt
import numpy as np
import pytest
from matplotlib.figure import Figure
from scipy import stats

import symlife as sl

TIMES = np.array([5.0, 3, 9, 8, 7, 4.5, 4, 2])
SHARES = (np.arange(8) + 0.5) / 8


@pytest.fixture
def ax():
    return Figure().add_subplot()


@pytest.fixture(scope="module")
def fit():
    return sl.fit("weibull", TIMES)


@pytest.fixture(scope="module")
def law(fit):
    return stats.weibull_min(fit.params["shape"], scale=fit.params["scale"])


def labels(ax):
    return [text.get_text() for text in ax.get_legend().get_texts()]


def test_density_and_hazard_over_a_set_of_parameters(ax):
    assert sl.plot.density("gamma", {"shape": [0.5, 3], "rate": 2}, ax=ax) is ax
    for line, shape in zip(ax.lines, (0.5, 3), strict=True):
        assert line.get_ydata() == pytest.approx(stats.gamma.pdf(line.get_xdata(), shape, 0, 0.5))
    assert labels(ax) == ["shape = 0.5, rate = 2", "shape = 3, rate = 2"]
    new = sl.plot.hazard("weibull", [{"shape": 2, "scale": 1}], x=[1, 2])
    assert new.lines[0].get_ydata() == pytest.approx([2, 4])
    plt.close(new.figure)


def test_the_exponential_lorenz_and_bonferroni_curves(ax):
    sl.plot.lorenz("exponential", {"rate": 3}, ax=ax)
    sl.plot.bonferroni("exponential", {"rate": 3}, ax=ax)
    p, lorenz = ax.lines[1].get_xydata()[:-1].T
    assert lorenz == pytest.approx(p + (1 - p) * np.log1p(-p))
    assert ax.lines[3].get_ydata()[:-1] == pytest.approx(lorenz / p)
    with pytest.raises(sl.SymlifeError, match="mean is infinite"):
        sl.plot.lorenz("lomax", {"shape": 0.5, "scale": 1}, ax=ax)


def test_the_histogram_is_numpys_for_complete_data(ax, fit):
    edges = [0, 3.5, 6, 9.5]
    sl.plot.histogram(fit, bins=edges, ax=ax)
    expected = np.histogram(TIMES, edges, density=True)[0]
    assert [bar.get_height() for bar in ax.patches] == pytest.approx(expected)


def test_survival_has_the_product_limit_and_both_bands(ax):
    fit = sl.fit("exponential", [1, 2, 3, 4], event=[1, 0, 1, 0])
    steps, fitted = sl.plot.survival(fit, ax=ax).lines
    assert sorted(set(steps.get_ydata())) == pytest.approx([0.375, 0.75, 1])
    assert fitted.get_ydata() == pytest.approx(np.exp(-0.2 * fitted.get_xdata()))
    assert len(ax.collections) == 2


def test_with_delayed_entry_the_fit_is_conditioned_as_the_data_are(ax):
    fit = sl.fit("exponential", [11, 12, 13, 14], entry=[10, 10, 10, 10])
    x, y = sl.plot.survival(fit, ax=ax).lines[1].get_xydata().T
    assert y == pytest.approx(np.exp(-0.4 * (x - 10)))


def test_pp_qq_and_weibull_paper(fit, law):
    pp, qq, paper = Figure().subplots(3)
    points = sl.plot.pp(fit, ax=pp).lines[1]
    assert points.get_xdata() == pytest.approx(SHARES)
    assert points.get_ydata() == pytest.approx(law.cdf(np.sort(TIMES)))
    assert sl.plot.qq(fit, ax=qq).lines[1].get_ydata() == pytest.approx(law.ppf(SHARES))
    x, y = sl.plot.weibull_paper(fit, ax=paper).lines[1].get_xydata().T
    assert np.diff(y) / np.diff(np.log(x)) == pytest.approx(fit.params["shape"])


def test_ttt_of_bare_data(ax):
    curve = sl.plot.ttt([1, 2, 5], ax=ax).lines[1]
    assert curve.get_ydata() == pytest.approx([0, 3 / 8, 5 / 8, 1])


def test_the_profile_of_a_lone_parameter_is_the_likelihood(ax):
    line = sl.plot.profile(sl.fit("exponential", TIMES), "rate", ax=ax).lines[0]
    rate = np.asarray(line.get_xdata())
    assert line.get_ydata() == pytest.approx(8 * np.log(rate) - rate * TIMES.sum())


def test_labels_stay_text(ax, fit):
    names = ["_hidden", r"$\nosuchmacro{$"]
    sl.plot.pp(dict.fromkeys(names, fit), ax=ax).figure.draw_without_rendering()
    assert labels(ax) == names


def test_what_cannot_be_drawn_gets_a_message(ax, fit):
    with pytest.raises(sl.SymlifeError, match="same data"):
        sl.plot.pp([fit, sl.fit("exponential", [1, 2])], ax=ax)
    with pytest.raises(sl.SymlifeError, match="Pass a fit"):
        sl.plot.qq(TIMES, ax=ax)
    with pytest.raises(sl.SymlifeError, match="Give the parameters"):
        sl.plot.density("weibull", ax=ax)
