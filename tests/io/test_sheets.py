"""Sheets as reliability engineers keep them, and the advice given when one is refused."""

import ast
import io
import re
from math import inf

import numpy as np
import pytest
from click.testing import CliRunner
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import optimize, stats

import symlife as sl
from symlife.cli.fit import command as fit_command
from symlife.errors import DataError, held_warnings

pytestmark = pytest.mark.filterwarnings("error")


def read(text, **options):
    return sl.read_data(io.StringIO(text.replace(" / ", "\n")), **options)


def units(data):
    """Return (lower, upper, count) for each row, however the data hold them."""
    if data.time is None:
        lower, upper = data.lower, data.upper
    else:
        lower = data.time
        upper = lower if data.event is None else np.where(data.event, lower, inf)
    counts = np.ones(len(data)) if data.weights is None else data.weights
    return list(zip(lower.tolist(), upper.tolist(), counts.tolist(), strict=True))


STOCK = (
    "Years\tEvent\tCount / 2\tRight\t80 / 5\tRight\t60 / 9\tRight\t30 / 12\tRight\t6 / "
    "6\tLeft\t1 / 11\tLeft\t2 / 15\tLeft\t3"
)
MINITAB = (
    "Start\tEnd\tFrequency / *\t500\t7 / 500\t1000\t12 / 1200\t1200\t2 / 1000\t1500\t19 / "
    "1500\t2000\t14 / 2000\t*\t46"
)
INSPECTIONS = (
    "End Time,Status,Count,Last Inspection / 100,1,2,0 / 200,1,5,100 / 300,1,9,200 / "
    "400,1,6,300 / 400,0,18,"
)
PUMPS = (
    "Pumpe;Einbau;Ausbau;Status / P1;04.01.2021;17.09.2021;F / P2;15.02.2021;31.12.2022;S / "
    "P3;01.03.2021;20.06.2022;F / P4;10.05.2021;24.12.2021;F"
)
FLEET = (
    "Installed,Failed on / 2021-01-04,2021-09-17 / 2021-02-15, / 2021-03-01,2022-06-20 / "
    "2021-05-10,2021-12-24 / 2021-06-07, / 2021-08-02,2022-09-05 / 2021-11-22,"
)


@pytest.mark.parametrize(
    ("text", "options", "shape", "scale"),
    [
        (STOCK, {}, 6.443734, 14.00102),
        (STOCK, {"failed": "left"}, 6.443734, 14.00102),
        (MINITAB, {}, 1.738563, 2303.431),
        (MINITAB, {"lower": "Start", "upper": "End"}, 1.738563, 2303.431),
        (INSPECTIONS, {}, 1.950328, 445.7914),
        (INSPECTIONS, {"lower": "Last Inspection", "upper": "End Time"}, 1.950328, 445.7914),
        (PUMPS, {"since": "Einbau", "time": "Ausbau"}, 1.842534, 519.6889),
        (FLEET, {"until": "2022-12-31"}, 2.16115, 597.024),
    ],
)
def test_a_sheet_gives_the_fit_that_scipy_finds(text, options, shape, scale):
    fit = sl.fit("weibull", read(text, **options))
    assert [fit.params["shape"], fit.params["scale"]] == pytest.approx([shape, scale], rel=1e-5)


def test_the_command_takes_a_cut_off_and_an_order():
    text = "in,out\n01/02/2021,03/04/2021\n01/02/2021,\n"
    flags = ["--until", "2021-03-13", "--date-order", "mdy"]
    result = CliRunner().invoke(fit_command, ["-", "-m", "exponential", *flags], input=text)
    assert "1 failure, 1 right-censored" in result.stderr
    assert "0.007633" in result.stdout  # one failure in 61 + 70 days


FOUR_KINDS = [(0, 5, 1), (7, 7, 1), (4, 9, 1), (12, inf, 1)]


