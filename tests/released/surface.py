"""A release's public names, arguments and flags, and one of each result that it can pickle.

With that release installed, ``python surface.py FOLDER`` writes them into the folder.
"""

import inspect
import json
import pickle
import sys
from pathlib import Path

import click

import symlife as sl
from symlife.cli.main import main

TIMES = [0.4, 0.9, 1.3, 1.7, 2.2, 2.9, 3.4, 4.8, 6.1, 9.5]
EVENT = [1, 1, 1, 0, 1, 1, 0, 1, 1, 1]


def results(folder):
    own = sl.declare("own", hazard="a + b*x**2")
    fit = sl.fit("weibull", TIMES, event=EVENT)
    law = fit.distribution
    return {
        "model": own,
        "domain": own.domains["a"],
        "symbolic": sl.compound("exponential", "poisson").symbolic,
        "generator": sl.generator("binomial", m=4),
        "distribution": own(a=0.5, b=2),
        "order_statistic": law.order_statistic(2, 5),
        "shape": law.hazard_shape(),
        "attraction": law.domain_of_attraction(),
        "data": sl.dataset("earthquakes"),
        "fit": fit,
        "em_fit": sl.fit("exponential_geometric", sl.dataset("repair_times"), method="em"),
        "table": fit.table(),
        "profile": fit.profile("shape", [1, 2]),
        "bootstrap": fit.bootstrap(5),
        "estimate": fit.predict("sf", [1, 2]),
        "goodness": fit.goodness_of_fit(5),
        "comparison": sl.compare(["weibull", "exponential"], TIMES),
        "lr_test": sl.lr_test(sl.fit("weibull", TIMES, event=EVENT, fixed={"shape": 1}), fit),
        "curve": sl.kaplan_meier(TIMES, event=EVENT),
        "ttt": sl.ttt(TIMES),
        "study": sl.simulate(folder / "study.toml"),
        "verdict": sl.check("exponential", "mean = rate"),
        "audit": sl.verify_paper(folder / "claims.toml", workers=1),
        "error": sl.SymlifeError("text"),
    }


def arguments(function):
    """Each argument as [name, kind, default]. Those that gather others are left out."""
    if not (inspect.isfunction(function) or inspect.isclass(function)):
        return []
    if inspect.isclass(function) and issubclass(function, BaseException):
        return []
    return [
        [p.name, p.kind.name, "required" if p.default is p.empty else repr(p.default)]
        for p in inspect.signature(function).parameters.values()
        if p.kind is not p.VAR_KEYWORD
    ]


def surface(found):
    named = {f"sl.{name}": getattr(sl, name) for name in sl.__all__}
    named |= {f"sl.plot.{name}": getattr(sl.plot, name) for name in sl.plot.__all__}
    for label, result in found.items():
        members = (name for name in dir(result) if not name.startswith("_"))
        named |= {f"{label}.{name}": getattr(type(result), name, None) for name in members}
    calls = {name: arguments(thing) for name, thing in named.items()}
    context = click.Context(main)
    flags = {
        name: sorted(
            flag
            for option in main.get_command(context, name).params
            if isinstance(option, click.Option)
            for flag in option.opts + option.secondary_opts
        )
        for name in main.list_commands(context)
    }
    return {"calls": calls, "flags": flags}


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    found = results(folder)
    found["fit"].save(folder / "fit.json")
    shown = {label: repr(result) for label, result in found.items() if label != "symbolic"}
    for name, tables in (("surface", surface(found)), ("shown", {"shown": shown})):
        rows = {
            key: ",\n".join(f"  {json.dumps(k)}: {json.dumps(v)}" for k, v in table.items())
            for key, table in tables.items()
        }
        body = ",\n".join(f' "{key}": {{\n{text}\n }}' for key, text in rows.items())
        (folder / f"{name}.json").write_text(f"{{\n{body}\n}}\n")
    (folder / "results.pickle").write_bytes(pickle.dumps(found))
