"""``symlife regress``: one model with covariates, fitted to a file."""

from typing import Any

import click

from symlife.cli.data_options import account_of, check_file, check_outputs, data_options
from symlife.cli.fit import fit_options, show_and_write
from symlife.cli.output import remark

_ROLES = ("time", "event", "lower", "upper", "entry", "truncation", "weights")


def _effects(ctx: click.Context, option: click.Parameter, given: tuple[str, ...]) -> dict[str, str]:
    effects: dict[str, str] = {}
    for pair in given:
        key, equals, formula = (part.strip() for part in pair.partition("="))
        if not equals or not key.isidentifier():
            raise click.BadParameter(f'write {pair!r} as KEY=FORMULA, as in "aft=age + stage".')
        if key in effects:
            raise click.BadParameter(f"{key} is given twice. Join its terms with +.")
        effects[key] = formula
    return effects


@click.command("regress")
@click.argument("source", metavar="DATA")
@click.option(
    "-e",
    "--effect",
    "effects",
    multiple=True,
    required=True,
    metavar="KEY=FORMULA",
    callback=_effects,
    help='Such as "aft=age + C(stage)". A key is aft, ph, po or a parameter.',
)
@click.option("--cluster", metavar="COLUMN", help="Groups of rows, for sandwich standard errors.")
@click.option("--drop-missing", is_flag=True, help="Leave out rows with a missing covariate.")
@fit_options
@data_options
def command(
    source: str,
    effects: dict[str, str],
    cluster: str | None,
    drop_missing: bool,
    model: str,
    fixed: dict[str, float],
    start: dict[str, float],
    level: float,
    report: str | None,
    save: str | None,
    form: str,
    as_json: bool,
    **reading: Any,
) -> None:
    """Fit a model with covariates to DATA: a CSV, TSV or xlsx file, or - for standard input.

    What was read goes to standard error. Exits with 1 if the fit has no estimate.
    """
    import symlife
    from symlife.io.data import Data

    check_outputs(source, report, save)
    check_file(source)
    roles = {role: reading.pop(role) for role in _ROLES}
    fit = symlife.regress(
        model,
        source,
        effects,
        **roles,
        cluster=cluster,
        fixed=fixed,
        start=start,
        drop_missing=drop_missing,
        reader=reading,
    )
    data = fit.sample.origin
    assert isinstance(data, Data)
    remark(data.describe())
    show_and_write(fit, account_of(data), level, report, save, form, as_json)
