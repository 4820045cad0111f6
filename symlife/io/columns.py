"""The columns that a file turned out to have: their names, and their first cells."""

from typing import NamedTuple

from symlife.errors import DataError, suggestion
from symlife.io import names
from symlife.io.header import Line
from symlife.io.options import flag, quoted


class Layout(NamedTuple):
    first: Line  # of the data
    names: list[str]  # empty where there is no header
    delimiter: str | None
    sample: list[list[str]]  # the first rows
    is_list: bool = False
    is_sheet: bool = False
    reserved: frozenset[int] = frozenset()  # covariates, which get a role only when told

    @property
    def width(self) -> int:
        if self.names and not self.is_sheet:
            return len(self.names)
        return max(map(len, [self.names, *self.sample]))

    def name(self, column: int) -> str:
        return self.names[column] if column < len(self.names) else ""

    def label(self, column: int) -> str:
        """Return what a message calls the column."""
        name = self.name(column)
        return f"column {quoted(name)}" if name else f"column {column + 1}"

    def option(self, role: str, column: int) -> str:
        """Return the option that gives the column a role."""
        name = self.name(column)
        is_usable = name and self.names.count(name) == 1 and not set(name) & set('"$`\\')
        return flag(role, name if is_usable else column + 1)

    def cells(self, column: int) -> list[str]:
        """Return the column's first cells, blank ones too."""
        return [row[column] if column < len(row) else "" for row in self.sample]

    def filled(self, column: int) -> list[str]:
        return [cell for cell in self.cells(column) if cell]

    def listing(self) -> str:
        if self.names:
            return f"The columns are {', '.join(map(quoted, filter(None, self.names[:30])))}."
        return f"There is no header, and the columns are numbered 1 to {self.width}."

    def find(self, wanted: str, role: str) -> int:
        """Return the column with this name or number, which the option ``role`` asks for."""
        for form in (str, names.folded, names.words):
            same = [i for i, name in enumerate(self.names) if name and form(name) == form(wanted)]
            if same:
                return self.only(role, same)
        if wanted.isdecimal() and 1 <= int(wanted) <= self.width:
            return int(wanted) - 1
        hint = suggestion(wanted, self.names)
        raise DataError(f"there is no column {wanted!r} for --{role}.{hint} {self.listing()}")

    def only(self, role: str, candidates: list[int]) -> int:
        if len(candidates) > 1:
            choices = " or ".join(self.option(role, column) for column in candidates[:6])
            raise DataError(
                f"{' and '.join(map(self.label, candidates))} could each be the {role}. "
                f"Choose one: {choices}."
            )
        return candidates[0]
