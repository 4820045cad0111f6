"""Print docs/catalogue.md: ``python -m symlife.api.catalogue_page``."""

import sys
from collections.abc import Iterable, Sequence

from symlife import catalog
from symlife.api.declaring import generator, model, transform
from symlife.domain import Domain

_INTRODUCTION = """# Catalogue

Written by `python -m symlife.api.catalogue_page` from the declarations in `symlife/catalog/`.

Any `baseline_generator` is a name too, such as `weibull_bell`. It takes the minimum; add `_max`, or
`_3` for the third smallest. Options go in brackets or as keywords: `egtp(k=3)`,
`sl.model("lfr_binomial", m=5)`. A transform goes in front of any name, and applies to all that
follows: `kumaraswamy_weibull`, `beta_lindley_poisson`. So does `zero_inflated`. Names and aliases
may be in any letter case.
"""


def page() -> str:
    entries = [catalog.entry(name) for name in catalog.names()]
    baselines = (
        [*_described(entry), _code(entry.scipy), _code(entry.r), entry.note]
        for entry in entries
        if entry.kind == "baseline"
    )
    families = (
        [*_described(entry), entry.source, entry.note]
        for entry in entries
        if entry.kind == "family"
    )
    generators = (
        [_code(e.name), _declared(e), _domains(generator(e.name).domains), e.note]
        for e in map(catalog.entry, catalog.generators())
    )
    transforms = (
        [_names(e), _declared(e), _domains(transform("generic", e.name).domains), e.note]
        for e in map(catalog.entry, catalog.transforms())
    )
    common = ["Name", "Declaration", "Parameters"]
    return "\n".join(
        [
            _INTRODUCTION,
            _section("Baselines", [*common, "scipy.stats", "R", "Note"], baselines),
            _section("Generators", [*common, "Note"], generators),
            _section("Transforms", [*common, "Note"], transforms),
            _section("Families from the papers", [*common, "Source", "Note"], families),
        ]
    )


def _described(entry: catalog.Entry) -> list[str]:
    return [_names(entry), _declared(entry), _domains(model(entry.name).domains)]


def _names(entry: catalog.Entry) -> str:
    return ", ".join(map(_code, (entry.name, *entry.aliases)))


def _declared(entry: catalog.Entry) -> str:
    shown = {
        key: value for key, value in entry.table.items() if key not in ("parameters", "rename")
    }
    parts = [f"{key} `{', '.join(v) if isinstance(v, list) else v}`" for key, v in shown.items()]
    return "; ".join(
        [*parts, *(f"{key} = {value} by default" for key, value in entry.options.items())]
    )


def _domains(domains: dict[str, Domain]) -> str:
    return ", ".join(name if d == Domain() else f"{name} in {d}" for name, d in domains.items())


def _code(text: str) -> str:
    return f"`{text}`" if text else ""


def _section(title: str, columns: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = (f"| {' | '.join(row)} |" for row in (columns, ["---"] * len(columns), *rows))
    return f"## {title}\n\nParameters are positive unless stated.\n\n" + "\n".join(lines) + "\n"


if __name__ == "__main__":
    sys.stdout.write(page())
