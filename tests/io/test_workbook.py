import io
import warnings
import zipfile
from datetime import date, datetime, time, timedelta

import pytest

import symlife as sl
from symlife.errors import DataError

openpyxl = pytest.importorskip("openpyxl")
xlsxwriter = pytest.importorskip("xlsxwriter")
pytestmark = pytest.mark.filterwarnings("error")
TIMES, EVENTS = [120, 340, 1000, 1000], [1, 1, 0, 0]


def saved(*rows):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row if isinstance(row, list) else [row])
    book.save(stream)
    return io.BytesIO(stream.getvalue())


def written(fill, mode="auto", **settings):
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True, **settings}) as book:
        book.set_calc_mode(mode)
        sheet = book.add_worksheet()
        sheet.write_column(0, 0, ["time", *TIMES])
        sheet.write_column(0, 1, ["event", *EVENTS])
        fill(sheet)
    return io.BytesIO(stream.getvalue())


def edited(stream, old, new):
    result, changed = io.BytesIO(), False
    with zipfile.ZipFile(stream) as before, zipfile.ZipFile(result, "w") as after:
        for name in before.namelist():
            changed |= old in before.read(name)
            after.writestr(name, before.read(name).replace(old, new))
    assert changed
    return io.BytesIO(result.getvalue())


@pytest.mark.parametrize("mode", ["auto", "manual"])
@pytest.mark.parametrize(
    "fill",
    [
        lambda sheet: sheet.write("B3", "=IF(A3<1000,1,0)"),
        lambda sheet: sheet.write_formula("B3", "=IF(A3<1000,1,0)", None, ""),
        lambda sheet: sheet.write_array_formula("B3:B5", "{=1*(A3:A5<1000)}"),
    ],
)
def test_a_formula_that_was_never_computed_is_refused(fill, mode):
    with pytest.raises(DataError, match="B3 has no saved value"):
        sl.read_data(written(fill, mode))


def test_a_formula_with_a_real_value_or_in_an_unused_column_does_no_harm():
    def with_values(sheet):
        for row, event in enumerate(EVENTS, 2):
            sheet.write_formula(f"B{row}", f"=IF(A{row}<1000,1,0)", None, event)

    zero = written(lambda sheet: sheet.write("B5", "=IF(A5<1000,1,0)"))
    recalculated = edited(zero, b' fullCalcOnLoad="1"', b"")
    aside = written(lambda sheet: sheet.write("E2", "=AVERAGE(A2:A5)"))
    for book in (written(with_values), recalculated, aside):
        data = sl.read_data(book)
        assert (data.time.tolist(), data.event.tolist()) == (TIMES, EVENTS)


@pytest.mark.parametrize(
    ("rows", "options", "times"),
    [
        (["time", *(timedelta(hours=h) for h in (30, 50, 7.5))], {}, [30, 50, 7.5]),
        ([timedelta(hours=3), timedelta(hours=5)], {"time": 1}, [3, 5]),
        (["Time (days)", timedelta(hours=36), timedelta(hours=6)], {}, [1.5, 0.25]),
        (["Hours", time(8, 30), time(0, 45)], {}, [8.5, 0.75]),
        (["time", date(2024, 1, 5), datetime(2024, 1, 6, 12)], {"since": "2024-01-01"}, [4, 5.5]),
        (["time", "1 200", "3 400", "12 500"], {}, [1200, 3400, 12500]),
        (["12,1", "15,0", "17,1"], {}, [12.1, 15, 17.1]),
        (["time", 5, [6, None, "see log, p. 2"], 7], {}, [5, 6, 7]),
        ([["1 200", 2], [3, 4]], {"as_list": True}, [1200, 2, 3, 4]),
        (["time,event", "5,1", "6,0"], {}, [5, 6]),
    ],
)
def test_a_cell_is_one_value(rows, options, times):
    assert sl.read_data(saved(*rows), **options).time.tolist() == times


@pytest.mark.parametrize("cell", ["12 h", "5 7", "3, 4", datetime(2024, 1, 5, 8, 30)])
def test_a_cell_that_is_no_time_is_named_whole(cell):
    with pytest.raises(DataError, match=f"line 2, column 'time': '{cell}'"):
        sl.read_data(saved("time", cell, cell, cell))


def test_parts_that_hold_no_data_are_passed_over_with_the_filters_untouched(monkeypatch):
    extension = b'<extLst><ext uri="{CCE6A557-97BC-4b89-ADB6-D9C93CAAB3DF}"/></extLst></worksheet>'
    book = edited(edited(saved("time", 5, 6), b"</worksheet>", extension), b"cellStyles", b"gone")
    with monkeypatch.context() as patch:
        patch.delattr(warnings, "catch_warnings")
        patch.delattr(warnings, "simplefilter")
        assert sl.read_data(book).time.tolist() == [5, 6]
