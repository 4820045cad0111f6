"""Write a claim file, which ``read_paper`` reads back."""

import json
import re
from collections.abc import Mapping

from symlife.verify.claim import Claim
from symlife.verify.claim_file import FORMAT_VERSION, Entry, Paper

_BARE_KEY = re.compile(r"[A-Za-z0-9_-]+")


def claim_file_text(paper: Paper) -> str:
    claims = [entry.claim for entry in paper.entries if entry.claim]
    models = {name: m for claim in claims for name, m in {**claim.others, **claim.models}.items()}
    declarations = {
        name: {key: value for key, value in model.declaration.items() if key != "version"}
        for name, model in models.items()
    }
    blocks = [_lines({"version": FORMAT_VERSION, "citation": paper.citation, "note": paper.note})]
    blocks += [f"[models]\n{_lines(declarations)}"] * bool(models)
    blocks += [f"[[claims]]\n{_lines(_table(entry, list(models)))}" for entry in paper.entries]
    return "\n\n".join(blocks) + "\n"


def _table(entry: Entry, models: list[str]) -> dict[str, object]:
    table: dict[str, object] = {"id": entry.id, "place": entry.place, "note": entry.note}
    claim: Claim | None = entry.claim
    if claim is None:
        return table | {"unchecked": entry.unchecked}
    return table | {
        "model": None if list(claim.models) == models[:1] else list(claim.models),
        "formula": claim.formulas[0] if len(claim.formulas) == 1 else list(claim.formulas),
        "let": dict(claim.let),
        "where": list(claim.where) or None,
        "variables": {name: str(given) for name, given in claim.variables.items()},
        "sometimes": claim.sometimes or None,
        "rounded": claim.rounded or None,
        "tolerance": claim.tolerance or None,
        "data": claim.data and vars(claim.data),
    }


def _lines(table: Mapping[str, object]) -> str:
    given = {key: value for key, value in table.items() if value not in (None, "", {})}
    return "\n".join(_pair(key, value) for key, value in given.items())


def _pair(key: str, value: object) -> str:
    return f"{key if _BARE_KEY.fullmatch(key) else _value(key)} = {_value(value)}"


def _value(value: object) -> str:
    if isinstance(value, Mapping):
        return f"{{ {', '.join(_pair(*item) for item in value.items())} }}"
    if isinstance(value, list):
        return f"[{', '.join(map(_value, value))}]"
    # JSON's numbers and strings are TOML's, but for this one control character.
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")
