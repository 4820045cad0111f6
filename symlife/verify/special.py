"""The special functions that a claim may call, beyond those of a declaration."""

import re
from collections.abc import Callable
from functools import partial

import sympy as sp

_SHORT_LIST = re.compile(r"(?<![\w\s])(\s*)\(\s*\)|(?<=[^(,\s])\s*,\s*\)")


def _listed(given: sp.Basic) -> sp.Tuple:
    return given if isinstance(given, sp.Tuple) else sp.Tuple(given)


def _hyper(above: sp.Basic, below: sp.Basic, z: sp.Expr) -> sp.Expr:
    return sp.hyper(_listed(above), _listed(below), z)


def _meijerg(above: sp.Tuple, below: sp.Tuple, z: sp.Expr) -> sp.Expr:
    return sp.meijerg([*map(_listed, above)], [*map(_listed, below)], z)


SPECIAL_FUNCTIONS: dict[str, Callable[..., sp.Expr]] = {
    "hyper": _hyper,
    "meijerg": _meijerg,
    # SymPy would multiply these out for whole arguments, however large.
    **{name: partial(getattr(sp, name), evaluate=False) for name in ("rf", "ff", "harmonic")},
    "RisingFactorial": partial(sp.rf, evaluate=False),
    "FallingFactorial": partial(sp.ff, evaluate=False),
}
SPECIAL_CONSTANTS: dict[str, Callable[[], sp.Basic]] = {
    "EulerGamma": lambda: sp.EulerGamma,
    "empty_list": sp.Tuple,
}


def with_plain_lists(text: str) -> str:
    """Spell the lists ``(c,)`` and ``()`` of hypergeometric functions as the parser can read."""
    if "hyper" not in text and "meijerg" not in text:
        return text
    return _SHORT_LIST.sub(lambda found: ")" if found[1] is None else "empty_list", text)
