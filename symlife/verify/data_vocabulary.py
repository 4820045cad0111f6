"""The vocabulary of application tables: every number comes from fitting the data again."""

import math
from collections.abc import Callable, Mapping
from functools import lru_cache, partial
from typing import Any

import numpy as np
import sympy as sp
from flint import fmpq

from symlife.declared import Declared
from symlife.errors import FormulaError, SymlifeError, suggestion
from symlife.fitting.driver import fit_quietly
from symlife.fitting.likelihood import likelihood_function
from symlife.fitting.record import FitRecord
from symlife.fitting.sample import Sample
from symlife.inference.edf_statistics import classical_p_values, edf_statistics
from symlife.io.datasets import DATASETS, dataset
from symlife.io.reading import read_data
from symlife.verify import balls
from symlife.verify.claim import (
    DataSource,
    UndecidableError,
)
from symlife.verify.numeric import Evaluator
from symlife.verify.vocabulary import Scope

_CRITERIA = ("loglik", "aic", "aicc", "bic", "hqic", "n")
_DISTANCES = ("ks", "ks_p", "ks_p_limit", "ad", "cvm", "w_star", "a_star")


@lru_cache(maxsize=16)
def _sample(source: DataSource) -> Sample:
    data = dataset(source.name) if source.name in DATASETS else read_data(source.name)
    if source.divide_by == 1 and not source.ignore_censoring:
        return Sample.of(data)
    if data.time is None or data.entry is not None or data.truncation is not None:
        raise SymlifeError("Only exact and right-censored times can be rescaled or made exact.")
    event = None if source.ignore_censoring else data.event
    return Sample.of(data.time / source.divide_by, event=event, weights=data.weights)


@lru_cache(maxsize=128)
def _fit(source: DataSource, model: Declared) -> FitRecord:
    return fit_quietly(model, _sample(source), backend="numpy")


def data_functions(
    source: DataSource, model: Declared | None, others: Mapping[str, Declared], scope: Scope
) -> dict[str, Callable[..., Any]]:
    functions: dict[str, Callable[..., Any]] = {"observed": partial(_observed, source, scope)}
    for name, each in {"": model, **others}.items():
        if each is not None:
            row = _Row(source, each, scope, name)
            suffix = f"_{name}" if name else ""
            functions |= {w + suffix: getattr(row, w) for w in ("fitted", "se", "shortfall")}
    return functions


def _observed(source: DataSource, scope: Scope, body: sp.Expr, level: Any = None) -> sp.Expr:
    """The mean over the data of a formula in x, or with a level, that sample quantile of it."""
    known = {symbol: fmpq(value.p, value.q) for symbol, value in scope.known.items()}
    function = Evaluator(math.inf).function(body, scope.x, known)
    times = (fmpq(*time.as_integer_ratio()) for time in _exact_times(_sample(source)))
    values = [float(balls.real(function(time, 53))) for time in times]
    found = np.mean(values) if level is None else np.quantile(values, float(level))
    return sp.Rational(float(found))


def _exact_times(sample: Sample) -> Any:
    if not np.all(sample.exact) or sample.n != len(sample.lower):
        raise UndecidableError("this statistic needs data that are not censored or weighted")
    return np.sort(sample.lower)


class _Row:
    """One model's row of a table."""

    def __init__(self, source: DataSource, model: Declared, scope: Scope, name: str) -> None:
        self.source, self.model, self.scope, self.name = source, model, scope, name

    @property
    def _result(self) -> FitRecord:
        return _fit(self.source, self.model)

    def _estimates(self) -> dict[str, float]:
        if not self._result.has_estimate:
            raise UndecidableError(f"the refit has no estimate. {self._result.message}")
        return self._result.params

    def _named(self, label: str, value: float) -> sp.Symbol:
        """Keep a number behind a name, so that a counterexample shows it."""
        if not np.isfinite(value):
            raise UndecidableError(f"the refit gives no {label}. {self._result.message}")
        symbol = sp.Symbol(f"{label} of {self.name}" if self.name else f"refitted {label}")
        self.scope.known[symbol] = sp.Rational(f"{value:.12g}")
        return symbol

    def fitted(self, body: sp.Expr) -> sp.Expr:
        """A formula in the estimates and the fit's statistics."""
        names = [symbol for symbol in body.free_symbols if symbol != self.scope.x]
        return body.xreplace({s: self._named(s.name, self._value(s.name)) for s in names})

    def _value(self, name: str) -> float:
        if name in self.model.parameters:
            return self._estimates()[name]
        if name in _CRITERIA:
            self._estimates()
            return getattr(self._result, name)
        if name not in _DISTANCES:
            known = (*self.model.parameters, *_CRITERIA, *_DISTANCES)
            hint = suggestion(name, known) or f" It has: {', '.join(known)}."
            raise FormulaError(f"A fit has no {name!r}.{hint}")
        from scipy.special import kolmogorov

        times, law = _exact_times(self._result.sample), self.model(**self._estimates())
        found = edf_statistics(law.logcdf(times), law.logsf(times))
        if name == "ks_p":
            return classical_p_values(found, len(times))["ks"]
        return kolmogorov(found["ks"] * len(times) ** 0.5) if name == "ks_p_limit" else found[name]

    def se(self, body: sp.Expr) -> sp.Expr:
        """The standard error of a formula in the parameters, by the delta method."""
        point = {self.scope.symbol(name): value for name, value in self._estimates().items()}
        if not body.free_symbols or not body.free_symbols <= set(point):
            raise TypeError("it takes a formula in the model's parameters")
        slope = np.array([float(body.diff(symbol).xreplace(point)) for symbol in point])
        used = slope != 0
        variance = slope[used] @ self._result.cov[np.ix_(used, used)] @ slope[used]
        return self._named(f"se({body})", variance**0.5)

    def shortfall(self, *values: sp.Expr) -> sp.Expr:
        """How far the log-likelihood at printed estimates lies below the best that was found."""
        printed = dict(zip(map(str, values[::2]), map(float, values[1::2]), strict=True))
        value = likelihood_function(self.model.family, self._result.sample, "numpy")(**printed)[0]
        return self._named("shortfall", max(0.0, self._result.loglik - float(value)))
