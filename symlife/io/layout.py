"""Decide what a file is: a table with a header, one without, or a list of times."""

import re
from collections.abc import Sequence

from symlife.errors import DataError, SymlifeWarning, warn
from symlife.io import codes, lists
from symlife.io.cells import text_of
from symlife.io.columns import Layout
from symlife.io.header import Header, Line, cells_of, find_header, numbers_in
from symlife.io.numbers import is_number, is_value, number, stands_for_a_number
from symlife.io.options import DELIMITERS, Options, flag, line_numbers, quoted

_HEAD_LINES, _HEAD_BYTES, _LINE_BYTES = 300, 1 << 20, 1 << 16
# Comments, code fences and the rules of Markdown tables.
_REMARK = re.compile(rb"(?m)^(?:#[ #].*|#|```.*|[-=_+|: ]*(?:---|===)[-=_+|: ]*)$")
_WORD_AND_NUMBER = re.compile(r"(?i)(?!table|data|set|sample|group|test|batch|lot)\S+ [\d.,]+")


def find_layout(text: bytes, options: Options, is_sheet: bool, notes: list[str]) -> Layout:
    """Lay out a file's text. A sheet's cells are apart already, and are not cut again."""
    lines = _head(text, options.skip)
    if lines and (hint := re.fullmatch(r'"?sep=(.)"?', lines[0].text)) and hint[1].isascii():
        lines, options = lines[1:], options._replace(delimiter=options.delimiter or hint[1])
    if not lines:
        raise DataError("there are no data: the file is empty.")
    lines = _without_remarks(lines)
    is_sheet = is_sheet and not _is_pasted_text(lines, options)
    if is_sheet:
        options = options._replace(delimiter="\t")
    header = None if options.as_list else find_header(lines, options)
    start = header.position + 1 + header.has_units if header else _first_data(lines)
    if start == len(lines):
        raise DataError("there are no rows of data below the header.")
    _note_skipped(lines[: header.position if header else start], "above the data", notes)
    if header and header.has_units:
        _note_skipped([lines[start - 1]], "as units", notes)
    rows = [line for line in lines[start:] if not _REMARK.match(line.text.encode())] or lines[-1:]
    if header and not header.delimiter:
        _check_lone_name(lines[header.position], lines[start], header, notes)
    if header and header.delimiter:
        layout = _with_row_names(_table(rows, header.names, header.delimiter))
    elif is_sheet and not options.as_list and _is_one_sheet_column(rows):
        layout = _table(rows, header.names if header else [], "\t")
    else:
        layout = _without_columns(rows, header, options, is_sheet, notes)
    return layout._replace(is_sheet=is_sheet)


def _is_pasted_text(lines: Sequence[Line], options: Options) -> bool:
    """Tell whether a sheet's one column holds the lines of a CSV file, header and all."""
    if any("\t" in line.text for line in lines):
        return False
    if options.delimiter:
        return options.delimiter != "\t"
    header = find_header(lines, options)
    if not header or not header.timed or header.delimiter not in (",", ";"):
        return False
    return ", " not in lines[header.position].text


def _is_one_sheet_column(rows: Sequence[Line]) -> bool:
    """A remark beside a few of its cells does not make a second column."""
    return 2 * sum("\t" in row.text for row in rows) < len(rows)


def blank_remarks(body: bytes, first_line: int) -> tuple[bytes, list[int]]:
    """Empty the comment lines among the rows, and return their numbers."""
    # One byte is much quicker to look for than three.
    if not any(mark[:1] in body and mark in body for mark in (b"#", b"```", b"---", b"===")):
        return body, []
    numbers, line, done = [], first_line, 0
    for found in _REMARK.finditer(body):
        line += body.count(b"\n", done, found.start())
        numbers.append(line)
        done = found.start()
    return _REMARK.sub(b"", body), numbers


def _head(text: bytes, skip: int) -> list[Line]:
    """Return the first lines that hold anything. A quoted line break does not end one."""
    lines: list[Line] = []
    start, count = 0, 1
    while start < len(text) and len(lines) < _HEAD_LINES:
        stop = text.index(b"\n", start)
        if text.count(b'"', start, stop) % 2 and count > skip:
            stop = _end_of_quoted(text, start, stop)
        line = text_of(text[start : min(stop, start + _LINE_BYTES)]).replace("\n", " ")
        if count > skip and line.strip(' \t\f,;|"'):
            lines.append(Line(count, start, line))
        start, count = stop + 1, count + text.count(b"\n", start, stop + 1)
        if lines and start - lines[0].start > _HEAD_BYTES and len(lines) > 5:
            break
    return lines


