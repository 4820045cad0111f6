"""``symlife simulate``: run a simulation study."""

from pathlib import Path
from typing import Any

import click

from symlife.cli.output import format_option, json_option, print_json, print_table, remark
from symlife.errors import SymlifeError
from symlife.tables import format_of

_TABLES = ("estimates", "covariances", "counts")


@click.command("simulate")
@click.argument("source", metavar="STUDY")
@click.option(
    "-p",
    "--parameter",
    "parameters",
    multiple=True,
    metavar="NAME=V[,V...]",
    help="True values; repeat it for each parameter.",
)
@click.option("-n", "--n", "sizes", multiple=True, metavar="N[,N...]", help="Sample sizes.")
@click.option("-r", "--replications", type=int, help="Samples for each setting.  [default: 1000]")
@click.option("--method", "methods", multiple=True, help="mle, em, lse, wlse, mps, ...")
@click.option("--censoring", type=float, help="The share of units censored at random.")
@click.option("--seed", type=int, help="[default: 0]")
@click.option("--backend", type=click.Choice(["auto", "numpy", "numba"]), help="The evaluator.")
@click.option("--workers", metavar="N|ADDRESS", help="Processes, or a Dask scheduler.")
@click.option("--checkpoint", metavar="DIR", help="Keep the finished batches here.")
@click.option("--table", "kind", type=click.Choice(_TABLES), help="Give this table alone.")
@click.option("-o", "--output", metavar="FILE", help="Write a .csv, .md, .tex, .html or .txt file.")
@format_option
@json_option
def command(
    source: str,
    parameters: tuple[str, ...],
    sizes: tuple[str, ...],
    methods: tuple[str, ...],
    workers: str | None,
    kind: str | None,
    output: str | None,
    form: str,
    as_json: bool,
    **settings: Any,
) -> None:
    """Measure estimators' bias, error and coverage on simulated samples.

    STUDY is a .toml study file, whose settings the options replace; or a model, with -p and -n.
    An interrupted study goes on where it stopped when the command is given again.
    """
    import symlife

    if output:
        format_of(output)  # refuse a bad name before the work, not after
    study = symlife.simulate(
        source,
        dict(map(_assignment, parameters)) or None,
        [_number(text, "-n") for text in _split(sizes)] or None,
        methods=_split(methods) or None,
        workers=int(workers) if workers and workers.isdecimal() else workers,
        **settings,
    )
    if as_json:
        print_json(study.to_dict())
    else:
        # Two tables in one stream would be no CSV.
        for index, name in enumerate([kind] if kind else _TABLES[: 1 if form == "csv" else None]):
            click.echo("\n" * bool(index), nl=False)
            print_table(study.table(name), form)
    for index, name in enumerate(([kind] if kind else _TABLES) if output else ()):
        path = Path(str(output))
        path = path.with_stem(f"{path.stem}_{name}") if index else path
        remark(f"Wrote {study.table(name).save(path)}")


def _split(texts: tuple[str, ...]) -> list[str]:
    return [part.strip() for text in texts for part in text.split(",")]


def _number(text: str, option: str) -> float:
    try:
        return float(text)
    except ValueError:
        raise SymlifeError(f"{option} holds {text!r}, which is no number.") from None


def _assignment(text: str) -> tuple[str, list[float]]:
    name, equals, values = text.partition("=")
    if not equals:
        raise SymlifeError(f"-p is {text!r}. Write a name and its values, as in -p shape=0.5,2.")
    return name.strip(), [_number(value, f"-p {name}") for value in _split((values,))]
