"""The functions that every language has, under the names that the graph gives them."""

from collections.abc import Callable
from math import inf, nan, pi

from numpy import (
    arcsin,
    arcsinh,
    arctan,
    cos,
    exp,
    expm1,
    floor,
    isinf,
    isnan,
    log,
    log1p,
    power,
    sin,
    sinh,
    sqrt,
)
from scipy.special import erf, erfc
from scipy.special import gammaln as loggamma

Formula = Callable[..., float]

__all__ = [
    "Formula",
    "arcsin",
    "arcsinh",
    "arctan",
    "cos",
    "erf",
    "erfc",
    "exp",
    "expm1",
    "floor",
    "inf",
    "isinf",
    "isnan",
    "log",
    "log1p",
    "loggamma",
    "nan",
    "pi",
    "power",
    "sin",
    "sinh",
    "sqrt",
]
