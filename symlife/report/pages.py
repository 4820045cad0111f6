"""The HTML reports of a fit and of a comparison: one file each, which needs no network."""

import os
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from symlife.errors import SymlifeError, held_warnings, warn
from symlife.files import write_atomically
from symlife.fitting.record import Estimated, FitRecord
from symlife.fitting.regression.record import RegressionRecord
from symlife.fitting.sample import Sample
from symlife.inference.goodness import goodness_of_fit
from symlife.inference.ranking import Ranking, repeat_notes
from symlife.options import random_seed, whole_number
from symlife.report import data_figures, model_figures, regression_page
from symlife.report.data_section import data_section
from symlife.report.embedding import pictures
from symlife.report.formulas import Formulas, formulas_of
from symlife.report.verdict import default_replications, in_words
from symlife.tables import Table
from symlife.templating import fill
from symlife.version import __version__

Drawings = dict[str, Callable[..., Any]]
_DETAILED_MODELS = 3
# Past this many rows a profile is a parabola, and takes longer than anyone waits for a page.
_MAX_PROFILED_ROWS = 100_000
_ROWS_AN_INTERVAL = 20  # in cost


class _Part(NamedTuple):
    heading: str
    formulas: Formulas
    estimates: Table | None
    goodness: Table | None
    notes: list[str]
    verdict: str


def write_fit_report(
    fit: Estimated,
    path: str | os.PathLike[str],
    *,
    title: str | None = None,
    level: float = 0.95,
    replications: int | None = None,
    seed: int = 0,
) -> Path:
    """Write a fit's page, with intervals and bands at ``level``."""
    covariates = dict(fit.design.table.items()) if isinstance(fit, RegressionRecord) else None
    data, name = data_section(fit.sample, covariates), fit.model.name
    with held_warnings() as caught:
        part = _part(f"Model: {name}", name, fit, level, replications, seed)
        drawn = pictures(_drawings(fit, level))
    return _write(
        path,
        caught,
        drawn,
        title=title or f"{name} fitted to {os.path.basename(data.name)}",
        verdict=part.verdict,
        summary=_summary(fit),
        warnings=_warnings_of(fit),
        data=data,
        models=[part],
        ranking=None,
        other_estimates=None,
    )


def write_comparison_report(
    comparison: Ranking,
    path: str | os.PathLike[str],
    *,
    title: str | None = None,
    replications: int | None = None,
    seed: int = 0,
) -> Path:
    """Write a comparison's page, with the formulas and the plots of its best models."""
    if not comparison.fits:
        raise SymlifeError("No model could be fitted, so there is nothing to report.")
    sample = next(iter(comparison.fits.values())).sample
    ranked = [(name, fit) for name, fit in comparison.fits.items() if fit.has_estimate]
    best, data = dict(ranked[:_DETAILED_MODELS]), data_section(sample)
    with held_warnings() as caught:
        parts = [
            _part(f"{rank}. {name}", name, fit, 0.95, replications if rank == 1 else 0, seed)
            for rank, (name, fit) in enumerate(best.items(), 1)
        ]
        if any(isinstance(fit, RegressionRecord) for fit in best.values()):
            drawn = pictures(_drawings(ranked[0][1], 0.95))
        else:
            drawn = pictures(_data_drawings(best, 0.95) if best else _bare(sample, 0.95))
    winner = f"Best by {comparison.criterion.upper()}: {ranked[0][0]}." if ranked else ""
    unfitted = [f"{row.name}: {row.message}" for row in comparison.rows if row.fit is None]
    flagged = [f"{name}: {w}" for name, fit in comparison.fits.items() for w in _warnings_of(fit)]
    return _write(
        path,
        caught,
        drawn,
        title=title or f"Models compared on {os.path.basename(data.name)}",
        verdict=parts[0].verdict if parts else "No model has an estimate.",
        summary=f"{len(ranked)} of {len(comparison.rows)} models have an estimate. {winner}",
        warnings=flagged + unfitted,
        data=data,
        models=parts,
        ranking=_ranking_table(comparison),
        other_estimates=_estimates_of(ranked[_DETAILED_MODELS:]),
    )


