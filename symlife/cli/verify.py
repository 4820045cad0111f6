"""``symlife verify``: check a paper's claims."""

import click

from symlife.cli.output import format_option, json_option, print_json, print_table, remark


@click.command("verify")
@click.argument("paper", metavar="PAPER_OR_FILE")
@click.option("--only", multiple=True, metavar="ID", help="Check this claim; * is a wildcard.")
@click.option("--report", metavar="FILE", help="Write the errata to a .html or .md file.")
@click.option("--seconds", default=30.0, show_default=True, help="The time limit of a claim.")
@click.option("--seed", default=0, show_default=True, help="The seed of the points.")
@click.option("--workers", type=click.IntRange(1), help="Processes; by default, one a core.")
@format_option
@json_option
def command(
    paper: str,
    only: tuple[str, ...],
    report: str | None,
    seconds: float,
    seed: int,
    workers: int | None,
    form: str,
    as_json: bool,
) -> None:
    """Say which of a paper's claims follow from its model.

    Give a .toml claim file, or one of egtp, gal, lfrps, lp and nhl. Exits 1 if a claim is refuted.
    """
    from symlife.api.verifying import verify_paper
    from symlife.papers.errata import renderer_for

    if report:
        renderer_for(report)  # refuse a bad name before the work
    audit = verify_paper(paper, only=only, seconds=seconds, seed=seed, workers=workers)
    if as_json:
        print_json(audit.to_dict())
    else:
        print_table(audit.table(), form)
    if report:
        remark(f"Wrote {audit.report(report)}")
    if audit.refuted:
        raise SystemExit(1)
