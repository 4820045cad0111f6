"""Fit many models to one sample, and rank them."""

import math
import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import product
from typing import Any, Generic, NamedTuple, TypeVar

import numpy as np

from symlife import catalog
from symlife.catalog import lookup
from symlife.declared import Declared, is_catalogue_name, resolve, transform_table
from symlife.errors import FitWarning, SymlifeError, held_warnings, warn
from symlife.fitting.driver import METHODS, fit_quietly
from symlife.fitting.limits import with_limit
from symlife.fitting.record import Estimated, FitRecord
from symlife.fitting.sample import COLUMNS, Sample
from symlife.fitting.starts import usual_params
from symlife.inference.goodness import distances
from symlife.options import choice
from symlife.runtime.standalone.special import scipy_special
from symlife.tables import Table, Tabular
from symlife.workers import Workers, run_all

CRITERIA = ("aic", "aicc", "bic", "hqic")
_LEVELS = np.array([0.01, 0.1, 0.3, 0.5, 0.7, 0.9, 0.99])
Fitted = TypeVar("Fitted", bound=Estimated)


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


class _Fits(dict[str, Fitted]):
    unlisted: Mapping[str, Fitted]

    def __missing__(self, label: str) -> Fitted:
        return self.unlisted[label]


@dataclass(frozen=True, eq=False, repr=False)
class Ranking(Tabular, Generic[Fitted]):
    """``rows`` runs from the best model to the worst, and then those with no estimate."""

    rows: tuple[Row[Fitted], ...]
    criterion: str
    repeats: tuple[
        tuple[str, Row[Fitted]], ...
    ] = ()  # a row's name, and the same model's other row

    @property
    def fits(self) -> dict[str, Fitted]:
        """The fits by label, best first. A model that is listed once answers to each label."""
        fits = _Fits({row.name: row.fit for row in self.rows if row.fit is not None})
        fits.unlisted = {row.name: row.fit for _, row in self.repeats if row.fit is not None}
        return fits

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
        return Table(list(columns.values()), rows, title, notes=notes + repeat_notes(self))

    def to_dict(self) -> dict[str, Any]:
        """Return the ranking as plain data."""
        rows = [
            {name: value for name, value in row._asdict().items() if name != "fit"}
            | {"params": row.fit and row.fit.params, "se": row.fit and row.fit.se}
            | {"limit": row.fit and row.fit.limit and row.fit.limit.to_dict()}
            | {"same_as": [other.name for name, other in self.repeats if name == row.name]}
            for row in self.rows
        ]
        best = None if self.best is None else self.rows[0].name
        return {"criterion": self.criterion, "best": best, "rows": rows}


def repeat_notes(ranking: Ranking) -> list[str]:
    return [f"{row.name} is the same model as {name}." for name, row in ranking.repeats]


def _shown(row: Row, name: str) -> Any:
    if name == "status" and row.fit and row.fit.limit:
        return f"{row.status}: tends to {row.fit.limit.model.name}"
    if row.fit and row.fit.unbounded and name in ("status", "loglik"):
        return f"{row.status}: unbounded" if name == "status" else math.inf
    value = getattr(row, name)
    return round(value, 4) if name in ("delta", "weight", "ks", "w_star", "a_star") else value


def rank(
    models: object,
    sample: Sample,
    criterion: str,
    method: str,
    workers: Workers,
    transforms: object = None,
) -> Ranking[FitRecord]:
    criterion, method = choice(criterion, CRITERIA, "criterion"), choice(method, METHODS, "method")
    labelled = _labelled(models) if transforms is None else _crossed(models, transforms)
    plain = replace(sample, origin=None)
    # The models with most parameters are the slowest.
    order = sorted(labelled, key=lambda name: len(getattr(labelled[name], "parameters", ())))
    tasks = [(name, name if models is None else labelled[name], plain, method) for name in order]
    found = dict(zip(order, run_all(_fitted, tasks, workers, "Fitting"), strict=True))
    rows = [
        row._replace(fit=row.fit and replace(row.fit, sample=sample))
        for row in map(found.__getitem__, labelled)
    ]
    if all(row.fit is None for row in rows) and len({row.message for row in rows}) == 1:
        raise SymlifeError(rows[0].message)  # the fault lies in the data
    rows, repeats = _without_repeats(rows)
    if (
        np.any(sample.upper == 0)
        and len({r.fit.model.family.mass_at_zero for r in rows if r.fit}) > 1
    ):
        warn(
            FitWarning(
                "A zero-inflated model gives the times of 0 a probability, and the others give "
                "them a density, so their likelihoods cannot be compared. Compare zero-inflated "
                "models with each other."
            )
        )
    ranked = [row for row in rows if row.fit is not None and row.fit.has_estimate]
    others = [row for row in rows if row.fit is None or not row.fit.has_estimate]
    if others:
        names = ", ".join(row.name for row in others)
        warn(FitWarning(f"No estimate, and so no rank, for {names}."))
    known = {row.fit.model: row.fit for row in rows if row.fit is not None}
    for index, row in enumerate(others):
        if row.fit and (named := with_limit(row.fit, known)).limit:
            others[index] = _row(row.name, named)
    return Ranking((*_ranked(ranked, criterion), *others), criterion, tuple(repeats))


