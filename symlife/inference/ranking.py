"""Fit many models to one sample, and rank them."""

import math
import os
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, Generic, NamedTuple, TypeVar

from symlife import catalog
from symlife.catalog import lookup
from symlife.declared import Declared, is_catalogue_name, resolve
from symlife.errors import FitWarning, SymlifeError, warn
from symlife.fitting.driver import METHODS, fit_quietly
from symlife.fitting.record import FitRecord
from symlife.fitting.sample import Sample
from symlife.inference.goodness import distances
from symlife.options import choice
from symlife.tables import Table, Tabular
from symlife.workers import Workers, run_all

CRITERIA = ("aic", "aicc", "bic", "hqic")
Fitted = TypeVar("Fitted", bound=FitRecord)


class Row(NamedTuple, Generic[Fitted]):
    name: str
    fit: Fitted | None  # None if fitting raised an error
    status: str
    message: str
    k: int | None = None
    loglik: float = math.nan
    aic: float = math.nan
    aicc: float = math.nan
    bic: float = math.nan
    hqic: float = math.nan
    ks: float = math.nan
    w_star: float = math.nan
    a_star: float = math.nan
    delta: float = math.nan  # the criterion, less the best one
    weight: float = math.nan  # in proportion to exp(-delta / 2)


@dataclass(frozen=True, eq=False, repr=False)
class Ranking(Tabular, Generic[Fitted]):
    """``rows`` runs from the best model to the worst, and then those with no estimate."""

    rows: tuple[Row[Fitted], ...]
    criterion: str

    @property
    def fits(self) -> dict[str, Fitted]:
        """The fits by label, best first."""
        return {row.name: row.fit for row in self.rows if row.fit is not None}

    @property
    def best(self) -> Fitted | None:
        """The best fit; None if no model has an estimate."""
        return next((fit for fit in self.fits.values() if fit.has_estimate), None)

    def table(self) -> Table:
        """Return the ranking as a table."""
        criteria = dict.fromkeys((self.criterion, "aic", "bic"))
        columns = {"name": "model", "k": "k", "loglik": "log-likelihood"}
        columns |= {name: name.upper().replace("CC", "Cc") for name in criteria}
        columns |= {"delta": "delta", "weight": "weight", "ks": "KS", "w_star": "W*"}
        columns |= {"a_star": "A*", "status": "status"}
        rows = [[_shown(row, name) for name in columns] for row in self.rows]
        notes = [f"{row.name}: {row.message}" for row in self.rows if row.status != "converged"]
        title = f"Models ranked by {columns[self.criterion]}"
        return Table(list(columns.values()), rows, title, notes=notes)

    def to_dict(self) -> dict[str, Any]:
        """Return the ranking as plain data."""
        rows = [
            {name: value for name, value in row._asdict().items() if name != "fit"}
            | {"params": row.fit and row.fit.params, "se": row.fit and row.fit.se}
            for row in self.rows
        ]
        best = None if self.best is None else self.rows[0].name
        return {"criterion": self.criterion, "best": best, "rows": rows}


def _shown(row: Row, name: str) -> Any:
    value = getattr(row, name)
    return round(value, 4) if name in ("delta", "weight", "ks", "w_star", "a_star") else value


def rank(
    models: object, sample: Sample, criterion: str, method: str, workers: Workers
) -> Ranking[FitRecord]:
    criterion, method = choice(criterion, CRITERIA, "criterion"), choice(method, METHODS, "method")
    labelled = _labelled(models)
    plain = replace(sample, origin=None)
    tasks = [(name, source, plain, method) for name, source in labelled.items()]
    rows = [
        row._replace(fit=row.fit and replace(row.fit, sample=sample))
        for row in run_all(_fitted, tasks, workers, "Fitting")
    ]
    if all(row.fit is None for row in rows) and len({row.message for row in rows}) == 1:
        raise SymlifeError(rows[0].message)  # the fault lies in the data
    ranked = [row for row in rows if row.fit is not None and row.fit.has_estimate]
    others = [row for row in rows if row.fit is None or not row.fit.has_estimate]
    if others:
        names = ", ".join(row.name for row in others)
        warn(FitWarning(f"No estimate, and so no rank, for {names}."))
    return Ranking((*_ranked(ranked, criterion), *others), criterion)


def _labelled(models: Any) -> dict[str, Any]:
    """Check every name and file now; a catalogue model is built where it is fitted."""
    if models is None:
        return {name: name for name in catalog.names()}
    if isinstance(models, str) and models == "all":
        bases = catalog.baselines()
        joined = [f"{base}_{count}" for base in bases for count in catalog.generators()]
        return {name: name for name in [*bases, *joined]}
    if isinstance(models, str | os.PathLike | Declared) or not hasattr(models, "__iter__"):
        models = [models]
    pairs = models.items() if isinstance(models, Mapping) else ((None, m) for m in models)
    found: dict[str, Any] = {}
    for label, source in pairs:
        if is_catalogue_name(source):
            own = lookup.declaration(source)["name"]
        else:
            source = resolve(Declared, source)
            own = source.name
        name = stem = own if label is None else str(label)
        while name in found and found[name] != source:
            name = f"{stem} ({sum(other.startswith(stem) for other in found) + 1})"
        found[name] = source
    if not found:
        raise SymlifeError("There is no model to compare. Give a list of names or models.")
    return found


def _fitted(task: tuple[str, Any, Sample, str]) -> Row:
    name, source, sample, method = task
    try:
        fit = fit_quietly(resolve(Declared, source), sample, method=method)
        row = Row(name, fit, fit.status, fit.message, fit.k, fit.loglik)
        if not fit.has_estimate:
            return row
        found = distances(fit.model.family, sample, [*fit.params.values()])
    except Exception as error:  # one model's fault, of whatever kind, must not stop the rest
        cause = "" if isinstance(error, SymlifeError) else f"{type(error).__name__}: "
        return Row(name, None, "failed", f"{cause}{error}")
    measures: dict[str, Any] = {key: found[key] for key in ("ks", "w_star", "a_star")}
    return row._replace(**{key: getattr(fit, key) for key in CRITERIA}, **measures)


def _ranked(rows: list[Row], criterion: str) -> list[Row]:
    rows = sorted(rows, key=lambda row: (getattr(row, criterion), row.k))
    deltas = [getattr(row, criterion) - getattr(rows[0], criterion) for row in rows]
    total = sum(math.exp(-delta / 2) for delta in deltas)
    return [
        row._replace(delta=delta, weight=math.exp(-delta / 2) / total)
        for row, delta in zip(rows, deltas, strict=True)
    ]
