"""``symlife derive``: print a model's formulas."""

import click

from symlife.cli.output import json_option, print_json


@click.command("derive")
@click.argument("model")
@click.option(
    "--format",
    "form",
    type=click.Choice(["text", "latex", "json"]),
    default="text",
    help="How to print.",
)
@click.option("--latex", "as_latex", is_flag=True, help="The same as --format latex.")
@json_option
def command(model: str, form: str, as_latex: bool, as_json: bool) -> None:
    """Print MODEL's density, hazard, score, information and EM quantities.

    MODEL is a catalogue name or a .toml declaration file.
    """
    from symlife.api import declaring
    from symlife.derive import display

    chosen = declaring.model(model)
    if as_json or form == "json":
        print_json(display.as_data(chosen.name, chosen.symbolic))
        return
    write = display.as_latex if as_latex or form == "latex" else display.as_plain_text
    click.echo(write(chosen.name, chosen.symbolic), nl=False)