def _write(path: str | os.PathLike[str], caught: list[Warning], drawn: Any, **content: Any) -> Path:
    """Render the page. What was warned of on the way goes on it, and to the caller too."""
    for warning in caught:
        warn(warning)
    content["warnings"] = list(dict.fromkeys([*content["warnings"], *map(str, caught)]))
    page = fill(
        "report.html.jinja",
        version=__version__,
        pictures=drawn[0],
        picture_notes=drawn[1],
        **content,
    )
    return write_atomically(path, page)


def _summary(fit: Estimated) -> str:
    if not fit.has_estimate:
        return fit.message
    return f"Status: {fit.status}. Log-likelihood {fit.loglik:.4f}, AIC {fit.aic:.4f}."


def _warnings_of(fit: Estimated) -> list[str]:
    return [*([] if fit.status == "converged" else [fit.message]), *fit.notes]


def _ranking_table(comparison: Ranking) -> Table:
    """The models' messages are left out, as they stand under the warnings."""
    table, notes = comparison.table(), repeat_notes(comparison)
    return Table(table.columns, table.rows, table.title, notes=notes, digits=table.digits)


def _part(
    heading: str, name: str, fit: Estimated, level: float, replications: int | None, seed: int
) -> _Part:
    formulas = formulas_of(fit.model, name)
    if not fit.has_estimate:
        verdict = f"There is no estimate (status: {fit.status})."
        return _Part(heading, formulas, None, None, [], verdict)
    if isinstance(fit, RegressionRecord):
        notes, estimates = regression_page.explanations(fit), fit.table(level)
        estimates.digits = 4  # so that its many columns fit the page
        return _Part(heading, formulas, estimates, None, notes, regression_page.in_words(fit))
    assert isinstance(fit, FitRecord)
    count = default_replications(fit) if replications is None else replications
    count, seed = whole_number(count, "replications", 0), random_seed(seed)
    try:
        goodness, notes = goodness_of_fit(fit, count, seed), []
    except SymlifeError as error:
        goodness, notes = None, [f"No goodness-of-fit statistics. {error}"]
    table = None if goodness is None else goodness.table()
    return _Part(heading, formulas, fit.table(level), table, notes, in_words(name, goodness))


def _estimates_of(fits: list[tuple[str, Any]]) -> Table | None:
    rows = [
        [name if index == 0 else "", parameter, value, fit.se.get(parameter)]
        for name, fit in fits
        for index, (parameter, value) in enumerate(fit.params.items())
    ]
    return Table(["Model", "Parameter", "Estimate", "Std. error"], rows) if rows else None


def _drawings(fit: Estimated, level: float) -> Drawings:
    if not fit.has_estimate:
        return _bare(fit.sample, level)
    if isinstance(fit, RegressionRecord):
        return regression_page.drawings(fit, level)
    assert isinstance(fit, FitRecord)
    return _data_drawings(fit, level) | _profiles(fit, level)


def _bare(sample: Sample, level: float) -> Drawings:
    return {
        "Survival": partial(data_figures.survival, sample, level=level),
        "Weibull probability paper": partial(data_figures.weibull_paper, sample),
        "Total time on test": partial(data_figures.ttt, sample),
    }


def _data_drawings(fits: Any, level: float) -> Drawings:
    return {
        "Survival": partial(data_figures.survival, fits, level=level),
        "Histogram and fitted density": partial(data_figures.histogram, fits),
        "P-P plot": partial(data_figures.pp, fits),
        "Q-Q plot": partial(data_figures.qq, fits),
        "Fitted hazard": partial(model_figures.hazard, fits),
        "Total time on test": partial(data_figures.ttt, fits),
        "Weibull probability paper": partial(data_figures.weibull_paper, fits),
    }


def _profiles(fit: FitRecord, level: float) -> Drawings:
    sample = fit.sample
    intervals = np.count_nonzero(~sample.exact & (sample.lower > 0) & np.isfinite(sample.upper))
    cost = len(sample.lower) + (_ROWS_AN_INTERVAL - 1) * intervals
    if cost > _MAX_PROFILED_ROWS:
        return {}
    return {
        f"Profile likelihood of {name}": partial(data_figures.profile, fit, name, level=level)
        for name in fit.params
        if name not in fit.fixed
    }
