"""``symlife generate``: write a model's code."""

import json

import click

from symlife.errors import held_warnings, warn


@click.command("generate")
@click.argument("model")
@click.option("-o", "--output", default=".", metavar="DIR", help="The folder to write into.")
@click.option(
    "--target", default="numpy", metavar="NAME", help="The language: numpy, r, c, stan or jax."
)
@click.option("--measure/--no-measure", default=True, help="Compare the code with mpmath.")
@click.option("--json", "as_json", is_flag=True, help="Print the result as JSON.")
def command(model: str, output: str, target: str, measure: bool, as_json: bool) -> None:
    """Write MODEL's functions as one file of NumPy, R, C, Stan or JAX.

    MODEL is a catalogue name or a .toml declaration file.
    """
    from symlife.api.generating import generate

    with held_warnings() as caught:
        path = generate(model, output, target, measure=measure)
    for warning in caught:
        warn(warning)
    result = {"path": str(path), "measured": measure, "warnings": [str(w) for w in caught]}
    click.echo(json.dumps(result, indent=2) if as_json else path)
