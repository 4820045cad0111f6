"""A pickle names the module of each class in it. These modules stand in for those that moved."""

import sys
from functools import partial
from importlib import import_module
from types import ModuleType

# Each former module, with the present place of what it held.
_MOVED: dict[str, dict[str, str]] = {
    "fitting.comparison": {"Comparison": "api.inference", "Row": "inference.ranking"},
    "fitting.goodness": {},
    "fitting.goodness.testing": {"GoodnessOfFit": "inference.goodness"},
    "fitting.lr_test": {"LikelihoodRatioTest": "inference.likelihood_ratio"},
    "fitting.nonparametric": {
        "SurvivalCurve": "inference.nonparametric",
        "TotalTimeOnTest": "inference.nonparametric",
    },
    "fitting.result": {"Fit": "api.fit"},
    "fitting.studies": {},
    "fitting.studies.censoring": {"Censoring": "studies.censoring"},
    "fitting.studies.design": {"Design": "studies.design"},
    "fitting.studies.summary": {"Cell": "studies.summary", "Study": "studies.summary"},
    "fitting.uncertainty": {},
    "fitting.uncertainty.bands": {"Estimate": "inference.bands"},
    "fitting.uncertainty.bootstrap": {"Bootstrap": "inference.bootstrap"},
    "fitting.uncertainty.profile": {"Profile": "inference.profile"},
    "runtime.family": {"_restore": "codegen.store:family_of"},
    "verify.audit": {"Audit": "api.verifying"},
}


def stand_in_for_moved_modules() -> None:
    for name, places in _MOVED.items():
        module = sys.modules[f"symlife.{name}"] = ModuleType(f"symlife.{name}")
        vars(module)["__getattr__"] = partial(_find, places)


def _find(places: dict[str, str], name: str) -> object:
    if name not in places:
        raise AttributeError(name)
    module, _, new_name = places[name].partition(":")
    return getattr(import_module(f"symlife.{module}"), new_name or name)
