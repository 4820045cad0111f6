"""Evaluate expressions at many seeded points at once, to learn their signs.

Each value is computed three times with its intermediate results jittered. Where the three agree,
rounding has not decided the answer.
"""

import functools
import zlib
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
import sympy as sp
from numpy.typing import NDArray
from scipy import special

from symlife.domain import Domain
from symlife.language.logf import logf_pdf, logf_sf, spelt_out
from symlife.runtime.standalone.arrays import Floats

Array = NDArray[np.float64]
PARAMETER_SETS, TIMES = 48, 32
_JITTER = 1e-13
# A NaN from these says only that floats could not tell.
PARTLY_PROBED = (sp.Integral, sp.Sum, sp.hyper, sp.marcumq, sp.polylog, sp.lerchphi)
_SERIES_TERMS = 64

_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "Add": lambda *terms: functools.reduce(np.add, terms),
    "Mul": lambda *factors: functools.reduce(np.multiply, factors),
    "Pow": np.power,
    "Abs": np.abs,
    "loggamma": special.gammaln,
    "lowergamma": lambda a, z: special.gammainc(a, z) * special.gamma(a),
    "uppergamma": lambda a, z: special.gammaincc(a, z) * special.gamma(a),
    "LowerGammaRatio": special.gammainc,
    "UpperGammaRatio": special.gammaincc,
    "HalfErfc": lambda z: special.erfc(z) / 2,
    "Arccot": lambda z: np.arctan2(1, z),
    "LambertW": lambda z, branch=0: _real(special.lambertw(z, int(np.ravel(branch)[0]))),
    "ScaledBessel": lambda n, z: special.ive(n, z) / z**n,
    "besselk": special.kv,
    "besseli": special.iv,
    "Ei": special.expi,
    "ScaledBesselK": special.kve,
    "BetaRatio": special.betainc,
    "betainc_regularized": lambda a, b, _, z: special.betainc(a, b, z),
    "marcumq": lambda m, a, b: 1 - _FUNCTIONS["MarcumP"](m, a, b),
    "MarcumP": lambda m, a, b: special.chndtr(*map(_moderate, (b * b, 2 * m, a * a))),
    "polylog": lambda s, z: z * _lerch(z, s, np.ones(1)),
    "lerchphi": lambda z, s, a: _lerch(z, s, a),
}
_CONDITIONS: dict[str, Callable[..., Any]] = {
    "StrictLessThan": np.less,
    "LessThan": np.less_equal,
    "StrictGreaterThan": np.greater,
    "GreaterThan": np.greater_equal,
    "Equality": np.equal,
    "Unequality": np.not_equal,
    "And": lambda *parts: functools.reduce(np.logical_and, parts),
    "Or": lambda *parts: functools.reduce(np.logical_or, parts),
    "Not": np.logical_not,
}


def _real(values: Any) -> Array:
    return np.where(values.imag == 0, values.real, np.nan)


def _moderate(values: Array) -> Array:
    """Some of SciPy's functions take very long over large arguments."""
    return np.where(np.abs(values) < 1e3, values, np.nan)


def _added_up(terms: Array) -> Array:
    """Sum over the last axis; NaN where the last terms still matter."""
    total = terms.sum(axis=-1)
    return np.where(np.abs(terms[..., -2:]).sum(axis=-1) <= 1e-14 * np.abs(total), total, np.nan)


def _lerch(z: Array, s: Array, a: Array) -> Array:
    k = np.arange(_SERIES_TERMS)
    return _added_up(z[..., None] ** k / (a[..., None] + k) ** s[..., None])


def spread(domain: Domain, logarithms: Array) -> Array:
    """Map the real line onto a domain, with magnitudes ``exp(logarithms)`` from its edges."""
    lower, upper = domain.lower, domain.upper
    if np.isfinite(lower) and np.isfinite(upper):
        return lower + (upper - lower) * special.expit(logarithms)
    if np.isfinite(lower):
        return lower + np.exp(logarithms)
    return upper - np.exp(logarithms) if np.isfinite(upper) else np.sinh(logarithms)


def parameter_values(domain: Domain, index: int, stretch: float = 1.0) -> Array:
    """Return a column of values: ordinary in the first rows, and wider in the later ones."""
    reach = np.geomspace(0.7, 6.0, PARAMETER_SETS)
    draws = np.random.default_rng(index).uniform(-1, 1, PARAMETER_SETS)
    if index < 4:  # the first rows take both sides of 1 in every combination
        draws[:16] = np.abs(draws[:16]) * (-1) ** (np.arange(16) >> index)
    return spread(domain, stretch * reach * draws)[:, None]


def time_logarithms(index: int) -> Array:
    """Return rising rows of logarithms, densest around zero."""
    shifts = np.random.default_rng(1000 + index).uniform(0, 1, (PARAMETER_SETS, TIMES))
    return 1.5 * np.sinh(((np.arange(TIMES) + shifts) / TIMES - 0.5) * 6)


