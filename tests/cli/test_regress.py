"""``symlife regress``, and the page that it writes."""

import json

import numpy as np
import pytest
from browser_probe import seen_in_browser
from click.testing import CliRunner
from matplotlib.figure import Figure

import symlife as sl
from symlife.cli.main import main
from symlife.report import regression_figures

TEXT = """hours;state;oven;volts
10,5;F;<b>$hot$;3
20;F;<b>$hot$;5
29,5;S;<b>$hot$;4
60;F;cool;3
90;S;cool;4
150;F;cool;6
"""


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "test.csv").write_text(TEXT)
    return lambda *words: CliRunner().invoke(
        main, ["regress", "test.csv", "-m", "exponential", *words]
    )


def test_json_holds_the_closed_form_estimates(run):
    result = run("--effect", "aft=oven", "--json", "--save", "fit.json")
    found = json.loads(result.stdout)
    assert found["params"] == pytest.approx({"rate": 2 / 60, "aft:oven[T.cool]": np.log(5)})
    assert found["ratios"] == pytest.approx({"aft:oven[T.cool]": 5})
    assert found["data"]["failures"] == 4 and "Read 6 rows" in result.stderr
    assert sl.load("fit.json").params == found["params"]


def test_a_coefficient_with_a_comma_in_its_name_can_be_fixed(run):
    result = run("-e", "ph=poly(volts, 1)", "--fix", "ph:poly(volts, 1)[1]=0,rate=0.5", "--json")
    assert json.loads(result.stdout)["loglik"] == pytest.approx(4 * np.log(0.5) - 180)


@pytest.mark.parametrize(
    ("words", "code", "message"),
    [
        (["-e", "aft=ovn"], 2, "Did you mean 'oven'"),
        (["-e", "oven"], 2, "KEY=FORMULA"),
        (["-e", "aft=oven", "-e", "aft=volts"], 2, "given twice"),
        (["-e", "aft=oven", "--report", "test.csv"], 2, "would replace the data"),
        (["-e", "aft=C(volts)", "--report", "page.html"], 1, "No unit failed where volts is 4"),
    ],
)
def test_mistakes_get_a_message_and_an_exit_code(run, words, code, message):
    result = run(*words)
    assert result.exit_code == code and message in result.stderr


def test_the_page_shows_coefficients_groups_and_residuals(run, tmp_path):
    assert run("-m", "weibull", "-e", "aft=oven + volts", "--report", "page.html").exit_code == 0
    seen = seen_in_browser(tmp_path / "page.html")
    assert seen["images"] == [True] * 4 and "b" not in seen["tags"]
    for words in ("time ratio", "Coefficients of aft", "Survival by oven", "Cox-Snell"):
        assert words in seen["text"]


def test_a_groups_curve_is_its_fitted_survival_from_its_first_entry():
    rows = {"t": [2, 4, 6, 9], "in": [1, 1.5, 0, 0], "arm": list("aabb")}
    fit = sl.regress("exponential", rows, {"ph": "arm"}, time="t", entry="in")
    lines = regression_figures.by_group(fit, "arm", Figure().add_subplot()).lines
    for line, rate, start in ((lines[1], 2 / 3.5, 1), (lines[3], 2 / 15, 0)):
        times, survival = line.get_data()
        assert survival == pytest.approx(np.exp(-rate * (times - start)))
