"""``symlife derive``: print a model's formulas."""

import click

from symlife.cli.output import json_option, print_json, remark


@click.command("derive")
@click.argument("model")
@click.option("--all", "everything", is_flag=True, help="Derive and check every result of a paper.")
@click.option("--only", multiple=True, metavar="NAMES", help="Only these, such as moment,quantile.")
@click.option(
    "-o", "--output", metavar="FILE", help="Write the results: .tex, .html, .md or .toml."
)
@click.option(
    "--format",
    "form",
    type=click.Choice(["text", "latex", "json"]),
    default="text",
    help="How to print.",
)
@click.option("--latex", "as_latex", is_flag=True, help="The same as --format latex.")
@json_option
def command(
    model: str,
    everything: bool,
    only: tuple[str, ...],
    output: str | None,
    form: str,
    as_latex: bool,
    as_json: bool,
) -> None:
    """Print MODEL's density, hazard, score, information and EM quantities.

    With --all, --only or -o: its moments, quantile, residual life, entropies, tails and the rest
    too, each checked. MODEL is a catalogue name or a .toml declaration file.
    """
    form = "json" if as_json else "latex" if as_latex else form
    names = [name.strip() for given in only for name in given.split(",")]
    if everything and only:
        raise click.UsageError("Give --all or --only, not both.")
    if output is not None and form != "text":
        raise click.UsageError(
            "The ending of the file's name sets its format. Leave out the other."
        )
    if everything or only or output is not None:
        _derive(model, names, output, form)
        return
    from symlife.api import declaring
    from symlife.derive import display

    chosen = declaring.model(model)
    if form == "json":
        print_json(display.as_data(chosen.name, chosen.symbolic))
        return
    write = display.as_latex if form == "latex" else display.as_plain_text
    click.echo(write(chosen.name, chosen.symbolic), nl=False)


def _derive(model: str, names: list[str], output: str | None, form: str) -> None:
    from symlife.api.deriving import derivation
    from symlife.papers import derivation_pages as pages

    maths = derivation(model)
    if output is not None:
        remark(f"Wrote {maths.write(output, names)}")
    elif form == "json":
        print_json(pages.as_data(maths, maths._chosen(names)))
    else:
        write = pages.as_latex if form == "latex" else pages.as_plain_text
        click.echo(write(maths, maths._chosen(names)), nl=False)
