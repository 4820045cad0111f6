"""``compare``: fit many models to one sample, and rank them."""

import math
import os
import warnings
from collections.abc import Mapping
from dataclasses import dataclass, replace
from importlib import import_module
from pathlib import Path
from typing import Any, NamedTuple

from symlife import catalog
from symlife.api.declaring import model
from symlife.api.model import Model
from symlife.catalog import lookup
from symlife.errors import FitWarning, SymlifeError
from symlife.fitting.driver import METHODS, fit_quietly
from symlife.fitting.goodness.testing import distances
from symlife.fitting.nonparametric import checked_sample
from symlife.fitting.options import choice
from symlife.fitting.parallel import Workers, run_all
from symlife.fitting.presenting import Tabular
from symlife.fitting.result import Fit
from symlife.fitting.sample import Sample
from symlife.tables import Table

CRITERIA = ("aic", "aicc", "bic", "hqic")


class Row(NamedTuple):
    name: str
    fit: Fit | None  # None if fitting raised an error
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
class Comparison(Tabular):
    """``rows`` runs from the best model to the worst, and then those with no estimate."""

    rows: tuple[Row, ...]
    criterion: str

    @property
    def fits(self) -> dict[str, Fit]:
        return {row.name: row.fit for row in self.rows if row.fit is not None}

    @property
    def best(self) -> Fit | None:
        return next((fit for fit in self.fits.values() if fit.has_estimate), None)

    def table(self) -> Table:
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
        rows = [
            {name: value for name, value in row._asdict().items() if name != "fit"}
            | {"params": row.fit and row.fit.params, "se": row.fit and row.fit.se}
            for row in self.rows
        ]
        best = None if self.best is None else self.rows[0].name
        return {"criterion": self.criterion, "best": best, "rows": rows}

    def report(self, path: str | os.PathLike[str], *, title: str | None = None) -> Path:
        """Write one self-contained HTML page."""
        pages = import_module("symlife.report.pages")
        return pages.write_comparison_report(self, path, title=title)


def _shown(row: Row, name: str) -> Any:
    value = getattr(row, name)
    return round(value, 4) if name in ("delta", "weight", "ks", "w_star", "a_star") else value


def compare(
    models: Any = None,
    /,
    times: Any = None,
    *,
    criterion: str = "aic",
    method: str = "mle",
    workers: Workers = None,
    **columns: Any,
) -> Comparison:
    """Fit each model to data given as to ``fit``, and rank them. One that fails is listed last.

    ``models`` is a list of models, names and files, or a dict from label to each; None for the
    catalogue; or "all" for every baseline, alone and with every generator.
    """
    criterion, method = choice(criterion, CRITERIA, "criterion"), choice(method, METHODS, "method")
    if times is None and "lower" not in columns:
        raise SymlifeError("Give the models and then the data, as in compare(['weibull'], times).")
    labelled, sample = _labelled(models), checked_sample(times, columns)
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
        warnings.warn(f"No estimate, and so no rank, for {names}.", FitWarning, stacklevel=2)
    return Comparison((*_ranked(ranked, criterion), *others), criterion)


def _labelled(models: Any) -> dict[str, Any]:
    """Check every name and file now; a catalogue model is built where it is fitted."""
    if models is None:
        return {name: name for name in catalog.names()}
    if isinstance(models, str) and models == "all":
        bases = catalog.baselines()
        joined = [f"{base}_{count}" for base in bases for count in catalog.generators()]
        return {name: name for name in [*bases, *joined]}
    if isinstance(models, str | os.PathLike | Model) or not hasattr(models, "__iter__"):
        models = [models]
    pairs = models.items() if isinstance(models, Mapping) else ((None, m) for m in models)
    found: dict[str, Any] = {}
    for label, source in pairs:
        is_name = isinstance(source, str) and os.sep not in source
        is_name = is_name and not source.lower().endswith(".toml")
        if is_name:
            own = lookup.declaration(source)["name"]
        else:
            source = model(source)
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
        fit = fit_quietly(model(source), sample, method=method)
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
