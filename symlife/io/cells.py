"""Cut delimited text into columns of cells, in NumPy, a cache-sized block at a time."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from symlife.errors import DataError
from symlife.io.options import flag, quoted

Bytes = NDArray[np.uint8]
Indices = NDArray[np.int64]
Cells = NDArray[np.bytes_]
Mask = NDArray[np.bool_]

MAX_CELL = 64
_BLOCK = 1 << 17
_NEWLINE, _QUOTE, _SPACE = b'\n" '
# Stand-ins for what quotes protect. Like any control character, they are trimmed from a cell.
_HIDDEN_DELIMITER, _HIDDEN_NEWLINE, _HIDDEN_QUOTE = 1, 2, 3


class Body(NamedTuple):
    columns: dict[int, Cells]
    lines: Indices  # the line that each row begins on
    empty_lines: list[int]  # those between rows
    continued_lines: list[int]  # those that end inside quotes


class _Rows(NamedTuple):
    starts: Indices  # of every cell in the block
    ends: Indices
    first: Indices  # each row's first cell
    width: Indices


def split(
    text: bytes, first_line: int, delimiter: str | None, width: int, wanted: Sequence[int]
) -> Body:
    """Return the wanted columns of the rows that are not empty. No row may exceed ``width``."""
    mark = ord(delimiter or "\n")
    text, hidden = _hide_quoted(text, mark)
    parts: dict[int, list[Cells]] = {index: [] for index in wanted}
    numbers, line = [], first_line
    for start, stop in _blocks(text):
        block = np.frombuffer(text[start:stop] + bytes(MAX_CELL), np.uint8)
        rows = _rows(block[: stop - start], mark)
        lines = line + np.arange(len(rows.first))
        line += len(lines)
        if len(hidden):
            breaks = start + np.flatnonzero(block == _NEWLINE)
            lines += np.searchsorted(hidden, np.append(start, breaks[:-1]))
        rows, lines = _filled(rows, lines)
        _check_widths(block, rows, lines, width, exact=mark == _SPACE)
        numbers.append(lines)
        for index, found in parts.items():
            found.append(_column(block, rows, index, mark))
    if not sum(map(len, numbers)):
        raise DataError("there are no rows of data below the header.")
    lines = np.concatenate(numbers)
    continued = _lines_at(text, hidden, first_line)
    columns = {index: np.concatenate(found) for index, found in parts.items()}
    return Body(columns, lines, _gaps(lines, continued), continued)


def text_of(cell: bytes) -> str:
    return cell.decode(errors="replace")


def _blocks(text: bytes) -> Iterator[tuple[int, int]]:
    start = 0
    while start < len(text):
        stop = text.find(b"\n", start + _BLOCK) + 1 or len(text)
        yield start, stop
        start = stop


def _hide_quoted(text: bytes, mark: int) -> tuple[bytes, Indices]:
    """Replace the delimiters and line ends inside quotes; say where those line ends were."""
    if b'"' not in text:
        return text, np.empty(0, np.int64)
    data = np.frombuffer(text, np.uint8).copy()
    quotes = _field_quotes(text, data, mark)
    inside = np.zeros(len(data), bool)
    inside[quotes] = True
    np.logical_xor.accumulate(inside, out=inside)
    hidden = np.flatnonzero(inside & (data == _NEWLINE))
    data[inside & (data == mark)] = _HIDDEN_DELIMITER
    data[hidden], data[quotes] = _HIDDEN_NEWLINE, _HIDDEN_QUOTE
    return data.tobytes(), hidden


def _field_quotes(text: bytes, data: Bytes, mark: int) -> Indices:
    """Return the quotes that open and close cells; one that stands for inches does neither."""
    quotes = np.flatnonzero(data == _QUOTE)
    outside = np.concatenate([data[quotes[::2] - 1], data[quotes[1::2] + 1]])
    if len(quotes) % 2 == 0 and np.isin(outside, [mark, _NEWLINE, _QUOTE]).all():
        return quotes
    edge = re.escape(bytes([mark, _NEWLINE]))
    field = rb'(?<![^%b]) *+("(?:[^"]++|"")*+")(?= *[%b])' % (edge, edge)
    spans = np.array([found.span(1) for found in re.finditer(field, text)], np.int64)
    return (spans.reshape(-1, 2) - np.arange(2)).ravel()


def _rows(data: Bytes, mark: int) -> _Rows:
    breaks = (data == mark) | (data == _NEWLINE)
    ends = np.flatnonzero(breaks | (data == ord("\t")) if mark == _SPACE else breaks)
    starts = np.zeros_like(ends)
    np.add(ends[:-1], 1, out=starts[1:])
    after = np.flatnonzero(data.take(ends) == _NEWLINE) + 1
    if mark == _SPACE:
        kept = ends > starts
        starts, ends = starts[kept], ends[kept]
        after[:] = np.cumsum(kept)[after - 1]
    if ((data <= _SPACE) & ~breaks).any():
        _trim(data, starts, ends)
    first = np.append(0, after[:-1])
    return _Rows(starts, ends, first, after - first)


def _trim(data: Bytes, starts: Indices, ends: Indices) -> None:
    solid = data > _SPACE
    for edge, offset, step in ((starts, 0, 1), (ends, -1, -1)):
        cells = np.flatnonzero(~solid[edge + offset] & (starts < ends))
        while len(cells):
            edge[cells] += step
            cells = cells[~solid[edge[cells] + offset] & (starts[cells] < ends[cells])]


def _filled(rows: _Rows, lines: Indices) -> tuple[_Rows, Indices]:
    if (rows.ends > rows.starts).all() and rows.width.all():
        return rows, lines
    kept = _count_filled(rows, 0) > 0
    return rows._replace(first=rows.first[kept], width=rows.width[kept]), lines[kept]


def _count_filled(rows: _Rows, skipped: int) -> Indices:
    before = np.append(0, np.cumsum(rows.ends > rows.starts))
    return before[rows.first + rows.width] - before[rows.first + np.minimum(skipped, rows.width)]


def _check_widths(block: Bytes, rows: _Rows, lines: Indices, width: int, exact: bool) -> None:
    """Refuse a row whose cells may have slipped into other columns."""
    if (rows.width == width).all():
        return
    wrong = np.flatnonzero(rows.width != width if exact else _count_filled(rows, width))
    if len(wrong):
        first, found = rows.first[wrong[0]], rows.width[wrong[0]]
        row = text_of(block[rows.starts[first] : rows.ends[first + found - 1]].tobytes())
        advice = (
            "Between spaces, every cell must be filled and hold no space"
            if exact
            else "Put quotes round any cell that holds the delimiter, such as a decimal comma"
        )
        raise DataError(
            f"line {lines[wrong[0]]} has {found} cell{'s' * int(found != 1)} where the table has "
            f"{width}: {quoted(row)}. {advice}, or give {flag('delimiter', 'NAME')}."
        )


def _column(block: Bytes, rows: _Rows, index: int, mark: int) -> Cells:
    if rows.width.min(initial=index + 1) > index:
        starts = rows.starts.take(rows.first + index)
        lengths = rows.ends.take(rows.first + index) - starts
    else:
        cells = rows.first + np.minimum(index, rows.width - 1)
        starts = rows.starts[cells]
        lengths = (rows.ends[cells] - starts) * (index < rows.width)
    longest = int(lengths.max(initial=1))
    size = min(longest, MAX_CELL)
    found = np.ndarray(len(block) - size + 1, f"S{size}", block, strides=(1,))[starts]
    letters = found.view(np.uint8).reshape(-1, size)
    letters *= np.tri(size + 1, size, -1, np.uint8).take(lengths, axis=0, mode="clip")
    letters[letters == _HIDDEN_DELIMITER] = mark
    if longest > size:
        letters[lengths > size, -3:] = ord(".")  # what was cut short must not pass for a number
    return found


def _lines_at(text: bytes, places: Indices, first_line: int) -> list[int]:
    if not len(places):
        return []
    breaks = np.flatnonzero(np.frombuffer(text, np.uint8) == _NEWLINE)
    return (first_line + np.searchsorted(breaks, places) + np.arange(len(places))).tolist()


def _gaps(lines: Indices, continued: list[int]) -> list[int]:
    unused = np.ones(lines[-1] + 2, bool)
    unused[: lines[0]] = unused[lines[-1] :] = unused[lines] = False
    unused[[line + 1 for line in continued if line < lines[-1]]] = False
    return np.flatnonzero(unused).tolist()
