"""Times pasted from a paper or a program: ``194, 413, 90, 71.`` over any number of lines."""

import re

import numpy as np

from symlife.errors import DataError
from symlife.io.cells import MAX_CELL
from symlife.io.numbers import Field, is_number
from symlife.io.options import flag, quoted

_OPENING = re.compile(r"\s*(?:[^\W\d][^:=<\n]*(?::|=|<-))?\s*(?:(?:c|np\.array|array)?[(\[{]+)?")
_CLOSING = re.compile(r"(?<=[\d+])[\s)\]}]*[.;]?\s*\Z")
_SEPARATOR = re.compile(r"[ \t;|&]+|\\\\|,(?!\d)|(?<![\d]),")
_INNER_COMMA = re.compile(r"\d,\d")
_GROUPED = re.compile(r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?\+?")


def is_enclosed(lines: list[str]) -> bool:
    """Tell whether a label or a bracket opens the first line, and no other."""
    opened = [bool(_opening(line).strip()) for line in lines[:2]]
    return opened[0] and not any(opened[1:])


def begins_list(line: str) -> bool:
    """Tell whether several numbers, and nothing else, follow the line's label if it has one."""
    words = words_of(_CLOSING.sub("", line[len(_opening(line)) :]))
    return len(words) > 1 and all(map(is_number, words[:20]))


def words_of(line: str) -> list[str]:
    """Return a line's values, for a first look; ``read_list`` weighs each comma."""
    words = _words(line)
    return words if len(words) > 1 else [word for word in line.split(",") if word]


def read_cells(text: str, first_line: int) -> Field:
    """Return every filled cell of a sheet, whole."""
    rows = [[cell for cell in cells.split("\t") if cell] for cells in text.split("\n")]
    return _field(rows, first_line)


def read_list(text: str, first_line: int, decimal: str | None, notes: list[str]) -> Field:
    opening = _opening(text)
    if opening.strip(" \n([{"):
        notes.append(f"Took {quoted(opening.strip())} as a label.")
    lines = _CLOSING.sub("", text[len(opening) :]).split("\n")
    rows = [_words(line) for line in lines]
    if _commas_separate(rows, text, first_line, decimal):
        spaced = any(len(row) > 1 for row in rows)
        rows = [[part for word in row for part in _parts(word, spaced)] for row in rows]
    return _field(rows, first_line)


def _field(rows: list[list[str]], first_line: int) -> Field:
    words = [word if len(word) < MAX_CELL else word[:20] + "..." for row in rows for word in row]
    numbers = np.repeat(first_line + np.arange(len(rows)), list(map(len, rows)))
    return Field("in the list", np.array([word.encode() for word in words], "S"), numbers)


def _opening(text: str) -> str:
    found = _OPENING.match(text)
    return found[0] if found else ""


def _words(line: str) -> list[str]:
    line = re.sub(r"(?<=\d) \+(?!\d)", "+", line.replace("\xa0", " ").replace('"', " "))
    return [word for word in _SEPARATOR.split(line) if word and word != "and"]


def _commas_separate(
    rows: list[list[str]], text: str, first_line: int, decimal: str | None
) -> bool:
    """Decide what a comma between two digits is, from how the list is otherwise separated."""
    joined = [
        (first_line + index, word)
        for index, row in enumerate(rows)
        for word in row
        if "," in word and _INNER_COMMA.search(word)
    ]
    if not joined or decimal == ",":
        return False
    if decimal == "." or all(len(row) < 2 for row in rows):
        return True
    if re.search(r"\d\.\d", text) and not re.search(r"\d\.\d{3},\d\d?(?![\d.])", text):
        return True
    if ", " in text and ";" not in text and 2 * len(joined) <= sum(map(len, rows)):
        line, word = joined[0]
        raise DataError(
            f"line {line}: {quoted(word)} is ambiguous in a list that commas separate. Put a space "
            f"after the comma if these are two times; otherwise give {flag('decimal', 'comma')}, "
            f"or {flag('decimal', 'point')} if it marks thousands."
        )
    return False


def _parts(word: str, spaced: bool) -> list[str]:
    return [word] if spaced and _GROUPED.fullmatch(word) else word.split(",")
