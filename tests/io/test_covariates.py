"""A regression's rows from frames and files, and the regression itself saved and loaded."""

import io
import json
import pickle

import numpy as np
import pandas as pd
import polars as pl
import pytest

import symlife as sl
from symlife.errors import DataError

ROWS = {
    "t": [3.0, 5, 7, 11, 2, 13, 4, 9, 6, 15, 8, 1],
    "dead": [1, 1, 0, 1, 1, 0, 1, 1, 1, 1, 0, 1],
    "weight": [61.5, 70, 82.5, 90, 55, 77, 64, 88, 73.5, 95, 59, 66],
    "stage": [1, 2, 3] * 4,
    "drug": ["none", "none", "high", "high"] * 3,
}
EFFECTS = {"aft": "weight + C(stage) + drug"}


def fitted(rows, effects=EFFECTS, **more):
    return sl.regress("weibull", rows, effects, **({"time": "t", "event": "dead"} | more))


@pytest.fixture(scope="module")
def fit():
    return fitted(ROWS)


def test_every_kind_of_table_gives_the_same_fit(fit, tmp_path):
    frame = pd.DataFrame(ROWS, index=range(30, 18, -1))
    frame.to_csv(tmp_path / "rows.csv", index=False, sep=";", decimal=",")
    frame.to_excel(tmp_path / "rows.xlsx", index=False)
    nullable = frame.convert_dtypes().assign(
        drug=pd.Categorical(ROWS["drug"], ["high", "none", "unused"])
    )
    for rows in (
        frame,
        nullable,
        pl.DataFrame(ROWS),
        tmp_path / "rows.csv",
        tmp_path / "rows.xlsx",
    ):
        assert fitted(rows).params == pytest.approx(fit.params)
        assert fit.distribution(rows).sf(5) == pytest.approx(fit.distribution().sf(5))
    assert "aft:C(stage)[T.2]" in fit.params and "aft:drug[T.none]" in fit.params


def test_a_line_of_counts_keeps_its_covariates():
    text = "hours,failures,suspensions,oven\n10,2,1,hot\n20,0,3,hot\n30,1,0,cool\n40,1,2,cool\n"
    fit = sl.regress("exponential", io.StringIO(text), {"ph": "oven"})
    assert fit.distribution({"oven": ["hot", "cool"]}).hazard(1) == pytest.approx([2 / 90, 2 / 150])


def test_a_later_edit_of_the_frame_leaves_the_fit_alone():
    frame = pd.DataFrame(ROWS)
    fit = fitted(frame, {"aft": "log(weight)"})
    before = fit.distribution().sf(5)
    frame.loc[:, "weight"] = 1.0
    assert fit.distribution().sf(5) == pytest.approx(before)


@pytest.mark.parametrize("kind", [dict, pd.DataFrame, pl.DataFrame, "file"])
@pytest.mark.parametrize("column", ["weight", "stage", "drug"])
def test_a_row_with_a_missing_value_is_dropped_only_when_asked(kind, column):
    holed = ROWS | {column: [*ROWS[column][:-1], None]}

    def rows():
        if kind == "file":
            return io.StringIO(pd.DataFrame(holed).to_csv(index=False))
        return kind(holed, strict=False) if kind is pl.DataFrame else kind(holed)

    with pytest.raises(DataError, match=f"'{column}' has a missing value in (row 12|line 13)"):
        fitted(rows())
    fit = fitted(rows(), drop_missing=True)
    assert fit.loglik == pytest.approx(fitted({n: c[:-1] for n, c in ROWS.items()}).loglik)
    assert "Left out 1 of 12 rows" in str(fit)


@pytest.mark.parametrize(
    ("change", "keywords", "message"),
    [
        ({}, {"effects": {"aft": "wieght"}}, "no column 'wieght'.*Did you mean 'weight'"),
        ({}, {"event": "daed"}, "no column 'daed', which event needs"),
        ({}, {"time": ROWS["t"]}, "time takes the name of a column"),
        ({}, {"time": None}, "Name the columns"),
        ({}, {"effects": "weight"}, "effects maps keys to formulas"),
        ({}, {"fixed": {"aft:wieght": 1}}, "Did you mean 'aft:weight'"),
        ({"id": 1}, {"cluster": "id"}, "same cluster"),
        ({"dead": [1, 2] * 6}, {}, "row 2 .* event is column 'dead'"),
        ({"weight": [1, 2]}, {}, "'weight' has 2"),
        ({"weight": [*map(str, range(11)), "7O"]}, {}, "'weight' holds numbers, and also '7O'"),
        ({"weight": pd.date_range("2020", periods=12)}, {}, "'weight' holds Timestamp"),
        ({"drug": "none"}, {}, "aft:drug is the same in every row"),
    ],
)
def test_bad_rows_name_their_column(change, keywords, message):
    with pytest.raises(sl.SymlifeError, match=message):
        fitted(ROWS | change, **keywords)


def test_columns_that_look_like_part_of_the_lifetimes_are_not_passed_in_silence():
    with pytest.warns(sl.SymlifeWarning, match="give event='dead'"):
        fitted(ROWS, event=None)
    with pytest.warns(sl.SymlifeWarning) as caught:
        fitted(io.StringIO(pd.DataFrame(ROWS).to_csv(index=False)), {"aft": "drug + stage"})
    assert any("'weight' was taken to count units" in str(warning.message) for warning in caught)


def test_a_saved_regression_predicts_as_before(tmp_path):
    rows = pd.DataFrame(ROWS).assign(year=2000 + np.arange(12) / 9, id=list("abcdef") * 2)
    rows["band"] = pd.cut(rows["stage"], 2)
    fit = fitted(rows, {"aft": "poly(weight, 2) + year + band", "shape": "drug"}, cluster="id")
    wanted = fit.predict("quantile", [0.1, 0.5], rows.iloc[3:5])
    for copy in (sl.load(fit.save(tmp_path / "fit.json")), pickle.loads(pickle.dumps(fit))):
        assert str(copy) == str(fit) and type(copy) is type(fit)
        assert copy.predict("quantile", [0.1, 0.5], rows.iloc[3:5]).upper == pytest.approx(
            wanted.upper
        )


def test_the_first_saved_format_opens(request):
    fit = sl.load(request.path.with_name("saved_regression_version_1.json"))
    row = {"weight": 70, "stage": 2, "drug": "high"}
    assert fit.params == pytest.approx(fitted(ROWS).params)
    assert fit.predict("sf", 5, row).se == pytest.approx(fitted(ROWS).predict("sf", 5, row).se)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"effects": {"aft": "I(weight + open('PATH', 'w').write('a'))"}}, "not allowed"),
        ({"effects": {"aft": "weight + stage + drug"}}, "damaged"),
        ({"point": [1]}, "damaged"),
        ({"covariates": {}}, "damaged"),
        ({"version": 2}, "Upgrade"),
    ],
)
def test_an_edited_file_is_refused_and_runs_no_code(fit, tmp_path, change, message):
    path = fit.save(tmp_path / "fit.json")
    edited = json.dumps(json.loads(path.read_text()) | change)
    path.write_text(edited.replace("PATH", (tmp_path / "written").as_posix()))
    with pytest.raises(sl.SymlifeError, match=message):
        sl.load(path)
    assert list(tmp_path.iterdir()) == [path]