class Probe:
    def __init__(self, values: Mapping[sp.Symbol, Array], mask: Any = True) -> None:
        self.values, self.mask = dict(values), mask
        self._known: dict[sp.Basic, Any] = {s: v[None] for s, v in self.values.items()}

    @classmethod
    def over(
        cls,
        domains: Mapping[sp.Symbol, Domain],
        time: sp.Symbol,
        support: tuple[sp.Expr, sp.Expr],
        stretch: float = 1.0,
    ) -> "Probe":
        """Magnitudes reach 1e3 for parameters and 1e6 for times, to the power ``stretch``."""
        values = {s: parameter_values(d, i, stretch) for i, (s, d) in enumerate(domains.items())}
        probe = cls(values)
        return probe.adding({time: probe.between(*support, stretch * time_logarithms(0))})

    def between(self, lower: sp.Expr, upper: sp.Expr, logarithms: Array) -> Array:
        """Return points inside an interval whose ends are expressions."""
        start, end = self.rough(lower), self.rough(upper)
        if lower == -sp.oo:
            return np.sinh(logarithms / 3) if upper == sp.oo else end - np.exp(-logarithms)
        with np.errstate(all="ignore"):
            bounded = start + (end - start) * special.expit(logarithms)
            points = np.where(np.isinf(end), start + np.exp(logarithms), bounded)
            # Any closer to an end, and rounding may have put the point outside.
            is_inside = np.minimum(points - start, end - points) > 1e-13 * np.abs(points)
        return np.where(is_inside, points, np.nan)

    def adding(self, values: Mapping[sp.Symbol, Array]) -> "Probe":
        return Probe({**self.values, **values}, self.mask)

    def given(self, condition: sp.Basic) -> "Probe":
        """Return the probe that keeps the points where a condition holds."""
        return Probe(self.values, self.mask & self._trials(condition)[0])

    def unconditional(self) -> "Probe":
        return self if self.mask is True else Probe(self.values)

    def rough(self, expression: sp.Expr) -> Array:
        """Return the plain float values, whether or not rounding has spoilt them."""
        return self._trials(expression)[0]

    def reliable(self, expression: sp.Expr) -> Array:
        """Return the values, with NaN where rounding, overflow or underflow has spoilt them."""
        trials = self._trials(expression)
        with np.errstate(all="ignore"):
            sound = (np.ptp(trials, axis=0) < 0.01 * np.abs(trials[0])) & self.mask
        return np.where(sound & (np.abs(trials[0]) > 1e-280), trials[0], np.nan)

    def sign(self, expression: sp.Expr) -> int | None:
        values = self.reliable(expression)
        positive, negative = (values > 0).any(), (values < 0).any()
        return None if positive == negative else 1 if positive else -1

    def crosses_zero(self, expression: sp.Expr, along_time: bool) -> bool:
        """Tell whether the sign changes with time at fixed parameters, or else anywhere."""
        values, axis = self.reliable(expression), -1 if along_time else None
        return bool(((values > 0).any(axis) & (values < 0).any(axis)).any())

    def _trials(self, expression: sp.Basic) -> Floats:
        if expression not in self._known:
            with np.errstate(all="ignore"):
                self._known[expression] = self._compute(expression)
        return self._known[expression]

    def _compute(self, expression: sp.Basic) -> Floats:
        name = type(expression).__name__
        if expression in (sp.true, sp.false):
            return np.full((1, 1, 1), bool(expression))
        if not expression.args:  # a symbol here is the index of a sum, which has no one value
            is_number = expression.is_number and expression.is_extended_real
            return np.full((1, 1, 1), float(expression) if is_number else np.nan)
        if isinstance(expression, sp.Piecewise):
            result: Any = np.nan
            for value, when in reversed(expression.args):
                result = np.where(self._trials(when), self._trials(value), result)
            return result
        if isinstance(expression, logf_sf | logf_pdf):
            return self._trials(spelt_out(expression))
        if isinstance(expression, sp.Sum):
            return self._series(expression)
        if isinstance(expression, sp.hyper):
            arguments = (*expression.ap, *expression.bq, expression.argument)
            function = getattr(special, f"hyp{len(expression.ap)}f{len(expression.bq)}")
            return function(*(_moderate(self._trials(argument)) for argument in arguments))
        function = _CONDITIONS.get(name) or _FUNCTIONS.get(name)
        function = function or getattr(np, name, None) or getattr(special, name, None)
        if function is None:
            return np.full((1, 1, 1), np.nan)
        result = function(*map(self._trials, expression.args))
        if name in _CONDITIONS:
            return result
        rng = np.random.default_rng(zlib.crc32(name.encode()) + len(self._known))
        noise = _JITTER * rng.uniform(0.3, 1, (3, 1, 1)) * rng.choice([-1, 1], (3, 1, 1))
        noise[0] = 0
        if expression.is_Mul:  # a huge factor would bring back what another lost in underflow
            sizes = [np.abs(self._trials(factor)[0]) for factor in expression.args]
            least, most = (functools.reduce(end, sizes) for end in (np.minimum, np.maximum))
            noise = np.where((least < 1e-300) & (most > 1e20) & (noise != 0), np.nan, noise)
        return result * (1 + noise)

    def _series(self, series: sp.Sum) -> Floats:
        """Lay the first terms out along the axis of the times."""
        if len(series.limits) > 1:
            return np.full((1, 1, 1), np.nan)
        index, start, _ = series.limits[0]
        used = {s: values for s, values in self.values.items() if s in series.free_symbols}
        width = max((values.shape[-1] for values in used.values()), default=1)
        spread_out = {
            s: values.repeat(_SERIES_TERMS, axis=-1) if values.shape[-1] > 1 else values
            for s, values in used.items()
        }
        spread_out[index] = np.tile(float(start) + np.arange(_SERIES_TERMS), width)[None]
        terms = Probe(spread_out)._trials(series.function)
        return _added_up(terms.reshape(*terms.shape[:2], -1, _SERIES_TERMS))
