"""``symlife audit``: check a manuscript's equations, from its source."""

from pathlib import Path

import click

from symlife.cli.output import format_option, json_option, print_json, print_table, remark
from symlife.errors import SymlifeError


@click.command("audit")
@click.argument("paper", metavar="FILE")
@click.option("--model", help="A model's name or file, or the label of its defining equation.")
@click.option("--report", metavar="FILE", help="Write the errata to a .html or .md file.")
@click.option("--claims", metavar="FILE", help="Write a .toml file for symlife verify.")
@click.option("--seconds", default=10.0, show_default=True, help="The time limit of an equation.")
@click.option("--seed", default=0, show_default=True, help="The seed of the points.")
@click.option("--workers", type=click.IntRange(1), help="Processes; by default, one a core.")
@format_option
@json_option
def command(
    paper: str,
    model: str | None,
    report: str | None,
    claims: str | None,
    seconds: float,
    seed: int,
    workers: int | None,
    form: str,
    as_json: bool,
) -> None:
    """Say which of a manuscript's equations follow from its model.

    Give a .tex, .Rnw, .Rmd or .md file. Exits 1 if an equation is refuted.
    """
    from symlife.api.auditing import audit
    from symlife.papers.errata import renderer_for

    # Refuse a bad name before the work.
    if report:
        renderer_for(report)
        if Path(report).resolve() == Path(paper).resolve():
            raise SymlifeError(f"{report} is the manuscript itself. Choose another name.")
    if claims and Path(claims).suffix.lower() != ".toml":
        raise SymlifeError(f"{claims} is to be a claim file. End its name in .toml.")
    found = audit(paper, model, seconds=seconds, seed=seed, workers=workers)
    if as_json:
        print_json(found.to_dict())
    elif form == "text":
        click.echo(repr(found))
    else:
        print_table(found.table(), form)
    for path in filter(None, (report, claims)):
        remark(f"Wrote {found.write(path)}")
    if found.refuted:
        raise SystemExit(1)