@pytest.mark.parametrize(
    "text",
    [
        "Start,End / *,5 / 7,7 / 4,9 / 12,*",
        "Time Left,Time Right / •,5 / 7,7 / 4,9 / 12,•",
        "Obs lower upper / 1 . 5 / 2 7 7 / 3 4 9 / 4 12 .",
        "Start,End,Type / *,5,Left / 7,7,Exact / 4,9,Interval / 12,*,Right",
        "Start,End,Type / 5,,Left / 7,,Exact / 4,9,Interval / 12,,Right",
        "From,To,Censoring / ,5,L / ,7,E / 4,9,I / ,12,R",
        "Hours,Hours to,Kind / 5,,left-censored / 7,,EXACT / 4,9,Interval_Censored / "
        "12,,Right Censored",
        "lower,upper,status / 5,5,Left / 7,7,Failed / 4,9,Interval / 12,12,Suspended",
        "Last Inspected,State F or S,State End Time / 0,F,5 / 7,F,7 / 4,F,9 / 12,S,12",
        "Last Inspected,State F or S,State End Time / 0,F,5 / 7,F,7 / 4,F,9 / 9,S,12",
        "time1,time2,event / 5,NA,2 / 7,NA,1 / 4,9,3 / 12,NA,0",
        "time1,time2,event / 5,5,2 / 7,7,1 / 4,9,3 / 12,12,0",
        "Start,End,Censoring / ,5,Left / 7,7,None / 4,9,Interval / 12,,Right",
        "left,right,censored / 0,5,1 / 7,7,0 / 4,9,1 / 12,Inf,1",
        "left,right,status / 0,5,1 / 7,7,1 / 4,9,1 / 12,0,0",
    ],
)
def test_four_kinds_of_row_as_each_program_writes_them(text):
    assert units(read(text)) == FOUR_KINDS


@settings(max_examples=60, derandomize=True)
@given(
    st.lists(
        st.tuples(st.sampled_from("LREI"), st.integers(1, 99), st.integers(1, 50)), min_size=1
    ),
    st.sampled_from(["{t},{o}", "{o},{t}", "{t},{t}"]),
    st.sampled_from(["", "*", "NA", "."]),
)
def test_a_status_word_places_a_lone_time_wherever_it_stands(rows, form, blank):
    rows = [("I", 1, 1), *rows]
    words = {"L": "Left", "R": "Right", "E": "Exact", "I": "Interval"}
    lines, expected = ["Start,End,Status,Qty"], []
    for kind, t, count in rows:
        bounds = f"{t},{t + 3}" if kind == "I" else form.format(t=t, o=blank)
        lines.append(f"{bounds},{words[kind]},{count}")
        expected.append((*{"L": (0, t), "R": (t, inf), "E": (t, t), "I": (t, t + 3)}[kind], count))
    assert units(read("\n".join(lines))) == expected


@pytest.mark.parametrize(
    "name",
    [
        "Count",
        "Freq",
        "_FREQ_",
        "Qty",
        "Number in State",
        "No. of units",
        "# of Units",
        "# units",
        "Unit count",
        "N",
        "Units",
        "Number",
        "#",
        "Anzahl",
        "Häufigkeit",
        "Effectif",
        "Cantidad",
        "NumItems",
    ],
)
def test_counts_under_their_many_names(name):
    data = read(f"{name},Time,State / 3,5,F / 3,7,F / 40,9,S")
    assert units(data) == [(5, 5, 3), (7, 7, 3), (9, inf, 40)]


@pytest.mark.parametrize(
    "names", ["Failures,Suspensions", "No. failed,No. censored", "n.event,n.censor"]
)
def test_failures_and_suspensions_counted_side_by_side(names):
    data = read(f"Hours,{names} / 5,2,0 / 7,1,3 / 9,,4")
    assert units(data) == [(5, 5, 2), (7, 7, 1), (7, inf, 3), (9, inf, 4)]
    assert data.lines.tolist() == [2, 3, 3, 4]


