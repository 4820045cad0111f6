"""``symlife fit``: one model, fitted to a file or a bundled data set."""

import re
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

import click

from symlife.cli.data_options import account_of, check_outputs, data_options, load_data
from symlife.cli.output import format_option, json_option, print_json, print_table, remark

if TYPE_CHECKING:
    from symlife.api.fit import Fit
    from symlife.api.regression import Regression

seed_option = click.option(
    "--seed", type=click.IntRange(0), default=0, help="The seed of the report's bootstrap."
)

_COMMA = re.compile(r",(?![^()]*\)|[^\[\]]*\])")  # outside the brackets of a coefficient's name


def _assignments(ctx: click.Context, option: Any, given: tuple[str, ...]) -> dict[str, float]:
    values = {}
    for pair in (pair for text in given for pair in _COMMA.split(text)):
        name, _, number = (part.strip() for part in pair.rpartition("="))
        if name in values:
            raise click.BadParameter(f"{name} is given twice.")
        try:
            values[name] = float(number.replace("−", "-"))
        except ValueError:
            raise click.BadParameter(f"write {pair!r} as NAME=NUMBER, as in shape=1.5.") from None
    return values


def _values_option(*flags: str, help: str) -> Any:
    return click.option(*flags, multiple=True, metavar="NAME=X", callback=_assignments, help=help)


_SHARED = (
    click.option("-m", "--model", required=True, help="A catalogue name or a .toml declaration."),
    _values_option("--fix", "--fixed", "fixed", help="Hold a parameter at a value."),
    _values_option("--start", help="Also search from here. No start is needed."),
    click.option(
        "--level",
        type=click.FloatRange(0, 1, min_open=True, max_open=True),
        default=0.95,
        show_default=True,
        help="The level of the intervals.",
    ),
    click.option("--report", type=click.Path(dir_okay=False), help="Write an HTML report."),
    click.option(
        "--save", type=click.Path(dir_okay=False), help="Write the fit, for symlife.load."
    ),
    format_option,
    json_option,
)


def fit_options(command: Callable[..., None]) -> Callable[..., None]:
    """Add the flags that ``fit`` and ``regress`` share."""
    for option in reversed(_SHARED):
        command = option(command)
    return command


@click.command("fit")
@click.argument("source", metavar="DATA")
@fit_options
@click.option("--method", default="mle", help="mle (the default), em, em_plain, lse, wlse or mps.")
@click.option(
    "--backend",
    type=click.Choice(["auto", "numpy", "numba"]),
    default="auto",
    help="The evaluator.",
)
@seed_option
@data_options
def command(
    source: str,
    model: str,
    fixed: dict[str, float],
    start: dict[str, float],
    method: str,
    backend: str,
    level: float,
    report: str | None,
    seed: int,
    save: str | None,
    form: str,
    as_json: bool,
    **reading: Any,
) -> None:
    """Fit a model to DATA: a CSV, TSV, text or xlsx file, a bundled set, or - for standard input.

    What was read goes to standard error. Exits with 1 if the fit has no estimate.
    """
    import symlife

    check_outputs(source, report, save)
    family, data = symlife.model(model), load_data(source, reading)
    fit = symlife.fit(
        family, data, fixed=fixed or None, start=start or None, method=method, backend=backend
    )
    show_and_write(fit, account_of(data), level, report, save, form, as_json, seed)


def show_and_write(
    fit: "Fit | Regression",
    account: dict[str, Any],
    level: float,
    report: str | None,
    save: str | None,
    form: str,
    as_json: bool,
    seed: int = 0,
) -> None:
    if as_json:
        print_json(
            fit.to_dict() | {"level": level, "intervals": fit.confint(level), "data": account}
        )
    else:
        print_table(fit.table(level), form)
    if save:
        fit.save(save)
        remark(f"Wrote {save}")
    if report:
        from symlife.report.pages import write_fit_report

        remark(f"Wrote {write_fit_report(fit, report, level=level, seed=seed)}")
    if not fit.has_estimate:
        raise SystemExit(1)
