"""A file as named columns of cells. Nothing here knows what a column is for."""

import sys
from collections.abc import Collection
from typing import NamedTuple

from symlife.errors import DataError
from symlife.io import cells, checks, lists, workbook
from symlife.io.columns import Layout
from symlife.io.layout import blank_remarks, find_layout
from symlife.io.numbers import Field
from symlife.io.options import Options, line_numbers
from symlife.io.source import Source, decode, load


class FileTable(NamedTuple):
    layout: Layout
    body: bytes  # the text from the first row of data on
    remarks: list[int]  # the lines of comments in it
    sheet: str | None

    def fields(self, wanted: Collection[int], notes: list[str]) -> dict[int, Field]:
        """Cut out some columns, by their indices in the layout."""
        layout = self.layout
        checks.refuse_summary_row(self.body, layout)
        # No cell of a sheet can have slipped into another column.
        width = sys.maxsize if layout.is_sheet else layout.width
        found = cells.split(self.body, layout.first.number, layout.delimiter, width, list(wanted))
        if empty := sorted(set(found.empty_lines) - set(self.remarks)):
            notes.append(f"Skipped the empty {line_numbers(empty)}.")
        if found.continued_lines:
            notes.append(f"A quoted cell runs on past {line_numbers(found.continued_lines)}.")
        return {
            index: self._computed(Field(layout.label(index), column, found.lines))
            for index, column in found.columns.items()
        }

    def listed(self, decimal: str | None, notes: list[str]) -> Field:
        """Return all the values, where the layout is a list."""
        text, line = cells.text_of(self.body), self.layout.first.number
        if self.layout.is_sheet:
            field = lists.read_cells(text, line)
        else:
            field = lists.read_list(text, line, decimal, notes)
        if not len(field.cells):
            raise DataError("no numbers were found.")
        return self._computed(field)

    def _computed(self, field: Field) -> Field:
        if self.sheet is not None:
            workbook.refuse_uncomputed(field.cells.tobytes())
        return field


def open_table(source: Source, options: Options, notes: list[str]) -> FileTable:
    """Load a file and find its header. What is assumed on the way is added to ``notes``."""
    raw, sheet = load(source), None
    if workbook.is_workbook(raw):
        sheet, text = workbook.sheet_text(raw, options.sheet, notes)
    elif options.sheet is not None:
        raise DataError("only an xlsx workbook has sheets.")
    else:
        text = decode(raw, options.encoding, notes)
    layout = find_layout(text, options, sheet is not None, notes)
    body, remarks = blank_remarks(text[layout.first.start :], layout.first.number)
    if remarks:
        notes.append(f"Skipped {line_numbers(remarks)}: comments or rules.")
    return FileTable(layout, body, remarks, sheet)