def _end_of_quoted(text: bytes, start: int, stop: int) -> int:
    field = re.compile(rb'(?:[^\n"]++|(?<![^,;\t\n])"(?:[^"]++|"")*+"(?=[,;\t\n]))*+(?=\n)')
    whole = field.match(text, start, start + _LINE_BYTES)
    return whole.end() if whole else stop


def _without_remarks(lines: list[Line]) -> list[Line]:
    """Drop fences and rules. Comments stay, as NumPy writes its header as one."""
    kept = [line for line in lines if line.text[0] == "#" or not _REMARK.match(line.text.encode())]
    return kept or lines


def _first_data(lines: Sequence[Line]) -> int:
    for position, line in enumerate(lines):
        numbers, others = numbers_in(line.text)
        first_word = re.split(r"[\s,;]", line.text.strip())[0]
        begins = re.match(r"\W{0,3}\d", line.text.strip()) and others <= max(numbers, 1)
        if line.text.startswith("# "):
            continue
        if begins or (first_word and stands_for_a_number(first_word)) or numbers > others:
            return position
        if all(is_value(row.text.strip()) and not is_number(row.text) for row in (line, lines[-1])):
            return position  # a column of dates or durations
        if lists.begins_list(line.text) or _is_a_row(lines, position):
            return position
    raise DataError(f"no numbers were found. The file begins with {quoted(lines[0].text)}.")


def _is_a_row(lines: Sequence[Line], position: int) -> bool:
    """Tell whether a line with a value in it is cut as the next is."""
    for delimiter in "\t;|,":
        rows = [cells_of(line.text, delimiter) for line in lines[position : position + 2]]
        if len(rows[0]) == len(rows[-1]) > 1 and any(map(is_value, rows[0])):
            return True
    return False


def _note_skipped(lines: Sequence[Line], reason: str, notes: list[str]) -> None:
    if lines:
        texts = ", ".join(quoted(line.text.strip(" \t,;"), 40) for line in lines[:5])
        notes.append(f"Skipped {line_numbers([line.number for line in lines])} {reason}: {texts}.")


def _check_lone_name(line: Line, first_row: Line, header: Header, notes: list[str]) -> None:
    """Above a single column, a mistyped time looks like a name and a missing one like a gap."""
    if not header.timed and _WORD_AND_NUMBER.fullmatch(line.text.strip()):
        warn(
            SymlifeWarning(
                f"Line {line.number}, {quoted(line.text)}, was taken for a header. If it is a "
                "time, correct it."
            )
        )
    if gap := list(range(line.number + 1 + header.has_units, first_row.number)):
        notes.append(f"Skipped {line_numbers(gap)}, with no data, below the header.")


def _table(rows: Sequence[Line], names: list[str], delimiter: str | None) -> Layout:
    return Layout(rows[0], names, delimiter, [cells_of(row.text, delimiter) for row in rows])


def _with_row_names(layout: Layout) -> Layout:
    """R and pandas print a first column of row numbers with no name above it."""
    wider = all(len(row) == layout.width + 1 for row in layout.sample)
    if layout.delimiter in (" ", "\t") and wider and _counts_rows([r[0] for r in layout.sample]):
        return layout._replace(names=["", *layout.names])
    return layout


def _counts_rows(cells: list[str]) -> bool:
    counts = [str(count) for count in range(len(cells) + 1)]
    return len(cells) > 1 and cells in (counts[1:], counts[:-1])


def _without_columns(
    rows: list[Line], header: Header | None, options: Options, is_sheet: bool, notes: list[str]
) -> Layout:
    """Lay out data that have one name above them, or none."""
    names = header.names if header else []
    texts = [row.text.strip() for row in rows]
    timed = bool(header and header.timed)
    if not (options.as_list or is_sheet) and _is_one_column(texts, timed, options):
        return _table(rows, names, None)
    table = _table(rows, [], options.delimiter or _delimiter_of(texts))
    if names and (numbered := _with_row_names(table._replace(names=names))).names != names:
        return numbered
    if names:
        notes.append(f"Took {quoted(names[0])} as a title.")
    is_list = options.as_list or (not options.columns and _is_list(texts, table, is_sheet))
    return table._replace(is_list=is_list)


