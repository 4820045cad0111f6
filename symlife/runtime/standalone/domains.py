"""Refuse a parameter outside its domain."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np


def in_domains(
    domains: Mapping[str, str], values: Sequence[Any], error: type[Exception] = ValueError
) -> tuple[Any, ...]:
    """Return the values as float arrays; ``domains`` holds intervals such as "[0, inf)"."""
    arrays = []
    for (name, interval), value in zip(domains.items(), values, strict=True):
        try:
            if value is None or np.iscomplexobj(value) or isinstance(value, str):
                raise TypeError
            array = np.asarray(value, dtype=float)
        except (TypeError, ValueError):
            raise error(f"{name} must be a real number, not {value!r}.") from None
        lower, upper = map(float, interval[1:-1].split(","))
        above = array >= lower if interval[0] == "[" else array > lower
        below = array <= upper if interval[-1] == "]" else array < upper
        if not np.all(above & below):
            raise error(
                f"{name} = {array[~(above & below)].flat[0]} is outside its domain {interval}."
            )
        arrays.append(array)
    return tuple(arrays)