def test_failures_and_suspensions_timed_side_by_side():
    data = read("Suspension time,Failure time / ,5 / 7, / ,9")
    assert units(data) == [(5, 5, 1), (7, inf, 1), (9, 9, 1)]


@pytest.mark.parametrize(
    ("cells", "warns"),
    [("xyz 4 1 12", True), ("Lot 5 5 5", True), ("xyz 1 2 3", False), ("xyz 1 1 1", False),
     ("xyz 1.5 2 7", False), ("Serial 4 1 12", False), ("Age 61 70 55", False)],
)  # fmt: skip
def test_an_unused_column_warns_if_it_could_be_counts(cells, warns):
    text = "time,status,{} / 5,F,{} / 6,S,{} / 7,F,{}".format(*cells.split())
    with held_warnings() as held:
        read(text)
    assert ["--weights" in str(warning) for warning in held] == [True] * warns
    assert read(text, weights="none").weights is None


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("time,status / 5,Interval / 6,Right", "line 2.*takes two"),
        ("time,status / 5,Left / 6,Alive / 7,Dead", "line 2.*no event code"),
        ("time,status / 5,-1 / 6,0 / 7,1", "line 2.*no event code"),
        ("lower,upper,status / 5,9,Exact", "one time where the row has two"),
        ("lower,upper,status / 5,,F / 2,3,F", "line 2.*unit failed"),
        ("lower,upper,status / 5,9999,S / 2,3,F", "line 2.*had not failed"),
        ("lower,upper,censored / ,5,1 / 3,3,0", "which side"),
        ("time,left_censored / 5,1 / 6,0", "Left and Right"),
        ("Hours,Inspected,Failed / 5,50,3 / 9,40,7", "counts failures"),
    ],
)
def test_a_sheet_that_no_flag_can_mend_is_advised_none(text, message):
    with pytest.raises(DataError, match=message) as refusal:
        read(text)
    assert not advice_in(str(refusal.value)) and "--failed" not in str(refusal.value)


def advice_in(message, **blanks):
    """Return each set of keywords that a message offers, with its placeholders filled in."""
    choices = []
    for choice in re.split(r",? or (?=--)", message.partition("; if ")[0]):
        found = re.findall(r'\((\w+)=("[^"]*"|\d+)\)', choice)
        keywords = {name: ast.literal_eval(value) for name, value in found}
        open_ones = {
            name for name, value in keywords.items() if value in ("COLUMN", "DATE", "CODE", "START")
        }
        if keywords and open_ones <= blanks.keys():
            choices.append(keywords | {name: blanks[name] for name in open_ones})
    return choices


def follow(text, options, blanks, depth=0):
    """Yield the data at the end of every path of advice, from errors and warnings alike."""
    assert depth < 4, "the advice goes round in a circle"
    with held_warnings() as held:
        try:
            data = read(text, **options)
        except DataError as error:
            held.append(error)
    if not held:
        yield data
        return
    choices = advice_in(str(held[-1]), **blanks)
    assert choices, held[-1]
    for choice in choices:
        kept = {k: v for k, v in options.items() if k != "time" or "lower" not in choice}
        yield from follow(text, kept | choice, blanks, depth + 1)


def scipy_weibull(rows):
    lower, upper, counts = np.array(rows, float).T

    def deviance(logs):
        law = stats.weibull_min(np.exp(logs[0]), scale=np.exp(logs[1]))
        return -counts @ np.log(
            np.where(lower == upper, law.pdf(lower), law.sf(lower) - law.sf(upper))
        )

    start = [0, np.log(lower.max())]
    return np.exp(optimize.minimize(deviance, start, method="BFGS").x)


GROUPED = [(0, 5, 2), (5, 9, 6), (9, 14, 3), (14, inf, 8)]
DAYS = [(30, 30, 1), (45, inf, 1), (14, 14, 1)]


