import warnings

import pytest
from paper_tables import ROWS, model_of, times_of

import symlife as sl

STATUS = {"interior": "converged", "boundary": "boundary"}


def label(row):
    return f"{row['data']}-{row['model']}"


def fitted(model, times):
    with warnings.catch_warnings(record=True, action="always") as caught:
        fit = sl.fit(model, times)
    assert bool(caught) == (fit.status != "converged")
    return fit


@pytest.mark.parametrize("row", ROWS, ids=label)
def test_row_of_an_application_table(row):
    fit = fitted(model_of(row), times_of(row))
    assert fit.status == STATUS.get(row["optimum"], "no_maximum")
    if row["optimum"] != "unbounded":
        assert fit.loglik == pytest.approx(row["loglik"], abs=1e-6)
    if row["optimum"] == "interior":
        assert fit.se == pytest.approx(row["se"], rel=1e-3)


@pytest.mark.parametrize(
    ("name", "data", "printed"),
    [
        ("LFRG", "leukemia", "LFRG"),
        *((f"egtp(k={k})", "earthquakes", f"EGTP k={k}") for k in range(1, 5)),
        ("GaL", "aircon", "GaL"),
        ("GaL", "repair_times", "GaL"),
        ("LP", "guinea_pigs", "LP"),
        ("NHL", "wheaton", "NHL"),
    ],
)
def test_the_catalogue_constructions_reach_the_tables(name, data, printed):
    (row,) = (row for row in ROWS if (row["data"], row["model"]) == (data, printed))
    fit = fitted(name, sl.dataset(data))
    assert fit.loglik == pytest.approx(row["loglik"], abs=1e-6)
    assert list(fit.params.values()) == pytest.approx(list(row["params"].values()), rel=1e-4)
    assert list(fit.se.values()) == pytest.approx(list(row["se"].values()), rel=1e-3)
