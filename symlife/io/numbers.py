"""Cells to numbers: decimal points and commas, thousands marks, and nothing guessed."""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from symlife.errors import DataError
from symlife.io.cells import Cells, Indices, text_of
from symlife.io.data import Column
from symlife.io.dates import is_date
from symlife.io.options import flag, quoted

MISSING = {"", "na", "n/a", "#n/a", "<na>", "nan", "null", "none", ".", "-", "--", "–", "—", "?"}
MISSING |= {"*", "•", "nat"}  # as Minitab, JMP and pandas write it
INFINITE = {"inf", "+inf", "infinity", "∞", "+∞"}
CLOCK = re.compile(r"(\d+ days?,? )?\d+:\d\d(:\d\d)?([.,]\d+)?( ?[ap]m)?", re.I)
_BLOCK = 1 << 13
_WHOLE = r"[1-9]\d{{0,2}}(?P<group>[{}])\d{{3}}(?:(?P=group)\d{{3}})*|\d*"
_FORMS = {
    mark: re.compile(
        rf"(?P<sign>[-+]?)(?P<whole>{_WHOLE.format(groups)})(?:[{mark}](?P<part>\d*))?"
        r"(?:(?:[eE]| ?[x×*·] ?10\^)(?P<power>[-+]?\d+))?",
        re.A,
    )
    for mark, groups in ((".", ", '’"), (",", ". '’"))
}
# What only a decimal mark can do: stand before other than three digits, or after 0 or 4 digits.
_SETTLES = r"{0}(?:(?:\d\d?|\d{{4,}})(?![\d{1}])|(?<=[\n ]0.)\d|(?<=\d{{4}}.)\d|(?<={2}\d{{3}}.)\d)"
_DECIMAL_COMMA = re.compile(_SETTLES.format(",", ",.", "[. ]").encode() + rb"|\.\d{3}\.\d{3}")
_DECIMAL_POINT = re.compile(_SETTLES.format(r"\.", ",.e", "[, ]").encode() + rb"|,\d{3},\d{3}")
_GROUPED = {
    mark: re.compile(rb"\n[-+]?[1-9]\d{0,2}[%b]\d{3}(?![\de])" % mark.encode()) for mark in ",."
}


class Field(NamedTuple):
    """A column's cells, with what a message needs to point at one."""

    label: str
    cells: Cells
    lines: Indices

    def text(self, row: int) -> str:
        return text_of(self.cells[row])

    def take(self, rows: Indices) -> "Field":
        return Field(self.label, self.cells[rows], self.lines[rows])

    def error(self, rows: Indices, problem: str) -> DataError:
        """Return the error for the first of some rows; ``problem`` follows the cell's text."""
        cell = quoted(self.text(rows[0])) if self.cells[rows[0]] else "an empty cell"
        more = ", ".join(map(str, self.lines[rows[1:6]])) + (", ..." if len(rows) > 6 else "")
        also = f" Check {len(rows) - 1:,} more: line {more}." if more else ""
        return DataError(f"line {self.lines[rows[0]]}, {self.label}: {cell} {problem}{also}")


def number(text: str, mark: str) -> float | None:
    """Read one cell, however it is typed; return None if it is no number."""
    if re.search(r"[²³¹⁰-⁹¼-¾⅐-⅞]", text):
        return None  # normalising would turn 10² into 102
    text = unicodedata.normalize("NFKC", text).replace("−", "-")
    text = re.sub(r"(?<=\d)·(?=\d+$)", mark, text)
    found = _FORMS[mark].fullmatch(text)
    if "e" in text and "." in text and "," not in text:
        found = _FORMS["."].fullmatch(text)
    if not found or not (found["whole"] or found["part"]):
        return None
    whole = re.sub(r"\D", "", found["whole"])
    return float(f"{found['sign']}{whole}.{found['part'] or 0}e{found['power'] or 0}")


def is_number(text: str) -> bool:
    """Tell whether a cell is a time in either notation, censored or not."""
    text = text.strip().removeprefix(">").rstrip("+* ").strip()
    return number(text, ".") is not None or number(text, ",") is not None


def stands_for_a_number(text: str) -> bool:
    """Tell whether a cell is what programs write in a number's place: NA, inf, #DIV/0!."""
    return text.casefold() in MISSING | INFINITE or bool(re.match("#[A-Z]{3}", text))


def is_value(text: str) -> bool:
    return is_number(text) or is_date(text) or bool(CLOCK.fullmatch(text))


def decimal_mark(fields: Sequence[Field], delimiter: str | None, notes: list[str]) -> str:
    """Return the decimal mark that the cells prove, or refuse where 1,234 could be either."""
    if not any(holds(field.cells, ",") for field in fields) and delimiter != ";":
        return "."
    text = b"".join(_one_to_a_line(field.cells) for field in fields)
    if b"," in text and _DECIMAL_COMMA.search(text) and not _mostly_points(text):
        notes.append("Read commas as decimal marks" + _thousands(text, ".") + ".")
        return ","
    if _DECIMAL_POINT.search(text):
        if b"," in text:
            notes.append("Read points as decimal marks" + _thousands(text, ",") + ".")
        return "."
    # Semicolons suggest a locale in which 950 and 1.234 are both whole numbers.
    for mark in ",." if re.search(rb"\n[1-9]\d{1,2}[\0+]", text) else ",":
        if found := _GROUPED[mark].search(text):
            raise _ambiguity(fields, found[0].strip(), mark)
    return "," if b"," in text else "."


