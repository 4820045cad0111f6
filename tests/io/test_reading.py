import io
import os
import sys
from datetime import datetime

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import symlife as sl
from symlife.errors import DataError, MissingExtraError
from symlife.io import cells, source

TIMES, EVENTS = [194.5, 413, 0.25, 1074, 55], [1, 0, 1, 1, 0]
CLEAN = "time,event\n194.5,1\n413,0\n0.25,1\n1074,1\n55,0\n"
ROWS = CLEAN.partition("\n")[2]
pytestmark = pytest.mark.filterwarnings("error")


def read(text, **options):
    return sl.read_data(io.BytesIO(text.encode() if isinstance(text, str) else text), **options)


def coded(name, failed, censored):
    rows = (f"{t},{failed if e else censored}" for t, e in zip(TIMES, EVENTS, strict=True))
    return f"time,{name}\n" + "\n".join(rows)


def continental(text, delimiter=";"):
    return text.replace(",", delimiter).replace(".", ",")


SAME_AS_CLEAN = [
    CLEAN,
    *(CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")),
    CLEAN.replace("time", "Durée (µs)").encode("cp1252"),
    ("Испытания насосов\n" + CLEAN).encode("cp1251"),
    *(CLEAN.replace("\n", end) for end in ("\r\n", "\r", "\n\n", " \n \n", ",\n", "\n,\n")),
    *(CLEAN.replace(",", mark) for mark in (";", "\t", " ", "    ", " , ", "; ", "|", " \t ")),
    *(continental(CLEAN, mark) for mark in (";", "\t", " ")),
    *(ROWS.replace(",", mark) for mark in (",", ";", "\t", " ", ", ")),
    *(continental(ROWS, mark) for mark in (";", "\t", " ")),
    *(
        title + body
        for title in (
            "Pump test\n\n",
            "Survival times,\n",
            "Time to failure, 2024\n",
            "2024 pump study of failure times\n",
        )
        for body in (CLEAN, ROWS)
    ),
    "Exported,2024-01-05\nTime,12:30\nRows,5\nStatus,final\n\n" + CLEAN,
    "sep=;\n" + continental(CLEAN),
    "# made by a logger\n# time event\n" + ROWS.replace(",", " "),
    "```csv\n" + CLEAN + "```\n",
    "| time | event |\n|---|---:|\n"
    + "".join(f"| {r.replace(',', ' | ')} |\n" for r in ROWS.split()),
    *(
        header + "\n" + ROWS
        for header in (
            "TIME,STATUS",
            '"Time (h)","Event"',
            "Duration [days],Failed?",
            "time_to_failure,event_observed",
            "FailureTime,Status",
            "hours,delta",
            "t,status",
            "pumps,status",
            "time,event\nhours,-",
            '"Time\n(h)",event',
        )
    ),
    "Survival time\n" + ROWS.replace(",", " "),
    "time,event,time_unit\n" + ROWS.replace("\n", ",h\n"),
    "194.5, 413+, 0.25,\n1074, 55+,",
    "Time (h)  Status\n" + ROWS.replace(",", "  "),
    "Failure time   Event code\n" + ROWS.replace(",", "  "),
    '"time" "event"\n'
    + "".join(f'"{i}" {r.replace(",", " ")}\n' for i, r in enumerate(ROWS.split(), 1)),
    ",time,event\n" + "".join(f"{i},{row}\n" for i, row in enumerate(ROWS.split())),
    "note,time,event\n" + "".join(f'"a, ""b""\nc",{row}\n' for row in ROWS.split()),
    "note,time,event\n" + "".join(f'12" pipe; steel,{row}\n' for row in ROWS.split()),
    "id,time,event,age,Weight (kg)\n" + "".join(f"#7,{row},61,70\n" for row in ROWS.split()),
    CLEAN.replace("1074", '"1,074"'),
    CLEAN.replace("1074", "1.074E+03").replace("413", "４１３"),
    CLEAN.replace("194.5", '"194,5"').replace("0.25", '"0,25"'),
    continental(CLEAN).replace("1074", "1.074"),
    continental(CLEAN).replace("1074", "1\xa0074,0"),
    *(
        coded(name, *pair)
        for name in ("event", "Status")
        for pair in ("TRUE FALSE", "yes No", "F S", "T F", "Failed censored", "1.0 0.0")
        for pair in [pair.split()]
    ),
    coded("censored", 0, 1),
    coded("Censored", "no", "yes"),
    coded("is_censored", "F", "T"),
    coded("censored", "F", "S"),
    coded("censor", "failed", "censored"),
    coded("status (1 = censored)", 0, 1),
    "time\n194.5\n413+\n0.25\n1074\n55 +\n",
    "194,5\n413+\n0,25\n1074\n>55\n",
    "194.5, 413+, 0.25,\n1074, 55+.",
    "194.5 413+ 0.25\n1074 55+",
    "194.5,413+,0.25,1074,55+",
    "194,5; 413+; 0,25;\n1074; 55+",
    "Times of the pumps:\n194.5, 413+,0.25, 1,074 and 55+.",
    "time\n194.5, 413+, 0.25,\n1074, 55+",
    "x <- c(194.5, 413+, 0.25,\n  1074, 55+)",
    "Data set 1: 194.5, 413+, 0.25, 1074,\n55+",
]


@pytest.mark.parametrize("text", SAME_AS_CLEAN, ids=range(len(SAME_AS_CLEAN)))
def test_a_file_as_people_save_it_gives_the_clean_columns(text):
    data = read(text)
    assert (data.time.tolist(), data.event.tolist()) == (TIMES, EVENTS)
    assert data.keywords().keys() == {"times", "event"}


@pytest.mark.parametrize("name", ["aircon", "wheaton", "aarset", "repair_times", "earthquakes"])
@pytest.mark.parametrize("across", [1, 5, 8, 12])
@pytest.mark.parametrize("separator", [", ", " ", "\t", ",", "; "])
def test_a_papers_data_pasted_in_lines_of_any_length(name, across, separator):
    times = sl.dataset(name).time.tolist()
    words = [f"{time:g}" for time in times]
    lines = [separator.join(words[i : i + across]) for i in range(0, len(words), across)]
    assert read("\n".join(lines)).time.tolist() == times
    assert read("Table 3\n" + (separator + "\n").join(lines) + ".").time.tolist() == times


@pytest.mark.parametrize("header", ["", "time\n", "Flood peak\n", "Time, h\n"])
@pytest.mark.parametrize("form", ["g", ".1f", ".2f"])
def test_one_column_of_decimal_commas(header, form):
    times = sl.dataset("wheaton").time.tolist()
    text = header + "\n".join(format(time, form).replace(".", ",") for time in times)
    assert read(text).time.tolist() == times


@pytest.mark.parametrize(
    ("text", "message", "options", "times", "events"),
    [
        ("time,status\n5,2\n6,1\n", "--failed 2", {"failed": 2}, [5, 6], [1, 0]),
        ("5,2\n6,1\n7,2\n", "--failed 2", {"failed": 2}, [5, 6, 7], [1, 0, 1]),
        (
            "time,status\n5,2\n6,0\n7,1\n",
            "line 2.*--failed",
            {"failed": [1, 2]},
            [5, 6, 7],
            [1, 0, 1],
        ),
        ("time,cens\n5,1\n6,0\n", "--censored cens", {"censored": "CENS"}, [5, 6], [0, 1]),
        ("time\n950\n1,234\n", "line 3.*--decimal", {"decimal": "point"}, [950, 1234], None),
        ('time,id\n"1,234",a\n', "--decimal comma", {"decimal": ","}, [1.234], None),
        ("time;id\n950;a\n1.234;b\n", "--decimal", {"decimal": "comma"}, [950, 1234], None),
        ("1,234\n2,500\n", "--decimal", {"decimal": "point"}, [1234, 2500], None),
        ("12,5\n14,3\n", "--decimal comma", {"decimal": "comma"}, [12.5, 14.3], None),
        ("12, 1,234, 90, 7", "line 1.*--decimal", {"decimal": "."}, [12, 1234, 90, 7], None),
        ("time,duration\n1,5\n2,6\n", "--time time", {"time": "duration"}, [5, 6], None),
        ("time,time\n1,5\n2,6\n", "--time 1", {"time": 2}, [5, 6], None),
        ("a,b\n3.5,5\n4,6\n", "'a', 'b'.*--time", {"time": "b"}, [5, 6], None),
        ("3 5\n4 6\n", "--as-list", {"as_list": True}, [3, 5, 4, 6], None),
        ("1 5.5 1\n2 6 0\n3 7 1\n", "--time", {"time": 2, "event": 3}, [5.5, 6, 7], [1, 0, 1]),
        ("time\n2024-03-01\n", "line 2.*date.*--since", {"since": "2024-02-01"}, [29], None),
        (
            "installed,removed\n2023-12-31,2024-01-02 12:00\n",
            "dates.*--since installed",
            {"since": "installed", "time": "removed"},
            [2.5],
            None,
        ),
        ("start,stop\n3,5\n", "--entry start", {"since": "start", "time": "stop"}, [2], None),
        ("time,event,censored\n5,1,1\n", "disagrees", {"event": "event"}, [5], [1]),
        ("Lifetimes\npump\n5\n", "line 2", {"skip": 1}, [5], None),
    ],
)
def test_an_ambiguity_names_the_option_that_settles_it(text, message, options, times, events):
    with pytest.raises(DataError, match=message):
        read(text)
    data = read(text, **options)
    assert data.time.tolist() == times
    assert data.event is None if events is None else data.event.tolist() == events


@pytest.mark.parametrize(
    "bad", ["", "NA", "nan", "inf", "1e999", "12 h", "#DIV/0!", "1_0", "10²", "1.2.3", "9" * 70]
)
@pytest.mark.parametrize("row", range(5))
@pytest.mark.parametrize("header", ["time,event\n", ""])
def test_a_bad_time_is_reported_with_its_line(bad, row, header):
    rows = ROWS.split()
    rows[row] = f"{bad},1"
    with pytest.raises(DataError, match=rf"line {row + 1 + bool(header)}\b"):
        read(header + "\n".join(rows))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "empty"),
        ("time,event\n", "no rows"),
        ("hello there\n", "no numbers"),
        ("time\nabc\n12\n", "line 2.*'abc'"),
        ("NA\n12\n13\n", "line 1.*missing"),
        ("inf\n12\n13\n", "line 1.*not finite"),
        ("#DIV/0!\n12\n13\n", "line 1.*not a number"),
        ("time,left_censored\n5,1\n", "lower and upper"),
        ("pump failure times\n194 413 90\n74 55 23\n", "--as-list"),
        ("12x\n12\n13\n", "line 1.*'12x'"),
        ("time,event\n5,1\n6\n", "line 3.*whether the unit failed"),
        ("5,1\n6\n7,0\n8,1\n", "line 2"),
        ("5 1\n6\n7 0\n8 1\n", "line 2"),
        ("time,event\n5,1\n6,5,0\n", "line 3 has 3 cells"),
        ("time,event\n5,1\n6,maybe\n", "line 3.*no event code"),
        ("time,event\n5+,1\n", "line 2.*marked as censored"),
        ("time\n1.5\n2.5\n3,5\n", "line 4.*decimal point"),
        ("time\n12:30\n", "clock"),
        ("194, 413, 90, ... 71.", "left out"),
        ("6, 6*, 7, 9", "star"),
        ("id,time\na,5\nb,6\nTotal,11\n", "line 4 is a summary"),
        (CLEAN + CLEAN, "line 7"),
        ('note,time\n"a\nb",5\nc,x\n', "line 4"),
        ("lower,upper,id\n1,2,a\n,,b\n", "line 3.*neither"),
        ("lower,upper,status\n1,,1\n", "disagrees"),
        ("time,lower,upper\n1,1,2\n", "--lower"),
        (b"%PDF-1.7", "PDF"),
        (b"PK\x03\x04broken", "no readable xlsx"),
        (bytes(range(256)) * 4, "not text"),
    ],
)
def test_what_cannot_be_read_is_refused_with_the_cause(text, message):
    with pytest.raises(DataError, match=message):
        read(text)


