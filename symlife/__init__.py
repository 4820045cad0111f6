"""Declare a lifetime distribution once; derive, verify, generate and fit it."""

from importlib import import_module
from typing import Any

from symlife import _checkout

__version__ = "0.1.0"

# Names load on first use, so that importing the package costs nothing.
_EXPORTS = {
    "symlife.errors": ("SymlifeError", "SymlifeWarning"),
    "symlife.api.model": ("Model",),
    "symlife.api.declaring": (
        "compound",
        "cure",
        "declare",
        "exponentiated",
        "generator",
        "marginalize",
        "maximum",
        "minimum",
        "mixture",
        "model",
        "models",
        "shifted",
    ),
    "symlife.api.generating": ("generate",),
    "symlife.runtime.distribution": ("Distribution",),
    "symlife.fitting.likelihood": ("likelihood",),
    "symlife.fitting.driver": ("fit",),
    "symlife.fitting.result": ("Fit",),
    "symlife.fitting.storage": ("load",),
    "symlife.fitting.comparison": ("compare",),
    "symlife.fitting.lr_test": ("lr_test",),
    "symlife.fitting.nonparametric": ("kaplan_meier", "ttt"),
    "symlife.fitting.study": ("simulate",),
    "symlife.verify.checking": ("check", "verify_paper"),
    "symlife.verify.verdict": ("Verdict",),
    "symlife.io.reading": ("read_data",),
    "symlife.io.datasets": ("dataset",),
}
_HOMES = {name: module for module, names in _EXPORTS.items() for name in names}
__all__ = sorted(_HOMES)

_checkout.adopt_sibling_packages()


def __getattr__(name: str) -> Any:
    if name == "plot":
        return import_module("symlife.plot")
    if name not in _HOMES:
        raise AttributeError(f"module 'symlife' has no attribute {name!r}")
    globals()[name] = getattr(import_module(_HOMES[name]), name)
    return globals()[name]


def __dir__() -> list[str]:
    return __all__
