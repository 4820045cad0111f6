"""``symlife compare``: several models, fitted to the same data and ranked."""

import os
import re
from typing import Any

import click

from symlife.cli.data_options import account_of, check_outputs, data_options, load_data
from symlife.cli.fit import seed_option
from symlife.cli.output import format_option, json_option, print_json, print_table, remark
from symlife.workers import forking


@click.command("compare")
@click.argument("source", metavar="DATA")
@click.argument("listed", metavar="[MODEL]...", nargs=-1)
@click.option(
    "-m",
    "--model",
    "--models",
    "named",
    multiple=True,
    metavar="MODEL",
    help="A name or a .toml file; repeat it, or separate several by commas.",
)
@click.option("--all", "every", is_flag=True, help="Every baseline with every generator.")
@click.option(
    "--transforms",
    "--transform",
    "transforms",
    multiple=True,
    metavar="NAME",
    help="Fit each model under these transforms too (by default each baseline); or 'all'.",
)
@click.option(
    "--criterion",
    type=click.Choice(["aic", "aicc", "bic", "hqic"], case_sensitive=False),
    default="aic",
    show_default=True,
)
@click.option("--workers", metavar="N|ADDRESS", help="Processes, or a Dask scheduler.")
@click.option("--report", type=click.Path(dir_okay=False), help="Write an HTML report.")
@seed_option
@format_option
@json_option
@data_options
@forking()
def command(
    source: str,
    listed: tuple[str, ...],
    named: tuple[str, ...],
    every: bool,
    transforms: tuple[str, ...],
    criterion: str,
    workers: str | None,
    report: str | None,
    seed: int,
    form: str,
    as_json: bool,
    **reading: Any,
) -> None:
    """Fit models to DATA and rank them. With none named, the whole catalogue is fitted.

    DATA is as for 'symlife fit'. Exits with 1 if no model has an estimate.
    """
    import symlife

    names = [name for text in (*named, *listed) for name in _names_in(text)]
    if every and names:
        raise click.UsageError("Give --all or name the models, not both.")
    changes = [name for text in transforms for name in _names_in(text)]
    check_outputs(source, report)
    data = load_data(source, reading)
    comparison = symlife.compare(
        "all" if every or names == ["all"] else names or None,
        data,
        criterion=criterion,
        workers=int(workers) if workers and workers.isdecimal() else workers,
        transforms="all" if changes == ["all"] else changes or None,
    )
    if as_json:
        print_json({**comparison.to_dict(), "data": account_of(data)})
    else:
        print_table(comparison.table(), form)
    if report:
        remark(f"Wrote {comparison.report(report, seed=seed)}")
    if comparison.best is None:
        raise SystemExit(1)


def _names_in(text: str) -> list[str]:
    """Split at commas, but not those in a file's name or in ``egtp(k=2, order=max)``."""
    parts = [text] if os.path.isfile(text) else re.split(r",(?![^(]*\))", text)
    return [part.strip() for part in parts if part.strip()]
