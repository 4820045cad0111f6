"""One sheet of an xlsx workbook as tab-separated text, a line to each row.

openpyxl reads the package, the strings and the formats, but the cells are walked here. Its own
walk shows a formula or its saved value, never both, and warns of parts that hold no data.
"""

import io
import re
from collections import defaultdict
from collections.abc import Iterator
from datetime import datetime
from typing import NamedTuple
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

from symlife.errors import DataError, require, suggestion
from symlife.io import source
from symlife.io.dates import SECONDS_A_DAY
from symlife.io.numbers import is_value
from symlife.io.options import flag

# It stands, with the cell's address, for a formula that was never computed.
UNCOMPUTED = "#UNCOMPUTED "
_MAX_ROWS = 1_048_576
_LONGEST_DURATION = 20_000  # days; a larger serial number is a date after 1954
_MAIN = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"


class _Sheet(NamedTuple):
    title: str
    path: str
    visible: bool


class _Book(NamedTuple):
    archive: ZipFile
    sheets: list[_Sheet]
    strings: list[str]
    time_formats: dict[str, str]  # by the number of a cell's style
    epoch: datetime
    calculated: bool  # False if the program that saved it leaves formulas to the next one


class _Formula(NamedTuple):
    span: str  # the cells that it fills
    is_blank: bool  # its saved value is what a writer puts for none: 0 or nothing


def is_workbook(raw: bytes) -> bool:
    return raw.startswith(b"PK\x03\x04")


def sheet_text(raw: bytes, wanted: str | int | None, notes: list[str]) -> tuple[str, bytes]:
    """Return the name and the text of the sheet asked for, or of the only one with numbers."""
    require("openpyxl", "excel", "Reading an xlsx file")
    said: dict[str, list[str]] = defaultdict(list)
    try:
        book = _open(raw)
        texts = {s.title: _text_of(book, s, said[s.title]) for s in _chosen(book.sheets, wanted)}
        longest = max(texts, key=lambda name: len(texts[name]))
    except DataError:
        raise
    except Exception as error:  # a damaged workbook fails in the zip, XML or cell layer
        raise DataError(
            f"the file is no readable xlsx workbook ({error}). Save it as .xlsx or CSV."
        ) from None
    filled = [name for name, text in texts.items() if _has_rows(text)] or [longest]
    if len(filled) != 1:
        raise DataError(
            f"the sheets {', '.join(map(repr, filled))} each hold numbers. "
            f"Choose one, as in {flag('sheet', filled[0])}."
        )
    notes += said[filled[0]]
    return filled[0], source.tidy(texts[filled[0]])


def refuse_uncomputed(cells: bytes) -> None:
    if found := re.search(UNCOMPUTED.encode() + rb"([A-Z]+\d+)", cells):
        raise DataError(
            f"the formula in cell {found[1].decode()} has no saved value. Open the workbook in a "
            "spreadsheet program, recalculate it (in LibreOffice, Ctrl+Shift+F9) and save it."
        )


def _open(raw: bytes) -> _Book:
    from openpyxl.reader.excel import ExcelReader

    reader = ExcelReader(io.BytesIO(raw), read_only=True, keep_links=False)
    archive = reader.archive
    if sum(part.file_size for part in archive.infolist()) > source.MAX_BYTES:
        raise DataError(f"the workbook unpacks to over {source.MAX_BYTES:,} bytes, the limit.")
    reader.read_manifest()
    reader.read_strings()
    reader.read_workbook()
    parts = ((sheet, reader.parser.rels[sheet.id]) for sheet in reader.parser.sheets if sheet.id)
    sheets = [
        _Sheet(sheet.name, part.target, sheet.state == "visible")
        for sheet, part in parts
        if "chartsheet" not in part.Type and part.target in reader.valid_files
    ]
    # openpyxl fills in fullCalcOnLoad where it is absent, so the file itself is asked.
    settings = fromstring(archive.read(reader.parser.workbook_part_name)).find(f"{_MAIN}calcPr")
    calculated = settings is not None and not (
        settings.get("fullCalcOnLoad") in ("1", "true")
        or {settings.get("calcOnSave"), settings.get("calcCompleted")} & {"0", "false"}
    )
    formats = _time_formats(archive)
    return _Book(archive, sheets, reader.shared_strings, formats, reader.wb.epoch, calculated)


def _time_formats(archive: ZipFile) -> dict[str, str]:
    from openpyxl.styles.numbers import BUILTIN_FORMATS, STRIP_RE, is_date_format

    if "xl/styles.xml" not in archive.namelist():
        return {}
    styles = fromstring(archive.read("xl/styles.xml"))
    # East Asian versions of Excel have built-in date formats of their own.
    codes = dict.fromkeys([*range(27, 37), *range(50, 59)], "y-m-d") | BUILTIN_FORMATS
    for custom in styles.iterfind(f"{_MAIN}numFmts/*"):
        codes[int(custom.attrib["numFmtId"])] = custom.get("formatCode", "")
    used = (codes.get(int(xf.get("numFmtId", 0))) for xf in styles.iterfind(f"{_MAIN}cellXfs/*"))
    return {
        str(style): STRIP_RE.sub("", code.lower())
        for style, code in enumerate(used)
        if code and is_date_format(code)
    }


