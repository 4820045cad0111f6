"""From a path, a stream or standard input to UTF-8 text with one kind of line end."""

import codecs
import os
import re
import sys
from typing import IO, Any

from symlife.errors import DataError
from symlife.io.options import flag

Source = str | os.PathLike[str] | IO[Any]
MAX_BYTES = 1_000_000_000

# The UTF-32 marks come first, as one of them begins with a UTF-16 mark.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_CODE_PAGES = [*(f"cp{page}" for page in range(1250, 1259)), "cp932", "cp949", "cp950", "gbk"]
_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "an old or password-protected Excel file. Save it as .xlsx or CSV",
    b"%PDF-": "a PDF. Paste its numbers into a text file",
    b"\x1f\x8b": "compressed with gzip. Unpack it, or pipe it in",
    b"{\\rtf": "rich text. Save it as plain text",
    b"PAR1": "a Parquet file. Save it as CSV",
}
_INVISIBLE = re.compile("[\ufeff\u200b\u200e\u200f\u2060]")
# A no-break space may group thousands; anywhere else it is a plain space.
_WIDE_SPACE = re.compile(r"[\xa0\u2000-\u200a\u202f\u3000](?!(?<=\d.)\d{3}(?!\d))")


def name_of(source: Source) -> str:
    if isinstance(source, str | os.PathLike):
        return "standard input" if source == "-" else os.fspath(source)
    name = getattr(source, "name", None)
    return name if isinstance(name, str) else "the stream"


def load(source: Source) -> bytes:
    """Return the bytes, unless there are more than ``MAX_BYTES``."""
    if source == "-":
        source = getattr(sys.stdin, "buffer", sys.stdin)
    if not isinstance(source, str | os.PathLike):
        return _drain(source)
    try:
        with open(source, "rb") as stream:
            _check_size(os.fstat(stream.fileno()).st_size)
            return _drain(stream)
    except OSError as error:
        raise DataError(f"cannot be read: {error.strerror}.") from None


def decode(raw: bytes, encoding: str | None, notes: list[str]) -> bytes:
    """Return UTF-8 in which every line, the last too, ends in a line feed."""
    for start, what in _OTHER_FORMATS.items():
        if raw.startswith(start):
            raise DataError(f"the file is {what}.")
    if encoding or not raw.isascii() or b"\0" in raw[:4096]:
        raw = tidy(_text(raw, encoding or _encoding_of(raw, notes), strict=bool(encoding)))
    if len(re.findall(rb"[\x01-\x08\x0e-\x19]", raw[:4096])) > 8:
        raise DataError("the file is not text. Save it as CSV or .xlsx.")
    if b"\r" in raw:
        raw = raw.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    if b"\0" in raw:
        raw = raw.replace(b"\0", b" ")
    return raw.removesuffix(b"\x1a") + b"\n" if not raw.endswith(b"\n") else raw


def tidy(text: str) -> bytes:
    if not text.isascii():
        text = _WIDE_SPACE.sub(" ", _INVISIBLE.sub("", text))
        text = text.replace("\u2028", "\n").replace("，", ",").replace("；", ";")
    return text.encode(errors="replace")


def _check_size(size: int) -> None:
    if size > MAX_BYTES:
        raise DataError(
            f"the file is over {MAX_BYTES:,} bytes, the limit for data. Keep only the columns "
            "that are needed, or load it yourself and pass arrays to symlife.fit."
        )


def _drain(stream: IO[Any]) -> bytes:
    parts: list[bytes] = []
    size = 0
    try:
        while part := stream.read(1 << 25):
            if isinstance(part, str):
                # The stream has been decoded, which the mark records.
                mark = b"" if parts or part.isascii() else codecs.BOM_UTF8
                part = mark + part.encode(errors="replace")
            parts.append(part)
            _check_size(size := size + len(part))
    except UnicodeError:
        raise DataError('the stream is not in its stated encoding. Open it with "rb".') from None
    return b"".join(parts)


def _text(raw: bytes, encoding: str, strict: bool) -> str:
    try:
        return raw.decode(encoding, "strict" if strict else "replace")
    except LookupError:
        raise DataError(f"{encoding!r} is no known encoding. Try utf-8 or cp1252.") from None
    except UnicodeError as error:
        line = raw.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise DataError(f"line {line} is not valid {encoding}.") from None


def _encoding_of(raw: bytes, notes: list[str]) -> str:
    for mark, encoding in _MARKS.items():
        if raw.startswith(mark):
            return encoding
    head = raw[:4096]
    for encoding, high, low in (("utf-16-le", 1, 0), ("utf-16-be", 0, 1)):
        if head[high::2].count(0) > len(head) / 4 > 4 * head[low::2].count(0):
            return encoding
    try:
        raw.decode()
    except UnicodeDecodeError as error:
        page = _code_page(raw[raw.rfind(b"\n", 0, error.start) + 1 :][:65536])
        # Digits are the same in every code page, so a wrong guess can only garble names.
        notes.append(f"Not UTF-8, so read as {page}; {flag('encoding', 'NAME')} changes that.")
        return page
    return "utf-8"


def _code_page(sample: bytes) -> str:
    if not re.search(rb"[\x80-\xff]{3}", sample):
        return "cp1252"  # lone accents are too little for a detector to go on
    from charset_normalizer import from_bytes

    best = from_bytes(sample.rpartition(b"\n")[0] or sample, cp_isolation=_CODE_PAGES).best()
    return best.encoding if best else "cp1252"
