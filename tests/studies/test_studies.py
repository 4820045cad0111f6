import csv
import json
from pathlib import Path

import numpy as np
import pytest
from click.testing import CliRunner
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

import symlife as sl
from symlife.cli.simulate import command
from symlife.studies import driver
from symlife.studies.censoring import Censoring
from symlife.studies.design import Design, read_study

EXAMPLES = sorted((Path(__file__).parents[2] / "examples" / "studies").glob("*.toml"))
SMALL = {"parameters": {"rate": [1, 2]}, "n": 10, "replications": 300, "workers": 1}


def test_figures_match_the_exact_law_of_an_exponential_rate():
    found = sl.simulate("exponential", {"rate": 2}, 10, replications=5000, workers=1).to_dict()
    (row,), (pair,), law = found["estimates"], found["covariances"], stats.invgamma(10, scale=20)
    covered = np.diff(law.cdf(2 * np.exp(np.array([-1, 1]) * stats.norm.ppf(0.975) / np.sqrt(10))))
    exact = {"bias": 2 / 9, "mse": law.var() + (2 / 9) ** 2, "coverage": covered[0]}
    for name, value in exact.items():
        assert row[name] == pytest.approx(value, abs=3 * row[f"{name}_mcse"])
    assert row["bias_mcse"] == pytest.approx(law.std() / np.sqrt(5000), rel=0.05)
    assert pair["simulated"] == pytest.approx(law.var(), abs=3 * pair["simulated_mcse"])
    assert pair["observed"] == pytest.approx(law.moment(2) / 10, abs=3 * pair["observed_mcse"])
    assert pair["expected"] == pytest.approx(0.4)


def test_the_bias_correction_removes_most_of_the_bias():
    methods = ["mle", "bias_corrected"]
    study = sl.simulate(
        "exponential", {"rate": 1}, 12, replications=40, methods=methods, resamples=100
    )
    plain, corrected = (cell.params.mean() for cell in study.cells)
    assert (plain - corrected) / plain == pytest.approx(1 / 12, rel=0.3)


def test_fits_on_the_boundary_and_without_an_estimate_are_counted():
    edge = sl.simulate("lfr", {"a": 1, "b": 0}, 200, replications=200, workers=1)
    row = edge.to_dict()["estimates"][1]
    assert 60 < row["boundary"] == 200 - row["intervals"] < 120
    with pytest.warns(sl.SymlifeWarning, match="no estimate"):
        short = sl.simulate("exponential", {"rate": 1}, 5, censoring={"time": 0.2}, workers=1)
    assert short.to_dict()["counts"][0]["no_maximum"] / 1000 == pytest.approx(np.exp(-1), abs=0.05)


def test_em_in_a_batch_finds_the_direct_estimates():
    methods = ["mle", "em"]
    direct, em = sl.simulate(
        "LP", {"theta": 1, "lam": 2}, 80, replications=10, methods=methods
    ).cells
    np.testing.assert_allclose(em.params, direct.params, rtol=1e-3)
    assert list(em.status) == list(direct.status) and em.iterations.min() > 0


@given(st.floats(0.05, 0.9), st.integers(0, 1000))
def test_censoring_takes_the_share_that_it_states(share, seed):
    family, random = sl.model("weibull").family, np.random.default_rng(seed)
    _, event = Censoring(fraction=share).draw(family, (2, 3), (50, 100), random)
    assert 1 - event.mean() == pytest.approx(share, abs=0.03)
    times, event = Censoring(failures=share).draw(family, (2, 3), (5, 100), random)
    assert np.all(event.sum(axis=1) == np.ceil(100 * share - 1e-9))
    assert np.all(times.max(axis=1) == np.where(event, times, 0).max(axis=1))


def test_a_cell_does_not_depend_on_the_rest_of_the_grid():
    whole = sl.simulate("exponential", **SMALL).cells[1].params
    alone = SMALL | {"parameters": {"rate": 2}}
    np.testing.assert_array_equal(sl.simulate("exponential", **alone).cells[0].params, whole)
    assert not np.any(sl.simulate("exponential", **alone, seed=1).cells[0].params == whole)


@pytest.mark.parametrize("chosen", [False, True])
def test_an_interrupted_study_resumes(tmp_path, monkeypatch, chosen):
    monkeypatch.setenv("SYMLIFE_CACHE_DIR", str(tmp_path))
    expected, run, calls = sl.simulate("exponential", **SMALL).to_dict(), driver.run_batch, []

    def interrupted_once(batch):
        calls.append(batch)
        if len(calls) == 4:
            raise KeyboardInterrupt
        return run(batch)

    monkeypatch.setattr(driver, "run_batch", interrupted_once)
    settings = SMALL | {"checkpoint": tmp_path / "kept" if chosen else None}
    with pytest.raises(KeyboardInterrupt):
        sl.simulate("exponential", **settings)
    damaged, *whole = tmp_path.rglob("*.json")
    damaged.write_text(damaged.read_text().replace("converged", "failed", 1))
    resumed = sl.simulate("exponential", **settings).to_dict()
    assert json.dumps(resumed) == json.dumps(expected)
    assert (len(whole), len(calls)) == (2, 6)
    assert len(list(tmp_path.rglob("*.json"))) == (4 if chosen else 0)


@pytest.mark.parametrize(
    ("change", "text"),
    [
        ({"parameters": {"rat": 1}}, "rate"),
        ({"parameters": {"rate": -1}}, "rate"),
        ({"parameters": [1]}, "table"),
        ({"n": 2.5}, "whole number"),
        ({"n": None}, "needs n"),
        ({"methods": "mel"}, "mle"),
        ({"methods": "em"}, "latent count"),
        ({"censoring": 20}, "between 0 and 1"),
        ({"fixed": "rate"}, "nothing to estimate"),
        ({"replicates": 5}, "replications"),
        ({"workers": 0}, "positive whole number"),
        ({"seed": -1}, "seed"),
    ],
)
def test_a_bad_setting_is_named(change, text):
    with pytest.raises(sl.SymlifeError, match=text):
        sl.simulate("exponential", **SMALL | change)


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_the_papers_studies_are_valid(path):
    design = Design.of(read_study(path))
    assert design.replications >= 1000 and len(design.points) >= 5


def test_the_command_runs_a_study_file(tmp_path):
    path = tmp_path / "study.toml"
    path.write_text('version = 1\nmodel = "exponential"\nn = [10]\nparameters = {rate = [1, 2]}\n')
    result = CliRunner().invoke(command, [str(path), "-r", "300", "-o", str(tmp_path / "out.csv")])
    assert result.exit_code == 0, result.output
    rows = csv.DictReader((tmp_path / "out.csv").read_text().splitlines())
    expected = sl.simulate("exponential", **SMALL).to_dict()["estimates"]
    assert [float(row["bias"]) for row in rows] == [row["bias"] for row in expected]
    assert (tmp_path / "out_covariances.csv").exists()
    flags = ["exponential", "-p", "rate=1,2", "-n", "10", "-r", "300", "--json"]
    assert json.loads(CliRunner().invoke(command, flags).stdout)["estimates"] == expected
    path.write_text(path.read_text().replace("version = 1", "version = 2"))
    with pytest.raises(sl.SymlifeError, match="Upgrade"):
        sl.simulate(path)
