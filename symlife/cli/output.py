"""What the commands share in printing: strict JSON, tables, and remarks on standard error."""

import json
import math
from collections.abc import Mapping
from typing import Any

import click

from symlife.tables import FORMATS, Table

json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")
format_option = click.option(
    "--format",
    "form",
    type=click.Choice(FORMATS, case_sensitive=False),
    default="text",
    show_default=True,
    help="The format of the table.",
)


def print_json(value: Any) -> None:
    """Print JSON that any parser reads: a number that is not finite becomes null."""
    click.echo(json.dumps(_strict(value), indent=2, allow_nan=False))


def print_table(table: Table, form: str = "text") -> None:
    click.echo(table.render(form), nl=False)


def remark(text: str) -> None:
    """Tell the user something without touching the output that a pipe reads."""
    click.echo(text, err=True)


def _strict(value: Any) -> Any:
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, Mapping):
        return {str(key): _strict(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_strict(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value