@pytest.mark.parametrize(
    ("text", "options", "blanks", "rows"),
    [
        ("Start,End,Freq / 0,5,2 / 5,9,6 / 9,14,3", {}, {}, GROUPED[:3]),
        ("From,To,Bin / 0,5,2 / 5,9,6 / 9,14,3 / 14,*,8", {}, {}, GROUPED),
        ("Start,End,Status,Qty / ,5,F,2 / 5,9,F,6 / 9,14,F,3 / ,14,S,8", {}, {}, GROUPED),
        ("Mid time,Lower,Upper,Count / 2,0,5,2 / 7,5,9,6 / 11,9,14,3 / 14,14,,8", {}, {}, GROUPED),
        (
            "Last check,Hours,Status,Count / 0,5,1,2 / 5,9,1,6 / 9,14,1,3 / ,14,0,8",
            {"time": "Hours"},
            {},
            GROUPED,
        ),
        ("lower,upper,Lost,Count / 0,5,1,2 / 5,9,1,6 / 9,14,1,3 / ,14,0,8", {}, {}, GROUPED),
        (
            "time,status / 5,Left / 9,Cracked / 7,Cracked / 14,Right",
            {},
            {"failed": "Cracked"},
            [(0, 5, 1), (9, 9, 1), (7, 7, 1), (14, inf, 1)],
        ),
        (
            "Removed,Fitted,State / 31.01.21,01.01.21,F / 15.02.21,01.01.21,S / "
            "15.01.21,01.01.21,F",
            {},
            {},
            DAYS,
        ),
        (
            "In,Out / 1/1/2021,1/31/2021 / 1/1/2021, / 1/1/2021,1/15/2021",
            {},
            {"until": "2/15/2021"},
            DAYS,
        ),
        (
            "Time,Tag / 31JAN2021,a / ,b / 15JAN2021,c",
            {},
            {"since": "2021-01-01", "until": "2021-02-15"},
            DAYS,
        ),
    ],
)
def test_following_the_advice_gives_the_right_fit(text, options, blanks, rows):
    ends = list(follow(text, options, blanks))
    expected = scipy_weibull(rows)
    assert ends
    for data in ends:
        assert units(data) == rows
        assert list(sl.fit("weibull", data).params.values()) == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    ("text", "meanings"),
    [
        ("time,cens / 5,1 / 6,0", [[(5, 5, 1), (6, inf, 1)], [(5, inf, 1), (6, 6, 1)]]),
        ("time,status / 5,2 / 6,1", [[(5, 5, 1), (6, inf, 1)], [(5, inf, 1), (6, 6, 1)]]),
        ("time / 950 / 1,234", [[(950, 950, 1), (t, t, 1)] for t in (1234, 1.234)]),
        ("in,out / 01/01/2021,02/03/2021", [[(t, t, 1)] for t in (60, 33)]),
    ],
)
def test_where_a_file_has_two_meanings_each_choice_gives_the_one_it_names(text, meanings):
    assert [units(data) for data in follow(text, {}, {})] == meanings


NAMES = "time|Start|End|Status|Count|N|Failures|Suspensions|Last inspection|lower|upper|censored|x"
CELLS = "0|1|2|3|40|2.5|*||inf|F|S|Left|Interval|2021-01-05|13/02/2021|01/02/21|30:00:00|1e999|7+"


@settings(max_examples=400, derandomize=True)
@given(
    st.lists(st.sampled_from(NAMES.split("|")), min_size=1, max_size=4),
    st.lists(st.lists(st.sampled_from(CELLS.split("|")), min_size=4, max_size=4), max_size=3),
    st.fixed_dictionaries(
        {},
        optional={
            "since": st.sampled_from([1, "2020-01-01"]),
            "until": st.sampled_from([2, "2022-01-01"]),
        },
    ),
)
def test_any_sheet_gives_numbers_or_a_message(names, rows, options):
    text = "\n".join(",".join(row[: len(names)]) for row in [names, *rows])
    with held_warnings():
        try:
            data = read(text, **options)
        except DataError as error:
            assert str(error).startswith("the stream: ")
        else:
            assert not np.isnan(units(data)).any()