def test_bounds_entry_and_counts():
    data = read("Lower;Upper;Entry;Count\n;10;0;50\n11;20;2;25\n25;25;0;3\n31;;0;1\n40;Inf;0;2\n")
    assert data.lower.tolist() == [0, 11, 25, 31, 40]
    assert data.upper.tolist() == [10, 20, 25, np.inf, np.inf]
    assert (data.entry.tolist(), data.weights.tolist()) == ([0, 2, 0, 0, 0], [50, 25, 3, 1, 2])
    assert "3 failures, 3 right-censored, 50 left-censored, 25 interval-censored" in repr(data)
    with pytest.raises(DataError, match="would lose"):
        np.asarray(data)


def test_the_account_names_all_that_was_left_out():
    data = read("Pumps\nid,Time (h),censored\na,5,0\n\n# paused\nb,6,1\n")
    for part in ("2 rows", "1 failure,", "1 right-censored", "'Time (h)'", "'censored'"):
        assert part in data.describe()
    for part in ("line 1 above the data: 'Pumps'", "empty line 4", "line 5: comment", "used: 'id'"):
        assert part in data.describe()
    assert data.place(1).startswith("line 6 of")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("time,relapse\n5,1\n6,0\n", "--event relapse"),
        ("about 12\n13\n14\n", "taken for a header"),
        ("time,weight\n5,70.5\n", "--weights none"),
        ("time,failures\n5,10\n6,3\n", "--weights failures"),
        ("time,n\n5,10\n6,3\n", "--weights n"),
        ("time\n1\n2\n3\n4\n5\n15\n", "sum of the others"),
    ],
)
def test_a_likely_oversight_warns(text, message):
    with pytest.warns(sl.SymlifeWarning, match=message):
        read(text)


