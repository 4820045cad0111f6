import re
import sys
import warnings
from concurrent.futures import ThreadPoolExecutor

import pytest
from browser_probe import seen_in_browser
from click.testing import CliRunner

import symlife as sl
from symlife.cli.main import main

MARKUP = "<marquee>R&D</marquee>"


def test_a_fit_report_in_the_browser(tmp_path):
    rows = "\n".join(f"{time:g},a" for time in sl.dataset("guinea_pigs").time)
    (tmp_path / "pigs.csv").write_text(f"time,{MARKUP}\n{rows}")
    line = ["fit", f"{tmp_path}/pigs.csv", "-m", "LP", "--report", f"{tmp_path}/fit.html"]
    assert CliRunner().invoke(main, line, catch_exceptions=False).exit_code == 0
    seen = seen_in_browser(tmp_path / "fit.html")
    assert seen["images"] == [True] * 9
    for part in ("72 failures", "-392.4200", "3.17487", "1.88554", "Goodness of fit", MARKUP):
        assert part in seen["text"]
    assert "marquee" not in seen["tags"]


@pytest.mark.filterwarnings("ignore::symlife.errors.SymlifeWarning")
def test_a_comparison_report_in_the_browser(tmp_path):
    models = {MARKUP: "LFRG", "lfr": "lfr", "rayleigh": "rayleigh", "flat": "exponential"}
    ranking = sl.compare(models, sl.dataset("leukemia"))
    seen = seen_in_browser(ranking.report(tmp_path / "ranking.html", title=MARKUP))
    assert (seen["title"], seen["images"]) == (MARKUP, [True] * 7)
    for part in (f"Best by AIC: {MARKUP}", "recalled by a language model", "0.000879507"):
        assert part in seen["text"]
    assert ranking.fits["lfr"].message in seen["text"]
    assert "marquee" not in seen["tags"]


def test_a_fit_with_no_estimate_reports_none(tmp_path):
    with pytest.warns(sl.SymlifeWarning):
        fit = sl.fit("weibull", [13467, 13760, 12011], event=[0, 1, 0])
    page = fit.report(tmp_path / "none.html").read_text(encoding="utf-8")
    assert "There is no estimate" in page and "<h3>Estimates" not in page


def test_interval_data_get_the_plots_that_apply(tmp_path):
    rows = {
        "lower": [0, 11, 21, 31],
        "upper": [10, 20, 25, float("inf")],
        "weights": [50, 25, 15, 1],
    }
    fit = sl.fit("exponential", **rows)
    page = fit.report(tmp_path / "i.html").read_text(encoding="utf-8")
    assert 'alt="Survival"' in page
    assert 'alt="Total time on test"' in page  # from Turnbull's estimate


def test_without_matplotlib_the_report_names_the_extra(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib.style", None)
    with pytest.warns(sl.SymlifeWarning, match=r"symlife\[plot\]"):
        path = sl.fit("exponential", [1, 2, 4]).report(tmp_path / "r.html")
    page = path.read_text(encoding="utf-8")
    assert "0.428571" in page and "<math" in page and "<img" not in page


def verdict_of(path):
    return re.search(r'id="verdict">(.*?)</p>', path.read_text(encoding="utf-8"))[1]


@pytest.mark.parametrize(
    ("name", "replications", "words"),
    [
        (
            "rayleigh",
            99,
            "rayleigh does not fit these data: it is rejected by the Anderson-Darling",
        ),
        ("lognormal", 99, "The data are consistent with the model"),
        ("lognormal", 0, "does not allow for estimation"),
    ],
)
def test_a_report_leads_with_the_verdict(tmp_path, monkeypatch, name, replications, words):
    monkeypatch.setattr("symlife.report.pages.pictures", lambda _: ([], []))
    data = sl.dataset("repair_times")
    for result in (sl.fit(name, data), sl.compare([name], data)):
        assert words in verdict_of(result.report(tmp_path / "r.html", replications=replications))


def test_a_seed_gives_the_same_page_and_threads_set_no_style(tmp_path, monkeypatch):
    fit, first, second = sl.fit("exponential", [1, 2, 4, 9]), tmp_path / "a", tmp_path / "b"
    titled = sl.fit(sl.declare("寿命", hazard="rate"), [1, 2, 4, 9])
    monkeypatch.setattr("matplotlib.style.context", lambda _: pytest.fail("a global style"))
    with ThreadPoolExecutor(2) as pool:
        list(pool.map(lambda path: fit.report(path, seed=3), (first, second)))
        with warnings.catch_warnings(action="error", category=UserWarning):
            pool.submit(titled.report, tmp_path / "c", replications=0).result()
    assert first.read_bytes() == second.read_bytes()
    assert "500 samples" in first.read_text(encoding="utf-8")