def _chosen(sheets: list[_Sheet], wanted: str | int | None) -> list[_Sheet]:
    if wanted is None:
        return [sheet for sheet in sheets if sheet.visible] or sheets
    numbered = {str(number): sheet for number, sheet in enumerate(sheets, 1)}
    known = numbered | {sheet.title.strip().casefold(): sheet for sheet in sheets}
    if (key := str(wanted).strip().casefold()) not in known:
        names = [sheet.title for sheet in sheets]
        hint = suggestion(key, names) or f" The sheets are {', '.join(map(repr, names))}."
        raise DataError(f"there is no sheet {wanted!r}.{hint}")
    return [known[key]]


def _has_rows(text: str) -> bool:
    rows = (line.split("\t") for line in text[:65536].split("\n")[:300])
    return sum(any(is_value(c) or c.startswith(UNCOMPUTED) for c in row) for row in rows) > 1


def _text_of(book: _Book, sheet: _Sheet, notes: list[str]) -> str:
    from openpyxl.utils import get_column_letter

    rows: dict[int, list[str]] = defaultdict(list)
    alike: dict[tuple[int, str], list[_Formula]] = defaultdict(list)
    unsaved = []
    for line, column, cell in _cells(book.archive, sheet.path):
        if text := _cell_text(book, cell):
            rows[line] += [""] * (column - len(rows[line]))
            rows[line][column - 1] = text
        if (formula := cell.find(f"{_MAIN}f")) is not None:
            own = f"{get_column_letter(column)}{line}"
            span = formula.get("ref", own) if formula.get("t") == "array" else own
            saved = cell.findtext(f"{_MAIN}v") or text
            if not saved and cell.get("t") != "str":
                unsaved.append(span)
            elif not book.calculated:
                is_blank = saved in ("", "0", "0.0")
                alike[column, re.sub(r"\d+", "", formula.text or "")].append(
                    _Formula(span, is_blank)
                )
    # A writer that computes nothing saves 0 for every formula, unless it was handed their values.
    for formulas in alike.values():
        if all(formula.is_blank for formula in formulas):
            unsaved += [formula.span for formula in formulas]
    if len(unsaved) < sum(map(len, alike.values())):
        notes.append("Formulas were read as the values that the workbook's writer saved for them.")
    for span in unsaved:
        _mark_uncomputed(rows, span)
    lines = ("\t".join(rows.get(line, ())) for line in range(1, max(rows, default=0) + 1))
    return "\n".join(lines) + "\n"


def _mark_uncomputed(rows: dict[int, list[str]], span: str) -> None:
    from openpyxl.utils import get_column_letter, range_boundaries

    left, top, right, bottom = range_boundaries(span)
    # Every cell of an array points at its formula, and only rows that exist are marked.
    mark = f"{UNCOMPUTED}{get_column_letter(left)}{top}!"
    for line in [top, *(line for line in range(top + 1, bottom + 1) if line in rows)]:
        rows[line] += [""] * (right - len(rows[line]))
        rows[line][left - 1 : right] = [mark] * (right - left + 1)


def _cells(archive: ZipFile, path: str) -> Iterator[tuple[int, int, Element]]:
    """Yield each cell with its row and column, from 1. One that states neither is the next."""
    from openpyxl.utils import column_index_from_string

    line = 0
    with archive.open(path) as stream:
        for _, row in iterparse(stream):
            if row.tag != f"{_MAIN}row":
                continue
            line, column = int(float(row.get("r", line + 1))), 0
            if line > _MAX_ROWS:
                raise ValueError(f"it has a row {line:,}")
            for cell in row.iterfind(f"{_MAIN}c"):
                letters = cell.get("r", "").rstrip("0123456789")
                column = column_index_from_string(letters) if letters else column + 1
                yield line, column, cell
            row.clear()


def _cell_text(book: _Book, cell: Element) -> str:
    kind, text = cell.get("t", "n"), cell.findtext(f"{_MAIN}v") or ""
    if kind == "inlineStr":
        runs = [
            *cell.iterfind(f"{_MAIN}is/{_MAIN}t"),
            *cell.iterfind(f"{_MAIN}is/{_MAIN}r/{_MAIN}t"),
        ]
        text = "".join(run.text or "" for run in runs)
    elif not text:
        return ""
    elif kind == "n":
        time_format = book.time_formats.get(cell.get("s", "0"))
        return _time_text(float(text), time_format, book.epoch) if time_format else _number(text)
    elif kind == "b":
        return str(text in ("1", "true"))
    elif kind == "s":
        text = book.strings[int(text)]
    return re.sub(r"[\x00-\x1f]|_x000D_", " ", text).replace('"', "'").strip()


def _number(saved: str) -> str:
    # The exponent says that this point is no thousands mark, whatever text cells hold.
    text = saved if saved.isdigit() else repr(float(saved)).removesuffix(".0")
    return text + "e0" if "." in text and "e" not in text else text


def _time_text(days: float, time_format: str, epoch: datetime) -> str:
    """Write a serial number as its format means it: a date, a time of day or a duration."""
    from openpyxl.utils.datetime import from_excel

    is_elapsed = "[" in time_format
    if not 0 <= days < 2_958_465:  # the year 9999
        return "#VALUE!"
    if days >= 1 and not is_elapsed and ("y" in time_format or days > _LONGEST_DURATION):
        return str(from_excel(days, epoch)).removesuffix(" 00:00:00")
    minutes, milliseconds = divmod(round(days * SECONDS_A_DAY * 1000), 60_000)
    whole_days, minutes = divmod(minutes, 24 * 60)
    clock = f"{minutes // 60}:{minutes % 60:02}:{milliseconds / 1000:06.3f}".removesuffix(".000")
    is_time_of_day = not (whole_days or is_elapsed or "h" not in time_format)
    return clock if is_time_of_day else f"{whole_days} days {clock}"