def book(tmp_path, **sheets):
    workbook = pytest.importorskip("openpyxl").Workbook()
    for name, rows in sheets.items():
        sheet = workbook.create_sheet(name)
        for row in rows:
            sheet.append(row)
    workbook.save(tmp_path / "book.xlsx")
    return tmp_path / "book.xlsx"


def test_a_workbook_with_a_title_a_margin_and_text_numbers(tmp_path):
    rows = [[None, time, bool(event)] for time, event in zip(TIMES, EVENTS, strict=True)]
    rows[2][1] = "0,25"
    path = book(tmp_path, notes=[["Read me"]], data=[["Pumps"], [], [None, "Time", "Event"], *rows])
    data = sl.read_data(path)
    assert (data.time.tolist(), data.event.tolist()) == (TIMES, EVENTS)
    assert data.lines.tolist() == [4, 5, 6, 7, 8]


def test_a_workbooks_ambiguities(tmp_path, monkeypatch):
    path = book(tmp_path, a=[["time"], [1], [2]], b=[["time"], [1.234], ["2,5"]])
    with pytest.raises(DataError, match="--sheet a"):
        sl.read_data(path)
    assert sl.read_data(path, sheet="B").time.tolist() == [1.234, 2.5]
    with pytest.raises(DataError, match="is a date"):
        sl.read_data(book(tmp_path, a=[["time"], [datetime(2024, 1, 5)]]))
    with pytest.raises(DataError, match="A3 has no saved value"):
        sl.read_data(book(tmp_path, a=[["time"], [1], ["=A2*2"], [3]]))
    monkeypatch.setitem(sys.modules, "openpyxl", None)
    with pytest.raises(MissingExtraError, match=r"symlife\[excel\]"):
        sl.read_data(path)


