"""A regression's figures: its coefficients, its curves by group, and its residuals."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, cast

import numpy as np

from symlife.errors import SymlifeError
from symlife.fitting.regression.record import RegressionRecord
from symlife.inference.predictions import cox_snell
from symlife.report import canvas
from symlife.report.canvas import DATA_COLOUR
from symlife.report.observed import Observed
from symlife.runtime.standalone.arrays import Floats, Indices
from symlife.tables import one_line

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure
    from pandas import Series

_MOST_GROUPS, _POINTS, _AVERAGED_ROWS, _LONGEST_LABEL = 6, 120, 300, 34


def coefficients(fit: RegressionRecord, names: list[str], level: float, ax: "Axes") -> "Axes":
    """Draw coefficients with Wald intervals. A measurement's is per standard deviation."""
    terms = dict(zip(fit.coordinates.names[fit.coordinates.size :], _terms(fit), strict=True))
    intervals, params, labels = fit._wald_intervals(level), fit.params, []
    for place, name in enumerate(names):
        is_indicator = np.isin(terms[name], (-1, 0, 1)).all()
        unit = 1.0 if is_indicator else terms[name].std()
        ax.plot(np.multiply(intervals[name], unit), [place] * 2, color=canvas.colour(0))
        ax.plot(params[name] * unit, place, "o", color=canvas.colour(0), markersize=4)
        labels.append(
            _shortened(name.partition(":")[2]) + ("" if is_indicator else f", per {unit:.3g}")
        )
    ax.axvline(0, color="0.6", linewidth=0.8)
    ax.set_yticks(range(len(names)), labels, parse_math=False, fontsize="small")
    ax.set_ylim(len(names) - 0.5, -0.5)
    ax.locator_params("x", nbins=5)
    cast("Figure", ax.figure).set_layout_engine("constrained")  # the labels may be long
    title = fit._ratio_titles().get(names[0])
    effect = f"Log {title}" if title else f"Effect on {names[0].partition(':')[0]}"
    return canvas.finish(ax, f"{effect}, with {100 * level:g}% limits", "")


def by_group(fit: RegressionRecord, column: str, ax: "Axes") -> "Axes":
    """Draw the Kaplan-Meier curve of each group of a covariate, under the curve that is fitted."""
    legend, weights, last = [], fit.sample.weights, Observed(fit.sample).span()[1]
    for index, (label, members) in enumerate(_groups(fit.design.table[column])):
        rows = members if weights is None else members[weights[members] > 0]
        if not rows.size:
            continue
        seen, colour = Observed(fit.sample.take(rows)), canvas.colour(index)
        ax.step(
            *seen.stairs(seen.curve.survival), where="post", color=colour, linewidth=0.9, alpha=0.7
        )
        times = np.linspace(*seen.span(), _POINTS)
        line = ax.plot(
            times, _expected(fit, rows, times, seen.window[1]), **canvas.line_style(index)
        )
        legend.append((line[0], _shortened(label)))
    ax.set(xlim=(None, last), ylim=(0, 1.02))
    ax.margins(x=0)
    return canvas.finish(ax, "Time", "Survival", legend)


def residual_hazard(fit: RegressionRecord, ax: "Axes") -> "Axes":
    """Draw the cumulative hazard of the Cox-Snell residuals: the diagonal, under the true model."""
    residuals, shares = Observed(cox_snell(fit)).positions()
    if not residuals.size:
        raise SymlifeError("No failure has a finite residual.")
    ax.axline((0, 0), slope=1, color="0.6", linewidth=0.8)
    ax.plot(residuals, -np.log1p(-shares), "o", color=DATA_COLOUR, markersize=3.5, mfc="none")
    return canvas.finish(ax, "Cox-Snell residual", "Cumulative hazard of the residuals")


def _terms(fit: RegressionRecord) -> list[Floats]:
    return [term for matrix in fit.design.matrices for term in matrix]


def _shortened(label: str) -> str:
    label, half = one_line(label), _LONGEST_LABEL // 2
    return label if len(label) <= _LONGEST_LABEL else f"{label[: half - 1]}…{label[-half:]}"


def _groups(column: "Series") -> Iterator[tuple[str, Indices]]:
    """The commonest categories; or the thirds, of a measurement with many values."""
    counts = column.value_counts()
    if column.dtype == "category" or len(counts) <= _MOST_GROUPS:
        for value in counts.index[:_MOST_GROUPS].sort_values():
            shown = f"{value:g}" if isinstance(value, float) else value
            yield f"{column.name} = {shown}", np.flatnonzero(column == value)
        return
    values = column.to_numpy()
    thirds = np.searchsorted(np.quantile(values, [1 / 3, 2 / 3]), values)
    for rows in (np.flatnonzero(thirds == third) for third in np.unique(thirds)):
        yield f"{column.name} {values[rows].min():.4g} to {values[rows].max():.4g}", rows


def _expected(fit: RegressionRecord, rows: Indices, times: Floats, end: float) -> Floats:
    """The mean of the rows' curves. With late entry, each step is that of the rows then at risk."""
    sample = fit.sample
    if rows.size > _AVERAGED_ROWS:
        rows = np.random.default_rng(0).choice(rows, _AVERAGED_ROWS, replace=False)
    law = fit._law(rows)
    with np.errstate(all="ignore"):
        survival = np.asarray(law.sf(times[:, None]) - (law.sf(end) if end < np.inf else 0))
        steps, shares = np.nan_to_num(survival[1:] / survival[:-1]), survival[:-1]
        if sample.entry is not None:
            exits = np.where(sample.upper < np.inf, sample.upper, sample.lower)[rows]
            at_risk = (sample.entry[rows] < times[1:, None]) & (exits > times[:-1, None])
            shares = np.where(at_risk.any(axis=1, keepdims=True), at_risk, shares)
        shares = shares * (1 if sample.weights is None else sample.weights[rows])
        return np.cumprod([1, *((shares * steps).sum(axis=1) / shares.sum(axis=1))])
