"""Find the header among a file's first lines, and the delimiter that it shows."""

import csv
import re
from collections.abc import Sequence
from typing import NamedTuple

from symlife.io import lists, names
from symlife.io.numbers import is_number, is_value, stands_for_a_number
from symlife.io.options import DELIMITERS, Options

_TIMES = {"time", "lower", "upper", "weak_time", "unsure_stop", "given"}
_PROSE = {"of", "the", "in", "for", "from", "and", "on", "between", "data", "table", "set"}
_TITLE_ENDING = re.compile(r"(?i)([:.]|\w (life)?times|(survival|failure|repair|life) time)\s*$")
_SEARCHED_LINES = 100


class Line(NamedTuple):
    number: int
    start: int  # where it begins in the file
    text: str


class Header(NamedTuple):
    position: int  # among the lines that were searched
    names: list[str]
    delimiter: str | None  # None for a single column
    has_units: bool
    timed: bool  # whether a name is that of a time


def cells_of(text: str, delimiter: str | None) -> list[str]:
    if delimiter == " ":
        return [cell.strip('"') for cell in re.findall(r'"[^"]*"|[^ \t]+', text)]
    if delimiter is None:
        return [text.strip().strip('"').strip()]
    cells = next(csv.reader([text], delimiter=delimiter, skipinitialspace=True), [])
    return [cell.strip() for cell in cells]


def numbers_in(text: str) -> tuple[int, int]:
    """Return how many of a line's words are numbers, and how many are not."""
    found = [is_number(word.rstrip(".")) for word in re.findall(r'[^\s,;|"()\[\]{}]+', text[:999])]
    return sum(found), len(found) - sum(found)


def find_header(lines: Sequence[Line], options: Options) -> Header | None:
    """Return the line that best names the columns below it. Titles and metadata lose to it."""
    best, numeric_lines = None, 0
    best_score: tuple[int, ...] = (0,)
    delimiters = [options.delimiter] if options.delimiter else list(DELIMITERS.values())
    for position, line in enumerate(lines[:_SEARCHED_LINES]):
        numbers, others = numbers_in(line.text)
        numeric_lines += bool(numbers and not others)
        if numeric_lines > 1 or (numbers > 2 + others) or (best and _data_began(best, line)):
            break
        for delimiter in [*delimiters, None]:
            below = [cells_of(row.text, delimiter) for row in lines[position + 1 : position + 6]]
            header, score = _judge(position, line.text, delimiter, below, options)
            # Of two equal lines the later is the header, unless data stand between them.
            follows = best and best.position < position and header and header.timed
            if score > best_score or (score == best_score and follows):
                best, best_score = header, score
    return best


def _data_began(header: Header, line: Line) -> bool:
    cells = cells_of(line.text, header.delimiter)
    timed = (names.role_of(name) in _TIMES for name in header.names)
    return any(is_time and is_value(cell) for is_time, cell in zip(timed, cells, strict=False))


def _judge(
    position: int, text: str, delimiter: str | None, below: list[list[str]], options: Options
) -> tuple[Header | None, tuple[int, ...]]:
    cells = _names(_uncommented(text, delimiter), delimiter, below)
    given = {names.folded(name) for name in options.columns.values() if not name.isdigit()}
    roles = ["given" if names.folded(cell) in given else names.role_of(cell) for cell in cells]
    strength = sum(1 if role.startswith(("weak", "unsure")) else 2 for role in roles if role)
    filled = [cell for cell in cells if cell]
    if (delimiter and len(cells) < 2) or not filled or not _may_name(filled, strength):
        return None, ()
    if delimiter is None and below and not _is_one_name(text, below):
        return None, ()
    if delimiter == "," and _has_unit_after_comma(text):
        return None, ()
    timed = [index for index, role in enumerate(roles) if role in _TIMES]
    has_units = bool(below) and _is_units(below[0], timed)
    rows = below[has_units:]
    fits = _holds_times(rows, timed, delimiter) if timed else _holds_values(rows, cells)
    if not fits and (not strength or delimiter == " "):
        return None, ()
    header = Header(position, cells, delimiter, has_units, bool(timed))
    score = (fits, bool(strength), len(filled) > 1, strength, 1 if timed else len(filled))
    return header, score


def _uncommented(text: str, delimiter: str | None) -> str:
    """NumPy writes its header as a comment, but in ``# of units`` the sign is a word."""
    if not text.startswith("# "):
        return text
    first = cells_of(text, delimiter)[0]
    counts = names.role_of(first) == "weights" or re.match(r"(?i)# (of|failed|failures)\b", first)
    return text if counts else text.lstrip("# ")


def _names(text: str, delimiter: str | None, below: list[list[str]]) -> list[str]:
    """Split a header. Between spaces, ``Time (h)`` is one name, and a sentence is none."""
    if delimiter != " ":
        return cells_of(text, delimiter)
    joined = [cell.strip('"') for cell in re.findall(r'"[^"]*"|\S+(?: [(\[].*?[)\]])?', text)]
    widths = {len(row) for row in below}
    if len(apart := re.split(r"\s{2,}", text.strip())) in widths and len(joined) not in widths:
        return apart
    is_prose = _PROSE.intersection(map(str.casefold, joined)) or _TITLE_ENDING.search(text)
    # R writes a first column of row names, and no name for it.
    numbered = [row[:1] for row in below] == [[str(count + 1)] for count in range(len(below))]
    fits = len(joined) in widths or (numbered and len(joined) + 1 in widths)
    return joined if fits and not is_prose else []


def _may_name(cells: list[str], strength: int) -> bool:
    """Tell a header from a row of data, even one that is mistyped or missing."""
    if strength >= 4:
        return True
    missing = map(stands_for_a_number, cells)
    leading_digit = not strength and any(re.match(r"[-+<>~(\[{]?[.,]?\d", cell) for cell in cells)
    return not (any(map(is_value, cells)) or any(missing) or leading_digit)


def _is_one_name(text: str, below: list[list[str]]) -> bool:
    """Tell whether a whole line is one name, and neither several nor the start of the data."""
    if any(mark in text and mark in below[0][0] for mark in "\t;|") or lists.begins_list(text):
        return False
    if stands_for_a_number(re.split(r"[\s,]", text.strip())[0]):
        return False
    later = [] if _has_unit_after_comma(text) else text.split(",")[1:]
    return not any(names.role_of(cell) or cell[:1].isdigit() for cell in later)


def _has_unit_after_comma(text: str) -> bool:
    return text.count(",") == 1 and names.is_unit(text.partition(", ")[2])


def _is_units(row: list[str], timed: list[int]) -> bool:
    if len(row) > 1 and all(cell in ("", "-") or names.is_unit(cell) for cell in row):
        return True
    named = [row[index] for index in timed if index < len(row)] or [cell for cell in row if cell]
    return any(map(names.is_unit, named)) and not any(map(is_value, row))


def _holds_times(rows: list[list[str]], timed: list[int], delimiter: str | None) -> bool:
    for row in rows:
        if delimiter is None and not is_value(row[0]) and re.search(r"[,;|\t]", row[0]):
            return False
        if any(index < len(row) and is_value(row[index]) for index in timed):
            return True
    return False


def _holds_values(rows: list[list[str]], cells: list[str]) -> bool:
    return bool(rows) and len(rows[0]) == len(cells) and any(map(is_value, rows[0]))