def test_past_the_size_limit_nothing_is_read(tmp_path, monkeypatch):
    path = tmp_path / "huge.csv"
    path.touch()
    os.truncate(path, source.MAX_BYTES + 1)
    with pytest.raises(DataError, match="1,000,000,000 bytes"):
        sl.read_data(path)
    monkeypatch.setattr(source, "MAX_BYTES", 10)
    with pytest.raises(DataError, match="limit"):
        read(CLEAN)


def test_rows_and_lines_survive_block_edges(monkeypatch):
    monkeypatch.setattr(cells, "_BLOCK", 7)
    data = read("note,time\n" + "".join(f'"a\n,b",{i}\n\n' for i in range(1, 50)))
    assert data.time.tolist() == list(range(1, 50))
    assert data.lines.tolist() == list(range(2, 149, 3))


def test_numbers_round_as_float_does():
    random = np.random.default_rng(0)
    values = (10 ** random.uniform(-6, 18, 30_000)).tolist()
    texts = [*map(repr, values), *(f"{value % 1000:.15f}" for value in values), "9007199254740993"]
    assert read("time\n" + "\n".join(texts)).time.tolist() == list(map(float, texts))


@settings(max_examples=150)
@given(
    rows=st.lists(st.tuples(st.floats(1e-9, 1e12), st.booleans()), min_size=1, max_size=8),
    delimiter=st.sampled_from(",;\t "),
    comma=st.booleans(),
    quote=st.sampled_from(["", '"']),
    end=st.sampled_from(["\n", "\r\n", "\r", "\n\n"]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
    reverse=st.booleans(),
)
def test_any_mix_of_conventions_reads_exactly(
    rows, delimiter, comma, quote, end, encoding, reverse
):
    mark = "," if comma and (quote or delimiter != ",") else "."
    rows = [(0.5, True), *rows]
    table = [["Durée", "Status"], *([repr(t).replace(".", mark), str(e)] for t, e in rows)]
    lines = (
        delimiter.join(quote + c + quote for c in row[:: -1 if reverse else 1]) for row in table
    )
    data = read(end.join(lines).encode(encoding))
    assert list(zip(data.time, data.event, strict=True)) == rows


@settings(max_examples=400)
@given(
    st.lists(
        st.sampled_from([*'0159.,;\t "\n\n\n+-#|(é:', "time", "event", "lower", "upper"]),
        max_size=25,
    )
)
@pytest.mark.filterwarnings("ignore::symlife.errors.SymlifeWarning")
def test_any_text_gives_finite_times_or_a_message(parts):
    try:
        data = read("".join(parts))
    except DataError as error:
        assert str(error).startswith("the stream: ")
    else:
        assert len(data) > 0
        assert np.isfinite(data.lower if data.time is None else data.time).all()
