"""What a user may tell the reader, and how a message names it."""

import re
from collections.abc import Mapping
from typing import NamedTuple

DELIMITERS = {"tab": "\t", "semicolon": ";", "pipe": "|", "comma": ",", "space": " "}
DECIMALS = {"point": ".", "comma": ","}


class Options(NamedTuple):
    columns: Mapping[str, str]  # role -> a name, a number from 1, or "none"
    failed: tuple[str, ...] = ()
    decimal: str | None = None
    delimiter: str | None = None
    as_list: bool = False
    encoding: str | None = None
    sheet: str | int | None = None
    skip: int = 0
    dates: Mapping[str, str] = {}  # "since" and "until", where they name no column
    date_order: str | None = None


def flag(name: str, value: str | int) -> str:
    """Spell an option for both kinds of user: ``--time hours (time="hours")``."""
    word = value if re.fullmatch(r"[\w.-]+", str(value)) else f'"{value}"'
    keyword = f'"{value}"' if isinstance(value, str) else value
    return f"--{name} {word} ({name.replace('-', '_')}={keyword})"


def quoted(text: str, limit: int = 60) -> str:
    return repr(text if len(text) <= limit else text[:limit] + "...")


def line_numbers(numbers: list[int]) -> str:
    shown = ", ".join(map(str, numbers[:5]))
    more = f" and {len(numbers) - 5:,} more" if len(numbers) > 5 else ""
    return f"line{'s' * (len(numbers) > 1)} {shown}{more}"
