"""``symlife models``: the catalogue, the generators, the transforms and the bundled data sets."""

from typing import Any

import click

from symlife.cli.output import format_option, json_option, print_json, print_table
from symlife.errors import SymlifeError
from symlife.tables import Table

_MODEL_NOTES = (
    "Any baseline joins any generator by name, as in weibull_bell or gamma_poisson_max.",
    "A transform goes in front of any name, as in beta_weibull; so does zero_inflated.",
    "'symlife derive NAME' prints a model's formulas.",
)


@click.command("models")
@click.argument("word", required=False, default="")
@click.option("--generators", is_flag=True, help="List the generators instead.")
@click.option("--transforms", is_flag=True, help="List the transforms instead.")
@click.option("--data", is_flag=True, help="List the bundled data sets instead.")
@format_option
@json_option
def command(
    word: str, generators: bool, transforms: bool, data: bool, form: str, as_json: bool
) -> None:
    """List the catalogue's models, or those whose name, alias or title holds WORD."""
    lists = ((generators, _generators), (transforms, _transforms), (data, _data_sets))
    chosen = [listing for wanted, listing in lists if wanted]
    if len(chosen) > 1:
        raise click.UsageError("Give only one of --generators, --transforms and --data.")
    records = (chosen or [_models])[0](word)
    if not records:
        raise SymlifeError(f"Nothing matches {word!r}. Leave it out to see the whole list.")
    if as_json:
        print_json(records)
        return
    hidden = {"note", "domains"} | (set() if data else {"source"})
    keys = [key for key in records[0] if key not in hidden]
    rows = [[_cell(record[key]) for key in keys] for record in records]
    caveats = [
        f"{record['name']}: {record['note']}" for record in records if data and record["note"]
    ]
    notes = caveats if chosen else _MODEL_NOTES
    print_table(Table([key.title() for key in keys], rows, notes=notes), form)


def _cell(value: Any) -> Any:
    return ", ".join(value) if isinstance(value, tuple) else value


def _matches(word: str, *texts: str) -> bool:
    return any(word.casefold() in text.casefold() for text in texts)


def _models(word: str) -> list[dict[str, Any]]:
    from symlife import catalog
    from symlife.api.declaring import model

    return [
        {
            "name": entry.name,
            "aliases": entry.aliases,
            "kind": entry.kind,
            "parameters": tuple(domains := model(entry.name).domains),
            "domains": {name: str(domain) for name, domain in domains.items()},
            "title": entry.title,
            "source": entry.source,
            "note": entry.note,
        }
        for entry in map(catalog.entry, catalog.names())
        if _matches(word, entry.name, entry.title, *entry.aliases)
    ]


def _generators(word: str) -> list[dict[str, Any]]:
    from symlife import catalog

    return [
        {"name": entry.name, "formula": entry.table["formula"], "title": entry.title}
        for entry in map(catalog.entry, catalog.generators())
        if _matches(word, entry.name, entry.title)
    ]


def _transforms(word: str) -> list[dict[str, Any]]:
    from symlife import catalog
    from symlife.language.declaration import kind_of

    return [
        {
            "name": entry.name,
            "aliases": entry.aliases,
            "formula": f"{kind_of(entry.table)} = {entry.table[kind_of(entry.table)]}",
            "title": entry.title,
        }
        for entry in map(catalog.entry, catalog.transforms())
        if _matches(word, entry.name, entry.title, *entry.aliases)
    ]


def _data_sets(word: str) -> list[dict[str, Any]]:
    from symlife.io.datasets import DATASETS

    return [
        {"name": name, **about._asdict()}
        for name, about in DATASETS.items()
        if _matches(word, name, about.title)
    ]
