"""The HTML reports of a fit and of a comparison: one file each, which needs no network."""

import os
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from symlife.errors import SymlifeError, held_warnings, warn
from symlife.files import write_atomically
from symlife.fitting.driver import fit_quietly
from symlife.fitting.record import FitRecord
from symlife.fitting.sample import Sample
from symlife.inference.goodness import goodness_of_fit
from symlife.inference.ranking import Ranking
from symlife.report import data_figures, model_figures
from symlife.report.data_section import data_section
from symlife.report.embedding import pictures
from symlife.report.formulas import Formulas, formulas_of
from symlife.tables import Table
from symlife.templating import fill
from symlife.version import __version__

Drawings = dict[str, Callable[..., Any]]
_DETAILED_MODELS = 3
_REPLICATIONS = 500
# Past this many rows, hundreds of refits would take longer than anyone waits for a page.
_MAX_REFITTED_ROWS = 2000


class _Part(NamedTuple):
    heading: str
    formulas: Formulas
    estimates: Table | None
    goodness: Table | None
    notes: list[str]


def write_fit_report(
    fit: FitRecord,
    path: str | os.PathLike[str],
    *,
    title: str | None = None,
    level: float = 0.95,
) -> Path:
    """Write a fit's page, with intervals and bands at ``level``."""
    data, name = data_section(fit.sample), fit.model.name
    replications = _affordable_replications(fit)
    with held_warnings() as caught:
        part = _part(f"Model: {name}", name, fit, level, replications)
        drawings = _data_drawings(fit, level) if fit.has_estimate else _bare(fit.sample, level)
        drawn = pictures(drawings | _profiles(fit, level))
    return _write(
        path,
        caught,
        drawn,
        title=title or f"{name} fitted to {os.path.basename(data.name)}",
        summary=_verdict(fit),
        warnings=_warnings_of(fit),
        data=data,
        models=[part],
        ranking=None,
        other_estimates=None,
    )


def _affordable_replications(fit: FitRecord) -> int:
    """A model that holds an integral may take seconds for each refit."""
    if not fit.has_estimate or len(fit.sample.lower) > _MAX_REFITTED_ROWS:
        return 0
    start = time.process_time()
    fit_quietly(fit.model, fit.sample, fit.fixed)
    seconds = time.process_time() - start
    return _REPLICATIONS if seconds < 0.5 else _REPLICATIONS // 5 if seconds < 2 else 0


def write_comparison_report(
    comparison: Ranking, path: str | os.PathLike[str], *, title: str | None = None
) -> Path:
    """Write a comparison's page, with the formulas and the plots of its best models."""
    if not comparison.fits:
        raise SymlifeError("No model could be fitted, so there is nothing to report.")
    sample = next(iter(comparison.fits.values())).sample
    ranked = [(name, fit) for name, fit in comparison.fits.items() if fit.has_estimate]
    best, data = dict(ranked[:_DETAILED_MODELS]), data_section(sample)
    with held_warnings() as caught:
        parts = [
            _part(f"{rank}. {name}", name, fit, 0.95, 0)
            for rank, (name, fit) in enumerate(best.items(), 1)
        ]
        drawn = pictures(_data_drawings(best, 0.95) if best else _bare(sample, 0.95))
    winner = f"Best by {comparison.criterion.upper()}: {ranked[0][0]}." if ranked else ""
    unfitted = [f"{row.name}: {row.message}" for row in comparison.rows if row.fit is None]
    flagged = [f"{name}: {w}" for name, fit in comparison.fits.items() for w in _warnings_of(fit)]
    return _write(
        path,
        caught,
        drawn,
        title=title or f"Models compared on {os.path.basename(data.name)}",
        summary=f"{len(ranked)} of {len(comparison.rows)} models have an estimate. {winner}",
        warnings=flagged + unfitted,
        data=data,
        models=parts,
        ranking=_without_notes(comparison.table()),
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


def _verdict(fit: FitRecord) -> str:
    if not fit.has_estimate:
        return f"There is no estimate (status: {fit.status})."
    return f"Status: {fit.status}. Log-likelihood {fit.loglik:.4f}, AIC {fit.aic:.4f}."


def _warnings_of(fit: FitRecord) -> list[str]:
    return [*([] if fit.status == "converged" else [fit.message]), *fit.notes]


def _without_notes(table: Table) -> Table:
    """The notes of a ranking repeat its models' messages, which stand under the warnings."""
    return Table(table.columns, table.rows, table.title, digits=table.digits)


def _part(heading: str, name: str, fit: FitRecord, level: float, replications: int) -> _Part:
    formulas = formulas_of(fit.model, name)
    if not fit.has_estimate:
        return _Part(heading, formulas, None, None, [])
    try:
        goodness, notes = goodness_of_fit(fit, replications).table(), []
    except SymlifeError as error:
        goodness, notes = None, [f"No goodness-of-fit statistics. {error}"]
    return _Part(heading, formulas, fit.table(level), goodness, notes)


def _estimates_of(fits: list[tuple[str, Any]]) -> Table | None:
    rows = [
        [name if index == 0 else "", parameter, value, fit.se.get(parameter)]
        for name, fit in fits
        for index, (parameter, value) in enumerate(fit.params.items())
    ]
    return Table(["Model", "Parameter", "Estimate", "Std. error"], rows) if rows else None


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
    if not fit.has_estimate or len(fit.sample.lower) > 50 * _MAX_REFITTED_ROWS:
        return {}
    return {
        f"Profile likelihood of {name}": partial(data_figures.profile, fit, name, level=level)
        for name in fit.params
        if name not in fit.fixed
    }