def _delimiter_of(texts: list[str]) -> str:
    for delimiter in DELIMITERS.values():
        share = sum(delimiter in text for text in texts) / len(texts)
        cells = [cell for text in texts for cell in cells_of(text, delimiter)]
        # In "1,5 0" the comma is a decimal mark and the space is the delimiter.
        halves = sum(bool(re.fullmatch(r"\d+\+? +\w+", cell)) for cell in cells)
        cuts_numbers = delimiter == "," and 2 * halves > len(texts)
        if share >= 0.5 and not cuts_numbers:
            return delimiter
    return " "


def _is_one_column(texts: list[str], named: bool, options: Options) -> bool:
    if options.delimiter and any(options.delimiter in text for text in texts):
        return False
    if any(column.isdigit() and column != "1" for column in options.columns.values()):
        return False
    if re.search(r"\.\d+\+?\.$", texts[-1]):
        return False  # a list's full stop
    full = texts[:-1] or texts  # a list's last line may hold just one number
    single = [text for text in full if _is_one_cell(text, options.decimal)]
    if 2 * len(single) <= len(full):
        return False
    if options.decimal or not all(re.search(r"\d[, ]\d", text) and text[0] != '"' for text in full):
        return named or bool(options.decimal) or not _ends_in_codes(texts)
    if any(len(re.findall(r"\d[, ](?=\d)", text)) > 1 or " " in text for text in single):
        return False
    return named or _has_decimal_commas(texts)


def _is_one_cell(text: str, decimal: str | None) -> bool:
    cell = text.strip('"')
    if re.fullmatch(r'"[^"]*"|[^ \t,;|]*', text):
        return True
    if decimal:
        return number(cell.rstrip("+ "), decimal) is not None
    return is_value(cell) and not cell.endswith(",") and not re.search(r"[\t;|]|, ", cell)


def _ends_in_codes(texts: list[str]) -> bool:
    """Tell whether lines like ``12,1`` and ``15,0`` are the rule, and a bare number the slip."""
    endings = [text.partition(",")[2] for text in texts if "," in text]
    return 2 * len(endings) > len(texts) and set(endings) <= {"0", "1"}


def _has_decimal_commas(texts: list[str]) -> bool:
    """With no header, ``12,5`` may be one number or two; only the digits after can tell."""
    endings = {text.partition(",")[2].rstrip("+") for text in texts if "," in text}
    if endings <= {"0", "1", "2"}:
        return False
    if any(re.fullmatch(r"0\d+", ending) for ending in endings):
        return True
    if "0" in endings and len(endings) > 6 and all(len(ending) == 1 for ending in endings):
        return True
    raise DataError(
        f"with no header, {quoted(texts[0])} may be one number or two. Give "
        f"{flag('decimal', 'comma')} or {flag('decimal', 'point')} if the comma marks decimals or "
        f"thousands, or name the columns, as in {flag('time', 1)} {flag('weights', 2)}."
    )


def _is_list(texts: list[str], table: Layout, is_sheet: bool) -> bool:
    """Tell wrapped times from columns, or leave it to a message where it could be either."""
    filled = [[cell for cell in row if cell] for row in table.sample]
    rows = filled if is_sheet else [lists.words_of(text) for text in texts]
    runs_on = len(texts) > 1 and all(text[-1] in ",;" for text in texts[:-1])
    if len(texts) == 1 or lists.is_enclosed(texts) or (runs_on and texts[-1][-1] not in ",;"):
        return True
    widest = max(map(len, rows))
    for index in range(widest):
        column = [row[index] for row in rows if index < len(row)]
        if 2 * len(column) > len(rows) and _is_no_time(column):
            return False
    ragged = len(set(map(len, filled[:-1]))) > 1 or len(filled[-1]) < len(filled[0])
    if runs_on and ", " in texts[0]:
        return True
    return widest > 4 or (widest > 2 and ragged) or bool(re.search(r"\d\+?\.$", texts[-1]))


def _is_no_time(column: list[str]) -> bool:
    labels = not any(map(is_number, column))
    return len(column) > 1 and (
        labels or codes.look_like_codes(column) or (len(column) > 2 and _counts_rows(column))
    )
