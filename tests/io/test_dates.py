import io
from datetime import date, datetime, timedelta
from math import inf

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import symlife as sl
from symlife.errors import DataError

pytestmark = pytest.mark.filterwarnings("error")


def read(text, **options):
    return sl.read_data(io.StringIO(text.replace(" / ", "\n")), **options)


SEPTEMBER_17 = (
    "2021-09-17|2021/9/17|2021.09.17|2021. 09. 17.|20210917|2021年9月17日|2021년 9월 17일|"
    "17.09.2021|17. 9. 2021|17/9/21|17-09-2021|9/17/2021|09-17-21|17SEP2021|17Sep21|17-Sep-21|"
    "2021-Sep-17|Sep 17, 2021|Sept. 17th, 2021|Friday, September 17, 2021|17 September 2021|"
    "Fr., 17.09.2021|17. Sept. 2021|vendredi 17 septembre 2021|17 de septiembre de 2021|"
    "17 de setembro de 2021|17-set-2021|17 września 2021|17. září 2021|17 сентября 2021 г.|"
    "2021. szeptember 17.|17 Eylül 2021|17. syyskuuta 2021"
)
EVENING = (
    "2021-09-17T18:00:00Z|2021-09-17 20:00+02:00|2021-09-17 18:00:00 UTC|2021-09-17 6:00 PM|"
    "9/17/2021 6:00:00 PM|17.09.2021, 18:00 Uhr|17.9.2021 18.00|17SEP21:18:00:00|17/09/2021 18h00|"
    "17Sep2021 6 p.m.|Fri Sep 17 18:00:00 2021|Fri, 17 Sep 2021 13:00:00 -0500"
)


@pytest.mark.parametrize(
    ("cell", "days"),
    [
        *((cell, 259) for cell in SEPTEMBER_17.split("|")),
        *((cell, 259.75) for cell in EVENING.split("|")),
        ("1er févr. 2021", 31),
        ("2. März 2021", 60),
        ("mar. 2 mars 2021", 60),
        ("Mar 2, 2021", 60),
        ("2 août 2021", 213),
        ("17OCT21:12:00:00", 289.5),
        ("1/13/2021 12:00 AM", 12),
    ],
)
def test_a_date_in_any_usual_spelling(cell, days):
    later = cell.replace("17", "28")
    text = f"Unit;Failed on / a;{cell} / b;{later}"
    assert read(text, since="2021-01-01").time[0] == days


@settings(max_examples=60, derandomize=True)
@given(
    st.lists(
        st.tuples(st.dates(date(1990, 1, 1), date(2030, 1, 1)), st.integers(0, 4000)),
        min_size=1,
        max_size=5,
    ),
    st.sampled_from(["%d/%m/%Y", "%m/%d/%Y", "%d.%m.%Y", "%Y%m%d", "%d%b%Y", "%Y/%m/%d %H:%M"]),
)
def test_dates_are_read_rightly_or_their_order_is_asked_for(rows, form):
    lines = (f"{start:{form}},{start + timedelta(days):{form}}" for start, days in rows)
    text = "a,b\n" + "\n".join(lines)
    try:
        data = read(text, since="a", time="b")
    except DataError as error:
        assert "--date-order" in str(error)
        data = read(text, since="a", time="b", date_order="mdy" if form[1] == "m" else "dmy")
    assert data.time.tolist() == [days for _, days in rows]


@pytest.mark.parametrize(
    ("rows", "options", "message"),
    [
        ("01/02/2021,03/04/2021", {}, "--date-order dmy.*2021-04-03.*mdy.*2021-03-04"),
        ("01/02/2021,03/04/2021", {"until": "31/12/2021"}, "--date-order"),
        ("21/01/15,21/09/17 / 21/02/03,22/01/28", {}, "--date-order ymd"),
        ("13/01/2021,14/01/2021 / 13/01/2021,01/15/2021", {}, "line 3.*one order"),
        ("13/01/2021,14/01/2021", {"date_order": "mdy"}, "no date with the month first"),
        ("13/01/2021,31/02/2021", {}, "line 2.*not a date"),
        ("13/01/2021,Mar 2021", {}, "not a date"),
        ("13/01/2021,12/01/2021", {}, "before the row's start"),
        (",13/01/2021", {}, "missing"),
        ("13/01/2021,", {}, "--until"),
        ("13/01/2021,", {"until": "2020-12-31"}, "starts after the cut-off"),
        ("13/01/2021,15/03/2021", {"until": "2021-02-01"}, "after the cut-off"),
        ("2021-01-01,", {"until": "03/04/2021"}, "year first"),
    ],
)
def test_doubtful_dates_are_refused(rows, options, message):
    with pytest.raises(DataError, match=message):
        read(f"a,b / {rows}", since="a", time="b", **options)


@pytest.mark.parametrize(
    "until", ["2021-01-31", "31.01.2021", date(2021, 1, 31), datetime(2021, 1, 31), "seen"]
)
def test_a_blank_end_is_running_until_the_cut_off(until):
    rows = ["2021-01-11,F", ",", "running,S", "2021-01-21,S"]
    text = "a,seen,b,status\n" + "\n".join(f"2021-01-01,2021-01-31,{row}" for row in rows)
    data = read(text, since="a", time="b", until=until)
    assert (data.time.tolist(), data.event.tolist()) == ([10, 30, 30, 20], [1, 0, 0, 0])
    with pytest.raises(DataError, match=r"line 3.*says failed"):
        read(text.replace(",,", ",,F"), since="a", time="b", until=until)


def test_bounds_and_entry_as_dates():
    text = "in,entry,lower,upper / 1Jan2021,3Jan2021,5Jan2021,9Jan2021 / 4Jan2021,3Jan2021,,"
    data = read(text, since="in", until="2021-01-14")
    assert (data.lower.tolist(), data.upper.tolist()) == ([4, 10], [8, inf])
    assert data.entry.tolist() == [2, 0]


def test_dates_that_a_spreadsheet_half_converted_warn():
    with pytest.warns(sl.SymlifeWarning, match="swapped"):
        read("Failed on / 2021-03-04 / 13/04/2021", since="2021-01-01")


@pytest.mark.parametrize(
    ("text", "times"),
    [
        ("time / 30:15:00 / 0:30:00", [30.25, 0.5]),
        ("time / 1 days 06:00:00 / 0 days 00:30:00", [30, 0.5]),
        ("Flight hours / 1234:30 / 12:15", [1234.5, 12.25]),
        ("Time (mm:ss) / 12:30 / 1:00:00", [12.5, 60]),
    ],
)
def test_durations(text, times):
    assert read(text).time.tolist() == times


def test_durations_that_may_be_something_else():
    with pytest.warns(sl.SymlifeWarning, match="times of day"):
        read("time / 08:30:00 / 09:00:00")
    assert read("a,time / 08:30:00,09:00:00", since="a").time.tolist() == [0.5]
    with pytest.raises(DataError, match=r"line 3.*plain number"):
        read("time / 30:00:00 / 1.5")