def parse(cells: Cells, mark: str) -> Column:
    """Return the cells' numbers, correctly rounded, with NaN for what is no number."""
    values = np.empty(len(cells))
    for start in range(0, len(cells), _BLOCK):
        values[start : start + _BLOCK] = _plain_decimals(cells[start : start + _BLOCK], ord(mark))
    rest = np.flatnonzero(np.isnan(values) & (initials(cells) != 0))
    if len(rest):
        values[rest] = _other_forms(cells[rest], mark)
    return values


def initials(cells: Cells) -> NDArray[np.uint8]:
    """Return each cell's first byte, 0 for a blank. It is quicker to compare than the cell."""
    return np.ascontiguousarray(cells).view(np.uint8)[:: cells.itemsize]


def split_censored(cells: Cells) -> tuple[Cells, NDArray[np.bool_]]:
    """Take the marks off ``12+`` and ``>12``, and say which cells had one."""
    if not holds(cells, "+") and not holds(cells, ">"):
        return cells, np.zeros(len(cells), bool)
    marked = np.strings.endswith(cells, b"+") | np.strings.startswith(cells, b">")
    bare = cells.copy()
    bare[marked] = np.strings.lstrip(np.strings.rstrip(cells[marked], b"+ "), b"> ")
    return bare, marked


def holds(cells: Cells, letter: str) -> bool:
    blocks = (cells[start : start + _BLOCK] for start in range(0, len(cells), _BLOCK))
    return any(letter.encode() in block.tobytes() for block in blocks)


def _plain_decimals(cells: Cells, mark: int) -> Column:
    """Read digits with at most one mark, all cells at once: several times faster than float."""
    letters = np.zeros((-(-cells.itemsize // 4) * 4, len(cells)), np.uint8)
    letters[: cells.itemsize] = cells.view(np.uint8).reshape(len(cells), -1).T
    values = letters - np.uint8(ord("0"))
    is_digit, is_mark = (values < 10).view(np.uint8), (letters == mark).view(np.uint8)
    digits, marks = is_digit.sum(0, np.uint8), is_mark.sum(0, np.uint8)
    plain = (digits + marks == (letters > 0).view(np.uint8).sum(0, np.uint8)) & (marks < 2)
    plain &= (digits > 0) & (digits < 20)
    before_mark = (is_mark * np.arange(len(letters), dtype=np.uint8)[:, None]).sum(0, np.uint8)
    decimals = np.minimum((digits - before_mark) * marks, 19)
    whole = _join_digits(values * is_digit, is_digit * np.uint8(9) + np.uint8(1))
    return np.where(plain, _quotient(whole, decimals), np.nan)


def _join_digits(values: np.ndarray, scales: np.ndarray) -> NDArray[np.uint64]:
    """Horner's rule down the rows, by pairs and fours first, as narrow integers are faster."""
    for narrow in (np.uint8, np.uint16):
        later = scales[1::2].astype(narrow)
        values, scales = values[::2] * later + values[1::2], scales[::2] * later
    whole = values[0].astype(np.uint64)
    for value, scale in zip(values[1:], scales[1:], strict=True):
        whole *= scale
        whole += value
    return whole


def _quotient(whole: NDArray[np.uint64], decimals: NDArray[np.uint8]) -> Column:
    """Return whole / 10**decimals, or NaN where one division cannot round it correctly."""
    powers = 10 ** np.arange(20, dtype=np.uint64)
    exact = whole < 2**53
    if exact.all() or np.finfo(np.longdouble).nmant < 63:
        return np.where(exact, whole / powers.astype(float).take(decimals), np.nan)
    precise = whole.astype(np.longdouble) / powers.astype(np.longdouble).take(decimals)
    rounded = precise.astype(float)
    # Rounding twice errs only if the first lands midway between two doubles.
    twice_error = 2 * (precise - rounded).astype(float)
    midway = (twice_error != 0) & ((rounded + twice_error) - rounded == twice_error)
    return np.where(midway, np.nan, rounded)


def _other_forms(cells: Cells, mark: str) -> Column:
    raw = cells.tobytes()
    if not raw.translate(None, b"0123456789eE+-\0" + mark.encode()):
        try:
            return np.frombuffer(raw.replace(b",", b"."), cells.dtype).astype(float)
        except ValueError:
            pass  # the slow way finds which cells are at fault
    texts = cells.tolist()
    known = {text: number(text_of(text), mark) for text in set(texts)}
    return np.array([known[text] for text in texts], dtype=float)


def _one_to_a_line(cells: Cells) -> bytes:
    letters = np.zeros((len(cells), cells.itemsize + 2), np.uint8)
    letters[:, 0], letters[:, 1:-1] = ord("\n"), cells.view(np.uint8).reshape(len(cells), -1)
    return letters.tobytes()


def _mostly_points(text: bytes) -> bool:
    """Where both marks are proved, the rarer is the slip, and its cells are the ones to name."""
    if text.count(b".") <= text.count(b","):
        return False
    return bool(_DECIMAL_POINT.search(text))


def _thousands(text: bytes, mark: str) -> str:
    found = mark.encode() in text and _GROUPED[mark].search(text)
    return f", and the {mark!r} in {text_of(found[0].strip())} as a thousands mark" if found else ""


def _ambiguity(fields: Sequence[Field], start: bytes, mark: str) -> DataError:
    field, rows = next(
        (field, rows)
        for field in fields
        if len(rows := np.flatnonzero(np.strings.startswith(field.cells, start)))
    )
    as_point, as_comma = (number(text_of(start), decimal) for decimal in ".,")
    return field.error(
        rows[:1],
        f"is ambiguous, as {mark!r} may mark decimals or thousands. Give "
        f"{flag('decimal', 'point')} to read {as_point:g}, or {flag('decimal', 'comma')} to read "
        f"{as_comma:g}.",
    )