def rank_fitted(fits: Mapping[str, Fitted] | Sequence[Fitted], criterion: str) -> Ranking[Fitted]:
    """Rank fits that are made already, with covariates or without."""
    criterion, rows = choice(criterion, CRITERIA, "criterion"), list[Row]()
    pairs = list(fits.items() if isinstance(fits, Mapping) else ((f._label, f) for f in fits))
    first = pairs[0][1].sample
    for number, (label, fit) in enumerate(pairs, 1):
        if not all(np.array_equal(getattr(fit.sample, c), getattr(first, c)) for c in COLUMNS):
            raise SymlifeError(
                f"{pairs[0][0]} and {label} were fitted to different data, so their likelihoods "
                "cannot be compared. Fit both to the same rows."
            )
        is_taken = any(row.name == label for row in rows)
        rows.append(_row(f"{label} ({number})" if is_taken else str(label), fit))
    ranked = [row for row in rows if row.status in ("converged", "boundary")]
    others = [row for row in rows if row.status not in ("converged", "boundary")]
    return Ranking((*_ranked(ranked, criterion), *others), criterion)


def _without_repeats(rows: list[Row]) -> tuple[list[Row], list[tuple[str, Row]]]:
    kept: list[Row] = []
    repeats = []
    for row in rows:
        if first := next((other for other in kept if _is_same_model(other.fit, row.fit)), None):
            repeats.append((first.name, row))
        else:
            kept.append(row)
    return kept, repeats


def _is_same_model(one: FitRecord | None, other: FitRecord | None) -> bool:
    """Two models may meet on an edge or in a limit, but only twins share an interior maximum."""
    if one is None or other is None or (one.k, one.status) != (other.k, other.status):
        return False
    if not abs(one.loglik - other.loglik) < 1e-6:
        return False
    families = [fit.model.family for fit in (one, other)]
    if one.status == "converged":
        points = [np.array([[*fit.reached.values()]]) for fit in (one, other)]
    elif families[0].domains == families[1].domains:
        points = [usual_params(families[0])[:4]] * 2
    else:
        return False
    columns = [point.T[:, :, None] for point in points]
    with held_warnings():
        times = families[0].ppf(_LEVELS, *columns[0])
        first, second = (f.logsf(times, *c) for f, c in zip(families, columns, strict=True))
    return bool(np.allclose(first, second, rtol=1e-6, atol=0))


def _labelled(models: Any) -> dict[str, Any]:
    """Check every name and file now; a named catalogue model is built where it is fitted."""
    if models is None:
        scipy_special()  # loaded here, it is loaded in every copy of this process too
        return {name: resolve(Declared, name) for name in catalog.names()}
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


def _crossed(models: object, transforms: Any) -> dict[str, Any]:
    """Each model alone, and under each transform. The models are the baselines by default."""
    if isinstance(transforms, str | os.PathLike) or not hasattr(transforms, "__iter__"):
        transforms = catalog.transforms() if transforms == "all" else [transforms]
    tables = [transform_table(source) for source in transforms]
    plain = _labelled(catalog.baselines() if models is None else models)
    crossed: list[Any] = []
    for (label, source), table in product(plain.items(), tables):
        name = f"{table.get('name', 'transformed')}_{label}"
        baseline = source if isinstance(source, str) else source.declaration
        crossed.append(Declared({"name": name, "baseline": baseline, "transform": table}))
    return plain | (_labelled(crossed) if crossed else {})


def _fitted(task: tuple[str, Any, Sample, str]) -> Row:
    name, source, sample, method = task
    try:
        return _row(name, fit_quietly(resolve(Declared, source), sample, method=method))
    except Exception as error:  # one model's fault, of whatever kind, must not stop the rest
        cause = "" if isinstance(error, SymlifeError) else f"{type(error).__name__}: "
        return Row(name, None, "failed", f"{cause}{error}")


def _row(name: str, fit: Estimated) -> Row:
    """A ridge that levels off has criteria too, from the height that it tends to."""
    row = Row(name, fit, fit.status, fit.message, fit.k, fit.loglik)
    if fit.status == "failed" or fit.unbounded:
        return row
    measures: dict[str, Any] = {key: getattr(fit, key) for key in CRITERIA}
    if not isinstance(fit, FitRecord):  # a regression has no one law to measure distances from
        return row._replace(**measures)
    law = fit.limit or fit
    found = distances(law.model.family, fit.sample, [*law.reached.values()])
    measures |= {key: found[key] for key in ("ks", "w_star", "a_star")}
    return row._replace(**measures)


def _ranked(rows: list[Row], criterion: str) -> list[Row]:
    rows = sorted(rows, key=lambda row: (getattr(row, criterion), row.k))
    deltas = [getattr(row, criterion) - getattr(rows[0], criterion) for row in rows]
    total = sum(math.exp(-delta / 2) for delta in deltas)
    return [
        row._replace(delta=delta, weight=math.exp(-delta / 2) / total)
        for row, delta in zip(rows, deltas, strict=True)
    ]
