"""One sheet of an xlsx workbook as tab-separated text, a line to each row."""

import io
import re
import warnings
import zipfile
from typing import Any

from symlife.errors import DataError, require, suggestion
from symlife.io import source
from symlife.io.options import flag

_MAX_ROWS = 1_048_576
_UNCOMPUTED = re.compile(
    rb'<c r="(\w+)"(?![^>]*t="str")[^>]*><f[^<]*(?:</f>)?(?:<v ?/>|<v></v>)?</c>'
)


def is_workbook(raw: bytes) -> bool:
    return raw.startswith(b"PK\x03\x04")


def sheet_text(raw: bytes, sheet: str | int | None) -> tuple[str, bytes]:
    """Return the name and the text of the sheet asked for, or of the only one with numbers."""
    openpyxl = require("openpyxl", "excel", "Reading an xlsx file")
    try:
        _check_archive(raw)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of styles and extensions, which hold no data
            book = openpyxl.load_workbook(io.BytesIO(raw), read_only=True, data_only=True)
            texts = {page.title: _text_of(page) for page in _sheets(book, sheet)}
    except DataError:
        raise
    except Exception as error:  # a damaged workbook fails in the zip, XML or cell layer
        raise DataError(
            f"the file is no readable xlsx workbook ({error}). Save it as .xlsx or CSV."
        ) from None
    filled = [name for name, text in texts.items() if _has_rows(text)] or [
        max(texts, key=lambda name: len(texts[name]))
    ]
    if len(filled) != 1:
        raise DataError(
            f"the sheets {', '.join(map(repr, filled))} each hold numbers. "
            f"Choose one, as in {flag('sheet', filled[0])}."
        )
    return filled[0], source.tidy(texts[filled[0]])


def _check_archive(raw: bytes) -> None:
    with zipfile.ZipFile(io.BytesIO(raw)) as archive:
        if sum(part.file_size for part in archive.infolist()) > source.MAX_BYTES:
            raise DataError(f"the workbook unpacks to over {source.MAX_BYTES:,} bytes, the limit.")
        for name in archive.namelist():
            # Such a cell would otherwise read as empty.
            if name.startswith("xl/worksheets/") and (
                cell := _UNCOMPUTED.search(archive.read(name))
            ):
                raise DataError(
                    f"the formula in cell {cell[1].decode()} has no saved value. "
                    "Open the workbook in a spreadsheet program and save it."
                )


def _sheets(book: Any, wanted: str | int | None) -> list[Any]:
    pages = book.worksheets
    if wanted is None:
        return [page for page in pages if page.sheet_state == "visible"] or pages
    numbered = {str(number): page for number, page in enumerate(pages, 1)}
    known = numbered | {page.title.strip().casefold(): page for page in pages}
    if (key := str(wanted).strip().casefold()) not in known:
        names = [page.title for page in pages]
        hint = suggestion(key, names) or f" The sheets are {', '.join(map(repr, names))}."
        raise DataError(f"there is no sheet {wanted!r}.{hint}")
    return [known[key]]


def _has_rows(text: str) -> bool:
    return (
        len(re.findall(r'(?m)(?:^|\t)"?[-+]?[\d.,]+(?:e[-+]?\d+)?\+?"?(?:\t.*)?$', text[:65536]))
        > 1
    )


def _text_of(page: Any) -> str:
    page.reset_dimensions()  # some programs state a size smaller than the sheet's
    rows = page.iter_rows(max_row=_MAX_ROWS, values_only=True)
    return "\n".join("\t".join(map(_cell, row)) for row in rows).rstrip() + "\n"


def _cell(value: Any) -> str:
    if value is None:
        return ""
    if isinstance(value, float):
        # The exponent says that this point is no thousands mark, whatever text cells hold.
        text = repr(value).removesuffix(".0")
        return text + "e0" if "." in text and "e" not in text else text
    return " ".join(re.split(r"[\t\r\n]", str(value))).replace('"', "'")
